/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Files that are missing, and files that are used without their service. */
#include "checks/scripts.h"

#define NO_FILE(fid) "00a4080c04 7fff" fid " 6a82"
#define NO_EPSLOCI NO_FILE("6fe3")
#define NO_SUCI_INFO "00a4080c06 7fff5fc04f07 6a82"
#define SPN "ef 7fff/6f46 00 41 ff*15"
#define SST(bytes) "gsm\na0a4000002 6f38 9f0f\na0b0000005 " bytes " 9000\n"

/* clang-format off */
static const TestScript scripts[] = {
    {"a mandatory file, once a session",
     "usim\n"
     NO_FILE("6f78") SAYS(mandatory_file_missing, "ADF.USIM/EF.ACC is mandatory")
     NO_FILE("6f78") NOT(mandatory_file_missing)
     "usim\n"
     NO_FILE("6f78") FIRES(mandatory_file_missing)},
    {"asked for in the wrong place",
     "atr\n"
     "00a4000c02 6f78 6a82" SILENT},
    {"a late start",
     NO_FILE("6f78") SILENT},
    {"a file that the card has shown",
     "usim\n"
     "ef 7fff/6f78 0200\n"
     NO_FILE("6f78") SILENT},
    {"mandatory only in a directory that is there",
     "usim\n"
     "00a4080c06 7f105f3a4f30 6a82" SILENT
     "00a4080c04 7f105f3a 9000\n"
     "00a4000c02 4f30 6a82" FIRES(mandatory_file_missing)},
    {"what a SIM needs and what a UICC needs",
     "gsm\n"
     "a0a4000002 6f7e 9404" FIRES(mandatory_file_missing)
     "a0a4000002 3f00 9f16\n"
     "a0a4000002 2f00 9404" SILENT
     "00a4000c02 7f20 9000\n"
     "00a4000c02 6f20 6a82" SILENT},
    {"EF.IMSI depends on service 130",
     "usim\n"
     NO_FILE("6f07") SILENT
     UST_PLAIN FIRES(mandatory_file_missing)
     "usim\n"
     UST_NO_IMSI "\n"
     NO_FILE("6f07") SILENT},
    {"the file of a service",
     "usim\n"
     UST_EPS SILENT
     NO_EPSLOCI SAYS(service_file_missing, "EF.UST offers service 85")
     NO_EPSLOCI NOT(service_file_missing)
     UST_EPS SILENT},
    {"the table comes second",
     "usim\n"
     NO_EPSLOCI SILENT
     UST_EPS FIRES(service_file_missing)},
    {"the service is off",
     "usim\n"
     UST_PLAIN "\n"
     NO_EPSLOCI SILENT},
    {"the table was read only in part",
     "usim\n"
     "ef 7fff/6f38 ffff" SILENT
     NO_EPSLOCI SILENT
     "ef 7fff/6fe3 ff*18" SILENT},
    {"a reset, a REFRESH or another card lies between",
     "usim\n"
     NO_EPSLOCI "\n"
     "usim\n"
     UST_EPS SILENT
     REFRESH_FILE("01", "6fe3") "\n"
     NO_EPSLOCI SILENT
     "usim\n"
     ICCID_A "\n"
     NO_EPSLOCI "\n"
     ICCID_B "\n"
     UST_EPS SILENT},
    {"steering changes no file",
     "usim\n"
     UST_EPS "\n"
     REFRESH("07") "\n"
     NO_EPSLOCI FIRES(service_file_missing)},
    {"a file that needs two services",
     "usim\n"
     "ef 7fff/6f38 00*4 01 00*4 01\n"
     NO_FILE("6fdb") SILENT
     "00a4080c04 7fff6f38 9000\n"
     "00d6000801 40 9000" SAYS(service_file_missing, "service 73")},
    {"a file that stays optional",
     "usim\n"
     "ef 7fff/6f38 ff*16\n"
     NO_FILE("6fed") SILENT},
    {"a USIM that calculates the SUCI hides its keys",
     "usim\n"
     UST("01", "00", "00", "18", "00") "\n"
     NO_SUCI_INFO SILENT
     UST("01", "00", "00", "08", "00") FIRES(service_file_missing)},
    {"a SIM's service must be activated too",
     SST("0000000001")
     "a0a4000002 6f46 9404" SILENT
     SST("0000000003")
     "a0a4000002 6f46 9404" SAYS(service_file_missing, "EF.SST offers service 17")},
    {"a SIM's numbers are not the USIM's",
     "usim\n"
     "ef 7fff/6f38 ff*16\n"
     "00a4080c04 7f106f3c 6a82" SILENT
     "00a4080c04 7f105f3b 6a82" SAYS(service_file_missing, "service 67")},
    {"an ISIM has its own table",
     "isim\n"
     "ef 7fff/6f07 01\n"
     NO_FILE("6f09") SAYS(service_file_missing, "EF.IST offers service 1")},
    {"a file used without its service",
     "usim\n"
     UST_PLAIN "\n"
     SPN SAYS(service_not_available, "uses ADF.USIM/EF.SPN")
     SPN NOT(service_not_available)},
    {"a file used before the table, or with its service",
     "usim\n"
     SPN SILENT
     UST_EPS SILENT
     "ef 7fff/6fe3 ff*18" SILENT},
    {"a directory's services are no evidence",
     "usim\n"
     UST_NO_IMSI "\n"
     "ef 7fff/5fc0/4f09 ff*8" SILENT},
    {"a dump of the whole card",
     "usim\n"
     UST_PLAIN "\n"
     "ef 7fff/6f3e ff\n"
     "ef 7fff/6f3f ff\n"
     "ef 7fff/6f45 ffff\n"
     "ef 7fff/6f48 ffff\n"
     SPN SAYS(service_not_available, "service 19")
     "ef 7fff/6f50 ff*4" SAYS(service_not_available, "more than 5 files")
     "ef 7fff/6fe3 ff*18" SILENT},
    {"service 33",
     "usim\n"
     UST_PLAIN NOT(service_33_not_set)
     "00d6000401 fe 9000" FIRES(service_33_not_set)
     "usim\n"
     "ef 7fff/6f38 00*4 fe" FIRES(service_33_not_set)
     "ef 7fff/6f38 00*4 fe" SILENT},
    {"a table too short for service 33",
     "usim\n"
     "ef 7fff/6f38 ff*4" SILENT
     "00a4000402 6f38 620c 82024121 83026f38 80020004 9000\n"
     "00b0000004 ff*4 9000" FIRES(service_33_not_set)},
    {"a log of the host proves what the card lacks, but not who uses a file",
     "host\n"
     "usim\n"
     NO_EPSLOCI "\n"
     UST_EPS FIRES(service_file_missing)
     SPN SILENT},
};
/* clang-format on */
FAMILY(services, scripts);

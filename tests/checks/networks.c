/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The home network, rejections, and the SUCI. IMSI_A is of 001-01, or of 001-010. */
#include "checks/scripts.h"

#define AD(mnc_length) "ef 7fff/6fad 000000" mnc_length
#define FPLMN(plmn) "ef 7fff/6f7b " plmn " ff*9"
#define EHPLMN(plmn) "ef 7fff/6fd9 " plmn " ff*3"
#define UST_EHPLMN "ef 7fff/6f38 00*4 01 00*3 40\n"
#define REJECTION(cause) "80c2000012 d610 990112 82028381 bf0108 f40109 f501" cause " 9000"
#define CONNECTION(status, cause) \
    "80c2000012 d610 99011d 82028381 9d01" status " aa0101 ae01" cause " 9000"
#define SCHEMES "ef 7fff/5fc0/4f07 "
#define UST_SUCI(byte_16) UST("01", "00", "00", byte_16, "00") "\n"

/* clang-format off */
static const TestScript scripts[] = {
    {"the home network is forbidden",
     "usim\n"
     AD("02") "\n"
     IMSI_A "\n"
     FPLMN("00f120") NOT(home_network_forbidden)
     FPLMN("000110") SILENT
     "00d6000003 00f110 9000" SAYS(home_network_forbidden, "001-01 is in ADF.USIM/EF.FPLMN")
     FPLMN("00f110") SILENT},
    {"the list comes before the IMSI",
     "usim\n"
     FPLMN("00f110") SILENT
     IMSI_A FIRES(home_network_forbidden)},
    {"the list is from before a reset",
     "usim\n"
     FPLMN("00f110") "\n"
     "usim\n"
     IMSI_A SILENT},
    {"equivalent networks take the place of the IMSI's",
     "usim\n"
     UST_EHPLMN
     AD("02") "\n"
     IMSI_A "\n"
     FPLMN("00f110") SILENT
     EHPLMN("00f120") " => finding=imsi_not_in_ehplmn | finding!=home_network_forbidden\n"
     FPLMN("00f120") SAYS(home_network_forbidden, "001-02")},
    {"a list that has the IMSI's network, or is empty",
     "usim\n"
     IMSI_A "\n"
     EHPLMN("ffffff") SILENT
     EHPLMN("00f120 00f110") NOT(imsi_not_in_ehplmn)},
    {"a list that is read in part, or whose service is off",
     "usim\n"
     IMSI_A "\n"
     "00a4000402 6fd9 620c 82024121 83026fd9 80020006 9000\n"
     "00b0000003 00f120 9000" SILENT
     UST_PLAIN "\n"
     EHPLMN("00f120") NOT(imsi_not_in_ehplmn)},
    {"the length of the MNC",
     "usim\n"
     IMSI_A "\n"
     EHPLMN("00f110") "\n"
     AD("02") NOT(mnc_length_mismatch)
     AD("03") SAYS(mnc_length_mismatch, "3 digits, but the home network is 001-01.")},
    {"a country whose networks all have three digits",
     "usim\n"
     "ef 7fff/6f07 083901991032547698\n"
     AD("03") SILENT
     AD("02") SAYS(mnc_length_mismatch, "310-990")},
    {"rejections",
     "usim\n"
     REJECTION("0b") SAYS(network_rejection, "the registration: PLMN not allowed (cause 11)")
     REJECTION("fe") SAYS(network_rejection, "with cause 254")
     CONNECTION("01", "1b") SAYS(network_rejection, "a data connection")
     CONNECTION("01", "32") NOT(network_rejection)
     CONNECTION("02", "24") SILENT},
    {"schemes and their keys",
     "usim\n"
     SCHEMES "a002 0000" NOT(suci_unusable)
     SCHEMES "a002 0101 a125 80011b 8120 11*32" SILENT
     SCHEMES "a002 0102 a125 80011b 8120 11*32" SAYS(suci_unusable, "profile A key 2, but has no such")
     SCHEMES "a002 0100 a125 80011b 8120 11*32" SAYS(suci_unusable, "no key")
     SCHEMES "a002 0201 a125 80011b 8120 11*32" SAYS(suci_unusable, "32 bytes, not 33 or 65")},
    {"an empty file matters only if the terminal is to use it",
     "usim\n"
     SCHEMES "ff*8" SILENT
     "usim\n"
     UST_SUCI("18")
     SCHEMES "ff*8" SILENT
     "usim\n"
     UST_SUCI("08")
     SCHEMES "ff*8" FIRES(suci_unusable)},
    {"the keys are still to be read",
     "usim\n"
     "00a4080406 7fff5fc04f07 620c 82024121 83024f07 8002002b 9000\n"
     "00b0000004 a002 0101 9000" SILENT},
    {"the card does not calculate it",
     "usim\n"
     "8078000100 6985" SAYS(suci_unusable, "GET IDENTITY")},
};
/* clang-format on */
FAMILY(networks, scripts);

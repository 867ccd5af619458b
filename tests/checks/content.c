/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Sizes, values and chains. */
#include "checks/scripts.h"

#define SIZE(fid, size) "00a4080404 7fff" fid " 620c 82024121 8302" fid " 8002" size " 9000"
#define SFI(fid, tag_88) "00a4080404 7fff" fid " 620b 82024121 8302" fid " 8801" tag_88 " 9000"
#define CSGS "rec 7fff/5f50/4f81 "
#define PLMN " 800300f110"
#define CSG " 8106 0000 0000003f"
#define NUMBER " 0b 91 1032547698 1032547698 ff 01"
#define FDN "rec 7fff/6f3b" NUMBER
#define EXT2 "rec 7fff/6f4b "

/* clang-format off */
static const TestScript scripts[] = {
    {"a layout",
     "usim\n"
     "ef 7fff/6f07 080910101032547698" NOT(content_malformed)
     "rec 7fff/6f3b 0c 81 21 ff*11" SAYS(content_malformed, "'ADF.USIM/EF.FDN is malformed")
     "00dc01040e 0d 81 21 ff*11 9000" SAYS(content_malformed, "An update of ADF.USIM/EF.FDN")},
    {"a fixed size",
     "usim\n"
     SIZE("6f7e", "000b") NOT(file_size_wrong)
     SIZE("6f7e", "000c") SAYS(file_size_wrong, "has 12 bytes, not 11")
     SIZE("6f7e", "000c") SILENT},
    {"a list of entries",
     "usim\n"
     SIZE("6f7b", "001e") SILENT
     SIZE("6f61", "002a") SAYS(file_size_wrong, "42 bytes, not a multiple of 5")},
    {"short identifiers",
     "usim\n"
     SFI("6fe3", "f0") NOT(short_identifier_wrong)
     SFI("6fe3", "18") SAYS(short_identifier_wrong, "identifier 3, which is that of EF.AD")
     SFI("6fe3", "18") SILENT
     SFI("6f46", "38") SAYS(short_identifier_wrong, "that of EF.IMSI")
     SFI("6fad", "f8") SAYS(short_identifier_wrong, "identifier 31, not 3")
     "00a4080404 7fff6f07 620a 82024121 83026f07 8800 9000" SILENT
     "00a4080404 7fff6f78 6208 82024121 83026f78 9000" SILENT},
    {"an ISIM whose EF.AD was never written",
     "isim\n"
     "ef 7fff/6fad ffffff" SILENT
     "usim\n"
     "ef 7fff/6fad ffffffff" FIRES(operation_mode_reserved)},
    {"operation modes",
     "usim\n"
     "ef 7fff/6fad 81000002" NOT(operation_mode_reserved)
     "ef 7fff/6fad 04000003" SILENT
     "ef 7fff/6fad 03000002" SAYS(operation_mode_reserved, "mode 03")
     "ef 7fff/6fad 03000002" SILENT},
    {"MNC lengths",
     "usim\n"
     "ef 7fff/6fad 000000f3" NOT(mnc_length_invalid)
     "ef 7fff/6fad 00000004" SAYS(mnc_length_invalid, "length of 4")
     "ef 7fff/6fad 00000004" SILENT},
    {"no MNC in a USIM with an IMSI",
     "usim\n"
     "ef 7fff/6fad 00000000" SILENT
     UST_PLAIN FIRES(mnc_length_invalid)},
    {"no MNC in a USIM without one",
     "usim\n"
     "ef 7fff/6fad 00000000\n"
     UST_NO_IMSI SILENT},
    {"files that need no MNC length",
     "gsm\n"
     "ef 7f20/6fad 000000" SILENT
     "ef 7f20/6fad 000000ff" SILENT
     "isim\n"
     "ef 7fff/6fad 00000000" SILENT},
    {"CSG lists",
     "usim\n"
     CSGS "a00d" PLMN CSG NOT(csg_list_invalid)
     CSGS "a008" CSG SAYS(csg_list_invalid, "has no PLMN")
     CSGS "a008" CSG SILENT
     CSGS "a012" PLMN PLMN CSG SAYS(csg_list_invalid, "more than one PLMN")
     CSGS "a00d" PLMN CSG "a005" PLMN SAYS(csg_list_invalid, "has no CSG")
     CSGS "a000 ffff" FIRES(csg_list_invalid)
     CSGS "ff*15" SILENT
     "rec 7fff/5f50/4f84 a005" PLMN FIRES(csg_list_invalid)},
    {"a chain that is whole",
     "usim\n"
     FDN SILENT
     EXT2 "02 01 21 ff*9 ff" NOT(extension_chain_broken)},
    {"a loop that shows with its last record",
     "usim\n"
     FDN "\n"
     EXT2 "02 01 21 ff*9 02" SILENT
     "00b202040d 02 01 43 ff*9 01 9000" SAYS(extension_chain_broken, "EF.FDN loops")
     "00b202040d 02 01 43 ff*9 01 9000" SILENT
     FDN SILENT},
    {"a free record that is read first",
     "usim\n"
     EXT2 "00 ff*12\n"
     FDN SAYS(extension_chain_broken, "ends in a free record")},
    {"a record of another extension file",
     "usim\n"
     FDN "\n"
     "rec 7fff/6f4c 00 ff*12" SILENT},
    {"a number is stored before its extension, and deleted after it",
     "usim\n"
     EXT2 "00 ff*12\n"
     "00a4000c02 6f3b 9000\n"
     "00dc01040e" NUMBER " 9000" SILENT
     "00a4000c02 6f4b 9000\n"
     "00dc01040d 02 01 21 ff*9 ff 9000" SILENT
     "00dc01040d 00 ff*12 9000" SILENT
     "00a4000c02 6f3b 9000\n"
     "00dc01040e ff*14 9000" SILENT
     EXT2 "00 ff*12" SILENT},
    {"the terminal leaves a chain broken",
     "usim\n"
     FDN "\n"
     EXT2 "02 01 21 ff*9 ff\n"
     "00dc01040d 00 ff*12 9000" SILENT
     EXT2 "00 ff*12" FIRES(extension_chain_broken)
     "00dc01040d 02 01 21 ff*9 01 9000" SAYS(extension_chain_broken, "EF.FDN loops")},
};
/* clang-format on */
FAMILY(content, scripts);

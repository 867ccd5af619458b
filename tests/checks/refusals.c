/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a card or an eUICC refuses, and what wears it. */
#include "checks/scripts.h"

#define READ_IMSI "00b0870009 "
#define USIM_WITH_PIN(bits)                                                             \
    "atr\n00a4040410" TEST_USIM_AID "6221 82027821 8410" TEST_USIM_AID "c609 9001" bits \
    " 830181 830101 9000\n"
#define DIR_WITH_USIM "rec 2f00 6112 4f10" TEST_USIM_AID "\n"
#define ONE_RECORD_DIR "00a4080402 2f00 620b 82054221001401 83022f00 9000\n"
#define OTHER_USIM "00a4040c10 a0000000871002ffffffff8900000001 "
#define TIMES_7(line) line line line line line line line
#define WRITE(value) "00d6000002 " value " 9000"
#define REWRITES_49 "ef 7fff/6f78 0200\n" TIMES_7(TIMES_7(WRITE("0200") SILENT))

/* clang-format off */
static const TestScript scripts[] = {
    {"a file that the terminal needs",
     "usim\n"
     READ_IMSI "6982" SAYS(file_refused, "READ BINARY of ADF.USIM/EF.IMSI fails with 6982")
     "00a4000c02 6f78 6283" FIRES(file_refused)
     "gsm\n"
     "a0a4000002 6f7e 9f0f\n"
     "a0d600000b ff*11 6d00" FIRES(file_refused)},
    {"what terminals find out by trying",
     "usim\n"
     READ_IMSI "6700" NOT(file_refused)
     "00b2090c04 6a83" SILENT
     "00a4000c02 6f3b 9000\n"
     "00dc01040e ff*14 6982" SILENT
     "00a4000c02 6f46 6283" SILENT},
    {"a command that does not suit the file's structure",
     "host\n"
     "@:6fb7 00b000000f 6981" SILENT
     "@:6fb7 00b000000f 6f00" SILENT
     "@:2f00 00d6000001 00 6981" SILENT
     "@:6f07 00b2010409 6981" SILENT
     "@:6f7e 00dc01040b ff*11 9408" SILENT
     "@:6fb7 00b2010404 6981" FIRES(file_refused)
     "@:6f07 00b0000009 6981" FIRES(file_refused)},
    {"a wrong length, offset or record number",
     "host\n"
     "@:6f7b 00d600000f ff*15 6700" SILENT
     "@:6f7e 00d6002001 00 6b00" SILENT
     "@:6fb7 00dc090404 ff*4 6a83" SILENT
     "@:6f7b 00d600000c ff*12 6985" FIRES(file_refused)},
    {"an eUICC that has disabled its profile",
     "usim\n" ISD_R
     "81e2910014 bf3211a00c5a0a980010325476981032148101ff -> bf3203800100 9000\n"
     "00a4080c02 2fe2 6a82" SILENT
     "atr\n"
     "00a4080c02 2fe2 6a82" SILENT
     "00a4080c02 2f00 6a82" SILENT
     "00a4040c10" TEST_USIM_AID "6985" SILENT},
    {"an eUICC whose profile lacks a file",
     "atr\n" ISD_R
     "00a4080c02 2fe2 6a82" SILENT
     "00a4040c10" TEST_USIM_AID "9000" SAYS(mandatory_file_missing, "EF.ICCID")
     "00a4080c02 2f00 6a82" SAYS(mandatory_file_missing, "EF.DIR")},
    {"an eUICC by its ATR",
     "3b80803fc7827a\n"
     "00a4080c02 2fe2 6a82" SILENT
     ONE_RECORD_DIR
     "00b2010414 ff*20 9000\n"
     "00a4040c10" TEST_USIM_AID "6a82" SILENT},
    {"an ATR with other features",
     "3b80803fc7a058\n"
     "00a4080c02 2fe2 6a82" FIRES(mandatory_file_missing)},
    {"an eUICC by its ES10 response",
     "81e2910003 bf2d00 -> bf2d02a000 9000\n"
     "00a4000c02 3f00 9000\n"
     "00a4080c02 2fe2 6a82" SILENT},
    {"updates that are denied",
     "usim\n"
     "00d6870009 080910101032547698 6982" SILENT
     "00d68d0003 00f120 6982" SAYS(file_refused, "EF.FPLMN")},
    {"a memory problem counts in any file",
     "usim\n"
     "00a4000c02 6f46 9000\n"
     "00d6000001 00 6581" FIRES(file_refused)},
    {"a file before the PIN",
     USIM_WITH_PIN("40")
     READ_IMSI "6982 => finding=pin_not_verified | finding!=file_refused\n"
     "0020000108 31323334ffffffff 9000\n"
     READ_IMSI "6982 => finding=file_refused | finding!=pin_not_verified\n"
     USIM_WITH_PIN("80")
     READ_IMSI "6982" FIRES(file_refused)},
    {"a file before the CHV",
     "atr\n"
     "a0a4000002 7f20 9f16\n"
     "a0c0000016 0000 1000 7f20 02 00*5 09 13 02 0c 04 00 838a838a 9000\n"
     "a0a4000002 6f07 9f0f\n"
     "a0b0000009 9804 => finding=pin_not_verified | finding!=file_refused\n"},
    {"an AID that the card lacks",
     "atr\n"
     OTHER_USIM "6a82" NOT(aid_not_listed)
     DIR_WITH_USIM
     OTHER_USIM "6a82" SAYS(aid_not_listed, "EF.DIR lists another")
     "00a4040c10" TEST_ISIM_AID "6a82" SILENT
     "00a4040c07 a0000000871002 9000" SILENT},
    {"an application that EF.DIR lacks, once all of it is known",
     "atr\n"
     DIR_WITH_USIM
     "00a4040c10" TEST_ISIM_AID "9000" SILENT
     ONE_RECORD_DIR
     DIR_WITH_USIM
     OTHER_USIM "9000" SILENT
     "00a4040c10" TEST_ISIM_AID "9000" SAYS(aid_not_listed, "ADF.ISIM, but EF.DIR does not list")},
    {"GET RESPONSE",
     "usim\n"
     "00c0000010 6f00" NOT(get_response_failed)
     ANY_CHALLENGE "6135\n"
     "00c0000035 6f00" SAYS(get_response_failed, "after AUTHENTICATE fails with 6f00")
     ANY_CHALLENGE "6135\n"
     "01c0000035 6881" FIRES(get_response_failed)},
    {"an eUICC",
     "atr\n"
     "81e2910003 bf3300 6a88" NOT(euicc_operation_failed)
     ISD_R
     ENABLE_PROFILE
     "01c0000006 bf3103800105 9000" SAYS(euicc_operation_failed, "refuses EnableProfile")
     "81e291000f bf330c5a0a98001032547698103214 bf3303800102 9000" SAYS(euicc_operation_failed, "DeleteProfile: profile not in disabled state")
     "81e291000f bf330c5a0a98001032547698103214 bf3303800100 9000" SILENT
     "81e2910006 bf5d038001ff bf5d03800106 9000" SAYS(euicc_operation_failed, "ExecuteFallbackMechanism: no fallback profile")
     "81e2910003 bf4400 bf4403800106 9000" SAYS(euicc_operation_failed, "LoadRpmPackage: error 6")
     "81e2910003 bf5100 bf510c a00a 3008 3006 870100 830101 9000" SAYS(euicc_operation_failed, "LoadEuiccPackage: enable: ICCID or AID not found")
     "81e2910003 bf5100 bf5102 a200 9000" SAYS(euicc_operation_failed, "unknown eIM or invalid signature")
     "81e2910003 bf5100 bf5109 a007 3005 3003 890102 9000" SILENT
     "81e2910003 bf3800 6a80" SAYS(euicc_operation_failed, "AuthenticateServer: 6a80")
     "81e2910003 bf3800 bf3808 a106 800101 020101 9000" SAYS(euicc_operation_failed, "invalid certificate")
     "81e2910003 860100 bf370d bf270a a208 a106 800105 810109 9000" SAYS(euicc_operation_failed, "LoadBoundProfilePackage")},
    {"questions that an eUICC has no answer to",
     "atr\n"
     ISD_R
     "81e2910003 bf4300 6a88" SILENT
     "81e2910006 bf3003800101 bf3003800101 9000" SILENT},
    {"the same value is written again and again",
     "usim\n"
     REWRITES_49
     WRITE("0200") SAYS(file_rewritten, "EF.ACC unchanged, 50 times or more")
     WRITE("0400") NOT(file_rewritten)},
    {"but not within an hour",
     "at 0\n"
     "usim\n"
     REWRITES_49
     "at 3601\n"
     WRITE("0200") SILENT},
};
/* clang-format on */
FAMILY(refusals, scripts);

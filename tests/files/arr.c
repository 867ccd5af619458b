/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Access rules in the expanded format. */
#include "files/cases.h"

#define KEY(reference) "a406 8301" reference " 950108 "
#define DELETE_IF(condition) \
    "{'access_rules':[{'operations':['delete'],'condition':'" condition "'}]}"

static const LayoutCase cases[] = {
    /* TS 102 221 table F.1, record 1 */
    {"MF/EF.ARR", "800101 9000 80011a" KEY("0a") "ff*8",
     "{'access_rules':[{'operations':['read/delete child'],'condition':'always'},"
     "{'operations':['update/create EF','deactivate','activate'],'condition':'ADM1'}]}",
     .summary = "read: always; update: ADM1; deactivate, activate: ADM1"},
    /* Annex E.3.4 */
    {"MF/ADF.USIM/EF.ARR", "800102 a010" KEY("01") KEY("02") "800101 9000",
     .fields = "{'access_rules':[{'operations':['update/create EF'],"
               "'condition':'PIN1 or PIN1 of application 2'},"
               "{'operations':['read/delete child'],'condition':'always'}]}"},
    /* Clause 11.1.8.1: INCREASE is named by its instruction */
    {"MF/DF.TELECOM/EF.ARR", "840132" KEY("81") "8f04 80d40001 9700 0000",
     "{'access_rules':[{'commands':[{'ins':'INCREASE'}],'condition':'PIN2'},"
     "{'commands':[{'cla':128,'ins':'RESIZE FILE','p1':0,'p2':1}],'condition':'never'}]}",
     .summary = "read, update: never; INCREASE: PIN2; CLA 0x80 RESIZE FILE P1 0x00 P2 0x01: never"},

    /* Annex E.3.2: without a template, all conditions must hold. */
    {"MF/ADF.ISIM/EF.ARR", "800140" KEY("01") KEY("8a"), .fields = DELETE_IF("PIN1 and ADM6")},
    {"arr", "800140 a01a af10" KEY("01") KEY("81") KEY("0b"),
     .fields = DELETE_IF("(PIN1 and PIN2) or ADM2")},
    {"arr", "800140 a010" KEY("01") KEY("11") KEY("81"),
     .fields = DELETE_IF("(PIN1 or universal PIN) and PIN2")},
    {"arr", "800140 a708" KEY("09"), .fields = DELETE_IF("not key 0x09")},
    {"arr", "800140 a406 830101 950180", .fields = DELETE_IF("PIN1 with usage 0x80")},
    {"arr", "800140 9e01d2",
     .fields = DELETE_IF("user authentication and secure messaging in SE 2")},
    {"arr", "800140 9100",
     .fields =
         "{'access_rules':[{'operations':['delete'],'unknown_objects':[{'tag':'91','value':''}],"
         "'condition':'an unknown condition'}]}"},
    {"arr", "8001c1 9000",
     .fields =
         "{'access_rules':[{'operations':['read/delete child','proprietary bit 7'],'condition':'always'}]}"},

    {"arr", "800140 a409 830101",
     "{'access_rules':[{'operations':['delete']}],'undecoded':['a409830101']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 4},
    {"arr", "ff*40", "{}", .status = SL_CONTENT_EMPTY},
};
LAYOUT_CASES("arr", cases);

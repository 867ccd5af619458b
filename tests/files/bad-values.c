/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Content that its field cannot hold is malformed, and none of its bytes is lost. */
#include "files/cases.h"

#define USIM "MF/ADF.USIM/"
#define MALFORMED_AT(offset) .status = SL_CONTENT_MALFORMED, .fault_offset = (offset)

static const LayoutCase cases[] = {
    /* TS 24.008 10.5.1.3: the digits of a PLMN are decimal. Only some files have a wild D. */
    {USIM "EF.FPLMN", "00f110 0000ff",
     "{'plmns':[{'position':1,'mcc':'001','mnc':'01'},{'position':2,'mcc':'000','mnc':'FF0'}]}",
     MALFORMED_AT(3)},
    {USIM "EF.EHPLMN", "00f1dd", "{'plmns':[{'position':1,'mcc':'001','mnc':'DD'}]}",
     MALFORMED_AT(0)},
    {USIM "EF.OPL", "00f1dd 0000 fffe 01",
     "{'mcc':'001','mnc':'DD','first_area':0,'last_area':65534,'pnn_record':1}",
     .summary = "001-DD, all areas: name 1"},
    {USIM "EF.OPL", "00f1ee 0000 fffe 01",
     "{'mcc':'001','mnc':'EE','first_area':0,'last_area':65534,'pnn_record':1}", MALFORMED_AT(0)},
    {USIM "EF.NASCONFIG", "8f02 d2fd", "{'rlos_mccs':['2DD']}", .summary = "RLOS in MCC 2DD"},
    {USIM "EF.NASCONFIG", "8f02 a2f1", "{'rlos_mccs':['2A1']}", MALFORMED_AT(2)},

    /* Other digits */
    {"MF/EF.ICCID", "9800109f103254769810", "{'iccid':'890001F9012345678901'}", MALFORMED_AT(0)},
    {"MF/EF.ICCID", "980010325476981032ff", "{'iccid':'890001234567890123'}",
     .summary = "890001234567890123"},
    {USIM "DF.5GS/EF.Routing_Indicator", "a1ff ffff", "{'routing_indicator':'1A'}",
     MALFORMED_AT(0)},
    {USIM "DF.5GS/EF.Routing_Indicator", "f132 ffff",
     "{'routing_indicator':'1','undecoded':['32']}", MALFORMED_AT(1)},
    {USIM "EF.Hiddenkey", "1234ff56", "{'undecoded':['1234ff56']}", MALFORMED_AT(0)},
    {USIM "EF.IPD", "8008 1032547698b032f4", "{'imei':'01234567890B234'}", MALFORMED_AT(2)},
    {USIM "EF.LI", "'en' 9800",
     "{'languages':[{'position':1,'language':'en'}],'undecoded':['9800']}", MALFORMED_AT(2)},
    /* 30 February */
    {USIM "EF.OCI", "02 81f1 ff*11 62200300000000 000001 01ffff",
     "{'type_of_number':'unknown','numbering_plan':'E.164','number':'1','undecoded':['62200300000000'],'duration':1}",
     MALFORMED_AT(14)},

    /* TS 31.102 4.4.2.3: a number in the name, without its TON/NPI, and past its length */
    {USIM "EF.MSISDN", "ff 07915155550501f0 ff*14", "{'undecoded':['ff07915155550501f0']}",
     MALFORMED_AT(0)},
    {USIM "EF.MSISDN", "02 2143 ff*11",
     "{'type_of_number':'national','numbering_plan':'E.164','number':'34'}", MALFORMED_AT(1)},
    {USIM "EF.MSISDN", "02 81 2143 ff*10",
     "{'type_of_number':'unknown','numbering_plan':'E.164','number':'12','undecoded':['43ffffffffffffffff']}",
     MALFORMED_AT(3)},

    /* Text: Latin-1 where the GSM alphabet or UTF-8 belongs, and half of a surrogate pair */
    {"alpha_string", "'Caf' e9 ff", "{'text':'Caf\uFFFD','undecoded':['436166e9']}",
     MALFORMED_AT(0)},
    {"alpha_string", "9595", "{'undecoded':['9595']}", MALFORMED_AT(0)},
    {"alpha_string", "80 d83d", "{'undecoded':['80d83d']}", MALFORMED_AT(0)},
    {"MF/ADF.ISIM/EF.DOMAIN", "8004 'caf' e9", "{'name':'caf\uFFFD','undecoded':['636166e9']}",
     MALFORMED_AT(2)},
    /* An SSID may be any bytes. */
    {USIM "DF.WLAN/EF.UWSIDL", "02 c3c3", "{'undecoded':['c3c3']}",
     .summary = "Undecoded bytes c3c3"},
};
LAYOUT_CASES("bad-values", cases);

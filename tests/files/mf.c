/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

static const LayoutCase cases[] = {
    /* TS 102 221 13.2: digit 1 in the low half of byte 1, padded with F */
    {"MF/EF.ICCID", "980001214365870921f8", "{'iccid':'8900101234567890128'}",
     .summary = "8900101234567890128"},
    {"MF/EF.ICCID", "9868005b000000000010", "{'iccid':'898600B5000000000001'}",
     .status = SL_CONTENT_MALFORMED},
    {"MF/EF.ICCID", "ff*10", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/EF.ICCID", "9800", "{'undecoded':['9800']}", .status = SL_CONTENT_MALFORMED,
     .fault_offset = 0},

    {"MF/EF.DIR", "610f 4f07a0000000871002 5004'USIM' ff*9",
     "{'aid':'a0000000871002','label':'USIM'}", .summary = "USIM (a0000000871002)"},
    {"MF/EF.DIR", "6119 4f07a0000000871002 730e a00c 800117 81025f60 8203'EAP'",
     "{'aid':'a0000000871002','eap':{'eap_types':['EAP-AKA'],'eap_directories':['5f60'],'eap_label':'EAP'}}",
     .summary = "a0000000871002"},
    {"MF/EF.DIR", "6118 4f05a000000009 51047f205f30 530101 5f5003'a:b' 00*4",
     .fields = "{'aid':'a000000009','path':'7f205f30','discretionary_data':'01','url':'a:b'}"},
    {"MF/EF.DIR", "6103 5001'A'", "{'label':'A'}", .status = SL_CONTENT_MALFORMED,
     .fault_offset = 5},
    {"MF/EF.DIR", "00*20", "{}", .status = SL_CONTENT_EMPTY},

    {"MF/EF.UMPC", "3c 14 02 0000",
     "{'maximum_current':60,'timeout':20,'increased_idle_current':false,'suspension':true}",
     .summary = "60 mA, time-out 20 s, Can be suspended"},
    /* Some cards leave out the two reserved bytes. */
    {"MF/EF.UMPC", "32 05 00",
     .fields =
         "{'maximum_current':50,'timeout':5,'increased_idle_current':false,'suspension':false}"},
};
LAYOUT_CASES("mf", cases);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Allowed devices, the pairing log and the devices in it. */
#include "files/cases.h"

#define IAL "MF/ADF.USIM/EF.IAL"
#define IPS "MF/ADF.USIM/EF.IPS"
#define IPD "MF/ADF.USIM/EF.IPD"

static const LayoutCase cases[] = {
    /* Mobile identities, TS 24.008 10.5.1.4 */
    {IAL, "8010 0a10000000000000 0a10000090999909 ffff",
     "{'imei_range':{'first':'001000000000000','last':'001000009999990'}}",
     .summary = "IMEI 001000000000000 to 001000009999990"},
    {IAL, "8112 0310000010325406f1 0310000010325496f9",
     "{'imeisv_range':{'first':'0010000012345601','last':'0010000012345699'}}",
     .summary = "IMEISV 0010000012345601 to 0010000012345699"},
    {IPD, "8008 0a10000010325406 ff", "{'imei':'001000001234560'}",
     .summary = "IMEI 001000001234560"},
    {IPD, "8109 0310000010325406f1", "{'imeisv':'0010000012345601'}",
     .summary = "IMEISV 0010000012345601"},

    /* Plain digits, in the least sizes of TS 31.102 4.2.100 and 4.2.102 */
    {IAL, "8010 00010000214365f0 00010000214375f0",
     .fields = "{'imei_range':{'first':'001000001234560','last':'001000001234570'}}"},
    {IAL, "8110 0001000021436510 0001000021436599",
     .fields = "{'imeisv_range':{'first':'0010000012345601','last':'0010000012345699'}}"},
    {IPD, "8108 3301000021436510", .fields = "{'imeisv':'3310000012345601'}"},

    /* Half a range, an IMSI in place of an IMEISV, and too few digits */
    {IAL, "8008 0a10000010325406", "{'imei_range':{'first':'001000001234560'}}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 10},
    {IPD, "8109 0110000010325406f1", "{'undecoded':['0110000010325406f1']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 2},
    {IPD, "8008 0a100000103254ff", "{'undecoded':['0a100000103254ff']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 2},
    {IPD, "8008 000100002143ffff", "{'undecoded':['000100002143ffff']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 2},

    {IPS, "'KO' 03 ff", "{'status':'KO','device_record':3}", .summary = "pairing KO, device 3"},
    {IPS, "'OK' 01 00", "{'status':'OK','device_record':1,'imei':'001000001234560'}",
     .summary = "pairing OK, IMEI 001000001234560",
     .others = {{SL_EF_IPD, 1, "8008 0a10000010325406"}}},
    {IPS, "'KO' ff ff", "{'status':'KO'}", .summary = "pairing KO"},
    {IPS, "ff*4", "{}", .status = SL_CONTENT_EMPTY},
};
LAYOUT_CASES("pairing", cases);

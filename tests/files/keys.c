/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

static const LayoutCase cases[] = {
    {"MF/ADF.USIM/EF.Keys", "02 11*16 22*16",
     "{'ksi':2,'ck':'11111111111111111111111111111111','ik':'22222222222222222222222222222222'}",
     .summary = "key set 2"},
    {"MF/ADF.USIM/EF.KeysPS", "07 ff*32", "{'ksi':7}", .summary = "no key"},
    {"MF/ADF.USIM/DF.GSM-ACCESS/EF.Kc", "0123456789abcdef 03", "{'kc':'0123456789abcdef','cksn':3}",
     .summary = "key number 3"},
    {"MF/DF.GSM/EF.KcGPRS", "ff*8 07", "{'cksn':7}", .summary = "no key"},
    {"MF/ADF.USIM/EF.START-HFN", "f00102 f10000", "{'start_cs':258,'start_ps':65536}",
     .summary = "CS 258, PS 65536"},
    {"MF/ADF.USIM/EF.THRESHOLD", "ffffff", "{'maximum_start':1048575}",
     .summary = "START up to 1048575"},

    /* TS 31.102 4.2.42 */
    {"MF/ADF.USIM/EF.Hiddenkey", "1234ffff", "{'key':'1234'}", .summary = "1234"},
    {"MF/ADF.USIM/EF.Hiddenkey", "12345fff", .fields = "{'key':'12345'}"},

    {"MF/ADF.USIM/EF.EPSNSC", "a034 800101 8120 ab*32 820400000105 830400000003 840112",
     "{'ksi':1,'kasme':'abababababababababababababababababababababababababababababababab','uplink_count':261,'downlink_count':3,'ciphering':'128-EEA1','integrity':'128-EIA2'}",
     .summary = "key set 1, 128-EEA1, 128-EIA2, NAS counts 261 up, 3 down"},
    /* TS 24.301 9.9.3.23: each algorithm has three bits */
    {"MF/ADF.USIM/EF.EPSNSC", "a034 800101 8120 ff*32 8204 ff*4 8304 ff*4 840177",
     .fields = "{'ksi':1,'ciphering':'EEA7','integrity':'EIA7'}"},
    /* The two ways to mark a context as invalid without erasing it */
    {"MF/ADF.USIM/EF.EPSNSC", "a034 800107 8120 ff*32 8204 ff*4 8304 ff*4 8401ff", "{'ksi':7}",
     .summary = "no key"},
    {"MF/ADF.USIM/EF.EPSNSC", "a014 800101 8100 8204 ff*4 8304 ff*4 8401ff ff*32", "{'ksi':1}",
     .summary = "no key"},
};
LAYOUT_CASES("keys", cases);

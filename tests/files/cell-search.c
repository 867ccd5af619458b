/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

static const LayoutCase cases[] = {
    /* TS 31.102 4.2.112. By TS 23.032 6.1, only the longitude is in two's complement. */
    {"ADF.USIM/EF.EARFCNList",
     "a0 1a 80 04 0000189c 81 12 400000 200000 a00000 f00000 7fffff 800000 ff",
     "{'carriers':[{'earfcn':6300,'areas':[{'points':[{'latitude':'45.00000','longitude':'45.00000'},"
     "{'latitude':'-22.50000','longitude':'-22.50000'},"
     "{'latitude':'89.99999','longitude':'-180.00000'}]}]}]}",
     .summary = "EARFCN 6300 (areas: 1)"},

    /* 4.2.115 */
    {"ADF.USIM/EF.OCST", "01 ff*9", "{'sense_enabled':true}",
     .summary = "Selection by signal level enabled"},
    /* TS 31.121 4.17.2 and 20.1.4.1 */
    {"ADF.USIM/EF.OCST", "00", "{'sense_enabled':false}",
     .summary = "Selection by signal level disabled"},
    {"ADF.USIM/EF.OCST", "01 8003 4000 5a",
     "{'sense_enabled':true,'thresholds':[{'technologies':['E-UTRAN WB-S1','E-UTRAN NB-S1'],'level':-90}]}",
     .summary = "Selection by signal level enabled: E-UTRAN -90 dBm"},
};
LAYOUT_CASES("cell-search", cases);

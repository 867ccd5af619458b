/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Summaries that are easy to get wrong. */
#include "files/cases.h"

#define USIM "MF/ADF.USIM/"

static const LayoutCase cases[] = {
    /* The template's separators are dropped at either end, and the card's are kept. */
    {"alpha_string", "';) Test;'", "{'text':';) Test;'}", .summary = ";) Test;"},
    {USIM "EF.CMI", "', a,' ff", "{'name':', a,'}", .summary = ", a,"},
    {USIM "EF.NASCONFIG", "810100 820100", "{'nmo_i':false,'attach_with_imsi':false}",
     .summary = "NMO I indication used: no, Attach with IMSI: no"},
    {USIM "EF.NASCONFIG", "800100 830178",
     "{'signalling_priority':'normal','minimum_search_period':120}",
     .summary = "normal priority, search period at least 120 min"},
    {USIM "EF.PLMNwAcT", "00f110 c000",
     "{'plmns':[{'position':1,'mcc':'001','mnc':'01','technologies':['E-UTRAN WB-S1','E-UTRAN NB-S1','UTRAN']}]}",
     .summary = "001-01 (E-UTRAN, UTRAN)"},

    /* TS 24.008 10.5.1.3 */
    {USIM "EF.LOCI", "ffffffff 00f110 fffe ff 01",
     "{'lai':{'mcc':'001','mnc':'01','lac':65534,'deleted':true},'status':'not updated'}",
     .summary = "not updated, 001-01 (Deleted area)"},
    {USIM "EF.LOCI", "ff*7 0000 ff 07", "{'status':'reserved'}",
     .summary = "reserved update status 7"},

    /* TS 102 221 9.2.2: what no rule allows is never allowed. */
    {"arr", "800101 9000",
     "{'access_rules':[{'operations':['read/delete child'],'condition':'always'}]}",
     .summary = "read: always; update: never"},
    {"arr", "8401d6 9000 800101 9700",
     "{'access_rules':[{'commands':[{'ins':214}],'condition':'always'},{'operations':['read/delete child'],'condition':'never'}]}",
     .summary = "read: never; 0xd6: always"},
};
LAYOUT_CASES("summaries", cases);

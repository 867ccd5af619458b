/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

static const LayoutCase cases[] = {
    {"MF/ADF.USIM/EF.LOCI", "32547698 421680 0001 ff 00",
     "{'tmsi':'32547698','lai':{'mcc':'246','mnc':'081','lac':1},'status':'updated'}",
     .summary = "updated, 246-081 LAC 1, TMSI 32547698"},
    {"MF/ADF.USIM/EF.LOCI", "ff*4 ffffff 0000 ff 01", "{'status':'not updated'}",
     .summary = "not updated"},
    {"MF/DF.GSM/EF.LOCI", "ff*4 00f110 fffe 0a fb",
     "{'lai':{'mcc':'001','mnc':'01','lac':65534,'deleted':true},'tmsi_time':10,'status':'location area not allowed'}",
     .summary = "location area not allowed, 001-01 (Deleted area)"},

    {"MF/ADF.USIM/EF.PSLOCI", "c0000001 112233 00f110 0102 05 00",
     "{'p_tmsi':'c0000001','p_tmsi_signature':'112233','rai':{'mcc':'001','mnc':'01','lac':258,'rac':5},'status':'updated'}",
     .summary = "updated, 001-01 LAC 258 RAC 5, P-TMSI c0000001"},
    {"MF/DF.GSM/EF.LOCIGPRS", "ff*7 ffff00 fffe ff 02", .fields = "{'status':'PLMN not allowed'}"},

    {"MF/ADF.USIM/EF.EPSLOCI", "0b f6 00f110 8001 02 66436587 00f110 0007 00",
     "{'guti':{'mcc':'001','mnc':'01','mme_group':32769,'mme_code':2,'m_tmsi':'66436587'},'tai':{'mcc':'001','mnc':'01','tac':7},'status':'updated'}",
     .summary = "updated, 001-01 TAC 7, M-TMSI 66436587"},
    {"MF/ADF.USIM/EF.EPSLOCI", "0b f6 ff*10 ffffff fffe 02",
     .fields = "{'status':'roaming not allowed'}"},
    {"MF/ADF.USIM/EF.EPSLOCI", "00*12 ffffff 0000 01", .fields = "{'status':'not updated'}"},
    {"MF/ADF.USIM/EF.EPSLOCI", "0b f1 00*10 ff*5 01",
     "{'guti':{'undecoded':['f100000000000000000000']},'status':'not updated'}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 1},
};
LAYOUT_CASES("registration", cases);

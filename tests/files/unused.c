/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What is left in an unused record, or pads a used one, is not data. */
#include "files/cases.h"

#define USIM "MF/ADF.USIM/"
#define EMPTY "{}", .status = SL_CONTENT_EMPTY

static const LayoutCase cases[] = {
    {USIM "EF.OPL", "ffffff 0000 fffe 00", EMPTY},
    {USIM "DF.5GS/EF.OPL5G", "ffffff 000000 fffffe 00", EMPTY},
    {USIM "EF.MSK", "ffffff 00 ff*16", EMPTY},
    {USIM "EF.ePDGSelection", "8006 ffffff 0000 00", "{'plmns':[]}", .status = SL_CONTENT_EMPTY},
    /* As in the test profiles of GSMA TS.48 */
    {USIM "EF.ICI", "ff*35 000000 00 00ffff", EMPTY},
    {USIM "EF.OCI", "ff*35 000000 00ffff", EMPTY},
    {USIM "EF.EPSLOCI", "ff*12 000000 0000 01", "{'status':'not updated'}",
     .summary = "not updated"},

    {USIM "EF.ICI", "ff*28 00*11 01ffff", EMPTY},
    {USIM "EF.FDN", "ff*4 00 81 ff*12", EMPTY},
    {USIM "EF.FDN", "ff*4 01 91 ff*12", EMPTY},
    {USIM "EF.ECC", "ffffff ff*4 1f", EMPTY},
    {"MF/ADF.ISIM/EF.P-CSCF", "8001 00 ff*8", EMPTY},

    /* Zeros as padding */
    {USIM "EF.PNN", "4305 84d4f29c0e 00*6",
     "{'full_name':{'add_country_initials':false,'text':'Test'}}", .summary = "Test"},
    {USIM "EF.FPLMN", "00f110 000000", "{'plmns':[{'position':1,'mcc':'001','mnc':'01'}]}",
     .summary = "001-01"},
    {USIM "EF.LI", "'en' 0000", "{'languages':[{'position':1,'language':'en'}]}", .summary = "en"},
    {"MF/DF.TELECOM/EF.SUME", "8501 'A' 00*5", "{'title':'A'}", .summary = "A"},
    {"alpha_string", "'Home' 00*4", "{'text':'Home'}", .summary = "Home"},
    {"alpha_string", "80 0041 0000 00", "{'text':'A'}", .summary = "A"},
    /* In the GSM alphabet, 00 is also a character. */
    {"alpha_string", "'me' 00", "{'text':'me@'}", .summary = "me@"},
    {"alpha_string", "'me' 0000 ff", "{'text':'me@@'}", .summary = "me@@"},

    /* TS 31.102 4.2.92 and 4.4.11.4: the rest of an invalid context is not needed. */
    {USIM "EF.EPSNSC", "a003 800107 00*49", "{'ksi':7}", .summary = "no key"},
    {USIM "DF.5GS/EF.5GS3GPPNSC", "a005 800101 8100 ff*50", "{'ksi':1}", .summary = "no key"},
    {USIM "EF.EPSNSC", "a003 800101 ff*49", "{'ksi':1}", .status = SL_CONTENT_MALFORMED,
     .fault_offset = 5},
};
LAYOUT_CASES("unused", cases);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The directories and applications that several topics put files into. */
#include "catalogue/layout.h"

static const SlFileSpec in_mf[] = {
    {0x7f10, "DF.TELECOM", "Telecom", SL_DF, .clause = "TS 31.102 4.5"},
    {0x7f20, "DF.GSM", "GSM application", SL_DF, .clause = "TS 51.011 10.3", .role = SL_DF_GSM},
    {0, "ADF.USIM", "Universal subscriber identity module", SL_ADF, .clause = "TS 31.102 4.2",
     .aid = "a0000000871002", .role = SL_ADF_USIM},
    {0, "ADF.USIM-non-IMSI", "USIM whose permanent identifier is not an IMSI", SL_ADF,
     .clause = "TS 31.102 annex N", .aid = "a000000087100b", .twin_of = SL_ADF_USIM,
     .role = SL_ADF_USIM_NON_IMSI},
    {0, "ADF.ISIM", "IP multimedia services identity module", SL_ADF, .clause = "TS 31.103 4.2",
     .aid = "a0000000871004", .role = SL_ADF_ISIM},
};
SL_CATALOGUE("MF", in_mf);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Well-known applications other than the USIM and the ISIM, by how their AIDs begin. */
#include "catalogue/layout.h"

static const SlFileSpec in_mf[] = {
    {0, "ADF.HPSIM", "Hosting party subscription identity module", SL_ADF,
     .clause = "TS 101 220 annex E", .aid = "a000000087100a"},
    {0, "ADF.CSIM", "cdma2000 subscriber identity module", SL_ADF, .clause = "TS 101 220 annex M",
     .aid = "a0000003431002"},

    {0, "ADF.ISD", "Issuer security domain", SL_APPLET, .clause = "GlobalPlatform Card H.1.3",
     .aid = "a0000001510000"},
    {0, "ADF.ISD-OP", "Issuer security domain, by the AID of Open Platform", SL_APPLET,
     .clause = "Open Platform Card 2.0.1", .aid = "a0000000030000"},
    {0, "ADF.ARA-M", "Access rule application master", SL_APPLET,
     .clause = "GlobalPlatform Secure Element Access Control 2.1", .aid = "a00000015141434c00",
     .role = SL_ADF_ARA_M},
    {0, "ADF.ARA-D", "Access rule application of the device", SL_APPLET,
     .clause = "Android's carrier privileges", .aid = "a00000015144414300", .role = SL_ADF_ARA_M},
    {0, "ADF.ISD-R", "Issuer security domain root of an eUICC", SL_APPLET,
     .clause = "SGP.02 annex H", .aid = "a0000005591010ffffffff8900000100", .role = SL_ADF_ISD_R},
    {0, "ADF.ISD-R-ESIMME", "ISD-R of eSIM.me", SL_APPLET, .clause = "OpenEUICC",
     .aid = "a0000005591010000000008900000300", .role = SL_ADF_ISD_R},
    {0, "ADF.ISD-R-5BER", "ISD-R of 5ber", SL_APPLET, .clause = "OpenEUICC",
     .aid = "a0000005591010ffffffff8900050500", .role = SL_ADF_ISD_R},
    {0, "ADF.ISD-R-XESIM", "ISD-R of Xesim", SL_APPLET, .clause = "OpenEUICC",
     .aid = "a0000005591010ffffffff8900000177", .role = SL_ADF_ISD_R},
    {0, "ADF.ISD-R-LINKSFIELD", "ISD-R of LinksField", SL_APPLET, .clause = "OpenEUICC",
     .aid = "a000000559104c696e6b736669656c64", .role = SL_ADF_ISD_R},
    {0, "ADF.ISD-R-ESTK", "ISD-R of eSTK.me", SL_APPLET, .clause = "OpenEUICC",
     .aid = "a06573746b6d65ffff4953442d5220", .role = SL_ADF_ISD_R},
    {0, "ADF.ISD-R-ESTK-AUX", "ISD-R of eSTK.me, by its older AID", SL_APPLET,
     .clause = "OpenEUICC", .aid = "a06573746b6d65ffffffff4953442d52", .role = SL_ADF_ISD_R},
    {0, "ADF.ECASD", "eUICC controlling authority security domain", SL_APPLET,
     .clause = "SGP.02 annex H", .aid = "a0000005591010ffffffff8900000200", .role = SL_ADF_ECASD},
};
SL_CATALOGUE("MF", in_mf);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The phase of a SIM, and the directories that it keeps for other systems. */
#include "catalogue/layout.h"

SL_FIELD(phase, phase, SL_ENUM, "Phase",
         .names = SL_NAMES({0, "phase 1"}, {2, "phase 2"}, {3, "phase 2 with profile download"}));
SL_LAYOUT(phase, .summary = "{phase}", .items = SL_ITEMS({&f_phase_phase, .size = 1}));

/* The files in these directories are specified elsewhere. */
static const SlFileSpec in_gsm[] = {
    {0x5f30, "DF.IRIDIUM", "Iridium satellite system", SL_DF, .clause = "TS 51.011 10.2"},
    {0x5f31, "DF.GLOBALSTAR", "Globalstar satellite system", SL_DF, .clause = "TS 51.011 10.2"},
    {0x5f32, "DF.ICO", "ICO satellite system", SL_DF, .clause = "TS 51.011 10.2"},
    {0x5f33, "DF.ACeS", "ACeS satellite system", SL_DF, .clause = "TS 51.011 10.2"},
    {0x5f40, "DF.EIA-TIA-553", "Analogue mobile system of EIA/TIA-553", SL_DF,
     .clause = "TS 51.011 10.2"},
    {0x5f60, "DF.CTS", "Cordless telephony system", SL_DF, .clause = "TS 51.011 10.2"},
    {0x6fae, "EF.Phase", "Phase identification", SL_TRANSPARENT, .clause = "TS 51.011 10.3.19",
     .layout = &sl_layout_phase, .mandatory = true, .ota = SL_OTA_CAUTION, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

static const SlFileSpec in_mf[] = {
    {0x7f21, "DF.DCS1800", "DCS 1800 application of phase 1", SL_DF, .clause = "TS 51.011 10.7",
     .twin_of = SL_DF_GSM},
    {0x7f22, "DF.IS-41", "IS-41 application", SL_DF, .clause = "TS 102 221 8.6"},
    {0x7f23, "DF.FP-CTS", "Fixed part of a cordless telephony system", SL_DF,
     .clause = "TS 102 221 8.6"},
    {0x7f24, "DF.TIA-EIA-136", "TIA/EIA-136 application", SL_DF, .clause = "TS 102 221 8.6"},
    {0x7f25, "DF.CDMA", "TIA/EIA-95 application", SL_DF, .clause = "TS 102 221 8.6"},
    {0x7f31, "DF.iDEN", "iDEN application", SL_DF, .clause = "TS 102 221 8.6"},
    {0x7f80, "DF.PDC", "Personal digital cellular application", SL_DF, .clause = "TS 102 221 8.6"},
    {0x7f90, "DF.TETRA", "TETRA application", SL_DF, .clause = "TS 102 221 8.6"},
};
SL_CATALOGUE("MF", in_mf);

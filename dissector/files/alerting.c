/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The texts that go with the network's indication of alerting (TS 22.101). */
#include "catalogue/layout.h"

/* The alerting patterns of TS 24.008 clause 10.5.4.26. */
SL_FIELD(nia, category, SL_ENUM, "Alerting category",
         .names = SL_NAMES({0, "pattern 1"}, {1, "pattern 2"}, {2, "pattern 3"}, {4, "pattern 5"},
                           {5, "pattern 6"}, {6, "pattern 7"}, {7, "pattern 8"}, {8, "pattern 9"}));
SL_FIELD(nia, text, SL_TEXT, "Informative text");
SL_LAYOUT(nia, .erased = SL_ZERO_FILLED, .summary = "[{category}|no category][: {text}]",
          .items = SL_ITEMS({&f_nia_category, .size = 1, .omit_erased = true},
                            {&f_nia_text, .codec = sl_read_alpha}));

static const SlFileSpec in_usim[] = {
    {0x6fd3, "EF.NIA", "Network's indication of alerting", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.72", .layout = &sl_layout_nia, .services = {56},
     .ota = SL_OTA_CAUTION, .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f51, "EF.NIA", "Network's indication of alerting", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.3.31", .layout = &sl_layout_nia, .services = {36},
     .ota = SL_OTA_CAUTION, .initial = "(ff)", .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

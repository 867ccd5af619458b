/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The user's preferred languages. */
#include "catalogue/layout.h"
#include "codecs/language.h"

SL_FIELD(li, language, SL_TEXT, "Language", .plural = "languages");
SL_LAYOUT(li, .erased = SL_ZERO_FILLED, .summary = "{languages}",
          .items = SL_ITEMS({&f_li_language, .size = 2, .codec = sl_read_language,
                             .repeat = SL_SLOTS, .erased = SL_ZERO_FILLED}));

/* The cell broadcast coding schemes of TS 23.038 clause 5, by the ISO 639 codes that EF.LI has. */
static const SlValueName broadcast_languages[] = {
    {0x00, "de"}, {0x01, "en"}, {0x02, "it"}, {0x03, "fr"},          {0x04, "es"}, {0x05, "nl"},
    {0x06, "sv"}, {0x07, "da"}, {0x08, "pt"}, {0x09, "fi"},          {0x0a, "no"}, {0x0b, "el"},
    {0x0c, "tr"}, {0x0d, "hu"}, {0x0e, "pl"}, {0x0f, "unspecified"}, {0x20, "cs"}, {0x21, "he"},
    {0x22, "ar"}, {0x23, "ru"}, {0x24, "is"}, {0, nullptr},
};

SL_FIELD(lp, language, SL_ENUM, "Language", .names = broadcast_languages, .plural = "languages");
/* A single 00 is German, but a list of them was never filled in. */
SL_LAYOUT(lp, .erased = "0000(00)", .summary = "{languages}",
          .items = SL_ITEMS({&f_lp_language, .size = 1, .repeat = SL_SLOTS}));

static const SlFileSpec in_mf[] = {
    /* Mandatory on a UICC, but not on a SIM (TS 51.011 10.1.2). */
    {0x2f05, "EF.PL", "Preferred languages", SL_TRANSPARENT, .sfi = 0x05,
     .clause = "TS 102 221 13.3", .layout = &sl_layout_li, .ota = SL_OTA_YES, .initial = "(ff)"},
};
SL_CATALOGUE("MF", in_mf);

static const SlFileSpec in_usim[] = {
    {0x6f05, "EF.LI", "Language indication", SL_TRANSPARENT, .sfi = 0x02,
     .clause = "TS 31.102 4.2.1", .layout = &sl_layout_li, .ota = SL_OTA_YES, .initial = "(ff)",
     .role = SL_EF_LI},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f05, "EF.LP", "Language preference", SL_TRANSPARENT, .clause = "TS 51.011 10.3.1",
     .layout = &sl_layout_lp, .mandatory = true, .ota = SL_OTA_YES, .initial = "(ff)",
     .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* How the USIM computes sequence numbers (TS 33.102 annex J). */
#include "catalogue/layout.h"

SL_FIELD(eaka, enhanced_sqn, SL_BOOL, "Enhanced SQN calculation");
SL_LAYOUT(eaka, .summary = "[{enhanced_sqn}|No enhanced SQN calculation]",
          .items = SL_ITEMS({.size = 1, .bits = SL_ITEMS({&f_eaka_enhanced_sqn, .mask = 0x01})},
                            {.size = SL_REST, .reserved = true}));

static const SlFileSpec in_usim[] = {
    {0x6f01, "EF.eAKA", "Enhanced AKA support", SL_TRANSPARENT, .clause = "TS 31.102 4.2.114",
     .layout = &sl_layout_eaka, .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

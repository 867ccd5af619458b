/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The cell broadcast messages to accept, by their identifiers (TS 23.041 9.4.1.2.2). */
#include "catalogue/layout.h"

SL_FIELD(cbmi, message, SL_GROUP, "Message", .plural = "messages", .summary = "{id}");
SL_FIELD(cbmi, id, SL_UINT, "Message identifier");
/* A single 0 is a value, but a list of them was never filled in. */
SL_LAYOUT(cbmi, .erased = "00000000(00)", .summary = "{messages}",
          .items = SL_ITEMS({&f_cbmi_message, .size = 2, .repeat = SL_SLOTS,
                             .items = SL_ITEMS({&f_cbmi_id, .size = 2})}));

SL_FIELD(cbmir, range, SL_GROUP, "Range", .plural = "ranges", .summary = "{first} to {last}");
SL_FIELD(cbmir, first, SL_UINT, "First message identifier");
SL_FIELD(cbmir, last, SL_UINT, "Last message identifier");
static const SlItem range[] = {{&f_cbmir_first, .size = 2}, {&f_cbmir_last, .size = 2}, SL_END};
SL_LAYOUT(cbmir, .erased = SL_ZERO_FILLED, .summary = "{ranges}",
          .items = SL_ITEMS({&f_cbmir_range, .size = 4, .repeat = SL_SLOTS, .items = range}));

static const SlFileSpec in_usim[] = {
    {0x6f45, "EF.CBMI", "Cell broadcast message identifiers", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.14", .layout = &sl_layout_cbmi, .services = {15},
     .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x6f48, "EF.CBMID", "Cell broadcast message identifiers for data download", SL_TRANSPARENT,
     .sfi = 0x0e, .clause = "TS 31.102 4.2.20", .layout = &sl_layout_cbmi, .services = {29},
     .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x6f50, "EF.CBMIR", "Cell broadcast message identifier ranges", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.22", .layout = &sl_layout_cbmir, .services = {16}, .ota = SL_OTA_YES,
     .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f45, "EF.CBMI", "Cell broadcast message identifiers", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.13", .layout = &sl_layout_cbmi, .services = {14},
     .ota = SL_OTA_CAUTION, .initial = "(ff)", .of_sim = true},
    {0x6f48, "EF.CBMID", "Cell broadcast message identifiers for data download", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.26", .layout = &sl_layout_cbmi, .services = {25}, .ota = SL_OTA_YES,
     .initial = "(ff)", .of_sim = true},
    {0x6f50, "EF.CBMIR", "Cell broadcast message identifier ranges", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.28", .layout = &sl_layout_cbmir, .services = {30}, .ota = SL_OTA_YES,
     .initial = "(ff)", .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

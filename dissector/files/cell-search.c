/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Where IoT and satellite terminals look for a cell, and how strong it must be. */
#include "catalogue/layout.h"
#include "codecs/access-technology.h"
#include "codecs/area.h"

SL_FIELD(earfcnlist, carrier, SL_GROUP, "Carrier", .plural = "carriers",
         .summary = "EARFCN {earfcn} (areas: {#areas})");
SL_FIELD(earfcnlist, earfcn, SL_UINT, "EARFCN");
static const SlItem carrier[] = {
    {&f_earfcnlist_earfcn, .tag = 0x80, .required = true},
    {&sl_field_area, .tag = 0x81, .codec = sl_read_polygon, .required = true},
    SL_END,
};
static const SlItem carriers[] = {{&f_earfcnlist_carrier, .tag = 0xa0, .tlvs = carrier}, SL_END};
SL_LAYOUT(earfcnlist, .summary = "{carriers}", .items = SL_ITEMS({.tlvs = carriers}));

/* Release 18, as the examples of TS 31.121 clause 20 code it. */
SL_FIELD(ocst, sense_enabled, SL_BOOL, "Selection by signal level enabled");
SL_FIELD(ocst, threshold, SL_GROUP, "Threshold", .plural = "thresholds",
         .summary = "[{technologies} ]{level}");
SL_FIELD(ocst, level, SL_INT, "Signal level", .unit = "dBm");

static void read_level(SlReader *r, const SlField *field)
{
    sl_add_int(r, field, -(int64_t)sl_u8(r));
}

static const SlItem threshold[] = {
    {.codec = sl_read_access_technologies},
    {&f_ocst_level, .codec = read_level},
    SL_END,
};
static const SlItem signal_thresholds[] = {
    {.size = 1, .bits = SL_ITEMS({&f_ocst_sense_enabled, .mask = 0x01})},
    {.tlvs = SL_ITEMS({&f_ocst_threshold, .tag = 0x80, .size = 3, .items = threshold,
                       .repeat = SL_UNTIL_PADDING})},
    SL_END,
};
SL_LAYOUT(ocst, .summary = "[{sense_enabled}|Selection by signal level disabled][: {thresholds}]",
          .items = signal_thresholds);

static const SlFileSpec in_usim[] = {
    {0x6f02, "EF.OCST", "Operator controlled signal threshold per access technology",
     SL_TRANSPARENT, .clause = "TS 31.102 4.2.115", .layout = &sl_layout_ocst, .services = {148}},
    {0x6f0c, "EF.OPLMNwAcT_LSP", "Operator controlled LSP PLMN selector with access technology",
     SL_TRANSPARENT, .clause = "TS 31.102 4.2.118", .layout_unconfirmed = true, .services = {151}},
    {0x6f0d, "EF.LSPPLMN", "Periodic search timer for non-LSP PLMNs", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.119", .layout_unconfirmed = true, .services = {152}},
    {0x6ffd, "EF.EARFCNList", "EARFCN list for MTC and NB-IoT terminals", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.112", .layout = &sl_layout_earfcnlist, .services = {121},
     .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

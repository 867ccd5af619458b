/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The title of the toolkit's menu, in the objects of TS 102 223 clauses 8.2, 8.31 and 8.72. */
#include "catalogue/layout.h"

SL_FIELD(sume, title, SL_TEXT, "Menu title");
SL_FIELD(sume, icon_display, SL_ENUM, "Icon",
         .names = SL_NAMES({0, "in place of the text"}, {1, "with the text"}));
SL_FIELD(sume, image_record, SL_UINT, "Record in EF.IMG");
SL_FIELD(sume, text_attribute, SL_BYTES, "Text attribute");

static const SlItem icon[] = {
    {.size = 1, .bits = SL_ITEMS({&f_sume_icon_display, .mask = 0x01})},
    {&f_sume_image_record, .size = 1},
    SL_END,
};

static const SlItem title[] = {
    {&f_sume_title, .tag = 0x05, .codec = sl_read_alpha, .required = true},
    {.tag = 0x1e, .items = icon},
    {&f_sume_text_attribute, .tag = 0x50},
    SL_END,
};

SL_LAYOUT(sume, .summary = "{title}[ (image {image_record})]",
          .items = SL_ITEMS({.tlvs = title, .coding = SL_TLV_COMPREHENSION}));

static const SlFileSpec in_telecom[] = {
    {0x6f54, "EF.SUME", "Set-up menu elements", SL_TRANSPARENT, .clause = "TS 31.102 4.5.4",
     .layout = &sl_layout_sume, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_gsm[] = {
    {0x6f54, "EF.SUME", "Set-up menu elements", SL_TRANSPARENT, .clause = "TS 51.011 10.3.34",
     .layout = &sl_layout_sume},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

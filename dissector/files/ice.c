/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What rescuers should know in case of emergency. */
#include "codecs/icon.h"
#include "codecs/sms-coding.h"
#include "files/dialling.h"

#define TAG_TEXT 0x89

SL_FIELD(ice_ff, label, SL_TEXT, "Label", .flags = SL_IDENTITY);
SL_FIELD(ice_ff, text, SL_TEXT, "Content", .flags = SL_IDENTITY);

/* TS 31.111 8.15: a data coding scheme and the text, or nothing at all. */
static void read_text_string(SlReader *r, const SlField *field)
{
    if (sl_more(r))
        sl_read_in_alphabet(r, field, sl_sms_coding(sl_u8(r)).alphabet);
}

static const SlItem free_format[] = {
    {&f_ice_ff_label, .tag = 0x80, .codec = read_text_string, .required = true},
    {&f_ice_ff_text, .tag = 0x81, .codec = read_text_string, .required = true},
    SL_END,
};
SL_LAYOUT(ice_ff, .summary = "[{label}: {text}|{label}|{text}]",
          .items = SL_ITEMS({.tlvs = free_format}));

SL_FIELD(ice_graphics, size, SL_UINT, "Size", .unit = "bytes");
SL_FIELD(ice_graphics, image, SL_BYTES, "JPEG image", .flags = SL_IDENTITY);

static void read_image(SlReader *r, const SlField *field)
{
    SlBytes image = sl_take(r, SL_REST);

    sl_add_uint(r, &f_ice_graphics_size, image.length);
    sl_add_bytes(r, field, image);
}

static void read_ice_graphics(SlReader *r)
{
    sl_read_any_tlv(r, &(const SlItem){&f_ice_graphics_image, .codec = read_image});
}

SL_LAYOUT(ice_graphics, .summary = "image of {size}", .read = read_ice_graphics);

/* A draft of TS 31.102 had a DF.ICE with the next three files. They never got identifiers. */

SL_FIELD(ice_dc, display, SL_ENUM, "Display condition",
         .names = SL_NAMES({1, "shown"}, {2, "not shown"}));
SL_LAYOUT(ice_dc, .summary = "ICE information {display}",
          .items = SL_ITEMS({&f_ice_dc_display, .size = 1}));

SL_FIELD(ice_ttv, type, SL_ENUM, "Information type",
         .names = SL_NAMES({1, "free format"}, {2, "phone number"}));
SL_FIELD(ice_ttv, label, SL_TEXT, "Label", .flags = SL_IDENTITY);

static const SlItem type_objects[] = {
    {&f_ice_ttv_type, .tag = 0x88, .size = 1, .required = true},
    {&f_ice_ttv_label, .tag = TAG_TEXT, .codec = sl_read_alpha, .required = true},
    SL_ICON_OBJECTS,
    SL_END,
};
SL_LAYOUT(ice_ttv, .summary = "{type}[: {label}][, icon {icons}]",
          .items = SL_ITEMS({.tlvs = type_objects}));

SL_FIELD(ice_i, text, SL_TEXT, "Information", .flags = SL_IDENTITY);

/* No name and no length of a number begins with the text's tag, so ICE-TTV is not needed. */
static void read_ice_i(SlReader *r)
{
    static const SlItem objects[] = {
        {&f_ice_i_text, .tag = TAG_TEXT, .codec = sl_read_alpha},
        SL_ICON_OBJECTS,
        SL_END,
    };

    if (sl_peek(r, 0) == TAG_TEXT)
        sl_read_tlvs(r, SL_TLV_BER, objects);
    else
        sl_read_items(r, sl_layout_adn.items);
}

SL_LAYOUT(ice_i, .summary = "[{text}][, icon {icons}]" SL_NAME_AND_NUMBER_SUMMARY,
          .read = read_ice_i);

static const SlFileSpec in_telecom[] = {
    {0x6fe0, "EF.ICE_DN", "In case of emergency: dialling number", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.5.6", .layout = &sl_layout_adn, .ota = SL_OTA_YES,
     .extension = SL_EF_EXT1},
    {0x6fe1, "EF.ICE_FF", "In case of emergency: free format", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.5.7", .layout = &sl_layout_ice_ff, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_graphics[] = {
    {0x4f21, "EF.ICE_graphics", "In case of emergency: graphics", SL_BER_TLV,
     .clause = "TS 31.102 4.6.1.3", .layout = &sl_layout_ice_graphics, .ota = SL_OTA_YES,
     .initial = "(ff)"},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.GRAPHICS", in_graphics);

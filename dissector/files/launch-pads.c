/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Menu entries that open a page of the card's web server, and their icons. */
#include "catalogue/layout.h"

SL_FIELD(launch_pad, pad, SL_GROUP, "Launch pad", .plural = "pads", .summary = "[{name}: ]{url}");
SL_FIELD(launch_pad, name, SL_TEXT, "Name");
SL_FIELD(launch_pad, text_attribute, SL_BYTES, "Text attribute");
SL_FIELD(launch_pad, browser, SL_ENUM, "Browser",
         .names = SL_NAMES({0, "default"}, {1, "WML"}, {2, "HTML"}, {3, "XHTML"}, {4, "CHTML"}));
SL_FIELD(launch_pad, url, SL_TEXT, "Starting page", .flags = SL_HOST_NAME);
SL_FIELD(launch_pad, icon, SL_GROUP, "Icon", .plural = "icons",
         .summary = "[{uri}|{width}x{height} {media_type} in {file_id}]");
SL_FIELD(launch_pad, display, SL_ENUM, "Display",
         .names = SL_NAMES({0, "in place of the text"}, {1, "with the text"}));
SL_FIELD(launch_pad, media_type, SL_ENUM, "Media type",
         .names = SL_NAMES({0, "as the file says"}, {1, "image/png"}, {2, "image/jpeg"},
                           {3, "image/gif"}, {4, "image/tiff"}, {5, "image/vnd.microsoft.icon"}));
SL_FIELD(launch_pad, width, SL_UINT, "Width");
SL_FIELD(launch_pad, height, SL_UINT, "Height");
SL_FIELD(launch_pad, bits_per_pixel, SL_UINT, "Bits per pixel");
SL_FIELD(launch_pad, file_id, SL_BYTES, "Icon file");
SL_FIELD(launch_pad, uri, SL_TEXT, "URI", .flags = SL_HOST_NAME);

static const SlItem qualifier[] = {{&f_launch_pad_display, .mask = 0x01}, SL_END};

static const SlItem icon_in_file[] = {
    {.size = 1, .bits = qualifier},
    {&f_launch_pad_media_type, .size = 1},
    {&f_launch_pad_width, .size = 1},
    {&f_launch_pad_height, .size = 1},
    {&f_launch_pad_bits_per_pixel, .size = 1},
    {&f_launch_pad_file_id, .size = 2},
    SL_END,
};

static const SlItem icon_at_uri[] = {
    {.size = 1, .bits = qualifier},
    {&f_launch_pad_uri, .size = SL_REST, .codec = sl_read_utf8},
    SL_END,
};

/* Read as the toolkit's objects, the icons' tags 80 and 83 lose their top bit. */
static const SlItem pad_objects[] = {
    {&f_launch_pad_name, .tag = 0x05, .codec = sl_read_alpha, .required = true},
    {&f_launch_pad_text_attribute, .tag = 0x50},
    {&f_launch_pad_browser, .tag = 0x30},
    {&f_launch_pad_url, .tag = 0x31, .codec = sl_read_gsm, .required = true},
    {&f_launch_pad_icon, .tag = 0x00, .items = icon_in_file},
    {&f_launch_pad_icon, .tag = 0x03, .items = icon_at_uri},
    SL_END,
};

static const SlItem pads[] = {
    {&f_launch_pad_pad, .tag = 0xa0, .tlvs = pad_objects, .coding = SL_TLV_COMPREHENSION},
    SL_END,
};
SL_LAYOUT(launch_pad, .summary = "{pads}", .items = SL_ITEMS({.tlvs = pads}));

SL_FIELD(icon_file, media_type, SL_TEXT, "Media type");
SL_FIELD(icon_file, image, SL_BYTES, "Icon data");

static const SlItem icon_objects[] = {
    {&f_icon_file_media_type, .tag = 0x80, .codec = sl_read_utf8},
    {&f_icon_file_image, .tag = 0x81, .required = true},
    SL_END,
};
SL_LAYOUT(icon_file, .summary = "[{media_type} ]{image}",
          .items = SL_ITEMS({.tlvs = icon_objects}));

static const SlFileSpec in_mf[] = {
    {0x7f11, "DF.CD", "Configuration data", SL_DF, .clause = "TS 102 221 13.5"},
};
SL_CATALOGUE("MF", in_mf);

static const SlFileSpec in_cd[] = {
    {0x6f01, "EF.LAUNCH_PAD", "Launch pads", SL_TRANSPARENT, .clause = "TS 102 221 13.5.1",
     .layout = &sl_layout_launch_pad, .role = SL_EF_LAUNCH_PAD},
    {0, "EF.ICON", "Icon", SL_TRANSPARENT, .clause = "TS 102 221 13.5.2",
     .layout = &sl_layout_icon_file, .role = SL_EF_ICON},
};
SL_CATALOGUE("MF/DF.CD", in_cd);

/* Release 13 replaced these with the files above. */
static const SlFileSpec in_graphics[] = {
    {0x4f01, "EF.LAUNCH_SCWS", "Launch pads", SL_TRANSPARENT,
     .clause = "TS 31.102 Release 12 4.6.1.4", .layout = &sl_layout_launch_pad,
     .role = SL_EF_LAUNCH_SCWS},
    {0, "EF.ICON", "Icon", SL_TRANSPARENT, .clause = "TS 31.102 Release 12 4.6.1.5",
     .layout = &sl_layout_icon_file, .role = SL_EF_ICON},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.GRAPHICS", in_graphics);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/icon.h"

#include "codecs/text.h"

SL_SHARED_FIELD(icon, SL_GROUP, "Icon", .plural = "icons",
                .summary = "[{uri}|image {image_record}]");
SL_FIELD(icon, display, SL_ENUM, "Display",
         .names = SL_NAMES({1, "in place of the text"}, {2, "with the text"}));
SL_FIELD(icon, uri, SL_TEXT, "URI", .flags = SL_HOST_NAME);
SL_FIELD(icon, image_record, SL_UINT, "Record in EF.IMG");

const SlItem sl_icon_by_uri[] = {
    {&f_icon_display, .size = 1},
    {&f_icon_uri, .size = SL_REST, .codec = sl_read_utf8},
    SL_END,
};

const SlItem sl_icon_by_record[] = {
    {&f_icon_display, .size = 1},
    {&f_icon_image_record, .size = SL_REST},
    SL_END,
};

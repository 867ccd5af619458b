/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fixed, barred and service dialling numbers that are SIP or tel URIs. */
#include "catalogue/layout.h"

SL_FIELD(dialling_uri, uri, SL_TEXT, "URI", .flags = SL_IDENTITY);
SL_FIELD(dialling_uri, name, SL_TEXT, "Name", .flags = SL_IDENTITY);

static void read_dialling_uri(SlReader *r)
{
    enum {
        TAG_URI = 0x80
    };
    static const SlItem uri = {&f_dialling_uri_uri, .size = SL_BER_LV, .codec = sl_read_utf8};

    if (sl_u8(r) != TAG_URI)
        sl_fault(r, "the record does not begin with a URI object");
    sl_read_item(r, &uri);

    /* Nothing says where the name begins, so the URI may have been padded to a fixed size. */
    while (sl_has(r, 1) && sl_peek(r, 0) == 0xff)
        sl_skip(r, 1);
    sl_read_alpha(r, &f_dialling_uri_name);
}
SL_LAYOUT(dialling_uri, .summary = "[{name} ][{uri}]", .read = read_dialling_uri);

static const SlFileSpec in_usim[] = {
    {0x6fed, "EF.FDNURI", "Fixed dialling URIs", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.97",
     .layout = &sl_layout_dialling_uri, .services = {99}, .and_service = 2, .optional = true,
     .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x6fee, "EF.BDNURI", "Barred dialling URIs", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.98",
     .layout = &sl_layout_dialling_uri, .services = {99}, .and_service = 6, .optional = true,
     .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x6fef, "EF.SDNURI", "Service dialling URIs", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.99",
     .layout = &sl_layout_dialling_uri, .services = {99}, .and_service = 4, .optional = true,
     .ota = SL_OTA_YES, .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

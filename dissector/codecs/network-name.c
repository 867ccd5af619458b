/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/network-name.h"

#include "codecs/text.h"

enum {
    CODING_SEPTETS,
    CODING_UCS2
};

SL_FIELD(network_name, text, SL_TEXT, "Name");
SL_FIELD(network_name, add_country_initials, SL_BOOL, "Add the country's initials");

static void read_septets(SlReader *r, unsigned spare_bits)
{
    /* 0 also stands for "not stated". */
    if (spare_bits == 0 || !sl_more(r)) {
        sl_read_septets(r, &f_network_name_text);
        return;
    }

    SlBytes bytes = sl_take(r, SL_REST);
    size_t count = bytes.length ? (8 * bytes.length - spare_bits) / 7 : 0;
    sl_add_septets(r, &f_network_name_text, bytes, 0, count, SL_NO_SHIFTS);
}

void sl_read_network_name(SlReader *r, const SlField *field)
{
    if (!sl_more(r))
        return;
    sl_enter(r, field);

    unsigned header = sl_u8(r);
    unsigned coding = header >> 4 & 0x07;

    sl_add_uint(r, &f_network_name_add_country_initials, header & 0x08);
    if (coding == CODING_SEPTETS)
        read_septets(r, header & 0x07);
    else if (coding == CODING_UCS2)
        sl_read_ucs2(r, &f_network_name_text);
    else
        sl_fault(r, "the name's coding scheme is reserved");
}

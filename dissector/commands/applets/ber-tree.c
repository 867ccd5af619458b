/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/applets/ber-tree.h"

#include "base/ber.h"

SL_FIELD(ber, object, SL_GROUP, "Object", .plural = "objects",
         .summary = "{tag}[ ({objects})| {value}][ ({too_deep})]");
SL_FIELD(ber, tag, SL_TEXT, "Tag");
SL_FIELD(ber, value, SL_BYTES, "Value", .flags = SL_IDENTITY, .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(ber, too_deep, SL_BOOL,
         "Nested deeper than " G_STRINGIFY(SL_MAX_BER_TREE_DEPTH) " levels");

#define CONSTRUCTED 0x20

/* Unlike in a file, FF is no padding here: GlobalPlatform has tags that begin with it. */
bool sl_holds_objects(const SlReader *r)
{
    SlDecoder trial = {0};
    SlReader rest = *r;

    rest.decoder = &trial;
    while (sl_more(&rest)) {
        if (sl_peek(&rest, 0) == 0x00 || sl_get_tag_size(sl_rest(&rest)) > SL_MAX_TAG_SIZE)
            return false;
        sl_skip(&rest, sl_get_tag_size(sl_rest(&rest)));
        sl_take(&rest, SL_BER_LV);
    }
    return sl_more(r) && !rest.stopped;
}

static void read_objects(SlReader *r, unsigned depth)
{
    while (sl_more(r)) {
        SlReader object = sl_open_group(r, &f_ber_object, SL_AS_NEEDED);
        bool constructed = sl_peek(&object, 0) & CONSTRUCTED;

        sl_add_printf(&object, &f_ber_tag, "%02x",
                      (unsigned)sl_uint(&object, sl_get_tag_size(sl_rest(&object))));

        SlReader value = sl_open(&object, SL_BER_LV);
        bool has_members = constructed && sl_holds_objects(&value);

        if (has_members && depth < SL_MAX_BER_TREE_DEPTH)
            read_objects(&value, depth + 1);
        else
            sl_read(&value, &f_ber_value, SL_REST);
        if (has_members && depth == SL_MAX_BER_TREE_DEPTH)
            sl_add_uint(&value, &f_ber_too_deep, true);
        sl_close(&object);
    }
}

void sl_read_ber_tree(SlReader *r, const SlField *field)
{
    if (!sl_holds_objects(r))
        return;

    SlReader tree = sl_open_group(r, field, SL_REST);
    read_objects(&tree, 1);
}

void sl_add_rest_as_bytes(const SlReader *r, const SlField *field)
{
    SlReader copy = *r;

    sl_read(&copy, field, SL_REST);
}

/* X.690 clause 8.6: the first byte counts the unused bits of the last. */
void sl_read_bit_string(SlReader *r, const SlField *field)
{
    size_t unused = sl_u8(r);
    SlBytes bits = sl_take(r, SL_REST);

    sl_add_list(r, field);
    for (size_t bit = 0; bit + unused < 8 * bits.length; bit++)
        if (bits.data[bit / 8] & 0x80 >> bit % 8)
            sl_add_uint(r, field, bit);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/tlv.h"

#include "base/ber.h"

SL_SHARED_FIELD(unknown_object, SL_GROUP, "Unknown object", .plural = "unknown_objects",
                .summary = "tag {tag}[: {value}]");
SL_FIELD(unknown_object, tag, SL_TEXT, "Tag");
SL_FIELD(unknown_object, value, SL_BYTES, "Value", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);

/* ISO/IEC 7816-4 allows 00 and FF before, between and after BER objects. */
static bool skip_padding(SlReader *r, SlTlvCoding coding)
{
    if (!sl_more(r))
        return false;
    if (sl_peek(r, 0) == 0xff)
        return sl_more_than_padding(r) && coding == SL_TLV_SIMPLE;
    if (sl_peek(r, 0) != 0x00)
        return true;
    if (coding != SL_TLV_BER)
        return !sl_only_padding_left(r);
    while (sl_peek(r, 0) == 0x00)
        sl_skip(r, 1);
    return skip_padding(r, coding);
}

static uint32_t read_ber_tag(SlReader *r)
{
    size_t size = sl_get_tag_size(sl_rest(r));
    uint32_t tag = (uint32_t)sl_uint(r, MIN(size, SL_MAX_TAG_SIZE));

    if (size > SL_MAX_TAG_SIZE)
        sl_fault(r, "a tag is too long");
    return tag;
}

bool sl_next_tlv(SlReader *r, SlTlvCoding coding, SlTlv *object)
{
    if (!skip_padding(r, coding))
        return false;

    size_t start = r->position;
    uint32_t tag = coding == SL_TLV_BER ? read_ber_tag(r) : sl_u8(r);

    if (coding == SL_TLV_COMPREHENSION) /* without the comprehension flag */
        tag = tag == 0x7f ? (uint32_t)sl_uint(r, 2) & 0x7fff : tag & 0x7f;
    object->tag = tag;
    object->value = sl_open(r, coding == SL_TLV_SIMPLE ? SL_LV : SL_BER_LV);
    object->value.start = start;
    if (r->stopped && r->position < r->end)
        r->position = start; /* the whole object stays undecoded */
    return !r->stopped;
}

void sl_add_unknown_tlv(SlTlv *object)
{
    SlReader *value = &object->value;

    sl_enter(value, &sl_field_unknown_object);
    sl_mark_from(value, value->start);
    sl_add_printf(value, &f_unknown_object_tag, "%02x", object->tag);
    sl_read(value, &f_unknown_object_value, SL_REST);
}

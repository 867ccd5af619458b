/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/items.h"

SL_SHARED_FIELD(reserved, SL_BYTES, "Reserved bytes", .plural = "reserved", .flags = SL_IDENTITY,
                .privacy = SL_PRIVACY_OPAQUE);

void sl_add_bits(SlReader *r, const SlItem *bits, uint64_t value)
{
    for (; !bits->end_of_items; bits++) {
        uint64_t masked = (bits->inverted ? ~value : value) & bits->mask;

        sl_add_uint(r, bits->field, masked >> __builtin_ctz(bits->mask));
    }
}

void sl_read_bit_table(SlReader *r, const SlField *field)
{
    sl_add_list(r, field);
    for (uint64_t first = 1; sl_more(r); first += 8) {
        if (!sl_in_window(r, 1)) {
            sl_skip(r, 1);
            continue;
        }
        for (unsigned bits = sl_u8(r); bits; bits &= bits - 1)
            sl_add_uint(r, field, first + (unsigned)__builtin_ctz(bits));
    }
}

/* "Activated" means nothing without "allocated". */
void sl_read_two_bit_table(SlReader *r, const SlField *active, const SlField *inactive)
{
    enum {
        ALLOCATED = 1,
        ACTIVATED = 2
    };

    sl_add_list(r, active);
    for (unsigned first = 1; sl_more(r); first += 4) {
        if (!sl_in_window(r, 1)) {
            sl_skip(r, 1);
            continue;
        }
        for (unsigned bits = sl_u8(r), number = first; bits; bits >>= 2, number++)
            if (bits & ALLOCATED)
                sl_add_uint(r, bits & ACTIVATED ? active : inactive, number);
    }
}

static void read_reserved(SlReader *r)
{
    if (!sl_has(r, sl_left(r))) {
        sl_skip(r, sl_left(r));
        return;
    }

    SlBytes bytes = sl_take(r, SL_REST);
    if (!sl_bytes_erased(bytes) && !sl_bytes_match(bytes, "(00)"))
        sl_add_bytes(r, &sl_field_reserved, bytes);
}

static bool is_unused(const SlReader *part, const SlItem *item)
{
    bool omit_erased = item->omit_erased || item->repeat == SL_SLOTS;

    if ((!omit_erased && !item->erased) || !sl_has(part, sl_left(part)))
        return false;

    SlBytes bytes = {part->data + part->position, sl_left(part)};
    return (omit_erased && sl_bytes_erased(bytes)) ||
           (item->erased && sl_bytes_match(bytes, item->erased));
}

/* False for an entry that is not in use. */
static bool read_body(SlReader *part, const SlItem *item)
{
    if (is_unused(part, item)) {
        sl_skip(part, sl_left(part));
        return false;
    }

    if (item->codec) {
        item->codec(part, item->field);
    } else if (item->items) {
        sl_enter(part, item->field);
        sl_read_items(part, item->items);
    } else if (item->bits) {
        sl_enter(part, item->field);
        sl_add_bits(part, item->bits, sl_uint(part, SL_REST));
    } else if (item->tlvs) {
        sl_enter(part, item->field);
        sl_read_tlvs(part, item->coding, item->tlvs);
    } else if (item->reserved) {
        read_reserved(part);
    } else {
        sl_read(part, item->field, SL_REST);
    }
    return true;
}

static bool read_once(SlReader *r, const SlItem *item)
{
    SlReader part = sl_open(r, item->size ? item->size : SL_AS_NEEDED);
    bool is_used = part.stopped || read_body(&part, item);

    sl_close(&part);
    return is_used;
}

/* How many entries to skip, from one that is outside the window. */
static size_t entries_to_skip(const SlReader *r, size_t size)
{
    size_t window_start = r->decoder->window_start;
    size_t end = r->position < window_start ? MIN(window_start, r->end) : r->end;
    size_t count = (end - r->position) / size;

    /* The last goes alone, since sl_skip() asks whether the end of a part is padding. */
    return count > 1 ? count - 1 : 1;
}

/* How many entries from here on are the same as the one before. */
static size_t count_repeats(const SlReader *r, size_t size)
{
    const uint8_t *first = r->data + r->position, *at = first;
    size_t end = r->windowed ? CLAMP(r->decoder->window_end, r->position, r->end) : r->end;

    while (at < r->data + end && *at == *(at - size) && (!r->seen || r->seen[at - r->data]))
        at++;
    return (size_t)(at - first) / size;
}

static void read_slots(SlReader *r, const SlItem *item)
{
    SlNode *list = sl_node_list(r->decoder->arena, r->group, item->field);

    for (uint16_t position = 1; sl_left(r) >= item->size; position++) {
        const SlNode *before = list->last;

        if (!sl_in_window(r, item->size)) {
            size_t count = entries_to_skip(r, item->size);

            sl_skip(r, count * item->size);
            position = (uint16_t)(position + count - 1);
        } else if (!sl_has(r, item->size)) {
            r->decoder->partial = true;
            sl_skip(r, item->size);
        } else if (read_once(r, item)) {
            if (list->last != before)
                list->last->position = position;
        } else {
            /* Most of a long list is one unused entry, over and over. */
            size_t count = count_repeats(r, item->size);

            r->position += count * item->size;
            position = (uint16_t)(position + count);
        }
    }
    if (!sl_in_window(r, sl_left(r)))
        sl_skip(r, sl_left(r));
    else if (r->open_ended && sl_more_than_padding(r))
        sl_skip(r, item->size); /* the entry goes on in the next read */
}

void sl_read_item(SlReader *r, const SlItem *item)
{
    if (r->stopped || (item->optional && !sl_more(r)))
        return;

    if (item->repeat == SL_ONCE) {
        read_once(r, item);
    } else if (item->repeat == SL_SLOTS) {
        read_slots(r, item);
    } else {
        while (item->repeat == SL_TO_THE_END ? sl_more(r) : sl_more_than_padding(r)) {
            size_t before = r->position;

            read_once(r, item);
            if (r->position == before)
                break;
        }
    }
}

void sl_read_items(SlReader *r, const SlItem *items)
{
    for (; !items->end_of_items; items++)
        sl_read_item(r, items);
}

/* A tag may be listed twice, for objects that only their order tells apart. */
static const SlItem *find_member(const SlItem *members, uint32_t tag, uint64_t *found)
{
    uint64_t bit = 1;

    for (; !members->end_of_items; members++, bit <<= 1) {
        if (members->tag != tag)
            continue;
        if (!(*found & bit) || (members->field && members->field->plural)) {
            *found |= bit;
            return members;
        }
    }
    return nullptr;
}

void sl_read_tlv_value(SlTlv *object, const SlItem *member)
{
    if (member->size || member->repeat != SL_ONCE || (member->optional && !sl_more(&object->value)))
        sl_read_item(&object->value, member);
    else
        read_body(&object->value, member);
}

/* Returns a bit for each member that was found. */
static uint64_t read_objects(SlReader *r, SlTlvCoding coding, const SlItem *members)
{
    uint64_t found = 0;
    SlTlv object;

    while (sl_next_tlv(r, coding, &object)) {
        const SlItem *member = find_member(members, object.tag, &found);

        if (member)
            sl_read_tlv_value(&object, member);
        else
            sl_add_unknown_tlv(&object);
        sl_close(&object.value);
    }

    return found;
}

void sl_read_optional_tlvs(SlReader *r, SlTlvCoding coding, const SlItem *members)
{
    read_objects(r, coding, members);
}

void sl_read_tlvs(SlReader *r, SlTlvCoding coding, const SlItem *members)
{
    uint64_t found = read_objects(r, coding, members);

    for (; !members->end_of_items; members++, found >>= 1) {
        if (!members->required || (found & 1) || r->stopped)
            continue;
        if (r->open_ended && !sl_more(r) && !r->decoder->end_is_likely) {
            r->decoder->partial = true;
            return;
        }
        sl_mark_from(r, r->position);
        sl_flaw(r, "the object with tag %02x is missing", members->tag);
    }
}

void sl_read_any_tlv(SlReader *r, const SlItem *value)
{
    SlTlv object;

    if (!sl_next_tlv(r, SL_TLV_BER, &object))
        return;
    read_body(&object.value, value);
    sl_close(&object.value);
}

void sl_read_leniently(SlReader *r, const SlField *field, SlCodec codec)
{
    const char *fault = r->decoder->fault;
    size_t fault_offset = r->decoder->fault_offset;

    codec(r, field);
    r->decoder->fault = fault;
    r->decoder->fault_offset = fault_offset;
}

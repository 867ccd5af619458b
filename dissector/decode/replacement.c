/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "decode/replacement.h"

/* The bytes that both values show. A field that was only not read before must not count as added.
 */
static const SlValue *shared_part(SlArena *arena, const SlValue *value, const SlValue *other)
{
    if (!other->has_gaps && other->length >= value->length)
        return value;

    uint32_t length = MIN(value->length, other->length);
    SlValue *part = sl_arena_alloc(arena, sizeof(SlValue) + 2 * (size_t)length);

    *part = (SlValue){.length = length};
    part->has_gaps =
        sl_partial_intersect((SlPartialBuffer){part->bytes, part->bytes + length, length},
                             sl_value_partial(value), sl_value_partial(other), 0);
    return part;
}

/* False if none of the bytes that the event carried was known. */
static bool compare_window(const SlEvent *event, SlReplacement *replacement)
{
    const SlValue *old = event->previous, *new = event->value;
    size_t start = event->offset, end = start + sl_event_content_bytes(event).length, length = 0;

    while (start < end && !sl_value_shows(old, start))
        start++;
    if (start == end)
        return false;
    while (start + length < end && sl_value_shows(old, start + length))
        length++;

    replacement->old_bytes = (SlBytes){old->bytes + start, length};
    replacement->new_bytes = (SlBytes){new->bytes + start, length};
    for (size_t i = start; i < end && !replacement->differs; i++)
        replacement->differs = sl_value_shows(old, i) && old->bytes[i] != new->bytes[i];
    return true;
}

static const SlNode *decode(SlArena *arena, const SlEvent *event, const SlValue *value)
{
    uint32_t size = event->end == SL_END_LIKELY ? event->value->length : event->file_size;

    return sl_decode_value(arena, event->file, event->record ? event->record : event->tag, value,
                           size, event->sequence)
        .fields;
}

bool sl_event_replacement(SlArena *arena, const SlEvent *event, SlReplacement *replacement)
{
    const SlValue *old = event->previous, *new = event->value;
    bool is_transparent = event->offset != SL_NO_OFFSET;

    if (!old || !new || (event->is_repeat && !sl_event_is_update(event)))
        return false;

    *replacement = (SlReplacement){.frame = old->frame};
    if (!is_transparent) {
        replacement->old_bytes = sl_value_bytes(old);
        replacement->new_bytes = sl_value_bytes(new);
        replacement->differs = !sl_bytes_equal(replacement->old_bytes, replacement->new_bytes);
    } else if (!compare_window(event, replacement)) {
        return false;
    }
    if (!replacement->differs)
        return sl_event_is_update(event);

    replacement->before = decode(arena, event, is_transparent ? shared_part(arena, old, new) : old);
    replacement->after = decode(arena, event, is_transparent ? shared_part(arena, new, old) : new);
    return true;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/concatenation.h"

static SlBytes bytes_of(GBytes *part)
{
    return (SlBytes){g_bytes_get_data(part, nullptr), g_bytes_get_size(part)};
}

static void free_part(gpointer part)
{
    g_bytes_unref(part);
}

static void close_message(SlOpenMessage *message)
{
    g_clear_pointer(&message->parts, g_ptr_array_unref);
}

void sl_joiner_clear(SlJoiner *joiner)
{
    for (size_t i = 0; i < SL_MAX_OPEN_MESSAGES; i++)
        close_message(&joiner->messages[i]);
}

static bool has_reference(const SlOpenMessage *message, const SlSmsHeader *header)
{
    return message->parts && message->reference == header->reference &&
           message->parts->len == header->parts;
}

/* The message with this reference, or else a free place, or else the oldest message. */
static size_t place_for(const SlJoiner *joiner, const SlSmsHeader *header)
{
    size_t place = SL_MAX_OPEN_MESSAGES - 1;

    for (size_t i = 0; i < SL_MAX_OPEN_MESSAGES; i++) {
        if (has_reference(&joiner->messages[i], header))
            return i;
        if (!joiner->messages[i].parts)
            place = i;
    }
    return place;
}

/* Moves it to the front. Some servers use one reference for all, so a changed part starts anew. */
static SlOpenMessage *message_for(SlJoiner *joiner, SlSmsUserData part)
{
    size_t place = place_for(joiner, &part.header);
    SlOpenMessage message = joiner->messages[place];
    bool fits = has_reference(&message, &part.header);
    GBytes *earlier = fits ? message.parts->pdata[part.header.part - 1] : nullptr;

    if (!fits || (earlier && !sl_bytes_equal(bytes_of(earlier), part.data))) {
        close_message(&message);
        message = (SlOpenMessage){g_ptr_array_new_with_free_func(free_part), part.header.reference,
                                  part.header.parts, 0};
        g_ptr_array_set_size(message.parts, part.header.parts);
    }
    memmove(&joiner->messages[1], &joiner->messages[0], place * sizeof(SlOpenMessage));
    joiner->messages[0] = message;
    return &joiner->messages[0];
}

static SlBytes concatenate(SlArena *arena, const GPtrArray *parts)
{
    size_t length = 0;

    for (guint i = 0; i < parts->len; i++)
        length += g_bytes_get_size(parts->pdata[i]);

    uint8_t *whole = sl_arena_alloc(arena, length), *at = whole;
    for (guint i = 0; i < parts->len; i++) {
        SlBytes part = bytes_of(parts->pdata[i]);

        memcpy(at, part.data, part.length);
        at += part.length;
    }
    return (SlBytes){whole, length};
}

SlSmsUserData sl_join_message(SlJoiner *joiner, SlArena *arena, SlSmsUserData part)
{
    if (part.header.parts <= 1 || part.data.length == 0)
        return part;

    SlOpenMessage *message = message_for(joiner, part);
    gpointer *kept = &message->parts->pdata[part.header.part - 1];
    SlSmsUserData whole = {.header = part.header};

    if (!*kept) {
        *kept = g_bytes_new(part.data.data, part.data.length);
        message->missing--;
    }
    if (part.header.part == 1)
        message->security = part.header.security;
    whole.header.security = message->security;
    if (message->missing == 0) {
        whole.data = concatenate(arena, message->parts);
        close_message(message);
    }
    return whole;
}

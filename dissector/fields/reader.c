/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/reader.h"

#include "base/ber.h"

/* What is not understood may be anything, so it counts as personal. */
SL_SHARED_FIELD(undecoded, SL_BYTES, "Undecoded bytes", .plural = "undecoded", .flags = SL_IDENTITY,
                .privacy = SL_PRIVACY_OPAQUE);

SlReader sl_reader(SlDecoder *decoder, SlNode *group, SlOrigin origin, SlBytes bytes)
{
    return (SlReader){
        .decoder = decoder,
        .group = group,
        .data = bytes.data ? bytes.data : (const uint8_t *)"",
        .end = bytes.length,
        .origin = (uint8_t)origin,
    };
}

SlReader sl_reader_over(const SlReader *r, SlBytes bytes)
{
    SlReader other = sl_reader(r->decoder, r->group, (SlOrigin)r->origin, bytes);

    other.mark = r->mark;
    other.mark_length = r->mark_length;
    other.depth = r->depth;
    other.stopped = r->stopped;
    other.detached = true;
    return other;
}

static void mark(SlReader *r, size_t position, size_t length)
{
    if (r->detached)
        return;
    r->mark = position;
    r->mark_length = length;
}

void sl_mark_from(SlReader *r, size_t position)
{
    mark(r, position, r->position - position);
}

G_GNUC_PRINTF(2, 0) static void record_fault(SlReader *r, const char *format, va_list arguments)
{
    if (r->stopped || r->decoder->fault)
        return;
    r->decoder->fault =
        r->decoder->arena ? sl_arena_vprintf(r->decoder->arena, format, arguments) : format;
    r->decoder->fault_offset = r->mark;
}

void sl_flaw(SlReader *r, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    record_fault(r, format, arguments);
    va_end(arguments);
}

void sl_fault(SlReader *r, const char *format, ...)
{
    va_list arguments;

    if (r->stopped)
        return;
    va_start(arguments, format);
    record_fault(r, format, arguments);
    va_end(arguments);
    r->stopped = true;
    /* The bytes at fault are shown with the rest that stays undecoded. */
    if (!r->detached && r->mark >= r->start)
        r->position = MIN(r->position, r->mark);
}

static void stop_for_unseen(SlReader *r)
{
    r->decoder->partial = true;
    r->stopped = true;
    r->position = r->end;
}

static bool fits(SlReader *r, size_t size)
{
    if (r->stopped)
        return false;
    if (size <= r->end - r->position)
        return true;

    mark(r, r->position, r->end - r->position);
    if (r->open_ended)
        stop_for_unseen(r);
    else
        sl_fault(r, "the bytes end too early");
    return false;
}

bool sl_has(const SlReader *r, size_t size)
{
    return !r->stopped && size <= r->end - r->position &&
           (!r->seen || !memchr(r->seen + r->position, 0, size));
}

bool sl_more_than_padding(SlReader *r)
{
    if (!sl_more(r))
        return false;
    if (!sl_has(r, 1)) {
        stop_for_unseen(r);
        return false;
    }
    return !sl_bytes_erased((SlBytes){r->data + r->position, sl_left(r)});
}

static bool is_padding(const SlReader *r, SlBytes bytes)
{
    if (sl_bytes_erased(bytes))
        return true;
    for (size_t i = 0; i < bytes.length; i++)
        if (bytes.data[i] != 0x00 && bytes.data[i] != 0xff)
            return false;
    return r->origin == SL_IN_CONTENT && !r->stopped;
}

bool sl_only_padding_left(const SlReader *r)
{
    return is_padding(r, (SlBytes){r->data + r->position, sl_left(r)});
}

void sl_expect_padding(SlReader *r, const char *reason)
{
    if (sl_only_padding_left(r))
        return;

    SlReader rest = *r;
    mark(&rest, r->position, sl_left(r));
    sl_flaw(&rest, "%s", reason);
}

bool sl_in_window(const SlReader *r, size_t size)
{
    return !r->windowed ||
           (r->position < r->decoder->window_end && r->position + size > r->decoder->window_start);
}

/* A length that the bytes state: running past the end is then the length's fault. */
static size_t check_stated(SlReader *r, size_t size)
{
    if (size > sl_left(r) && (!r->open_ended || r->decoder->end_is_likely))
        sl_fault(r, "a length runs past the end");
    return size;
}

static size_t resolve_size(SlReader *r, size_t size)
{
    if (size < SL_SIZE_RULE || size > SL_ALL_BUT(255))
        return size;

    switch (size) {
    case SL_AS_NEEDED:
    case SL_REST:
        return sl_left(r);
    case SL_LV:
        return check_stated(r, sl_u8(r));
    case SL_LV2:
        return check_stated(r, (size_t)sl_uint(r, 2));
    case SL_BER_LV:
        return check_stated(r, sl_ber_length(r));
    default:
        size -= SL_ALL_BUT(0);
        return fits(r, size) ? sl_left(r) - size : 0;
    }
}

SlBytes sl_take(SlReader *r, size_t size)
{
    size = resolve_size(r, size);
    if (!fits(r, size))
        return (SlBytes){r->data, 0};
    if (!sl_has(r, size)) {
        stop_for_unseen(r);
        return (SlBytes){r->data, 0};
    }

    SlBytes bytes = {r->data + r->position, size};
    mark(r, r->position, size);
    r->position += size;
    return bytes;
}

uint8_t sl_u8(SlReader *r)
{
    if (sl_more(r) && (!r->seen || r->seen[r->position])) {
        mark(r, r->position, 1);
        return r->data[r->position++];
    }
    sl_take(r, 1);
    return 0;
}

uint64_t sl_uint(SlReader *r, size_t size)
{
    if (size == 1)
        return sl_u8(r);

    SlBytes bytes = sl_take(r, size);
    uint64_t value = 0;

    if (bytes.length == 0 || bytes.length > sizeof(value)) {
        sl_fault(r, bytes.length ? "a number is too long" : "a number has no bytes");
        return 0;
    }
    for (size_t i = 0; i < bytes.length; i++)
        value = value << 8 | bytes.data[i];
    return value;
}

size_t sl_ber_length(SlReader *r)
{
    size_t size = sl_get_length_size(sl_peek(r, 0)), length = 0;
    SlBytes bytes = sl_take(r, MAX(size, 1));

    if (!sl_take_length(&bytes, &length))
        sl_fault(r, "a length is not validly coded");
    return length;
}

void sl_skip(SlReader *r, size_t size)
{
    if (!fits(r, size))
        return;
    if (size == sl_left(r) && !sl_bytes_erased((SlBytes){r->data + r->position, size}))
        r->decoder->has_passed_over = true;
    r->position += size;
}

static SlNode *add(SlReader *r, const SlField *field)
{
    SlNode *node = sl_node_add(r->decoder->arena, r->group, field);

    node->offset = (uint32_t)r->mark;
    node->length = (uint32_t)r->mark_length;
    node->origin = r->origin;
    return node;
}

void sl_add_uint(SlReader *r, const SlField *field, uint64_t value)
{
    if (!r->stopped)
        add(r, field)->number = field->type == SL_BOOL ? value != 0 : value;
}

void sl_add_int(SlReader *r, const SlField *field, int64_t value)
{
    if (!r->stopped)
        add(r, field)->integer = value;
}

void sl_add_bytes(SlReader *r, const SlField *field, SlBytes bytes)
{
    if (!r->stopped)
        add(r, field)->bytes = bytes;
}

void sl_add_text(SlReader *r, const SlField *field, const char *text)
{
    if (r->stopped)
        return;

    SlNode *node = add(r, field);
    node->text = text;
    node->text_length = strlen(text);
}

void sl_add_printf(SlReader *r, const SlField *field, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    sl_add_text(r, field, sl_arena_vprintf(r->decoder->arena, format, arguments));
    va_end(arguments);
}

void sl_add_list(SlReader *r, const SlField *field)
{
    if (!r->stopped)
        sl_node_list(r->decoder->arena, r->group, field);
}

void sl_set_summary(SlReader *r, const char *summary)
{
    if (!r->stopped)
        r->group->summary = summary;
}

uint64_t sl_read(SlReader *r, const SlField *field, size_t size)
{
    if (field->type == SL_BYTES) {
        sl_add_bytes(r, field, sl_take(r, size));
        return 0;
    }
    g_assert(field->type != SL_TEXT && field->type != SL_GROUP && field->type != SL_INT);

    uint64_t value = sl_uint(r, size);
    sl_add_uint(r, field, value);
    return value;
}

void sl_record_framing(SlReader *r, size_t size)
{
    /* Not registered: no front end shows it. */
    static const SlField framing = {.type = SL_BYTES, .privacy = SL_PRIVACY_FRAMING};

    if (!r->decoder->records_framing)
        return;

    SlReader ahead = *r;
    sl_read(&ahead, &framing, MIN(size, sl_left(r)));
}

void sl_skip_framing(SlReader *r, size_t size)
{
    sl_record_framing(r, size);
    sl_skip(r, size);
}

uint64_t sl_read_framing(SlReader *r, size_t size)
{
    sl_record_framing(r, size);
    return sl_uint(r, size);
}

SlReader sl_open(SlReader *r, size_t size)
{
    size_t start = r->position;
    bool to_the_end = size == SL_AS_NEEDED || size == SL_REST;
    size_t length = resolve_size(r, size);

    if (r->depth >= SL_MAX_DEPTH)
        sl_fault(r, "objects are nested too deeply");
    if (!fits(r, length))
        length = 0;

    SlReader part = *r;
    part.follower = size == SL_AS_NEEDED && !r->stopped ? r : nullptr;
    part.start = MIN(start, r->position);
    part.end = r->position + length;
    part.depth++;
    part.entered = false;
    part.open_ended = r->open_ended && to_the_end;
    part.windowed = r->windowed && to_the_end;
    mark(&part, part.position, 0);
    if (!part.follower && !r->stopped) {
        r->position += length;
        sl_mark_from(r, start);
    }
    return part;
}

SlReader sl_open_stated(SlReader *r, size_t size)
{
    return sl_open(r, check_stated(r, size));
}

void sl_enter(SlReader *part, const SlField *group)
{
    if (!group || part->stopped)
        return;
    part->group = add(part, group);
    part->entered = true;
    if (!part->detached) {
        part->group->offset = (uint32_t)part->start;
        part->group->length = (uint32_t)(part->end - part->start);
    }
}

SlReader sl_open_group(SlReader *r, const SlField *group, size_t size)
{
    SlReader part = sl_open(r, size);

    sl_enter(&part, group);
    return part;
}

static void add_undecoded(SlReader *part)
{
    size_t length = part->end - part->position;
    const uint8_t *gap = part->seen ? memchr(part->seen + part->position, 0, length) : nullptr;
    SlBytes rest = {part->data + part->position,
                    gap ? (size_t)(gap - part->seen) - part->position : length};

    if (!is_padding(part, rest)) {
        mark(part, part->position, rest.length);
        add(part, &sl_field_undecoded)->bytes = rest;
    } else if (!sl_bytes_erased(rest)) {
        part->decoder->has_passed_over = true;
    }
    part->position = part->end;
}

void sl_close(SlReader *part)
{
    SlReader *follower = part->follower;

    if (!follower) {
        if (part->position < part->end)
            add_undecoded(part);
        return;
    }
    if (part->entered && !part->detached)
        part->group->length = (uint32_t)(part->position - part->start);
    follower->position = part->position;
    follower->stopped = part->stopped;
    sl_mark_from(follower, part->start);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/text.h"

#include "fields/items.h"

#include <arpa/inet.h>

#define REPLACEMENT 0xfffd
#define GSM_ESCAPE 0x1b

typedef struct {
    char *start;
    char *end;
    size_t characters;
    size_t unreadable;
    SlShifts shifts;
    bool escaped;
} Text;

static Text text_new(const SlReader *r, size_t characters)
{
    char *start = sl_arena_alloc(r->decoder->arena, 3 * characters + 1);

    return (Text){.start = start, .end = start};
}

static void put(Text *text, gunichar c)
{
    bool is_character = c != 0 && g_unichar_validate(c);

    text->characters += is_character;
    text->unreadable += !is_character;
    text->end += g_unichar_to_utf8(is_character ? c : REPLACEMENT, text->end);
}

static void put_gsm(Text *text, unsigned code)
{
    bool escaped = text->escaped;

    text->escaped = code == GSM_ESCAPE && !escaped;
    if (!text->escaped)
        put(text, sl_gsm_character(text->shifts, code, escaped));
}

/* `bytes` are the marked ones, from which the text was made. */
static void add_text(SlReader *r, const SlField *field, Text *text, SlBytes bytes)
{
    *text->end = '\0';
    if (text->characters > text->unreadable)
        sl_add_text(r, field, text->start);
    if (text->unreadable == 0)
        return;
    sl_flaw(r, "the text has bytes that are no characters");
    sl_add_bytes(r, &sl_field_undecoded, bytes);
}

static unsigned septet(SlBytes bytes, size_t number)
{
    size_t at = number * 7 / 8;
    unsigned high = at + 1 < bytes.length ? bytes.data[at + 1] : 0;

    return (high << 8 | bytes.data[at]) >> (number * 7 % 8) & 0x7f;
}

void sl_add_septets(SlReader *r, const SlField *field, SlBytes bytes, size_t first, size_t end,
                    SlShifts shifts)
{
    end = MIN(end, bytes.length * 8 / 7);

    Text text = text_new(r, end);
    text.shifts = shifts;
    for (size_t i = first; i < end; i++)
        put_gsm(&text, septet(bytes, i));
    add_text(r, field, &text, bytes);
}

void sl_read_septets(SlReader *r, const SlField *field)
{
    SlBytes bytes = sl_take(r, SL_REST);
    size_t count = bytes.length * 8 / 7;

    /* Seven spare bits are filled with a carriage return (TS 23.038 clause 6.1.2.3.1). */
    if (count > 0 && bytes.length % 7 == 0 && septet(bytes, count - 1) == '\r')
        count--;
    sl_add_septets(r, field, bytes, 0, count, SL_NO_SHIFTS);
}

/* Takes characters of `unit` bytes up to the first that is all FF. */
static SlBytes take_up_to_padding(SlReader *r, size_t unit)
{
    size_t length = 0;

    if (!sl_has(r, sl_left(r)))
        return sl_take(r, SL_REST);
    while (length + unit <= sl_left(r) &&
           (sl_peek(r, length) != 0xff || sl_peek(r, length + unit - 1) != 0xff))
        length += unit;
    return sl_take(r, length);
}

/* What follows stays unread, so that sl_close() shows it. */
static void expect_end_of_text(SlReader *r)
{
    /* The next read may bring the other half of a UCS2 character. */
    if (r->open_ended && sl_left(r) == 1)
        return;
    sl_expect_padding(r, "the text is followed by more than padding");
}

static size_t count_trailing_zeros(SlBytes bytes)
{
    size_t count = 0;

    while (count < bytes.length && bytes.data[bytes.length - 1 - count] == 0x00)
        count++;
    return count;
}

void sl_read_gsm(SlReader *r, const SlField *field)
{
    SlBytes bytes = take_up_to_padding(r, 1);
    size_t zeros = count_trailing_zeros(bytes);
    Text text = text_new(r, bytes.length);

    /* 00 is `@`, but a run of them up to the end of a file's field is padding. */
    if (zeros > 1 && !sl_more(r) && r->origin == SL_IN_CONTENT)
        bytes.length -= zeros;
    for (size_t i = 0; i < bytes.length; i++)
        put_gsm(&text, bytes.data[i]);
    add_text(r, field, &text, bytes);
    expect_end_of_text(r);
}

void sl_read_latin_1(SlReader *r, const SlField *field)
{
    SlBytes bytes = take_up_to_padding(r, 1);
    Text text = text_new(r, bytes.length);

    bytes.length -= count_trailing_zeros(bytes);
    for (size_t i = 0; i < bytes.length; i++)
        put(&text, bytes.data[i]);
    add_text(r, field, &text, bytes);
    expect_end_of_text(r);
}

/* UTF-16 too, which is what phones send. */
static void put_ucs2(Text *text, SlBytes bytes)
{
    size_t length = bytes.length - count_trailing_zeros(bytes) / 2 * 2;

    for (size_t at = 0; at + 2 <= length; at += 2) {
        gunichar c = sl_big_endian(bytes.data + at, 2);
        gunichar low = at + 4 <= length ? sl_big_endian(bytes.data + at + 2, 2) : 0;

        if ((c & 0xfc00) == 0xd800 && (low & 0xfc00) == 0xdc00) {
            c = 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
            at += 2;
        }
        put(text, c);
    }
}

void sl_read_ucs2(SlReader *r, const SlField *field)
{
    SlBytes bytes = take_up_to_padding(r, 2);
    Text text = text_new(r, bytes.length / 2);

    put_ucs2(&text, bytes);
    add_text(r, field, &text, bytes);
    expect_end_of_text(r);
}

/* Forms 81 and 82: a byte with its top bit set is an offset from a base in UCS2. */
static void read_with_base(SlReader *r, Text *text, bool short_base)
{
    size_t count = sl_u8(r);
    gunichar base = short_base ? (gunichar)sl_u8(r) << 7 : (gunichar)sl_uint(r, 2);
    SlBytes codes = sl_take(r, count);

    for (size_t i = 0; i < codes.length; i++) {
        gunichar c = base + (codes.data[i] & 0x7fU);

        if (codes.data[i] & 0x80)
            put(text, c <= 0xffff ? c : 0);
        else
            put_gsm(text, codes.data[i]);
    }
}

/* Marks the bytes from `start` on, and adds the text that was made of them. */
static void add_text_from(SlReader *r, const SlField *field, Text *text, size_t start)
{
    if (r->stopped)
        return;
    sl_mark_from(r, start);
    add_text(r, field, text, (SlBytes){r->data + start, r->position - start});
}

void sl_read_alpha(SlReader *r, const SlField *field)
{
    size_t start = r->position;
    uint8_t form = sl_peek(r, 0);

    if (form < 0x80 || form > 0x82) {
        sl_read_gsm(r, field);
        return;
    }

    Text text = text_new(r, sl_left(r));
    sl_skip(r, 1);
    if (form == 0x80)
        put_ucs2(&text, take_up_to_padding(r, 2));
    else
        read_with_base(r, &text, form == 0x81);
    add_text_from(r, field, &text, start);
    expect_end_of_text(r);
}

static void put_utf8(Text *text, SlBytes bytes)
{
    const char *at = (const char *)bytes.data;
    const char *end = at + bytes.length;

    while (at < end) {
        gunichar c = g_utf8_get_char_validated(at, end - at);

        put(text, c);
        at = g_unichar_validate(c) ? g_utf8_next_char(at) : at + 1;
    }
}

void sl_read_utf8(SlReader *r, const SlField *field)
{
    SlBytes bytes = take_up_to_padding(r, 1);
    Text text = text_new(r, bytes.length);

    bytes.length -= count_trailing_zeros(bytes);
    put_utf8(&text, bytes);
    add_text(r, field, &text, bytes);
    expect_end_of_text(r);
}

void sl_read_utf8_or_bytes(SlReader *r, const SlField *field)
{
    sl_read_leniently(r, field, sl_read_utf8);
}

void sl_read_labels(SlReader *r, const SlField *field)
{
    size_t start = r->position;
    Text text = text_new(r, sl_left(r));

    while (sl_more_than_padding(r)) {
        SlBytes label = sl_take(r, SL_LV);

        if (label.length > 0 && text.end > text.start)
            put(&text, '.');
        put_utf8(&text, label);
    }
    add_text_from(r, field, &text, start);
}

void sl_read_ipv4(SlReader *r, const SlField *field)
{
    SlBytes bytes = sl_take(r, SL_IPV4_SIZE);
    char *text = sl_arena_alloc(r->decoder->arena, INET_ADDRSTRLEN);

    if (bytes.length == SL_IPV4_SIZE)
        inet_ntop(AF_INET, bytes.data, text, INET_ADDRSTRLEN);
    else
        text[0] = '\0';
    sl_add_text(r, field, text);
}

void sl_read_ipv6(SlReader *r, const SlField *field)
{
    SlBytes bytes = sl_take(r, SL_IPV6_SIZE);
    char *text = sl_arena_alloc(r->decoder->arena, INET6_ADDRSTRLEN);

    if (bytes.length > 0 && inet_ntop(AF_INET6, bytes.data, text, INET6_ADDRSTRLEN))
        sl_add_text(r, field, text);
}

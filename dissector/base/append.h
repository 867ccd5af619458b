/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Appending to a GString. These run several times per packet; one printf() costs about 1,000
 * instructions. */
#pragma once

#include <glib.h>

#include "base/bytes.h"

void sl_string_grow(GString *out, size_t size);

/* Room for `size` more bytes. Write them, then call sl_string_end_at(). */
static inline char *sl_string_room(GString *out, size_t size)
{
    if (out->len + size >= out->allocated_len)
        sl_string_grow(out, size);
    return out->str + out->len;
}

static inline void sl_string_end_at(GString *out, char *end)
{
    *end = '\0';
    out->len = (size_t)(end - out->str);
}

static inline void sl_append_len(GString *out, const char *text, size_t length)
{
    char *at = sl_string_room(out, length);

    memcpy(at, text, length);
    sl_string_end_at(out, at + length);
}

static inline void sl_append(GString *out, const char *text)
{
    sl_append_len(out, text, strlen(text));
}

static inline void sl_append_char(GString *out, char c)
{
    sl_append_len(out, &c, 1);
}

/* Drops the spaces at the end, but none of the first `kept` bytes. */
static inline void sl_trim_spaces(GString *out, size_t kept)
{
    char *end = out->str + out->len;

    while (end > out->str + kept && end[-1] == ' ')
        end--;
    sl_string_end_at(out, end);
}

/* Appends `value` in decimal, padded on the left with `fill` to at least `width` characters. */
void sl_append_padded(GString *out, uint64_t value, size_t width, char fill);

static inline void sl_append_uint(GString *out, uint64_t value)
{
    sl_append_padded(out, value, 0, ' ');
}

void sl_append_hex(GString *out, SlBytes bytes);
void sl_append_hex16(GString *out, uint16_t value);

/* UTF-8 for a terminal: characters that control it or reorder the line become escapes. */
void sl_append_escaped(GString *out, const char *text);

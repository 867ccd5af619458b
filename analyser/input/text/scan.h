/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Picking words, numbers and bytes out of a log's line. The text is lower-case ASCII. */
#pragma once

#include "simlens.h"

typedef struct {
    const char *text;
    uint32_t number;
    bool is_cut;       /* see Lines */
    GByteArray *bytes; /* room for scan_bytes() */
} Line;

static inline const char *scan_spaces(const char *text)
{
    while (*text == ' ')
        text++;
    return text;
}

/* A line may end in a comment. */
static inline bool scan_is_end(const char *text)
{
    return *text == '\0' || *text == '#';
}

/* What people put in place of digits that they keep to themselves: 8900xxxx, 8900****, 8900... */
static inline bool scan_is_masked(const char *text)
{
    return g_ascii_isalpha(*text) || *text == '*' || (text[0] == '.' && text[1] == '.');
}

static inline size_t scan_digits(const char *text)
{
    size_t count = 0;

    while (g_ascii_isdigit(text[count]))
        count++;
    return count;
}

static inline size_t scan_hex_digits(const char *text)
{
    size_t count = 0;

    while (g_ascii_isxdigit(text[count]))
        count++;
    return count;
}

/* If the word stands at `*at`, moves past it and the spaces after it. */
bool scan_word(const char **at, const char *word);

/*
 * What follows the first `marker` that is not the tail of a longer word, without leading spaces.
 * nullptr if there is none. This is how a form finds its lines behind any logger's prefix.
 */
const char *scan_after(const char *text, const char *marker);

/* Returns true if `text` contains one of the `count` markers. */
bool scan_contains_any(const char *text, const char *const *markers, size_t count);

/* A number in `base`, or in hex after 0x. Moves past it and the spaces after it. */
bool scan_number(const char **at, unsigned base, uint32_t *number);

/* The number after a label, such as `p1 =`. */
bool scan_labelled(const char *text, const char *label, unsigned base, uint32_t *number);

/* Moves past the bytes at `*at`, in any spelling of input/hex.h. They last until the next call. */
SlBytes scan_bytes(const Line *line, const char **at);

/* The same for one unbroken run of digits. False if their number is odd. */
bool scan_run(const Line *line, const char *text, SlBytes *bytes);

/* Whether the line has at least `least` bytes from `text` on, and nothing else. `text` may be
 * nullptr.
 */
bool scan_is_bytes(const Line *line, const char *text, size_t least);

/* Whether the last two bytes could be a status word. */
bool ends_in_status_word(SlBytes bytes);

/* Whether the bytes are a header, no data or as much as P3 says, and a status word. */
bool is_whole_exchange(SlBytes bytes);

/* Whether the bytes are a header with as much data as it announces, and cannot be an answer. */
bool is_only_command(SlBytes bytes);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "base/bytes.h"

#include <glib.h>

static bool digit_matches(SlBytes bytes, size_t at, char digit)
{
    int nibble = at % 2 ? bytes.data[at / 2] & 0x0f : bytes.data[at / 2] >> 4;

    return digit == 'x' || nibble == (digit <= '9' ? digit - '0' : digit - 'a' + 10);
}

static bool digits_match(SlBytes bytes, size_t first, const char *digits, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!digit_matches(bytes, first + i, digits[i]))
            return false;
    return true;
}

/* Whether the digits from `at` to `end` are the group, over and over. */
static bool group_matches(SlBytes bytes, size_t at, size_t end, const char *group, size_t period)
{
    bool has_whole_bytes = (at | end | period) % 2 == 0;

    if (!digits_match(bytes, at, group, MIN(period, end - at)))
        return false;
    /* An empty file repeats itself exactly, which memcmp() sees far sooner. */
    if (has_whole_bytes && end > at + period &&
        memcmp(bytes.data + at / 2, bytes.data + (at + period) / 2, (end - at - period) / 2) == 0)
        return true;
    for (at += period; at < end; at += period)
        if (!digits_match(bytes, at, group, MIN(period, end - at)))
            return false;
    return true;
}

static bool matches_alternative(SlBytes bytes, const char *pattern)
{
    size_t total = 2 * bytes.length, head = 0;

    for (; pattern[head] && pattern[head] != '(' && pattern[head] != '|'; head++)
        if (head == total || !digit_matches(bytes, head, pattern[head]))
            return false;
    if (pattern[head] != '(')
        return head == total;

    const char *group = pattern + head + 1;
    const char *tail = strchr(group, ')') + 1;
    size_t tail_length = strcspn(tail, "|");

    return total >= head + tail_length &&
           group_matches(bytes, head, total - tail_length, group, (size_t)(tail - 1 - group)) &&
           digits_match(bytes, total - tail_length, tail, tail_length);
}

bool sl_bytes_match(SlBytes bytes, const char *pattern)
{
    while (!matches_alternative(bytes, pattern)) {
        pattern = strchr(pattern, '|');
        if (!pattern)
            return false;
        pattern++;
    }
    return true;
}

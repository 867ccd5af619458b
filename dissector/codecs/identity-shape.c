/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/identity-shape.h"

#include <glib.h>

#define IMSI_SIZE 9
#define ICCID_SIZE 10
#define SHORTEST_IMSI 12 /* digits; E.212 allows fewer, but no operator issues them */
#define SHORTEST_ICCID 18
#define SHORTEST_TEXT 14

/* Half-byte `index` of swapped BCD. */
static unsigned digit_at(SlBytes bytes, size_t index)
{
    return bytes.data[index / 2] >> (index % 2 ? 4 : 0) & 0x0f;
}

/* Service tables and counters have long runs of zeros, and no identity is only that. */
static bool ends_in_zeros(SlBytes bytes, size_t size)
{
    return sl_bytes_match((SlBytes){bytes.data + 2, size - 2}, "(00)");
}

/* TS 31.102 4.2.2: a length, the type of identity with a flag for an odd count, and the digits. */
size_t sl_imsi_length_at(SlBytes bytes)
{
    enum {
        TYPE_IMSI = 1,
        FIRST_DIGIT = 3
    };
    size_t size = bytes.length > 1 ? bytes.data[0] + 1U : 0;

    if (size > MIN(bytes.length, IMSI_SIZE) || 2 * size < FIRST_DIGIT + SHORTEST_IMSI ||
        (bytes.data[1] & 0x07) != TYPE_IMSI || ends_in_zeros(bytes, size))
        return 0;

    /* No country has the code 000, and the file pads a shorter IMSI with FF. */
    if ((bytes.data[1] >> 4 == 0 && bytes.data[2] == 0) ||
        (size < MIN(bytes.length, IMSI_SIZE) && bytes.data[size] != 0xff))
        return 0;

    size_t end = FIRST_DIGIT;
    while (end < 2 * size && digit_at(bytes, end) <= 9)
        end++;
    for (size_t i = end; i < 2 * size; i++)
        if (digit_at(bytes, i) != 0x0f)
            return 0;
    return end >= FIRST_DIGIT + SHORTEST_IMSI ? (end + 1) / 2 : 0;
}

/* ITU-T E.118: 89 is telecommunications. Some real cards have a few letters among the digits. */
size_t sl_iccid_length_at(SlBytes bytes)
{
    enum {
        FEWEST_DECIMAL = 16
    };
    size_t end = 2 * (size_t)ICCID_SIZE, decimal = 0;

    if (bytes.length < ICCID_SIZE || bytes.data[0] != 0x98 || ends_in_zeros(bytes, ICCID_SIZE))
        return 0;
    while (digit_at(bytes, end - 1) == 0x0f)
        end--;
    for (size_t i = 0; i < end; i++)
        decimal += digit_at(bytes, i) <= 9;
    return end >= SHORTEST_ICCID && decimal >= FEWEST_DECIMAL && digit_at(bytes, 2) <= 9 &&
                   digit_at(bytes, 3) <= 9
               ? (end + 1) / 2
               : 0;
}

size_t sl_digit_text_length_at(SlBytes bytes)
{
    size_t length = 0;

    while (length < bytes.length && g_ascii_isdigit(bytes.data[length]))
        length++;
    return length >= SHORTEST_TEXT ? length : 0;
}

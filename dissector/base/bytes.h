/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A view of bytes that someone else owns. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const uint8_t *data;
    size_t length;
} SlBytes;

static inline bool sl_bytes_equal(SlBytes a, SlBytes b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.data, b.data, a.length) == 0);
}

static inline bool sl_bytes_start_with(SlBytes bytes, SlBytes prefix)
{
    return bytes.length >= prefix.length &&
           sl_bytes_equal((SlBytes){bytes.data, prefix.length}, prefix);
}

/* Up to four bytes as a number, the most significant first. */
static inline uint32_t sl_big_endian(const uint8_t *bytes, size_t count)
{
    uint32_t value = 0;

    for (size_t i = 0; i < count; i++)
        value = value << 8 | bytes[i];
    return value;
}

/* The same with the least significant first. */
static inline uint32_t sl_little_endian(const uint8_t *bytes, size_t count)
{
    uint32_t value = 0;

    while (count > 0)
        value = value << 8 | bytes[--count];
    return value;
}

/* The bytes from `offset` on; none if it lies past the end. */
static inline SlBytes sl_bytes_from(SlBytes bytes, size_t offset)
{
    offset = offset < bytes.length ? offset : bytes.length;
    return offset ? (SlBytes){bytes.data + offset, bytes.length - offset} : bytes;
}

/* True if both halves of the byte are digits from 0 to 9. */
static inline bool sl_is_bcd(unsigned byte)
{
    return byte >> 4 <= 9 && (byte & 0x0f) <= 9;
}

/* True if every byte is FF, or there is none. */
static inline bool sl_bytes_erased(SlBytes bytes)
{
    return bytes.length == 0 ||
           (bytes.data[0] == 0xff && memcmp(bytes.data, bytes.data + 1, bytes.length - 1) == 0);
}

/*
 * Matches a pattern of hex digits, in which `x` is any digit and one group in parentheses
 * repeats to fill the length: "07(ff)", "(ffffff0000)", "ffffffffxxxxxx0000ff01".
 * A `|` separates alternatives: "00(ff)|(00)".
 */
bool sl_bytes_match(SlBytes bytes, const char *pattern);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The ways in which a card's traffic spells digits and text: as a sequence of units of equal size.
 */
#pragma once

#include "base/bytes.h"

typedef struct {
    uint8_t bits;    /* of a unit: 4, 7 or 8 */
    uint8_t step;    /* bits from one unit to the next */
    uint8_t first;   /* the bit at which the first unit starts */
    bool high_first; /* of nibbles: 12 34 is "1234", and not "2143" */
} Coding;

#define CODING_BYTES ((Coding){8, 8, 0, false})
#define CODING_SWAPPED_BCD(skipped) ((Coding){4, 4, 4 * (skipped), false})
#define CODING_PLAIN_BCD ((Coding){4, 4, 0, true})
#define CODING_SEPTETS(fill_bits) ((Coding){7, 7, (fill_bits), false})
/* The low byte of each character, which is all that ASCII needs. */
#define CODING_UCS2(low_byte) ((Coding){8, 16, 8 * (low_byte), false})

static inline size_t coding_count(Coding coding, size_t byte_count)
{
    size_t needed = (size_t)coding.first + coding.bits;

    return 8 * byte_count < needed ? 0 : (8 * byte_count - needed) / coding.step + 1;
}

static inline size_t coding_bit(Coding coding, size_t index)
{
    return (coding.first + index * coding.step) ^ (coding.high_first ? 4 : 0);
}

/* The first and the last byte in which a unit lies. */
static inline size_t coding_first_byte(Coding coding, size_t index)
{
    return coding_bit(coding, index) / 8;
}

static inline size_t coding_last_byte(Coding coding, size_t index)
{
    return (coding_bit(coding, index) + coding.bits - 1) / 8;
}

/* A nibble is given as a hex digit, so that a number has the same units in BCD and in text. */
static inline uint8_t coding_get(Coding coding, const uint8_t *bytes, size_t index)
{
    size_t bit = coding_bit(coding, index);
    unsigned pair = bytes[bit / 8] | (unsigned)bytes[coding_last_byte(coding, index)] << 8;
    unsigned unit = pair >> bit % 8 & ((1U << coding.bits) - 1);

    return (uint8_t)(coding.bits == 4 ? (unsigned)"0123456789abcdef"[unit] : unit);
}

static inline void coding_put(Coding coding, uint8_t *bytes, size_t index, uint8_t unit)
{
    size_t bit = coding_bit(coding, index);
    unsigned mask = ((1U << coding.bits) - 1) << bit % 8;
    unsigned code = coding.bits == 4 && unit > '9' ? unit + 9U : unit;
    unsigned shifted = code << bit % 8 & mask;

    bytes[bit / 8] = (uint8_t)((bytes[bit / 8] & ~mask) | shifted);
    if (mask > UINT8_MAX)
        bytes[bit / 8 + 1] = (uint8_t)((bytes[bit / 8 + 1] & ~(mask >> 8)) | shifted >> 8);
}

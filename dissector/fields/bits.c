/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/bits.h"

uint32_t sl_take_bits(SlReader *r, SlSpareBits *spare, unsigned count)
{
    size_t start = r->position - (spare->count > 0 && !r->stopped);

    for (; spare->count < count; spare->count += 8)
        spare->value = spare->value << 8 | sl_u8(r);
    spare->count -= count;
    if (!r->stopped)
        sl_mark_from(r, start);
    return r->stopped ? 0 : spare->value >> spare->count & ((1U << count) - 1);
}

uint32_t sl_read_bits(SlReader *r, SlSpareBits *spare, const SlField *field, unsigned count)
{
    uint32_t value = sl_take_bits(r, spare, count);

    sl_add_uint(r, field, value);
    return value;
}

SlBytes sl_take_shifted_bytes(SlReader *r, SlSpareBits *spare, size_t count)
{
    uint8_t *bytes = sl_arena_alloc(r->decoder->arena, count + 1);
    size_t start = r->position - (spare->count > 0 && !r->stopped);

    for (size_t i = 0; i < count; i++)
        bytes[i] = (uint8_t)sl_take_bits(r, spare, 8);
    if (!r->stopped)
        sl_mark_from(r, start);
    return (SlBytes){bytes, count};
}

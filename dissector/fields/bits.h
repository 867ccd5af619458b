/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Fields that are packed without regard to byte boundaries, as 3GPP2 codes them. */
#pragma once

#include "fields/reader.h"

/* The bits of the last byte read that no field has taken yet. It begins as zeros. */
typedef struct {
    uint32_t value;
    unsigned count;
} SlSpareBits;

/* Up to 24 bits, the most significant first. The second adds them as `field` too. */
uint32_t sl_take_bits(SlReader *r, SlSpareBits *spare, unsigned count);
uint32_t sl_read_bits(SlReader *r, SlSpareBits *spare, const SlField *field, unsigned count);

/* Whole bytes that need not begin at a byte's first bit, in the arena. */
SlBytes sl_take_shifted_bytes(SlReader *r, SlSpareBits *spare, size_t count);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/packed-event.h"

#define MASK_BITS 32

static const SlEvent usual = {
    .frame_count = 1, .offset = SL_NO_OFFSET, .sw = 0x9000, .first_sw = 0x9000, .ok = true};

static uint32_t word_of(const SlEvent *event, size_t index)
{
    uint32_t word;

    memcpy(&word, (const char *)event + index * sizeof(word), sizeof(word));
    return word;
}

size_t sl_pack_event(const SlEvent *event, SlKeptWords *kept, uint32_t words[SL_EVENT_WORDS])
{
    size_t count = 0;

    for (size_t first = 0; first < SL_EVENT_WORDS; first += MASK_BITS) {
        uint32_t bits = 0;

        /* Each word is written, and counted only if it is unusual: a branch would mispredict. */
        for (size_t i = 0; i < MIN(MASK_BITS, SL_EVENT_WORDS - first); i++) {
            uint32_t word = word_of(event, first + i);
            bool is_unusual = word != word_of(&usual, first + i);

            bits |= (uint32_t)is_unusual << i;
            words[count] = word;
            count += is_unusual;
        }
        kept->bits[first / MASK_BITS] = bits;
    }
    return count;
}

void sl_unpack_event(const SlKeptWords *kept, const uint32_t *words, SlEvent *event)
{
    memcpy(event, &usual, sizeof(SlEvent));
    for (size_t i = 0; i < G_N_ELEMENTS(kept->bits); i++) {
        for (uint32_t bits = kept->bits[i]; bits; bits &= bits - 1) {
            size_t index = i * MASK_BITS + (size_t)__builtin_ctz(bits);

            memcpy((char *)event + index * sizeof(uint32_t), words++, sizeof(uint32_t));
        }
    }
}

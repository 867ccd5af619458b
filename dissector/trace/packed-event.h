/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * An event in little memory. Most members of most events have their usual value, which is mostly
 * zero, so only the 32-bit words that differ from it are kept.
 */
#pragma once

#include "card/event.h"

#define SL_EVENT_WORDS (sizeof(SlEvent) / sizeof(uint32_t))

/* A bit for each word that is kept. */
typedef struct {
    uint32_t bits[(SL_EVENT_WORDS + 31) / 32];
} SlKeptWords;

/* Gives how many of `words` it has filled. */
size_t sl_pack_event(const SlEvent *event, SlKeptWords *kept, uint32_t words[SL_EVENT_WORDS]);

void sl_unpack_event(const SlKeptWords *kept, const uint32_t *words, SlEvent *event);

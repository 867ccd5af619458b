/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The blocks of T=1 (ISO/IEC 7816-3 clause 11), for a reader that leaves them to its host. */
#pragma once

#include "input/capture/slot.h"

/* All zero after a reset. */
typedef struct {
    uint8_t last_numbers[2]; /* 1 + N(S) of each side's last I-block, or 0 */
    bool command_goes_on;
} T1;

/* Whether its length and its LRC are right. */
bool t1_is_block(SlBytes bytes);

/* A block of the host, and what came back: that may be damaged, or nothing. */
void t1_take(T1 *t1, Slot *slot, Moment asked, SlBytes sent, SlBytes received);

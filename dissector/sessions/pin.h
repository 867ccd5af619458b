/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The retry counters of PINs and PUKs, and whether PIN1 has been verified. */
#pragma once

#include "sessions/facts.h"

/* Starts as zeros. */
typedef struct {
    uint8_t counters[2]
                    [256]; /* by `is_puk` and `key`: the remaining count plus 1, or 0 if unknown */
    bool has_accepted_pin; /* any, since the universal PIN may replace PIN1 */
    bool is_due;
    SlSequence entered_sequence;
} SlPinSession;

/* Handles any event. `reset_sequence` is that of the card's last reset. */
void sl_track_pins(SlPinSession *session, const SlEvent *event, SlSequence reset_sequence,
                   SlPinFacts *facts);

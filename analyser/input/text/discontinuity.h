/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Tracks, for each card, a log line that reports a possible restart or power loss. The matching
 * SL_PACKET_DISCONTINUITY is deferred to the card's next packet, which decides whether it is
 * needed.
 */
#pragma once

#include "simlens.h"

typedef struct {
    SlSender sender;
    bool has_traffic;
    uint32_t line_number; /* of the pending discontinuity, or 0 */
} CardContinuity;

/* Zero-initialised. Cards beyond SL_MAX_SENDERS share the last entry. */
typedef struct {
    CardContinuity cards[SL_MAX_SENDERS];
    size_t card_count;
} Discontinuities;

void discontinuities_add(Discontinuities *self, const SlSender *sender, uint32_t line_number);
void discontinuities_add_to_all(Discontinuities *self, uint32_t line_number);

/* Call for each packet, in order. Returns true if a discontinuity must be emitted before it. */
bool discontinuities_consume(Discontinuities *self, const SlPacket *packet);

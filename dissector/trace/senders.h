/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Tracking a whole capture: one card for each sender.
 *
 * A sender is an address and a port. But some sniffers open a new socket for each packet, so a host
 * that never uses a port twice is one sender too. It takes some packets to tell such a host from
 * several sniffers on one host, and those packets are held back until it is clear.
 *
 * They cannot be held back with SL_TRACK_HISTORY, or past a flush. They then all go to one card. If
 * a port is used again after all, each port gets its own card from that packet on.
 */
#pragma once

#include "trace/tracker.h"

/* Past it, the packets of further senders become damaged events. */
#define SL_MAX_SENDERS 256

typedef struct SlSenders SlSenders;

/* The calls mean what those of tracker.h do. Events get their `source`. */
SlSenders *sl_senders_new(const SlCatalogue *catalogue, SlTrackMode mode, SlEventHandler handler,
                          void *user_data);
void sl_senders_free(SlSenders *senders);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlSenders, sl_senders_free)

void sl_senders_feed(SlSenders *senders, const SlPacket *packet);
void sl_senders_flush(SlSenders *senders);

/* The same for the cards whose last packet came before `time`. */
void sl_senders_flush_before(SlSenders *senders, int64_t time);

/* If packets have been held back since before `time`, gives them all to one card. */
void sl_senders_release_before(SlSenders *senders, int64_t time);

/* For the card that the last packet went to. */
bool sl_senders_peek(SlSenders *senders, SlEvent *event);

/* In the order in which they were first heard. */
size_t sl_senders_count(const SlSenders *senders);
const SlSource *sl_senders_at(const SlSenders *senders, size_t index);

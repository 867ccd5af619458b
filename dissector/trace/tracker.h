/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Tracking: turns packets into events. Stateful, and run once for each packet, in order. */
#pragma once

#include "card/event.h"
#include "wire/packet.h"

typedef struct SlTracker SlTracker;

typedef enum {
    SL_TRACK_LATEST,  /* constant memory; each event must be decoded in its handler */
    SL_TRACK_HISTORY, /* keeps every value, so that a copied event can be decoded at any time */
    SL_TRACK_WITHOUT_RULES, /* SL_TRACK_LATEST without the findings of analysis/rules/ */
    SL_TRACK_INVENTORY, /* SL_TRACK_WITHOUT_RULES that also stores stale values, for SlInventory */
} SlTrackMode;

typedef void (*SlEventHandler)(const SlEvent *event, void *user_data);

/* The catalogue must outlive the tracker. */
SlTracker *sl_tracker_new(const SlCatalogue *catalogue, SlTrackMode mode, SlEventHandler handler,
                          void *user_data);
void sl_tracker_free(SlTracker *tracker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlTracker, sl_tracker_free)

/* What its events give as their source. */
void sl_tracker_set_source(SlTracker *tracker, const SlSource *source);

/* Calls the handler for each event that the packet ends: the one that waited, and its own. */
void sl_tracker_feed(SlTracker *tracker, const SlPacket *packet);

/* Ends an exchange that still waits for GET RESPONSE: at the end of input, or when it is idle. */
void sl_tracker_flush(SlTracker *tracker);

/* The exchange that waits, as far as it is known, with the file that it addresses. */
bool sl_tracker_peek(SlTracker *tracker, SlEvent *event);

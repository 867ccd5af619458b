/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Scrubbing one or more traces, which share their pseudonyms. This runs the tracker for the passes
 * of privacy/scrub/.
 *
 *   for each trace: sl_scrubber_add() for each packet, then sl_scrubber_end_trace()
 *   sl_scrubber_finish()
 *   for each trace: sl_scrubber_emit()
 */
#pragma once

#include "catalogue/catalogue.h"
#include "wire/packet.h"

typedef struct SlScrubber SlScrubber;

/* Fills `bytes` with `length` random bytes. */
typedef void (*SlRandomSource)(uint8_t *bytes, size_t length, void *user_data);

/* Returns false to stop the iteration. */
typedef bool (*SlScrubbedPacketHandler)(const SlPacket *packet, void *user_data);

typedef struct {
    size_t packets;
    size_t replaced;            /* bytes of personal or secret fields */
    size_t overwritten;         /* bytes that were not decoded, */
    size_t packets_overwritten; /* in this many packets */
} SlScrubCounts;

/* `catalogue` must have no keys: ciphered data is overwritten, not deciphered. */
SlScrubber *sl_scrubber_new(const SlCatalogue *catalogue, SlRandomSource source, void *user_data);
void sl_scrubber_free(SlScrubber *scrubber);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlScrubber, sl_scrubber_free)

/* Returns false if `packet` cannot be stored; sl_scrubber_end_trace() then reports the cause. */
bool sl_scrubber_add(SlScrubber *scrubber, const SlPacket *packet);

/* Error messages start with `name`, which must outlive the scrubber. */
bool sl_scrubber_end_trace(SlScrubber *scrubber, const char *name, GError **error);

/* Scrubs all traces. It is an error if the result still contains an original value. */
bool sl_scrubber_finish(SlScrubber *scrubber, GError **error);

/* Passes the scrubbed packets of the trace with index `trace` to `handler`. */
SlScrubCounts sl_scrubber_emit(const SlScrubber *scrubber, size_t trace,
                               SlScrubbedPacketHandler handler, void *user_data);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Finds where a pattern can start, in all codings at once. In each coding and at each bit
 * alignment, a pattern's first code units determine three or four complete bytes: its anchor. The
 * scan looks up the raw bytes at each offset, and decodes code units only where they match an
 * anchor.
 */
#pragma once

#include <glib.h>

#include "privacy/scrub/codings.h"

/* Lengths of a pattern, in code units. A shorter one would occur by chance. */
constexpr size_t MIN_PATTERN_LENGTH = 4;
constexpr size_t MIN_TEXT_PATTERN_LENGTH = 6;
constexpr size_t MIN_NUMBER_PATTERN_LENGTH = 7;
constexpr size_t MAX_PATTERN_LENGTH = 32;

/* This many bytes after the scanned ones must be readable. Their values do not matter. */
constexpr size_t SCAN_PADDING = sizeof(uint64_t);

/* Nearly all lookups miss, so two arrays with a bit for each alignment precede the table. */
typedef struct {
    uint16_t *prefixes; /* by the first and the third byte of an anchor */
    uint16_t *filter;   /* by the top `filter_order` bits of an anchor's key */
    unsigned filter_order;
    GHashTable *lengths; /* by the key of an anchor; bit n - 1 is set for a pattern of length n */
} AnchorIndex;

void anchor_index_init(AnchorIndex *index);
void anchor_index_clear(AnchorIndex *index);

/* Returns the number of anchors that were added for `pattern`. */
size_t anchor_index_add(AnchorIndex *index, SlBytes pattern);

/* `units` can be a pattern. They start at code unit `start` of the scanned bytes. */
typedef void (*CandidateHandler)(SlBytes units, Coding coding, size_t start, void *user_data);

/* Calls `handler` for at least each occurrence of a pattern. It takes linear time. */
void anchor_index_scan(const AnchorIndex *index, SlBytes bytes, CandidateHandler handler,
                       void *user_data);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Searching the store for original values, in every coding. */
#pragma once

#include "privacy/scrub/packet-store.h"
#include "privacy/scrub/pseudonyms.h"

/*
 * The extents that are added for one card of a trace are searched as one sequence. That finds a
 * value which headers and status words interrupt.
 */
void search_add_card_extent(PacketStore *store, uint16_t card, Extent extent);
void search_add_card_data(PacketStore *store, uint16_t card, const GArray *extents);
void search_end_trace(PacketStore *store);

/* Replaces each occurrence of an original value with its pseudonym. */
void search_replace(PacketStore *store, const PseudonymMap *pseudonyms);

/*
 * Returns true if the result still contains an original value, and sets `position` to it. It also
 * searches each packet as it will be written, with its header and status word.
 */
bool search_find_leftover(PacketStore *store, const PseudonymMap *pseudonyms, size_t *position);

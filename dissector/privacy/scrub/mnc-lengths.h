/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The pass before scrubbing that finds the IMSIs with a three-digit MNC. Only EF.AD states that
 * length (TS 31.102 4.2.18), and the terminal may read it after the first occurrence of the IMSI.
 */
#pragma once

#include "card/event.h"
#include "privacy/scrub/pseudonyms.h"

typedef struct MncLengths MncLengths;

MncLengths *mnc_lengths_new(void);
void mnc_lengths_free(MncLengths *collector);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MncLengths, mnc_lengths_free)

/* Call it before the events of each trace. */
void mnc_lengths_start_trace(MncLengths *collector);

/* An SlEventHandler, for an MncLengths. */
void mnc_lengths_handle_event(const SlEvent *event, void *user_data);

/* Preserves the sixth digit of each IMSI whose observed MNC length is always 3. */
void mnc_lengths_apply(const MncLengths *collector, PseudonymMap *pseudonyms);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Decoding with findings. The rules on malformed bytes apply only to the events that are decoded.
 */
#pragma once

#include "decode/decode.h"

/* The result's `findings` are those of `event`, followed by those of its faults. */
SlDecoded sl_decode_event(SlArena *arena, const SlEvent *event);

/* Omits the commands of a remote script, for a front end that gives each its own line. */
SlDecoded sl_decode_without_commands(SlArena *arena, const SlEvent *event);

/* Appends a finding to `*findings` for each of `faults`. */
void sl_report_faults(SlArena *arena, const SlDecodeFault *faults, const SlFinding **findings);

/*
 * Decodes `event` on the first call, and returns the same result to every observer. It has no
 * findings and no messages of a BIP channel. Call it only from within the tracker's handler or an
 * observer, and do not modify the tree. `event` must not be damaged, since that may have no facts.
 */
const SlDecoded *sl_event_get_decoded(const SlEvent *event);

/* Returns a copy of `event` without the messages of a BIP channel, and without its findings. */
SlEvent sl_event_get_bare_copy(const SlEvent *event);

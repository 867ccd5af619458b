/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What an access replaced, ready for compare.h. */
#pragma once

#include "decode/decode.h"

typedef struct {
    uint32_t frame; /* of the exchange that showed the previous value first */
    bool differs;

    /* Only if it differs. Both trees come from those bytes alone that both values have shown. */
    const SlNode *before;
    const SlNode *after;
    /* The first run of bytes that the event carried and that was known before; or all of a record.
     */
    SlBytes old_bytes;
    SlBytes new_bytes;
} SlReplacement;

/*
 * True for an update of bytes that were known, and for a read that shows them changed. The event
 * must be decoded in time, as for sl_decode_tree().
 */
bool sl_event_replacement(SlArena *arena, const SlEvent *event, SlReplacement *replacement);

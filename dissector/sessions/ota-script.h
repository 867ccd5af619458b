/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Tracking the commands of one script, with a selection of its own (TS 102 226 clause 7). */
#pragma once

#include "card/card.h"
#include "commands/remote/commands.h"
#include "commands/remote/tar.h"

/* Where a script stands. */
typedef struct {
    SlScriptPurpose purpose;
    const SlFile *application; /* that its TAR is inferred to stand for, or nullptr */
    SlChannel channel;         /* without a transfer */
} SlScriptContext;

/* Where a script for this TAR begins. */
SlScriptContext sl_script_context(SlCard *card, uint32_t tar, SlBytes script,
                                  SlScriptPurpose purpose);

/*
 * Gives the carrier's remote commands their files, and moves the context on. Those that are known
 * to have been executed change what is known of the card. Files that may have changed in an unknown
 * way are added to `doubtful`. `sent_sequence` is earlier than the carrier if the receipt comes
 * later.
 */
void sl_track_script(SlCard *card, SlEvent *carrier, SlScriptContext *context,
                     SlSequence sent_sequence, GPtrArray *doubtful);

/*
 * Call last. The store keeps only a unit's latest values, and the commands are decoded after the
 * whole script. So only the last access to a unit keeps its value, and an earlier one is decoded
 * from its own bytes.
 */
void sl_unlink_replaced_values(SlRemote *remote);

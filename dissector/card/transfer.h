/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Joining data that comes in blocks, as with RETRIEVE DATA and SET DATA (TS 102 221 11.3). */
#pragma once

#include "card/card.h"

#define SL_MAX_TRANSFER_SIZE ((size_t)256 * 1024)
#define SL_MAX_REPEATED_BLOCKS 16 /* in one transfer */

#define SL_TAG_LIST 0x5c

/* Starts a transfer of the event's command on its channel. */
void sl_transfer_begin(SlCard *card, const SlEvent *event);

/* Adds a block and sets the event's `joined` and `related_frame`. False if there is no such
 * transfer, or it has grown past the limit. */
bool sl_transfer_add(SlCard *card, SlEvent *event, SlBytes block);

/* Takes back the last block, which the event carries again. */
void sl_transfer_repeat(SlCard *card, const SlEvent *event);

void sl_track_object(SlCard *card, SlEvent *event, const SlFile *file);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Following the commands that change or show the selection (TS 102 221 clause 8). */
#pragma once

#include "card/card.h"

/* Reports that the event is impossible with the file that seems selected, and forgets the
 * selection. */
void sl_selection_contradicted(SlCard *card, SlEvent *event, const char *why);

/*
 * Marks `event` and the further accesses to its file as doubtful. `reason` is reported, unless the
 * selection was doubtful before.
 */
void sl_doubt_selection(SlCard *card, SlEvent *event, const char *reason);

/* The file that a SELECT asks for, with no change to the selection. */
const SlFile *sl_file_to_select(SlCard *card, const SlEvent *event);

void sl_track_select(SlCard *card, SlEvent *event);
void sl_track_status(SlCard *card, SlEvent *event);
void sl_track_lone_response(SlCard *card, SlEvent *event);
void sl_track_manage_channel(SlCard *card, SlEvent *event);

/* Makes a file or directory current. nullptr makes the selection unknown. */
void sl_channel_select(SlCard *card, SlChannel *channel, const SlFile *file);

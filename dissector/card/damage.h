/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a packet that cannot be read may have done to the card. */
#pragma once

#include "card/card.h"

/* Forgets the selection and the content that it may have changed. */
void sl_track_damage(SlCard *card, SlBytes payload);

/* The same for a command among files whose data secure messaging hides. */
void sl_track_hidden_command(SlCard *card, const SlHeader *header);

/* Traffic was lost, and nothing is known of it. */
void sl_track_gap(SlCard *card);

/* Invalidates the selection and the active application of all channels: SL_PACKET_DISCONTINUITY. */
void sl_track_discontinuity(SlCard *card);

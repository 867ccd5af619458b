/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Accesses whose input names the file, and shows no SELECT: AT+CRSM, or Android's SIM_IO. */
#pragma once

#include "card/card.h"
#include "wire/packet.h"

/*
 * Before the command is looked up, since an applet gives instructions its own meanings: selects the
 * application if that is the target, and otherwise forgets what was selected.
 */
void sl_enter_target(SlCard *card, SlChannel *channel, const SlTarget *target);

/*
 * Selects the file on the event's channel, as the modem did unseen. False if the command may never
 * have reached the file; the event then names it, and there is nothing more to track.
 */
bool sl_track_file_target(SlCard *card, SlEvent *event, const SlTarget *target);

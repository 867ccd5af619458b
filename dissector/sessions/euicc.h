/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Whether the card is an eUICC that may have no enabled profile (SGP.22 3.4.3). */
#pragma once

#include "card/card.h"

/* Sets `event->may_lack_profile`. Call it for each event, after the command's own tracking. */
void sl_track_euicc(SlCard *card, SlEvent *event);

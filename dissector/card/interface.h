/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Following the commands that swap the state of the whole card (TS 102 221 11.1.22, 11.1.25). */
#pragma once

#include "card/card.h"

#define SL_P1_RESUME 0x01 /* in P1 of SUSPEND UICC */

/* P1 of MANAGE LSI, table 11.34c */
enum {
    SL_LSI_SELECT,
    SL_LSI_RESET,
    SL_LSI_ASSIGN_SWP,
    SL_LSI_RETRIEVE_SWP,
    SL_LSI_CONFIGURE,
};

void sl_track_suspension(SlCard *card, SlEvent *event);
void sl_track_lsi(SlCard *card, SlEvent *event);

/* Returns true for a MANAGE LSI that the card has executed. */
static inline bool sl_event_manages_lsi(const SlEvent *event)
{
    return event->ok && event->command && event->command->track == sl_track_lsi;
}

/* Returns true for an ATR, and for a MANAGE LSI that resets the logical card `event->lsi`. */
static inline bool sl_event_resets_card(const SlEvent *event)
{
    return event->type == SL_EVENT_RESET ||
           (sl_event_manages_lsi(event) &&
            (event->header.p1 == SL_LSI_RESET || event->header.p1 == SL_LSI_ASSIGN_SWP));
}

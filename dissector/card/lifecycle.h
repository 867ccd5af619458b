/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Creates and frees a card, and applies resets and changes of card, profile or interface. */
#pragma once

#include "card/card.h"

SlCard *sl_card_new(const SlCatalogue *catalogue, SlArena *arena, bool keeps_history);
void sl_card_free(SlCard *card);

/* Resets the logical card that is in use. */
void sl_card_reset(SlCard *card);

/* A reset on the wire: resets every logical card, and returns to LSI 0. */
void sl_card_reset_all(SlCard *card);

/* Makes `card->logical` the logical card of `lsi`, which is created on first use. */
void sl_card_switch_interface(SlCard *card, uint8_t lsi);

/* Another card is in the slot. Drops all that is known, but for the FCPs seen since the last reset.
 */
void sl_card_forget(SlCard *card);

/* An eUICC switches its profile. Drops all that is known, now and again at the next reset. */
void sl_card_change_profile(SlCard *card);

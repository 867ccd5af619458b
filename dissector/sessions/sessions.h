/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The protocol state of one card. It turns each tracked event into facts: see sessions/facts.h. */
#pragma once

#include "card/card.h"

typedef struct SlSessions SlSessions;

SlSessions *sl_sessions_new(SlCard *card, const SlCommandIndex *commands);
void sl_sessions_free(SlSessions *sessions);

/*
 * Call it for each event, after the card has tracked it. Sets `event->facts`, and the members that
 * decoding needs from the sessions, such as `remote` and `stream`.
 */
void sl_sessions_track(SlSessions *sessions, SlEvent *event);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * OTA remote management: reassembles the parts of a secured packet, unpacks it, pairs it with its
 * PoR, and tracks its script. Only a PoR shows that a command was executed.
 */
#pragma once

#include "card/card.h"

typedef struct SlOtaSession SlOtaSession;

SlOtaSession *sl_ota_session_new(SlCard *card, const SlCommandIndex *commands);
void sl_ota_session_free(SlOtaSession *session);

/*
 * Handles a toolkit command or an event without a command, and may set `event->remote`. Returns the
 * reason why its script has failed, or nullptr.
 */
const char *sl_track_ota(SlOtaSession *session, SlEvent *event);

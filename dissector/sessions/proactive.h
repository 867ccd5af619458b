/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The proactive session (TS 102 223 6.3): the card announces a command with the status 91XX, the
 * terminal retrieves it with FETCH, and responds with TERMINAL RESPONSE.
 */
#pragma once

#include "sessions/facts.h"

/* Returns true for LSI COMMAND with the qualifier "UICC platform reset" (TS 102 223 8.6). */
static inline bool sl_is_platform_reset(SlCommandDetails details)
{
    return details.type == SL_LSI_COMMAND && details.qualifier == 0x01;
}

/* Ends the announcement and the pending command, and records both in `facts`. */
void sl_proactive_session_interrupt(SlProactiveSession *session, SlProactiveFacts *facts);

/* Sets `facts->proactive` and `event->related_frame`. A loss also sets `facts->gap_sequence`. */
void sl_track_proactive_session(SlProactiveSession *session, SlEvent *event, SlFacts *facts);

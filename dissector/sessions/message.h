/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The toolkit message of a FETCH, a TERMINAL RESPONSE or an ENVELOPE, read once. */
#pragma once

#include "sessions/facts.h"

/* Returns no objects for any other event. */
SlMessage sl_read_message(SlArena *arena, const SlEvent *event);

/* Returns the value of the first object with `tag`. Its `data` is nullptr if there is none. */
SlBytes sl_toolkit_object(const SlEvent *event, uint8_t tag);

/* An empty object counts too. */
static inline bool sl_has_toolkit_object(const SlEvent *event, uint8_t tag)
{
    return sl_toolkit_object(event, tag).data != nullptr;
}

/* Return the command details of a FETCH and of a TERMINAL RESPONSE; zeros for any other event. */
SlCommandDetails sl_fetched_command(const SlEvent *event);
SlCommandDetails sl_answered_command(const SlEvent *event);

static inline bool sl_is_envelope(const SlEvent *event, uint8_t tag)
{
    return sl_event_is(event, SL_CMD_ENVELOPE) && event->request.length > 0 &&
           event->request.data[0] == tag;
}

/* Returns the event of an EVENT DOWNLOAD (TS 102 223 8.25), or -1 for any other message. */
int sl_reported_event(const SlEvent *event);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a GlobalPlatform secure channel leaves readable of a command (Card Specification 10.6). */
#pragma once

#include "card/event.h"

/* Table 10-1, and P1 of EXTERNAL AUTHENTICATE */
enum {
    SL_LEVEL_COMMAND_MAC = 0x01,
    SL_LEVEL_COMMAND_ENCRYPTION = 0x02,
    SL_LEVEL_RESPONSE_MAC = 0x10,
    SL_LEVEL_RESPONSE_ENCRYPTION = 0x20,
};

#define SL_INS_EXTERNAL_AUTHENTICATE 0x82

/* How a command is wrapped. `session` is all zero if the trace did not show it being opened. */
SlWrapping sl_wrapping_of(const SlEvent *event, SlWrapping session);

/* The clear data with which the request and the response begin. The rest is encrypted, or a MAC. */
SlBytes sl_clear_request(const SlEvent *event);
SlBytes sl_clear_response(const SlEvent *event);

/* Also true for a response that is ambiguous, of which nothing counts as clear. */
static inline bool sl_event_is_partly_clear(const SlEvent *event)
{
    return event->is_ambiguous || event->wrapping.mac_size;
}

/* Cuts the event down to what can be tracked and decoded. */
static inline void sl_keep_clear_parts(SlEvent *event)
{
    event->request = sl_clear_request(event);
    event->response = sl_clear_response(event);
}

/* Whether secure messaging of another kind leaves nothing to track or decode. */
static inline bool sl_event_is_hidden(const SlEvent *event)
{
    return sl_is_secured(event->header.cla) && !event->wrapping.mac_size;
}

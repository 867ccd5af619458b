/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The state machine of BIP channels (TS 102 223 6.4.27 to 6.4.30, 7.5.10 and 7.5.11). */
#pragma once

#include "sessions/facts.h"

/* Starts as zeros. Index 0 is for a channel without an identifier. */
typedef struct {
    SlBipChannel channels[SL_CHANNEL_IDS];
    SlConnection connections[SL_CHANNEL_IDS];
    uint32_t *connection_count; /* shared by the card's logical interfaces; the owner sets it */
    SlBipChannel ended_channel; /* a copy for the facts of the current event */

    /* The channel command that awaits its response. */
    uint8_t pending_type; /* 0 if there is none */
    uint8_t pending_id;
    size_t pending_length; /* of the data of SEND DATA */
} SlBipSession;

/* Closes all channels, and frees their buffers. */
void sl_bip_session_clear(SlBipSession *session);

/* Handles a toolkit command or an event without a command. */
SlBipFacts sl_track_bip(SlBipSession *session, SlEvent *event);

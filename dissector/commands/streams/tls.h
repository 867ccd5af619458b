/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What TLS leaves in the clear (RFC 5246 and RFC 8446). */
#pragma once

#include "card/stream.h"
#include "commands/streams/framing.h"

/* Types of record, clause 6.2.1 */
enum {
    SL_TLS_CHANGE_CIPHER_SPEC = 20,
    SL_TLS_ALERT,
    SL_TLS_HANDSHAKE,
    SL_TLS_APPLICATION_DATA,
    SL_TLS_HEARTBEAT,
};

extern const SlValueName sl_tls_alerts[];

SlFraming sl_frame_tls(SlBytes bytes);

/* Moves the state past a whole record. Gives the description of a fatal alert, or else 0. */
uint8_t sl_follow_tls_record(SlTlsState *state, SlBytes record);

/* Takes what sl_frame_tls() has recognised, and moves the state likewise. */
void sl_read_tls_record(SlReader *r, SlTlsState *state, bool is_whole);

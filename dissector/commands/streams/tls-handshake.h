/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The content of handshake records. One may hold several messages, or a fragment of one. */
#pragma once

#include "card/stream.h"
#include "fields/reader.h"

extern const SlField sl_field_tls_server_name;

void sl_follow_tls_handshake(SlTlsState *state, SlBytes content);

/* Adds nothing, and gives false, unless the content is known to be in the clear. */
bool sl_read_tls_handshake(SlReader *r, SlTlsState state, bool is_whole);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The first line of a request or a response of HTTP/1 (RFC 9112). */
#pragma once

#include "commands/streams/framing.h"

/* A message ends with its header. Its body belongs to it only if all of that is there already. */
SlFraming sl_frame_http(SlBytes bytes);

/* Takes what that has recognised. */
void sl_read_http(SlReader *r, bool is_whole);

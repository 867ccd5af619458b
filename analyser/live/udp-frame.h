/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Giving a datagram the IP and UDP headers that a capture would have shown. */
#pragma once

#include "live/tap.h"
#include "output/udp-headers.h"

#define UDP_FRAME_HEADROOM MAX_UDP_HEADERS_SIZE

/* The payload is at `buffer + UDP_FRAME_HEADROOM`. The frame is raw IP, and has no time yet. */
Frame udp_frame_make(uint8_t *buffer, size_t payload_length, const Endpoint *sender,
                     const Endpoint *receiver);

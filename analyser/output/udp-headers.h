/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The IP and UDP headers that a capture of a datagram would have shown. */
#pragma once

#include "simlens.h"

#define MAX_UDP_HEADERS_SIZE 48 /* those of IPv6 and UDP */

/*
 * Writes the headers into the bytes before `end`, and gives their size. The two addresses are both
 * IPv4 or both IPv6.
 */
size_t udp_headers_put(uint8_t *end, const SlSender *from, const SlSender *to, SlBytes payload);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Standard queries of DNS, and their responses (RFC 1035 clause 4). */
#pragma once

#include "commands/streams/framing.h"

#define SL_DNS_PORT 53
#define SL_DNS_LENGTH_SIZE 2 /* before each message over TCP */
#define SL_DNS_NAME_TEXT_SIZE 1024

/* The response codes, and "no address". */
extern const SlValueName sl_dns_failures[];

SlFraming sl_frame_dns(SlBytes bytes);
SlFraming sl_frame_dns_over_tcp(SlBytes bytes);

/* The others take what those two have recognised. */

/* A server that refuses a query may send a header alone. */
bool sl_dns_has_question(SlBytes message);

/* One of sl_dns_failures for a whole response that says so; otherwise 0. */
uint8_t sl_dns_failure(SlBytes message);

/*
 * Reads a whole message without building a tree. Writes the name that it asks about, or "" if it
 * has no question. Gives the first IPv4 or IPv6 address among its answers, or no bytes.
 */
SlBytes sl_dns_look_up(SlBytes message, char name[SL_DNS_NAME_TEXT_SIZE]);

void sl_read_dns(SlReader *r, bool is_whole);

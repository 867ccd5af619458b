/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Who else has bound a UDP port.
 *
 * Osmocom's senders bind the port that they send to, only to keep ICMP errors away, and never read
 * it. Such a "sink" may be displaced; a program that reads the port may not. A sink is known by a
 * second socket of its program, which is connected to it.
 */
#pragma once

#include "live/endpoint.h"

/*
 * nullptr if only sinks hold the address. Otherwise the name of another holder, for a message. Only
 * Linux shows its sockets, so elsewhere every holder is "another program".
 */
char *port_find_receiver(const Endpoint *address);

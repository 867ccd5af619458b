/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Finding an event's bytes again in the packets that it was reassembled from. */
#pragma once

#include "card/event.h"
#include "privacy/scrub/packet-store.h"

/* The event's frames must be the numbers of its packets in the store, from 1. */

/* Adds where all bytes of its packets are, as one run. */
void locate_packets(const PacketStore *store, const SlEvent *event, GArray *extents);

/* Adds where request and response are, and keeps the headers and status words around them. */
void locate_exchange(SlArena *arena, PacketStore *store, const SlEvent *event, GArray *request,
                     GArray *response);

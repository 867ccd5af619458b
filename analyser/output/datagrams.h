/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From a packet of any input to the GSMTAP datagrams that carry it. */
#pragma once

#include "simlens.h"

typedef struct {
    SlBytes bytes;   /* the GSMTAP header and its payload */
    bool is_made_up; /* a SELECT that leads to the packet's target */
} GsmtapDatagram;

typedef bool (*DatagramHandler)(const GsmtapDatagram *datagram, void *user_data);

/* One for each card. All zero at first. */
typedef struct {
    GByteArray *datagram;
    GByteArray *selects;  /* those that lead to the last target, which need not be repeated */
    bool has_pps_request; /* the last packet of `pps_sender` was one */
    SlSender pps_sender;
} DatagramMaker;

/*
 * Calls the handler for each datagram, until it gives false. A command is written as T=0 sends it,
 * where that is possible, and a target as SELECTs before it, so that any reader of GSMTAP can
 * follow. simlens itself gets the packet back as it was.
 */
bool datagrams_make(DatagramMaker *maker, const SlPacket *packet, DatagramHandler handler,
                    void *user_data);

void datagram_maker_clear(DatagramMaker *maker);

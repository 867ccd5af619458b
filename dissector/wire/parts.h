/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Joining the header, body and status word of one TPDU, for senders that give each its own packet.
 */
#pragma once

#include <glib.h>

#include "wire/packet.h"

typedef struct {
    GByteArray *bytes; /* made when the first part comes */
    SlPacket joined;   /* its part_count is 0 if nothing waits */
    uint32_t frames[SL_MAX_PACKET_PARTS];
} SlParts;

static inline bool sl_is_part(const SlPacket *packet)
{
    return packet->kind == SL_PACKET_HEADER || packet->kind == SL_PACKET_BODY ||
           packet->kind == SL_PACKET_STATUS;
}

/* Whether parts wait that this packet cannot go on with. */
bool sl_parts_are_cut_off_by(const SlParts *parts, const SlPacket *packet);

/* True if it was the last part. */
bool sl_parts_add(SlParts *parts, const SlPacket *part);

/* The parts so far as one packet, damaged if some are missing. It lasts until the next part. */
SlPacket sl_parts_take(SlParts *parts);

void sl_parts_clear(SlParts *parts);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/parts.h"

#include "wire/apdu.h"

#define MAX_PART_SIZE (SL_MAX_APDU_SIZE + 8) /* the most data, with extended Lc and Le */

bool sl_parts_are_cut_off_by(const SlParts *parts, const SlPacket *packet)
{
    return parts->joined.part_count > 0 &&
           (!sl_is_part(packet) || packet->kind == SL_PACKET_HEADER ||
            parts->joined.part_count == SL_MAX_PACKET_PARTS);
}

bool sl_parts_add(SlParts *parts, const SlPacket *part)
{
    SlPacket *joined = &parts->joined;

    if (!parts->bytes)
        parts->bytes = g_byte_array_new();
    if (joined->part_count == 0) {
        g_byte_array_set_size(parts->bytes, 0);
        *joined = *part;
        if (part->kind != SL_PACKET_HEADER)
            joined->damage = "its header is missing";
    }
    if (!joined->damage)
        joined->damage = part->damage;
    joined->kind = part->kind;
    parts->frames[joined->part_count++] = part->frame;
    if (part->payload.length > MAX_PART_SIZE)
        joined->damage = "it is longer than any exchange";
    g_byte_array_append(parts->bytes, part->payload.data,
                        (guint)MIN(part->payload.length, MAX_PART_SIZE));
    return part->kind == SL_PACKET_STATUS;
}

SlPacket sl_parts_take(SlParts *parts)
{
    SlPacket packet = parts->joined;

    if (packet.kind != SL_PACKET_STATUS && !packet.damage)
        packet.damage = "its status word is missing";
    packet.kind = SL_PACKET_APDU;
    packet.payload = (SlBytes){parts->bytes->data, parts->bytes->len};
    packet.part_frames = parts->frames;
    parts->joined.part_count = 0;
    return packet;
}

void sl_parts_clear(SlParts *parts)
{
    g_clear_pointer(&parts->bytes, g_byte_array_unref);
}

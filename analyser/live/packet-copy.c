/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/packet-copy.h"

size_t packet_copy_size(const SlPacket *packet)
{
    const SlTarget *target = packet->target;
    size_t size = sizeof(SlPacket) + packet->part_count * sizeof(uint32_t) + packet->payload.length;

    if (target)
        size += sizeof(SlTarget) + target->aid.length + target->path.length;
    return (size + alignof(SlPacket) - 1) / alignof(SlPacket) * alignof(SlPacket);
}

/* Copies to `*end`, moves that on, and gives the copy. */
static void *append(uint8_t **end, const void *data, size_t size)
{
    void *copy = *end;

    if (size > 0)
        memcpy(copy, data, size);
    *end += size;
    return copy;
}

/* What needs the most alignment comes first. */
void packet_copy(SlPacket *copy, const SlPacket *packet)
{
    uint8_t *end = (uint8_t *)(copy + 1);
    SlTarget *target = packet->target ? append(&end, packet->target, sizeof(SlTarget)) : nullptr;

    *copy = *packet;
    copy->target = target;
    copy->part_frames = append(&end, packet->part_frames, packet->part_count * sizeof(uint32_t));
    copy->payload.data = append(&end, packet->payload.data, packet->payload.length);
    if (target) {
        target->aid.data = append(&end, target->aid.data, target->aid.length);
        target->path.data = append(&end, target->path.data, target->path.length);
    }
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/packet-store.h"

static constexpr size_t EVICTION_INTERVAL = (size_t)1024 * 1024;

#define SPOOLS(store)                                                 \
    {&(store)->packets,      &(store)->original,  &(store)->scrubbed, \
     &(store)->dispositions, &(store)->card_data, &(store)->crc_fixups}

PacketStore *store_new(void)
{
    return g_new0(PacketStore, 1);
}

void store_free(PacketStore *store)
{
    Spool *spools[] = SPOOLS(store);

    for (size_t i = 0; i < G_N_ELEMENTS(spools); i++)
        spool_clear(spools[i]);
    g_clear_error(&store->error);
    g_free(store);
}

void store_advance(PacketStore *store, size_t size)
{
    store->visited_size += sizeof(StoredPacket) + size;
    if (store->visited_size < EVICTION_INTERVAL)
        return;

    Spool *spools[] = SPOOLS(store);
    for (size_t i = 0; i < G_N_ELEMENTS(spools); i++)
        spool_evict(spools[i]);
    store->visited_size = 0;
}

void store_append(PacketStore *store, Spool *spool, const void *data, size_t size)
{
    uint8_t *end = store->error ? nullptr : spool_extend(spool, size, &store->error);

    if (end && size > 0)
        memcpy(end, data, size);
}

static void append_filler(PacketStore *store, Spool *spool, uint8_t filler, size_t size)
{
    uint8_t *end = store->error ? nullptr : spool_extend(spool, size, &store->error);

    if (end)
        memset(end, filler, size);
}

bool store_add(PacketStore *store, const SlPacket *packet)
{
    SlTarget target = packet->target ? *packet->target : (SlTarget){0};
    StoredPacket stored = {
        .time = packet->time,
        .damage = packet->damage,
        .position = (uint32_t)store->original.length,
        .length = (uint32_t)packet->payload.length,
        .command_length = (uint32_t)packet->command_length,
        .frame = sl_packet_frames(packet)[0],
        .sender = packet->sender,
        .aid_length = (uint8_t)MIN(target.aid.length, UINT8_MAX),
        .path_length = (uint8_t)MIN(target.path.length, UINT8_MAX),
        .kind = (uint8_t)packet->kind,
        .has_target = packet->target != nullptr,
        .misses_traffic = packet->misses_traffic,
        .is_gap = packet->is_gap,
    };

    size_t size = packet->payload.length + stored.aid_length + stored.path_length;

    if (!store->error && store->original.length + size + store->packets.length > MAX_STORE_SIZE)
        g_set_error(&store->error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
                    "the packets exceed the limit of %zu MiB for one run; split the trace",
                    MAX_STORE_SIZE >> 20);
    store_append(store, &store->packets, &stored, sizeof(stored));
    store_append(store, &store->original, packet->payload.data, stored.length);
    store_append(store, &store->original, target.aid.data, stored.aid_length);
    store_append(store, &store->original, target.path.data, stored.path_length);
    append_filler(store, &store->scrubbed, 0xff, size);
    append_filler(store, &store->dispositions, UNDECIDED, size);
    store_advance(store, size);
    store->packet_count += !store->error;
    return !store->error;
}

SlPacket stored_packet_get_view(const StoredPacket *packet, const Spool *version, SlTarget *target)
{
    const uint8_t *payload = version->data + packet->position;
    const uint8_t *aid = payload + packet->length;

    *target =
        (SlTarget){{aid, packet->aid_length}, {aid + packet->aid_length, packet->path_length}};
    return (SlPacket){
        .kind = (SlPacketKind)packet->kind,
        .payload = {payload, packet->length},
        .frame = packet->frame,
        .time = packet->time,
        .damage = packet->damage,
        .sender = packet->sender,
        .command_length = packet->command_length,
        .target = packet->has_target ? target : nullptr,
        .misses_traffic = packet->misses_traffic,
        .is_gap = packet->is_gap,
    };
}

GArray *extents_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Extent));
}

void extents_add(GArray *extents, size_t offset, size_t position, size_t length)
{
    Extent extent = {(uint32_t)offset, (uint32_t)position, (uint32_t)length};

    if (length > 0)
        g_array_append_val(extents, extent);
}

void extents_add_part(GArray *extents, size_t offset, const GArray *from, size_t start,
                      size_t length)
{
    for (guint i = 0; i < from->len; i++) {
        Extent part = clip_extent(get_extent(from, i), start, length);

        extents_add(extents, offset + part.offset - start, part.position, part.length);
    }
}

bool store_matches(const PacketStore *store, Extent extent, SlBytes complete)
{
    return sl_bytes_start_with(sl_bytes_from(complete, extent.offset),
                               (SlBytes){store->original.data + extent.position, extent.length});
}

void store_keep(PacketStore *store, Extent extent, ByteDisposition disposition)
{
    memcpy(store->scrubbed.data + extent.position, store->original.data + extent.position,
           extent.length);
    memset(store->dispositions.data + extent.position, (int)disposition, extent.length);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/crc-fixup.h"

void crc_fixups_add(PacketStore *store, const CrcFixup *fixup, const GArray *extents)
{
    store_append(store, &store->crc_fixups, fixup, sizeof(*fixup));
    store_append(store, &store->crc_fixups, extents->data, extents->len * sizeof(Extent));
}

static void apply_fixup(PacketStore *store, const CrcFixup *fixup, const GArray *extents)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GArray) location = extents_new();
    g_autofree uint8_t *bytes = g_malloc0(fixup->length);
    SlBytes packet = {bytes, fixup->length};

    for (guint i = 0; i < extents->len; i++) {
        Extent extent = get_extent(extents, i);

        memcpy(bytes + extent.offset, store->scrubbed.data + extent.position, extent.length);
    }

    SlUnpacked unpacked = fixup->is_response
                              ? sl_unpack_response(arena, nullptr, fixup->security, packet)
                              : sl_unpack_command(arena, nullptr, packet);
    if (unpacked.checksum != SL_CHECKSUM_INVALID)
        return;

    /* The checksum follows the counter, the padding count and a response's status. */
    size_t start = (size_t)(unpacked.plain.data - bytes) + 6 + fixup->is_response;
    size_t size = (size_t)(unpacked.message.data - bytes) - start;

    extents_add_part(location, 0, extents, start, size);
    for (guint i = 0; i < location->len; i++) {
        Extent extent = get_extent(location, i);

        for (size_t cursor = 0; cursor < extent.length; cursor++)
            store->scrubbed.data[extent.position + cursor] =
                (uint8_t)(unpacked.right_crc >> 8 * (size - 1 - extent.offset - cursor));
    }
}

void crc_fixups_apply(PacketStore *store)
{
    for (size_t offset = 0; offset < store->crc_fixups.length;) {
        g_autoptr(GArray) extents = extents_new();
        const uint8_t *record = store->crc_fixups.data + offset;
        CrcFixup fixup;

        memcpy(&fixup, record, sizeof(fixup));
        g_array_append_vals(extents, record + sizeof(fixup), (guint)fixup.extent_count);
        apply_fixup(store, &fixup, extents);
        offset += sizeof(fixup) + fixup.extent_count * sizeof(Extent);
        store_advance(store, fixup.length);
    }
}

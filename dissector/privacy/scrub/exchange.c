/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/exchange.h"

#define MAX_LE_SIZE 2

/* One command and its response: a packet, or the parts of one. */
typedef struct {
    GArray *extents;
    SlBytes bytes;
    size_t command_length; /* 0 if the input does not say */
} Apdu;

static const StoredPacket *get_event_packet(const PacketStore *store, const SlEvent *event,
                                            size_t index)
{
    return store_get_packet(store, event->frames[index] - 1);
}

void locate_packets(const PacketStore *store, const SlEvent *event, GArray *extents)
{
    for (size_t i = 0, offset = 0; i < event->frame_count; i++) {
        const StoredPacket *packet = get_event_packet(store, event, i);

        extents_add(extents, offset, packet->position, packet->length);
        offset += packet->length;
    }
}

/* Reads the APDU whose last packet comes before `end`, and returns the index of its first. */
static size_t read_apdu(SlArena *arena, const PacketStore *store, const SlEvent *event, size_t end,
                        Apdu *apdu)
{
    size_t first = end - 1, length = 0;

    while (first > 0 && (get_event_packet(store, event, first)->kind == SL_PACKET_BODY ||
                         get_event_packet(store, event, first)->kind == SL_PACKET_STATUS))
        first--;
    g_array_set_size(apdu->extents, 0);
    apdu->command_length = get_event_packet(store, event, first)->command_length;
    for (size_t i = first; i < end; i++) {
        const StoredPacket *packet = get_event_packet(store, event, i);

        extents_add(apdu->extents, length, packet->position, packet->length);
        length += packet->length;
    }

    uint8_t *bytes = sl_arena_alloc(arena, length + 1);
    for (guint i = 0; i < apdu->extents->len; i++) {
        Extent extent = get_extent(apdu->extents, i);

        memcpy(bytes + extent.offset, store->original.data + extent.position, extent.length);
    }
    apdu->bytes = (SlBytes){bytes, length};
    return first;
}

static void keep(PacketStore *store, const Apdu *apdu, size_t start, size_t length)
{
    for (guint i = 0; i < apdu->extents->len; i++)
        store_keep(store, clip_extent(get_extent(apdu->extents, i), start, length), STRUCTURE);
}

static bool has_at(const Apdu *apdu, size_t offset, SlBytes bytes)
{
    SlBytes body = {apdu->bytes.data, apdu->bytes.length - SL_STATUS_SIZE};

    return sl_bytes_start_with(sl_bytes_from(body, offset), bytes);
}

/* Where the header ends and the request, if this APDU has it, starts. */
static size_t get_header_size(const Apdu *apdu, SlBytes request)
{
    size_t size = MIN(SL_HEADER_SIZE, apdu->bytes.length - SL_STATUS_SIZE);

    if (apdu->command_length)
        size = MIN(size, apdu->command_length);
    /* A request after a P3 of 0 has its length in the next two bytes. */
    if (size == SL_HEADER_SIZE && request.length > 0 && apdu->bytes.data[size - 1] == 0 &&
        has_at(apdu, SL_EXTENDED_HEADER_SIZE, request))
        return SL_EXTENDED_HEADER_SIZE;
    return size;
}

/* Each APDU carries the end of what is left of the response, since they are taken backwards. */
static void locate_in(PacketStore *store, const Apdu *apdu, SlBytes sent, GArray *request,
                      SlBytes *left, GArray *response)
{
    size_t end = apdu->bytes.length - SL_STATUS_SIZE;
    size_t start = get_header_size(apdu, sent);

    keep(store, apdu, 0, start);
    keep(store, apdu, end, SL_STATUS_SIZE);
    if (has_at(apdu, start, sent)) {
        extents_add_part(request, 0, apdu->extents, start, sent.length);
        start += sent.length;
    }
    for (size_t le = 0; le <= MAX_LE_SIZE && start + le <= end; le++) {
        size_t length = end - start - le;

        if (length > left->length || start + le < apdu->command_length ||
            !has_at(apdu, start + le, sl_bytes_from(*left, left->length - length)))
            continue;
        keep(store, apdu, start, le);
        left->length -= length;
        extents_add_part(response, left->length, apdu->extents, start + le, length);
        return;
    }
}

static gint compare_offsets(gconstpointer a, gconstpointer b)
{
    uint32_t first = ((const Extent *)a)->offset, second = ((const Extent *)b)->offset;

    return (first > second) - (first < second);
}

void locate_exchange(SlArena *arena, PacketStore *store, const SlEvent *event, GArray *request,
                     GArray *response)
{
    g_autoptr(GArray) extents = extents_new();
    Apdu apdu = {.extents = extents};
    SlBytes left = event->response;

    for (size_t end = event->frame_count; end > 0;) {
        end = read_apdu(arena, store, event, end, &apdu);
        if (apdu.bytes.length < SL_CASE_1_SIZE + SL_STATUS_SIZE)
            continue;

        bool is_command = apdu.bytes.data[offsetof(SlHeader, ins)] == event->header.ins;
        locate_in(store, &apdu, is_command ? event->request : (SlBytes){nullptr, 0}, request, &left,
                  response);
    }
    if (response->len > 1)
        g_array_sort(response, compare_offsets);
}

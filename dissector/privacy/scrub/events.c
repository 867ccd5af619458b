/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/events.h"

#include "privacy/scrub/exchange.h"
#include "privacy/scrub/fields.h"
#include "privacy/scrub/search.h"
#include "privacy/scrub/values.h"

#define MAX_ATR_SIZE 33

/* An ATR has bytes that only say which others follow. */
static void scrub_signal(Job *job, const SlEvent *event, const GArray *extents)
{
    SlTree tree = sl_decode_tree(job->arena, event).tree;
    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, event->response);

    buffer_apply_fields(&buffer, &tree, SL_IN_RESPONSE);
    buffer_keep(&buffer, 0, MIN(event->response.length, MAX_ATR_SIZE), STRUCTURE);
    buffer_finish(&buffer, nullptr);
    buffer_commit(&buffer, job->store, extents);
}

static bool starts_with_header(const Job *job, SlBytes bytes, SlHeader *header)
{
    static const SlFile applet;

    memcpy(header, bytes.data, MIN(bytes.length, sizeof(*header)));
    return bytes.length > offsetof(SlHeader, ins) && sl_class_of(header->cla) != SL_CLASS_OTHER &&
           (sl_command_find(&job->commands, header, nullptr)->id != SL_CMD_UNKNOWN ||
            sl_command_find(&job->commands, header, &applet)->id != SL_CMD_UNKNOWN);
}

static bool ends_in_status(SlBytes bytes)
{
    unsigned sw1 = bytes.length >= SL_HEADER_SIZE + SL_STATUS_SIZE
                       ? bytes.data[bytes.length - SL_STATUS_SIZE]
                       : 0;

    return (sw1 > 0x60 && sw1 <= 0x6f) || (sw1 >= 0x90 && sw1 <= 0x9f);
}

/* The header of a known command stays, since tracking goes on from it, and so does its status. */
static void scrub_damaged(Job *job, const SlEvent *event, const GArray *extents)
{
    SlBytes bytes = event->response;
    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, bytes);
    SlHeader header = {0};
    bool has_header = bytes.length > 0 && starts_with_header(job, bytes, &header);
    bool has_status = has_header && ends_in_status(bytes);

    if (has_header)
        buffer_keep(&buffer, 0, MIN(bytes.length, SL_HEADER_SIZE), STRUCTURE);
    if (has_status)
        buffer_keep(&buffer, bytes.length - SL_STATUS_SIZE, SL_STATUS_SIZE, STRUCTURE);
    buffer_finish(&buffer, nullptr);
    if (has_header && !has_status && bytes.length >= SL_HEADER_SIZE + SL_STATUS_SIZE &&
        buffer.dispositions[bytes.length - SL_STATUS_SIZE] == OVERWRITTEN)
        buffer.bytes[bytes.length - SL_STATUS_SIZE] = OPAQUE_MARKER;
    buffer_commit(&buffer, job->store, extents);

    /* Other bytes might happen to make a command. */
    StoredPacket *first = store_get_packet(job->store, event->frames[0] - 1);
    if (!has_header && !first->damage)
        first->damage = event->damage;
}

static void keep_target(Job *job, Card *card, const StoredPacket *packet)
{
    Extent aid = {0, packet->position + packet->length, packet->aid_length};

    store_keep(job->store, aid, PUBLIC);
    store_keep(job->store, (Extent){0, aid.position + aid.length, packet->path_length}, STRUCTURE);
    search_add_card_extent(job->store, card->index, aid);
}

static Card *get_card(Job *job, const SlEvent *event)
{
    size_t index = event->source ? event->source->index : job->card_count - 1;
    Card *card = &job->cards[index];

    if (!card->secured) {
        card->index = (uint16_t)index;
        card->secured = extents_new();
        card->channel_data = extents_new();
    }
    for (size_t i = 0; i < event->frame_count; i++) {
        StoredPacket *packet = store_get_packet(job->store, event->frames[i] - 1);

        packet->card = (uint16_t)index;
        if (packet->has_target)
            keep_target(job, card, packet);
        job->budget += DECODING_FACTOR * (size_t)packet->length;
    }
    return card;
}

void job_handle_event(const SlEvent *event, void *user_data)
{
    Job *job = user_data;
    Card *card = get_card(job, event);
    GArray *request = g_array_set_size(job->request, 0);
    GArray *response = g_array_set_size(job->response, 0);

    if (event->command) {
        const LocatedEvent located = {event, card, request, response};

        locate_exchange(job->arena, job->store, event, request, response);
        track_unconfirmed_content(job, &located);
        scrub_command(job, &located);
    } else {
        locate_packets(job->store, event, response);
        (event->type == SL_EVENT_DAMAGED ? scrub_damaged : scrub_signal)(job, event, response);
    }
    search_add_card_data(job->store, card->index, request);
    search_add_card_data(job->store, card->index, response);
    sl_arena_reset(job->arena);
}

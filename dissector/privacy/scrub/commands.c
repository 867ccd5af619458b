/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Commands, with the remote scripts and the messages of data channels that they carry. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for memmem() */
#include "commands/remote/fields.h"
#include "commands/streams/messages.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/secured-packet.h"
#include "privacy/scrub/crc-fixup.h"
#include "privacy/scrub/fields.h"
#include "privacy/scrub/job.h"
#include "privacy/scrub/search.h"

/* Names and identities come at the beginning of a message, and a long one is reassembled many
 * times. */
#define SHORT_MESSAGE 1024

/* Where a script or a whole packet lies, which is made of this message and earlier ones. */
static GArray *locate_secured(Job *job, const LocatedEvent *located, SlBytes joined)
{
    const GArray *carried = located->card->secured;
    GArray *extents = extents_new();

    for (guint i = 0; i < carried->len; i++) {
        Extent extent = get_extent(carried, i);
        const uint8_t *found =
            extent.length <= joined.length && consume_budget(job, joined.length)
                ? memmem(joined.data, joined.length, job->store->original.data + extent.position,
                         extent.length)
                : nullptr;

        if (found)
            extents_add(extents, (size_t)(found - joined.data), extent.position, extent.length);
    }
    return extents;
}

/* Other commands lie between the extents, so a search of the card's data would miss what they cut.
 */
static void search_as_one(Job *job, const LocatedEvent *located, const GArray *extents)
{
    if (extents->len > 1)
        search_add_card_data(job->store, located->card->index, extents);
}

static void scrub_script(Job *job, const LocatedEvent *located, const SlTree *tree)
{
    const SlRemote *remote = located->event->remote;
    g_autoptr(GArray) extents = locate_secured(job, located, located->event->joined);
    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, located->event->joined);

    buffer_apply_fields(&buffer, tree, SL_IN_JOINED);
    for (size_t i = 0; i < remote->command_count; i++) {
        const SlRemoteCommand *command = &remote->commands[i];

        buffer_overwrite(&buffer, command->request.offset, command->request.length);
        buffer_overwrite(&buffer, command->response.offset, command->response.length);
        if (command->event.command->id != SL_CMD_UNKNOWN || remote->format != SL_SCRIPT_COMPACT)
            buffer_keep(&buffer, command->whole.offset, command->whole.length, STRUCTURE);
    }
    buffer_finish(&buffer, tree);
    buffer_commit(&buffer, job->store, extents);
    search_as_one(job, located, extents);

    for (size_t i = 0; i < remote->command_count; i++) {
        const SlRemoteCommand *command = &remote->commands[i];
        g_autoptr(GArray) request = extents_new();
        g_autoptr(GArray) response = extents_new();

        extents_add_part(request, 0, extents, command->request.offset, command->request.length);
        extents_add_part(response, 0, extents, command->response.offset, command->response.length);
        scrub_command(job, &(LocatedEvent){&command->event, located->card, request, response});
    }
}

static void record_packet(Job *job, const LocatedEvent *located, const SlTree *tree,
                          const SlField *field)
{
    const SlNode *own = sl_node_find(tree->fields, field);
    const SlNode *complete = sl_find_whole_packet(tree->fields, field);
    const SlNode *is_valid = sl_node_find(complete, &sl_field_ota_checksum_valid);

    if (own && own->origin != SL_IN_JOINED)
        extents_add_part(located->card->secured, 0,
                         own->origin == SL_IN_REQUEST ? located->request : located->response,
                         own->offset, own->length);
    if (!is_valid || !is_valid->number)
        return;

    SlBytes bytes =
        sl_bytes_of_origin(located->event, (SlBytes){nullptr, 0}, (SlOrigin)complete->origin);
    g_autoptr(GArray) extents =
        locate_secured(job, located, (SlBytes){bytes.data + complete->offset, complete->length});
    CrcFixup fixup = {complete->length, extents->len, field == &sl_field_ota_response_packet,
                      located->event->remote->security};

    crc_fixups_add(job->store, &fixup, extents);
}

/* A secured packet has been overwritten with its toolkit message; this restores parts of it. */
static void scrub_secured(Job *job, const LocatedEvent *located, const SlTree *tree)
{
    const SlRemote *remote = located->event->remote;

    if (located->event->joined.length > 0 && !remote->was_ciphered)
        scrub_script(job, located, tree);
    record_packet(job, located, tree, &sl_field_ota_command_packet);
    record_packet(job, located, tree, &sl_field_ota_response_packet);
    if (!remote->awaits_parts)
        g_array_set_size(located->card->secured, 0);
}

/* From the last extent backwards. Those of other channels, and of the other direction, do not fit.
 */
static GArray *locate_message(Job *job, const LocatedEvent *located)
{
    const GArray *carried = located->card->channel_data;
    GArray *extents = extents_new();
    size_t end = located->event->joined.length;

    for (guint i = carried->len; i-- > 0 && end > 0;) {
        Extent extent = get_extent(carried, i);
        uint32_t length = (uint32_t)MIN(extent.length, end);
        Extent tail = {(uint32_t)end - length, extent.position + extent.length - length, length};

        if (store_matches(job->store, tail, located->event->joined)) {
            g_array_prepend_val(extents, tail);
            end = tail.offset;
        }
    }
    return extents;
}

/* The extents of `data`, which is a slice of the event's request or response. */
static GArray *locate_channel_data(const LocatedEvent *located, SlBytes data)
{
    const SlEvent *event = located->event;
    bool is_response = sl_event_is(event, SL_CMD_FETCH);
    GArray *extents = extents_new();

    extents_add_part(extents, 0, is_response ? located->response : located->request,
                     (size_t)(data.data - (is_response ? event->response : event->request).data),
                     data.length);
    return extents;
}

static void scrub_stream(Job *job, const LocatedEvent *located)
{
    const SlEvent *event = located->event;
    SlBytes bytes = sl_stream_bytes(event);

    if (bytes.length == 0 || !consume_budget(job, event->joined.length))
        return;

    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, bytes);
    SlTree tree = {.fields = sl_decode_stream_with_framing(job->arena, event)};
    g_autoptr(GArray) extents = event->joined.length > 0 ? locate_message(job, located)
                                                         : locate_channel_data(located, bytes);

    buffer_apply_fields(&buffer, &tree, SL_IN_JOINED);
    buffer_add_patterns_by_shape(&buffer);
    if (event->joined.length > 0 && event->joined.length <= SHORT_MESSAGE)
        search_as_one(job, located, extents);
    buffer_commit(&buffer, job->store, extents);
}

static bool has_origin(const SlNode *group, SlOrigin origin)
{
    for (const SlNode *node = group->first; node; node = node->next)
        if ((!node->is_list && node->origin == origin) ||
            (sl_node_has_children(node) && has_origin(node, origin)))
            return true;
    return false;
}

/* Blocks that have been reassembled are decoded with the last. Until then they are overwritten. */
static void scrub_blocks(Job *job, const LocatedEvent *located, const SlTree *tree)
{
    const GArray *blocks = locate_blocks(located);

    if (has_origin(tree->fields, SL_IN_JOINED) &&
        consume_budget(job, located->event->joined.length))
        scrub_part(job, located->event, located->event->joined, tree, SL_IN_JOINED, blocks,
                   nullptr);
}

void scrub_command(Job *job, const LocatedEvent *located)
{
    const SlEvent *event = located->event;

    if (event->request.length + event->response.length == 0 || scrub_access(job, located))
        return;

    SlTree tree = sl_decode_tree(job->arena, event).tree;
    const SlTree *known = tree.fields->first ? &tree : nullptr;
    GArray *carried = event->remote ? located->card->secured : located->card->channel_data;

    scrub_part(job, event, event->request, known, SL_IN_REQUEST, located->request, carried);
    scrub_part(job, event, event->response, known, SL_IN_RESPONSE, located->response, carried);
    limit_pending(carried);
    if (event->remote)
        scrub_secured(job, located, &tree);
    else if (event->stream.protocol != SL_STREAM_UNKNOWN)
        scrub_stream(job, located);
    else if (event->joined.length > 0)
        scrub_blocks(job, located, &tree);
}

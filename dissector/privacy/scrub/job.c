/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/job.h"

#include "card/wrapping.h"
#include "privacy/scrub/fields.h"

bool consume_budget(Job *job, size_t size)
{
    bool can = size <= job->budget;

    job->budget -= can ? size : 0;
    return can;
}

void limit_pending(GArray *extents)
{
    if (extents->len > MAX_PENDING_PARTS)
        g_array_remove_range(extents, 0, extents->len - MAX_PENDING_PARTS / 2);
}

void scrub_part(Job *job, const SlEvent *event, SlBytes bytes, const SlTree *tree, SlOrigin origin,
                const GArray *extents, GArray *carried)
{
    if (bytes.length == 0)
        return;

    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, bytes);
    GArray *carriers = buffer.carriers = g_array_set_size(job->carriers, 0);

    if (tree) {
        buffer.overwrites_strings = sl_is_untrusted_message(event, tree);
        buffer_apply_fields(&buffer, tree, origin);
    }
    buffer_finish(&buffer, tree);
    buffer_commit(&buffer, job->store, extents);
    for (guint i = 0; carried && i < carriers->len; i++)
        extents_add_part(carried, 0, extents, get_extent(carriers, i).offset,
                         get_extent(carriers, i).length);
}

const GArray *locate_blocks(const LocatedEvent *located)
{
    const SlEvent *event = located->event;
    GArray **blocks = &located->card->blocks[event->channel];
    SlBytes joined = event->joined, block = sl_clear_request(event);
    const GArray *own = located->request;
    guint kept = 0;

    if (block.length == 0 ||
        !sl_bytes_equal(block, sl_bytes_from(joined, joined.length - block.length))) {
        block = sl_clear_response(event);
        own = located->response;
    }

    size_t start = joined.length - MIN(joined.length, block.length);
    if (!*blocks)
        *blocks = extents_new();
    for (kept = (*blocks)->len; kept > 0 && get_extent(*blocks, kept - 1).offset >= start;)
        kept--;
    g_array_set_size(*blocks, kept);
    extents_add_part(*blocks, start, own, 0, block.length);
    return *blocks;
}

static void free_extents(gpointer extents)
{
    if (extents)
        g_array_unref(extents);
}

Job *job_new(PacketStore *store, PseudonymMap *pseudonyms, size_t card_count)
{
    Job *job = g_malloc0(sizeof(Job) + card_count * sizeof(Card));

    job->store = store;
    job->pseudonyms = pseudonyms;
    job->arena = sl_arena_new();
    job->request = extents_new();
    job->response = extents_new();
    job->carriers = extents_new();
    job->pending = g_hash_table_new_full(nullptr, nullptr, nullptr, free_extents);
    job->budget = DECODING_BUDGET;
    job->card_count = card_count;
    sl_command_index_init(&job->commands);
    return job;
}

void job_free(Job *job)
{
    for (Card *card = job->cards; card < job->cards + job->card_count; card++) {
        free_extents(card->secured);
        free_extents(card->channel_data);
        for (size_t i = 0; i < SL_CHANNELS; i++) {
            free_extents(card->blocks[i]);
            free_extents(card->unconfirmed[i].extents);
        }
    }
    g_hash_table_unref(job->pending);
    g_array_unref(job->carriers);
    g_array_unref(job->response);
    g_array_unref(job->request);
    sl_arena_free(job->arena);
    g_free(job);
}

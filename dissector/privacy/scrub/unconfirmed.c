/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A lost SELECT often shows only some accesses later. The accesses between the last SELECT and that
 * evidence may belong to either file, so their content is erased then. The first access after the
 * SELECT is exempt, since the evidence is usually a contradiction of it.
 */
#include "privacy/scrub/job.h"

static void erase_extents(PacketStore *store, const GArray *extents)
{
    for (guint i = 0; i < extents->len; i++) {
        Extent extent = get_extent(extents, i);

        memset(store->scrubbed.data + extent.position, 0xff, extent.length);
        memset(store->dispositions.data + extent.position, OVERWRITTEN, extent.length);
    }
}

void track_unconfirmed_content(Job *job, const LocatedEvent *located)
{
    const SlEvent *event = located->event;
    UnconfirmedContent *content = &located->card->unconfirmed[event->channel];
    bool is_contradicted = event->selection_is_doubtful || event->shows_lost_packet;

    if (!content->extents)
        content->extents = extents_new();
    if (is_contradicted && content->file) {
        erase_extents(job->store, content->extents);
        g_hash_table_remove(job->pending, content->file);
    }
    if (is_contradicted || (event->ok && (sl_event_is(event, SL_CMD_SELECT) || event->sfi)) ||
        (event->has_content && (event->has_target || event->file != content->file))) {
        g_array_set_size(content->extents, 0);
        content->file = event->has_content && !is_contradicted ? event->file : nullptr;
    } else if (event->has_content && event->file && !event->is_repeat) {
        extents_add_part(content->extents, 0,
                         sl_content_is_in_request(event) ? located->request : located->response, 0,
                         sl_event_content_bytes(event).length);
    }
}

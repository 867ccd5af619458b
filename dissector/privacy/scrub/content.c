/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The content of files. */
#include "decode/remote.h"
#include "privacy/scrub/fields.h"
#include "privacy/scrub/job.h"
#include "privacy/scrub/values.h"

static bool is_well_formed(Job *job, const SlEvent *event, const ScrubBuffer *buffer)
{
    SlEvent trial = *event;

    *(sl_event_is_read(event) ? &trial.response : &trial.request) =
        (SlBytes){buffer->bytes, buffer->original.length};
    trial.value = nullptr;
    return !sl_decode_tree_with_commands(job->arena, &trial).tree.fault;
}

/*
 * Random bytes can break a layout, as where they take the place of a bit field. That would be a
 * fault that the card does not have, so they give way to padding; at worst the content is erased.
 */
static void keep_well_formed(Job *job, const SlEvent *event, ScrubBuffer *buffer)
{
    static const struct {
        unsigned dispositions;
        uint8_t filler;
    } steps[] = {{1U << OVERWRITTEN, 0xff}, {1U << OVERWRITTEN, 0x00}, {~0U, 0xff}};
    SlBytes content = sl_event_content_bytes(event);

    if (sl_event_is(event, SL_CMD_INCREASE) || content.length != buffer->original.length ||
        sl_bytes_equal(content, (SlBytes){buffer->bytes, content.length}))
        return;
    for (size_t step = 0; step < G_N_ELEMENTS(steps) && !is_well_formed(job, event, buffer);
         step++) {
        for (size_t cursor = 0; cursor < content.length; cursor++) {
            if (steps[step].dispositions & 1U << buffer->dispositions[cursor]) {
                buffer->bytes[cursor] = steps[step].filler;
                buffer->dispositions[cursor] =
                    buffer->dispositions[cursor] == REPLACED ? REPLACED : OVERWRITTEN;
            }
        }
    }
}

/*
 * Discards all decisions about content that may belong to another file. Its personal values have
 * been registered for the search, so their copies elsewhere are still replaced.
 */
static void overwrite_untrusted(Job *job, const SlEvent *event, const SlTree *tree,
                                ScrubBuffer *buffer)
{
    static const uint8_t fillers[] = {OPAQUE_MARKER, 0x01, 0x7f, 0x81};
    size_t length = buffer->original.length;

    buffer_overwrite(buffer, 0, length);
    if (!tree->fault || sl_event_content_bytes(event).length != length ||
        is_padding(buffer->original))
        return;
    /* Random bytes can satisfy the layout, which would remove the finding. */
    for (size_t i = 0; i < G_N_ELEMENTS(fillers) && is_well_formed(job, event, buffer); i++)
        memset(buffer->bytes, fillers[i], length);
}

/* Decides all bytes of `buffer`, from which `tree` was decoded. */
static void decide_content(Job *job, const SlEvent *event, const SlTree *tree, ScrubBuffer *buffer)
{
    buffer_apply_fields(buffer, tree, SL_IN_CONTENT);
    buffer_finish(buffer, tree->status == SL_CONTENT_UNKNOWN ? nullptr : tree);
    if (sl_is_untrusted_content(event, tree))
        overwrite_untrusted(job, event, tree, buffer);
    else if (event->joined.length == 0)
        keep_well_formed(job, event, buffer);
}

static bool is_understood(const PacketStore *store, Extent extent)
{
    const uint8_t *dispositions = store->dispositions.data + extent.position;

    return !memchr(dispositions, OVERWRITTEN, extent.length) &&
           !memchr(dispositions, UNDECIDED, extent.length);
}

/* An IMSI that is read in two halves gets its pseudonym, in both, once the second has come. */
static void resolve_pending(Job *job, GArray *pending, const ScrubBuffer *buffer)
{
    size_t size = 0;
    guint kept = 0;

    for (guint i = 0; i < pending->len; i++)
        size += get_extent(pending, i).length;
    if (!consume_budget(job, size))
        return;
    buffer_commit(buffer, job->store, pending);
    for (guint i = 0; i < pending->len; i++)
        if (!is_understood(job->store, get_extent(pending, i)))
            g_array_index(pending, Extent, kept++) = get_extent(pending, i);
    g_array_set_size(pending, kept);
}

static void commit_part(Job *job, const SlEvent *event, const SlTree *tree,
                        const ScrubBuffer *buffer, const GArray *own)
{
    GArray *pending = g_hash_table_lookup(job->pending, event->file);
    /* Where the size is not known, a first half looks like a whole that is too short. */
    bool is_complete =
        tree->status != SL_CONTENT_PARTIAL && (!tree->fault || event->end == SL_END_KNOWN);

    buffer_commit(buffer, job->store, own);
    if (event->selection_is_doubtful) /* no later part may complete it */
        return;
    if (pending && !event->is_repeat)
        resolve_pending(job, pending, buffer);
    if (is_complete) {
        g_hash_table_remove(job->pending, event->file);
        return;
    }
    if (!pending)
        g_hash_table_insert(job->pending, (gpointer)event->file, pending = extents_new());
    g_array_append_vals(pending, own->data, own->len);
    limit_pending(pending);
}

/* The part alone, for a file that has no layout or whose content is not kept. */
static void overwrite_in_place(Job *job, const SlEvent *event, const GArray *carrier)
{
    SlBytes part = sl_event_content_bytes(event);
    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, part);

    overwrite_in_file(job->pseudonyms, event->file ? event->file->path : "", event->offset, part,
                      buffer.bytes);
    memset(buffer.dispositions, is_padding(part) ? STRUCTURE : OVERWRITTEN, part.length);
    buffer_commit(&buffer, job->store, carrier);
}

/* What a part of a transparent file is decoded with: all that is known, or else the part alone. */
static const SlValue *get_file_value(Job *job, const SlEvent *event)
{
    SlBytes part = sl_event_content_bytes(event);
    size_t length = event->offset + part.length;

    if (event->value)
        return event->value;

    SlValue *value = sl_arena_alloc(job->arena, sizeof(SlValue) + 2 * length);
    *value = (SlValue){.length = (uint32_t)length, .has_gaps = true};
    sl_partial_merge((SlPartialBuffer){value->bytes, value->bytes + length, length},
                     (SlPartialBytes){0}, event->offset, part);
    return value;
}

static void scrub_transparent(Job *job, const SlEvent *event, const GArray *carrier)
{
    const SlFileSpec *spec = sl_file_spec(event->file);
    SlBytes part = sl_event_content_bytes(event);
    size_t size = MAX(event->offset + part.length, sl_value_bytes(event->value).length);

    if (!spec || !spec->layout ||
        !consume_budget(job, MAX(size, MIN(event->file_size, SL_MAX_TRANSPARENT_SIZE)))) {
        overwrite_in_place(job, event, carrier);
        return;
    }

    /* The event's own tree would have only the entries of a list that the part touches. */
    const SlValue *value = get_file_value(job, event);
    SlTree tree = size == part.length ? sl_decode_tree_with_commands(job->arena, event).tree
                                      : sl_decode_value(job->arena, event->file, 0, value,
                                                        event->file_size, event->sequence);
    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, tree.content);
    g_autoptr(GArray) own = extents_new();

    buffer.path = event->file->path;
    buffer.shown = value;
    decide_content(job, event, &tree, &buffer);
    extents_add_part(own, event->offset, carrier, 0, part.length);
    commit_part(job, event, &tree, &buffer, own);
}

static void scrub_content(Job *job, const LocatedEvent *located)
{
    const SlEvent *event = located->event;
    SlBytes content = sl_event_content_bytes(event);
    bool is_request = sl_content_is_in_request(event);
    g_autoptr(GArray) carrier = extents_new();

    extents_add_part(carrier, 0, is_request ? located->request : located->response, 0,
                     content.length);
    add_identity_pattern(job->pseudonyms, content);
    if (event->offset != SL_NO_OFFSET) {
        scrub_transparent(job, event, carrier);
        return;
    }

    /* The blocks of an object are overwritten until the last has come. */
    const GArray *blocks = event->joined.length > 0 ? locate_blocks(located) : nullptr;
    if (event->joined.length > content.length &&
        (event->end != SL_END_KNOWN || !consume_budget(job, event->joined.length))) {
        scrub_part(job, event, content, nullptr, SL_IN_CONTENT, carrier, nullptr);
        return;
    }

    SlTree tree = sl_decode_tree_with_commands(job->arena, event).tree;
    ScrubBuffer buffer = buffer_new(job->arena, job->pseudonyms, blocks ? event->joined : content);

    decide_content(job, event, &tree, &buffer);
    buffer_commit(&buffer, job->store, blocks ? blocks : carrier);
}

/* Besides content, INCREASE carries its amount twice and RETRIEVE DATA a tag. */
static void keep_parameters(Job *job, const LocatedEvent *located)
{
    const SlEvent *event = located->event;
    g_autoptr(GArray) extents = extents_new();

    if (sl_content_is_in_request(event) || event->request.length > sizeof(uint32_t))
        return;
    extents_add_part(extents, 0, located->request, 0, event->request.length);
    extents_add_part(extents, 0, located->response, sl_event_content_bytes(event).length,
                     event->request.length);
    for (guint i = 0; i < extents->len; i++)
        store_keep(job->store, get_extent(extents, i), PUBLIC);
}

/*
 * An update that was not carried out does not confirm the selection: the card may have refused it
 * because another file was selected. It is decoded only to register its values for the search.
 */
static bool scrub_as_content(Job *job, const LocatedEvent *located)
{
    SlEvent event = *located->event;

    if (event.request.length == 0 || sl_is_secured(event.header.cla) ||
        (!sl_event_is(&event, SL_CMD_UPDATE_BINARY) && !sl_event_is(&event, SL_CMD_UPDATE_RECORD)))
        return false;
    event.has_content = true;
    event.selection_is_doubtful = true;
    event.value = nullptr;
    event.end = event.offset == SL_NO_OFFSET ? SL_END_KNOWN : SL_END_LIKELY;
    if (!consume_budget(job, event.offset == SL_NO_OFFSET ? 0 : event.offset) ||
        sl_decode_tree_with_commands(job->arena, &event).tree.status != SL_CONTENT_DECODED)
        return false;
    scrub_content(job, &(LocatedEvent){&event, located->card, located->request, located->response});
    return true;
}

bool scrub_access(Job *job, const LocatedEvent *located)
{
    if (!located->event->has_content)
        return scrub_as_content(job, located);
    scrub_content(job, located);
    keep_parameters(job, located);
    return true;
}

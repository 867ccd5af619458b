/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files as JSON, an object for each. */
#include "files/listing.h"

/* Bytes that were not seen are `..`. */
static void add_data(GString *out, const SlValue *value, bool is_hidden)
{
    sl_json_add_hex(out, "data", sl_value_bytes(value), is_hidden);

    char *digits = out->str + out->len - strlen("\"") - 2 * (size_t)value->length;
    for (size_t i = 0; value->has_gaps && i < value->length; i++)
        if (!sl_value_seen(value)[i])
            memset(digits + 2 * i, '.', 2);
}

static void add_values(GString *out, const Listing *listing, const SlListedFile *listed,
                       const SlFileContent *content)
{
    sl_json_begin_array(out, "values");
    for (guint i = 0; i < content->entries->len; i++) {
        const SlContentEntry *entry = &g_array_index(content->entries, SlContentEntry, i);
        SlTree tree = listing_decode(listing, listed, content, entry);

        sl_json_begin_object(out, nullptr);
        sl_json_add_uint(out, "frame", entry->value->frame);
        if (entry->key && content->structure == SL_BER_TLV)
            sl_json_add_hex_uint(out, "tag", entry->key, 1);
        else if (entry->key)
            sl_json_add_uint(out, "record", entry->key);
        add_data(out, entry->value, tree.bytes_are_hidden);
        sl_json_add_tree_members(out, &tree);
        sl_json_end_object(out);
    }
    sl_json_end_array(out);
}

static void print_file(const Listing *listing, const SlCardFiles *card, const SlListedFile *listed)
{
    g_auto(SlFileContent) content = sl_listed_file_get_content(listed);
    const SlFile *file = listed->file;
    GString *out = listing->settings->output->buffer;

    sl_json_begin_object(out, nullptr);
    sl_json_add_string(out, "path", file->path);
    sl_json_add_string(out, "fids", file->fids);
    if (listed->path_is_inferred)
        sl_json_add_bool(out, "path_inferred", true);
    if (file->lsi)
        sl_json_add_uint(out, "lsi", file->lsi);
    if (card->source->name[0])
        sl_json_add_string(out, "source", card->source->name);
    if (content.presence == SL_PRESENCE_UNKNOWN)
        sl_json_add_null(out, "present");
    else
        sl_json_add_bool(out, "present", content.presence == SL_PRESENCE_PRESENT);
    sl_json_add_string(out, "structure", sl_structure_name(content.structure));
    sl_json_add_uint_or_null(out, "size", content.size);
    sl_json_add_uint_or_null(out, "record_length", content.record_length);
    sl_json_add_uint_or_null(out, "record_count", content.record_count);
    sl_json_add_uint(out, "seen_bytes", content.seen_bytes);
    sl_json_add_uint(out, "reads", listed->reads);
    sl_json_add_uint(out, "updates", listed->updates);
    sl_json_add_uint(out, "failures", listed->failures);
    if (listed->remote_updates > 0)
        sl_json_add_uint(out, "remote_updates", listed->remote_updates);
    if (listed->is_unconfirmed)
        sl_json_add_bool(out, "remote_unconfirmed", true);
    sl_json_add_bool(out, "complete", content.is_complete);
    sl_json_add_bool(out, "initial", content.is_initial);
    sl_json_add_bool(out, "stale", content.is_stale);
    add_values(out, listing, listed, &content);
    sl_json_end_object(out);
    text_sink_end_line(listing->settings->output);
}

static void print_subtree(const Listing *listing, const SlCardFiles *card,
                          const SlListedFile *listed)
{
    g_autoptr(GPtrArray) children = listing_children(listing, listed);

    if (!listing->patterns || sl_patterns_match_file(listing->patterns, listed->file))
        print_file(listing, card, listed);
    for (guint i = 0; i < children->len; i++)
        print_subtree(listing, card, children->pdata[i]);
}

void print_files_as_json(const Listing *listing, const SlCardFiles *card)
{
    print_subtree(listing, card, card->root);
}

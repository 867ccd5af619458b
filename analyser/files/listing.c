/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/listing.h"

/* Whether the file, or one below it, is to be listed. */
static bool listing_includes(const Listing *listing, const SlListedFile *listed)
{
    if (!listing->patterns || sl_patterns_match_file(listing->patterns, listed->file))
        return true;
    for (guint i = 0; listed->children && i < listed->children->len; i++)
        if (listing_includes(listing, listed->children->pdata[i]))
            return true;
    return false;
}

static gint in_listing_order(gconstpointer a, gconstpointer b)
{
    const SlListedFile *one = *(SlListedFile *const *)a, *other = *(SlListedFile *const *)b;

    if (sl_listed_file_is_directory(one) != sl_listed_file_is_directory(other))
        return sl_listed_file_is_directory(one) ? 1 : -1;
    return one->file->fid - other->file->fid;
}

GPtrArray *listing_children(const Listing *listing, const SlListedFile *listed)
{
    GPtrArray *children = g_ptr_array_new();

    for (guint i = 0; listed->children && i < listed->children->len; i++)
        if (listing_includes(listing, listed->children->pdata[i]))
            g_ptr_array_add(children, listed->children->pdata[i]);
    g_ptr_array_sort(children, in_listing_order);
    return children;
}

SlTree listing_decode(const Listing *listing, const SlListedFile *listed,
                      const SlFileContent *content, const SlContentEntry *entry)
{
    sl_arena_reset(listing->arena);

    SlTree tree = sl_decode_value(listing->arena, listed->file, entry->key, entry->value,
                                  content->size, SL_LATEST);
    if (listing->settings->redact && listed->has_deciphered)
        sl_redact_whole_tree(&tree);
    else if (listing->settings->redact)
        sl_redact_tree(&tree);
    return tree;
}

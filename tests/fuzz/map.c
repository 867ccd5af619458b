/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The reader of a map of private files. The input is the file. */
#include "fuzz/target.h"

static void check_entry(const SlCatalogue *catalogue, const SlEntry *entry)
{
    /* Paths go into JSON and onto a terminal as they are. */
    for (const char *at = entry->path; *at; at++)
        g_assert_true(g_ascii_isprint(*at) && *at != '"' && *at != '\\');
    g_assert_true(g_utf8_validate(entry->spec->description, -1, nullptr));
    g_assert_true(g_str_has_suffix(entry->path, entry->spec->name));
    g_assert_true(sl_catalogue_find(catalogue, entry->path) == entry);
    if (entry->parent && entry->spec->fid)
        g_assert_true(sl_entry_child(entry->parent, entry->spec->fid) == entry);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(SlCatalogue) catalogue = sl_catalogue_new();
    g_autoptr(GError) error = nullptr;
    bool loaded = sl_catalogue_load_map(catalogue, (SlBytes){data, size}, &error);

    g_assert_true(loaded == !error);
    for (const SlEntry *entry = sl_catalogue_root(catalogue); loaded && entry;
         entry = sl_entry_walk(entry))
        check_entry(catalogue, entry);
    return 0;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace-labels.h"

#include <glib.h>

static GHashTable *labels_by_path;

void trace_labels_set(char *const *paths)
{
    g_clear_pointer(&labels_by_path, g_hash_table_unref);
    if (!paths)
        return;
    labels_by_path = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (size_t i = 0; paths[i]; i++)
        g_hash_table_insert(labels_by_path, g_strdup(paths[i]),
                            g_strdup_printf("trace %zu", i + 1));
}

const char *trace_labels_get(const char *path)
{
    const char *label = labels_by_path ? g_hash_table_lookup(labels_by_path, path) : nullptr;

    return label ? label : path;
}

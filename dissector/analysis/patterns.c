/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/patterns.h"

struct SlPatterns {
    GPtrArray *specs;
    GHashTable *match_cache; /* by file */
};

static void free_spec(gpointer spec)
{
    g_pattern_spec_free(spec);
}

SlPatterns *sl_patterns_new(char **globs)
{
    if (!globs || !*globs)
        return nullptr;

    SlPatterns *patterns = g_new0(SlPatterns, 1);
    patterns->specs = g_ptr_array_new_with_free_func(free_spec);
    patterns->match_cache = g_hash_table_new(nullptr, nullptr);
    for (; *globs; globs++) {
        g_autofree char *valid = g_utf8_make_valid(*globs, -1);
        g_autofree char *lower = g_ascii_strdown(valid, -1);
        g_autofree char *glob = g_strconcat("*/", lower, "/*", nullptr);

        g_ptr_array_add(patterns->specs, g_pattern_spec_new(glob));
    }
    return patterns;
}

void sl_patterns_free(SlPatterns *patterns)
{
    if (!patterns)
        return;
    g_ptr_array_unref(patterns->specs);
    g_hash_table_unref(patterns->match_cache);
    g_free(patterns);
}

bool sl_patterns_match_path(SlPatterns *patterns, const char *path)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    g_autofree char *enclosed = g_strconcat("/", lower, "/", nullptr);

    for (guint i = 0; i < patterns->specs->len; i++)
        if (g_pattern_spec_match_string(g_ptr_array_index(patterns->specs, i), enclosed))
            return true;
    return false;
}

bool sl_patterns_match_file(SlPatterns *patterns, const SlFile *file)
{
    gpointer is_match;

    if (!g_hash_table_lookup_extended(patterns->match_cache, file, nullptr, &is_match)) {
        is_match = GINT_TO_POINTER(sl_patterns_match_path(patterns, file->path) ||
                                   sl_patterns_match_path(patterns, file->fids));
        g_hash_table_insert(patterns->match_cache, (gpointer)file, is_match);
    }
    return is_match != nullptr;
}

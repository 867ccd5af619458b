/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/filter.h"

#include "analysis/patterns.h"
#include "base/hash.h"
#include "fields/compare.h"

#define MAX_CACHED_MATCHES 65536

enum {
    MATCHES_ONLY = 1 << 0,
    MATCHES_IGNORED = 1 << 1,
};

struct Filter {
    SlPatterns *only;
    SlPatterns *ignored;
    unsigned ignored_flags;
    GHashTable *match_cache; /* MATCHES_ bits, by the digest of subject and field */
    GString *field;          /* the name of the node that filter_subtree() is at */
};

/* Fields are matched as further parts of the path: `plmns[3].mcc` as `plmns/3/mcc`. */
static void append_parts(GString *out, const char *field, bool with_positions)
{
    for (; *field; field++) {
        if (*field == '[' && !with_positions)
            field += strcspn(field, "]") - 1;
        else if (*field == '.' || *field == '[')
            sl_append_char(out, '/');
        else if (*field != ']')
            sl_append_char(out, *field);
    }
}

/*
 * The last part of a glob may be a file (`EF.LOCI`) or a field (`lai.lac`). So each glob is
 * compiled twice: as it is, and with that part split like a field.
 */
static SlPatterns *compile(char **globs)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (; globs && *globs; globs++) {
        const char *slash = strrchr(*globs, '/');
        const char *last = slash ? slash + 1 : *globs;
        g_autoptr(GString) parts = g_string_new_len(*globs, last - *globs);

        append_parts(parts, last, true);
        g_strv_builder_add_many(builder, *globs, parts->str, nullptr);
    }

    g_auto(GStrv) all = g_strv_builder_end(builder);
    return sl_patterns_new(all);
}

Filter *sl_filter_new(char **only, char **ignored, bool ignores_volatile)
{
    Filter *filter = g_new0(Filter, 1);

    filter->only = compile(only);
    filter->ignored = compile(ignored);
    filter->ignored_flags = ignores_volatile ? SL_VOLATILE : 0;
    filter->match_cache = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, nullptr);
    filter->field = g_string_new(nullptr);
    return filter;
}

void sl_filter_free(Filter *filter)
{
    sl_patterns_free(filter->only);
    sl_patterns_free(filter->ignored);
    g_hash_table_unref(filter->match_cache);
    g_string_free(filter->field, TRUE);
    g_free(filter);
}

bool sl_filter_is_active(const Filter *filter)
{
    return filter->only || filter->ignored || filter->ignored_flags;
}

bool sl_filter_ignores_volatile(const Filter *filter)
{
    return filter->ignored_flags & SL_VOLATILE;
}

/* Tries the field behind the file's names, its identifiers and the command. */
static bool any_pattern_matches(SlPatterns *patterns, Subject subject, const char *field)
{
    const char *prefixes[] = {subject.file ? subject.file->path : "?",
                              subject.file ? subject.file->fids : nullptr, subject.command};
    g_autoptr(GString) path = g_string_new(nullptr);

    for (size_t i = 0; patterns && i < G_N_ELEMENTS(prefixes); i++) {
        for (int with_positions = 0; prefixes[i] && with_positions <= 1; with_positions++) {
            g_string_printf(path, "%s/", prefixes[i]);
            append_parts(path, field, with_positions);
            if (sl_patterns_match_path(patterns, path->str))
                return true;
        }
    }
    return false;
}

static unsigned get_matches(Filter *filter, Subject subject, const char *field)
{
    if (!filter->only && !filter->ignored)
        return 0;

    uint64_t key = sl_hash_text(
        sl_hash_word(sl_hash_word(0, (uintptr_t)subject.file), (uintptr_t)subject.command), field);
    gpointer known;
    if (g_hash_table_lookup_extended(filter->match_cache, &key, nullptr, &known))
        return GPOINTER_TO_UINT(known);

    unsigned found = (any_pattern_matches(filter->only, subject, field) ? MATCHES_ONLY : 0U) |
                     (any_pattern_matches(filter->ignored, subject, field) ? MATCHES_IGNORED : 0U);
    if (g_hash_table_size(filter->match_cache) == MAX_CACHED_MATCHES)
        g_hash_table_remove_all(filter->match_cache);
    g_hash_table_insert(filter->match_cache, g_memdup2(&key, sizeof(key)), GUINT_TO_POINTER(found));
    return found;
}

bool sl_filter_ignores(Filter *filter, Subject subject)
{
    return get_matches(filter, subject, "") & MATCHES_IGNORED;
}

bool sl_filter_selects(Filter *filter, Subject subject, const char *field, unsigned flags)
{
    return !(flags & filter->ignored_flags) &&
           get_matches(filter, subject, field) == (filter->only ? MATCHES_ONLY : 0U);
}

static void filter_subtree(Filter *filter, Subject subject, unsigned flags, const SlNode *node,
                           FilterResult *result)
{
    size_t length = filter->field->len, index = 0;

    flags |= node->field ? node->field->flags : 0;
    if (!sl_node_has_children(node)) {
        bool is_selected = sl_filter_selects(filter, subject, filter->field->str, flags);

        result->selected_count += is_selected;
        result->excluded_count += !is_selected;
        if (is_selected)
            result->digest = sl_hash_node(result->digest, node);
        return;
    }
    for (const SlNode *child = node->first; child; child = child->next) {
        if (node->is_list)
            sl_append_field_position(filter->field, child, index++);
        else
            sl_append_field_key(filter->field, child);
        filter_subtree(filter, subject, flags, child, result);
        g_string_truncate(filter->field, length);
    }
}

FilterResult sl_filter_node(Filter *filter, Subject subject, const char *field, unsigned flags,
                            const SlNode *node)
{
    FilterResult result = {0};

    g_string_assign(filter->field, field);
    filter_subtree(filter, subject, flags, node, &result);
    return result;
}

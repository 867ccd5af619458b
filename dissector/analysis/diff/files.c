/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/files.h"

#include "analysis/diff/accesses.h"
#include "analysis/diff/content.h"

static void compare_dimensions(Report *report, const FilePair *pair)
{
    static const char *const names[DIMENSION_KINDS] = {[DIMENSION_SIZE] = "size",
                                                       [DIMENSION_RECORD_LENGTH] = "record_length",
                                                       [DIMENSION_RECORD_COUNT] = "record_count"};

    for (DimensionKind kind = 0; kind < DIMENSION_KINDS; kind++) {
        Dimension a = pair->histories[SL_SIDE_A]->dimensions[kind];
        Dimension b = pair->histories[SL_SIDE_B]->dimensions[kind];

        if (a.number && b.number && a.number != b.number &&
            sl_filter_selects(report->filter, (Subject){pair->file, nullptr}, names[kind], 0))
            sl_report_difference(report, &(SlDifference){SL_DIFFERENCE_SIZE, pair->file,
                                                         .name = names[kind], .only_in = SL_NO_SIDE,
                                                         .sides = {{a.frame, .number = a.number},
                                                                   {b.frame, .number = b.number}}});
    }
}

static gint compare_numbers(gconstpointer a, gconstpointer b)
{
    return (GPOINTER_TO_UINT(a) > GPOINTER_TO_UINT(b)) -
           (GPOINTER_TO_UINT(a) < GPOINTER_TO_UINT(b));
}

static void compare_entries(Report *report, const FilePair *pair)
{
    GHashTable *a = pair->histories[SL_SIDE_A]->entries, *b = pair->histories[SL_SIDE_B]->entries;

    if (!a || !b)
        return;

    /* The keys of both traces, in order. One that both have is there twice. */
    g_autoptr(GList) keys = g_list_sort(
        g_list_concat(g_hash_table_get_keys(a), g_hash_table_get_keys(b)), compare_numbers);
    for (const GList *key = keys; key; key = key->next) {
        if (key->next && key->next->data == key->data)
            continue;

        EntryHistory *entries[SL_SIDES] = {g_hash_table_lookup(a, key->data),
                                           g_hash_table_lookup(b, key->data)};
        sl_diff_compare_entry_accesses(report, pair, entries);
        if (entries[SL_SIDE_A] && entries[SL_SIDE_B])
            sl_diff_compare_content(report, pair, entries);
    }
}

void sl_diff_compare_files(Report *report, TraceHistory *const traces[SL_SIDES])
{
    g_autoptr(GArray) pairs = sl_diff_pair_files(traces);

    for (guint i = 0; i < pairs->len && !report->is_done; i++) {
        FilePair *pair = &g_array_index(pairs, FilePair, i);

        report->pair = pair;
        report->pair_number = i + 1;
        sl_diff_compare_file_accesses(report, pair, traces);
        compare_dimensions(report, pair);
        compare_entries(report, pair);
    }
    report->pair = nullptr;
    sl_diff_compare_unknown_accesses(report, traces);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/accesses.h"

static const char *const access_names[SL_ACCESS_KINDS] = {
    [SL_ACCESS_SELECT] = "select", [SL_ACCESS_READ] = "read", [SL_ACCESS_UPDATE] = "update"};

static SlDifferenceSide make_side(const Outcome *outcome)
{
    if (!outcome)
        return (SlDifferenceSide){};
    return (SlDifferenceSide){outcome->frame, .header = &outcome->header, .sw = outcome->sw,
                              .ok = outcome->common_sw == COMMON_SW_OK};
}

/*
 * Some terminals find the end of a file by reading until the card returns 6B00. That is no
 * difference, unless the other trace did read the bytes that were rejected in this one.
 */
static bool is_end_of_file_probe(const Outcome *outcome, const Outcomes *own, const Outcomes *other)
{
    const Outcome *own_success = sl_outcomes_find(own, COMMON_SW_OK);
    const Outcome *other_success = sl_outcomes_find(other, COMMON_SW_OK);

    return outcome->common_sw == COMMON_SW_OUT_OF_RANGE && own_success &&
           !(other_success && other_success->end_offset >= outcome->end_offset &&
             own_success->end_offset < outcome->end_offset);
}

/* The next outcome, from `*at` on, that the other trace does not have; or nullptr. */
static const Outcome *find_next_unmatched(const Outcomes *own, const Outcomes *other,
                                          size_t *cursor)
{
    while (*cursor < own->count) {
        const Outcome *outcome = &own->all[(*cursor)++];

        if (!sl_outcomes_find(other, outcome->common_sw) &&
            !is_end_of_file_probe(outcome, own, other))
            return outcome;
    }
    return nullptr;
}

/*
 * Reports the outcomes that only one trace has, each beside one of the other trace. Returns true if
 * there were any. `difference` gives the file and the record.
 */
static bool compare_outcomes(Report *report, SlDifference difference, SlAccessKind kind,
                             const Outcomes *a, const Outcomes *b)
{
    size_t cursor[SL_SIDES] = {0};

    difference.name = access_names[kind];
    difference.access = kind;
    difference.only_in = b->count == 0 ? SL_SIDE_A : a->count == 0 ? SL_SIDE_B : SL_NO_SIDE;
    for (bool differ = false;; differ = true) {
        const Outcome *one = find_next_unmatched(a, b, &cursor[SL_SIDE_A]);
        const Outcome *other = find_next_unmatched(b, a, &cursor[SL_SIDE_B]);

        if (!one && !other)
            return differ;
        difference.sides[SL_SIDE_A] = make_side(one || a->count == 0 ? one : a->all);
        difference.sides[SL_SIDE_B] = make_side(other || b->count == 0 ? other : b->all);
        if (sl_filter_selects(report->filter, (Subject){difference.file, nullptr}, difference.name,
                              0))
            sl_report_difference(report, &difference);
    }
}

/* Returns true if the trace tried to select the file, and always failed. */
static bool was_never_reached(const FileHistory *history)
{
    return history && history->outcomes[SL_ACCESS_SELECT].count > 0 &&
           !sl_outcomes_find(&history->outcomes[SL_ACCESS_SELECT], COMMON_SW_OK);
}

/*
 * For a file that a trace never selected: whether it failed at a directory above it, or at a file
 * below it. One terminal fails at DF.5GS and another at the path DF.5GS/4F01; both have
 * learned the same. `other` is the file in the other trace.
 */
static bool failed_on_same_path(const TraceHistory *trace, const FileHistory *own,
                                const FileHistory *other)
{
    for (; other; other = other->parent)
        if (was_never_reached(g_hash_table_lookup(trace->files, other->key)))
            return true;
    return own->has_failed_select_below;
}

/* If only one trace selected the file, that is a difference only if the SELECT failed. */
static bool is_selection_compared(const FilePair *pair, TraceHistory *const traces[SL_SIDES])
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        const FileHistory *own = pair->histories[side],
                          *other = pair->histories[sl_get_other_side(side)];

        if (own->outcomes[SL_ACCESS_SELECT].count == 0)
            return was_never_reached(other) && !failed_on_same_path(traces[side], own, other);
    }
    return true;
}

void sl_diff_compare_file_accesses(Report *report, FilePair *pair,
                                   TraceHistory *const traces[SL_SIDES])
{
    const FileHistory *a = pair->histories[SL_SIDE_A], *b = pair->histories[SL_SIDE_B];
    SlDifference difference = {SL_DIFFERENCE_ACCESS, .file = pair->file};

    for (SlAccessKind kind = 0; kind < SL_ACCESS_KINDS; kind++) {
        /* That a file which is absent was not read needs no line of its own. */
        bool is_compared = kind == SL_ACCESS_SELECT
                               ? is_selection_compared(pair, traces)
                               : !was_never_reached(a) && !was_never_reached(b);

        pair->is_reported[kind] =
            !is_compared ||
            compare_outcomes(report, difference, kind, &a->outcomes[kind], &b->outcomes[kind]);
    }
}

void sl_diff_compare_entry_accesses(Report *report, const FilePair *pair,
                                    EntryHistory *const entries[SL_SIDES])
{
    static const EntryHistory never_accessed;
    const EntryHistory *a = entries[SL_SIDE_A] ? entries[SL_SIDE_A] : &never_accessed;
    const EntryHistory *b = entries[SL_SIDE_B] ? entries[SL_SIDE_B] : &never_accessed;
    const EntryHistory *either = entries[SL_SIDE_A] ? a : b;
    SlDifference difference = {SL_DIFFERENCE_ACCESS, pair->file, either->record,
                               .tag = either->tag};

    /* A record that only one trace reads is no difference, but one that only one updates is. */
    if (!pair->is_reported[SL_ACCESS_READ] && a->outcomes[SL_ACCESS_READ].count > 0 &&
        b->outcomes[SL_ACCESS_READ].count > 0)
        compare_outcomes(report, difference, SL_ACCESS_READ, &a->outcomes[SL_ACCESS_READ],
                         &b->outcomes[SL_ACCESS_READ]);
    if (!pair->is_reported[SL_ACCESS_UPDATE])
        compare_outcomes(report, difference, SL_ACCESS_UPDATE, &a->outcomes[SL_ACCESS_UPDATE],
                         &b->outcomes[SL_ACCESS_UPDATE]);
}

void sl_diff_compare_unknown_accesses(Report *report, TraceHistory *const traces[SL_SIDES])
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        const GPtrArray *unknown_accesses = traces[side]->unknown_accesses;
        size_t count = 0;

        for (guint i = 0; i < unknown_accesses->len; i++) {
            const UnknownAccess *access = unknown_accesses->pdata[i];
            SlDifference difference = {SL_DIFFERENCE_ACCESS, access->file,
                                       .name = access_names[access->kind], .only_in = side};

            if (g_hash_table_contains(traces[sl_get_other_side(side)]->unknown_digests,
                                      &access->digest) ||
                ++count > MAX_LISTED)
                continue;
            difference.sides[side] = make_side(&access->outcome);
            difference.sides[side].bytes = (SlBytes){access->bytes, access->length};
            sl_report_difference(report, &difference);
        }
        if (count > MAX_LISTED)
            sl_report_difference(report,
                                 &(SlDifference){SL_DIFFERENCE_MORE, .name = "accesses",
                                                 .count = count - MAX_LISTED, .only_in = side});
    }
}

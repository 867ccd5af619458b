/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/content.h"

#include "analysis/diff/values.h"
#include "base/hash.h"

#define MAX_ALIGNMENT_EDITS 32

/* The values of an entry that take part in the comparison, for one trace. */
typedef struct {
    const GPtrArray *all; /* of Value, with those that do not */
    guint *indices;       /* in `all` */
    uint64_t *tokens;     /* for sl_align(): equal for values that count as the same */
    size_t count;
} ValueList;

static const Value *get_value(const GPtrArray *values, size_t index)
{
    return values->pdata[index];
}

static const Value *get_listed_value(const ValueList *list, size_t index)
{
    return get_value(list->all, list->indices[index]);
}

static bool all_agree(const GPtrArray *one, const GPtrArray *other)
{
    for (guint i = 0; one->len == other->len && i < one->len; i++)
        if (!sl_diff_values_agree(get_value(one, i), get_value(other, i)))
            return false;
    return one->len == other->len;
}

/*
 * If the other trace updates the entry without reading it first, it never saw the old value. What
 * this trace read before its own first update then has nothing to be compared with.
 */
static size_t find_first_comparable(const GPtrArray *own, const GPtrArray *other)
{
    for (guint i = 0; get_value(other, 0)->is_from_update && i < own->len; i++)
        if (get_value(own, i)->first_update)
            return i;
    return 0;
}

/* A digest of the bytes or, under a filter, of the fields that the filter selects. */
static uint64_t compute_token(const ValueComparison *comparison, const Value *value)
{
    const Report *report = comparison->report;

    if (sl_filter_is_active(report->filter)) {
        sl_arena_reset(report->arena);

        SlTree tree = sl_diff_decode_value(report->arena, comparison->files->file,
                                           comparison->entry->record, value);
        FilterResult selected = sl_filter_node(
            report->filter, (Subject){comparison->files->file, nullptr}, "", 0, tree.fields);
        bool fields_cover_bytes = !tree.has_passed_over && tree.status != SL_CONTENT_PARTIAL &&
                                  tree.status != SL_CONTENT_UNKNOWN;

        if (selected.excluded_count > 0 || fields_cover_bytes)
            return selected.digest;
    }
    return sl_hash_view(0, get_value_bytes(value));
}

/* Omits intermediate values, and those that differ from the last only in what is ignored. */
static ValueList list_values(const ValueComparison *comparison, const GPtrArray *own, size_t first)
{
    ValueList list = {own, g_new(guint, own->len), g_new(uint64_t, own->len), 0};

    for (guint i = (guint)first; i < own->len; i++) {
        if (get_value(own, i)->is_intermediate)
            continue;

        uint64_t token = compute_token(comparison, get_value(own, i));
        if (list.count == 0 || token != list.tokens[list.count - 1]) {
            list.indices[list.count] = i;
            list.tokens[list.count++] = token;
        }
    }
    return list;
}

static bool are_equivalent(size_t a, size_t b, const void *user_data)
{
    const ValueList *lists = user_data;

    return sl_diff_values_agree(get_listed_value(&lists[SL_SIDE_A], a),
                                get_listed_value(&lists[SL_SIDE_B], b));
}

/* Returns true if all values have one length and no gaps. If so, those that agree have equal
 * tokens. */
static bool have_same_extent(const ValueList lists[SL_SIDES])
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        for (size_t i = 0; i < lists[side].count; i++)
            if (get_listed_value(&lists[side], i)->seen ||
                get_listed_value(&lists[side], i)->length !=
                    get_listed_value(&lists[SL_SIDE_A], 0)->length)
                return false;
    return true;
}

/*
 * Returns true if the series of updates that led to the list's value at `index` went through
 * `value`. One terminal writes two entries with a command for each, and another rewrites the
 * complete file twice.
 */
static bool was_intermediate(const ValueList *list, size_t index, const Value *value)
{
    for (size_t i = index < list->count ? list->indices[index] : 0;
         i > 0 && get_value(list->all, i - 1)->is_intermediate; i--)
        if (sl_diff_values_agree(get_value(list->all, i - 1), value))
            return true;
    return false;
}

/*
 * Compares the changed values of `hunk` in order. If one
 * trace has more, each extra value is compared with the entry's concurrent value in the other
 * trace. `current` has the latest value of each trace, and is updated.
 */
static void compare_unmatched(ValueComparison *comparison, const ValueList lists[SL_SIDES],
                              const SlHunk *hunk, const Value *current[SL_SIDES])
{
    size_t cursor[SL_SIDES] = {hunk->start[SL_SIDE_A] + hunk->equal,
                               hunk->start[SL_SIDE_B] + hunk->equal};
    size_t end[SL_SIDES] = {cursor[SL_SIDE_A] + hunk->changed[SL_SIDE_A],
                            cursor[SL_SIDE_B] + hunk->changed[SL_SIDE_B]};

    while (cursor[SL_SIDE_A] < end[SL_SIDE_A] || cursor[SL_SIDE_B] < end[SL_SIDE_B]) {
        size_t remaining[SL_SIDES] = {end[SL_SIDE_A] - cursor[SL_SIDE_A],
                                      end[SL_SIDE_B] - cursor[SL_SIDE_B]};
        SlSideIndex longer = remaining[SL_SIDE_A] > remaining[SL_SIDE_B] ? SL_SIDE_A : SL_SIDE_B,
                    shorter = sl_get_other_side(longer);

        current[longer] = get_listed_value(&lists[longer], cursor[longer]++);
        if (remaining[longer] > remaining[shorter] &&
            was_intermediate(&lists[shorter], cursor[shorter], current[longer]))
            continue;
        if (remaining[shorter] > 0)
            current[shorter] = get_listed_value(&lists[shorter], cursor[shorter]++);
        sl_diff_compare_values(comparison, current, remaining[shorter] > 0 ? SL_NO_SIDE : longer);
    }
}

/* Aligns the two lists, so that one extra value does not shift all that follow. */
static void compare_lists(ValueComparison *comparison, const ValueList lists[SL_SIDES])
{
    g_auto(SlAlignment) alignment =
        sl_align(&(SlAlignInput){{lists[SL_SIDE_A].tokens, lists[SL_SIDE_B].tokens},
                                 {lists[SL_SIDE_A].count, lists[SL_SIDE_B].count},
                                 MAX_ALIGNMENT_EDITS,
                                 have_same_extent(lists) ? nullptr : are_equivalent,
                                 lists});
    const Value *current[SL_SIDES] = {get_listed_value(&lists[SL_SIDE_A], 0),
                                      get_listed_value(&lists[SL_SIDE_B], 0)};
    SlHunk hunk = {};

    for (bool has_changes = true; has_changes;) {
        has_changes = sl_alignment_next_hunk(&alignment, &hunk);
        for (size_t i = 0; i < hunk.equal; i++) {
            for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
                current[side] = get_listed_value(&lists[side], hunk.start[side] + i);

            /* Matched values can still differ, in bytes that no field covers. */
            sl_diff_compare_values(comparison, current, SL_NO_SIDE);
        }
        compare_unmatched(comparison, lists, &hunk, current);
    }
}

void sl_diff_compare_content(Report *report, const FilePair *files,
                             EntryHistory *const entries[SL_SIDES])
{
    const GPtrArray *values[SL_SIDES] = {entries[SL_SIDE_A]->content.values,
                                         entries[SL_SIDE_B]->content.values};
    ValueList lists[SL_SIDES];

    if (!values[SL_SIDE_A] || !values[SL_SIDE_B] || all_agree(values[SL_SIDE_A], values[SL_SIDE_B]))
        return;

    ValueComparison comparison = sl_value_comparison_start(report, files, entries[SL_SIDE_A]);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        lists[side] =
            list_values(&comparison, values[side],
                        find_first_comparable(values[side], values[sl_get_other_side(side)]));
    compare_lists(&comparison, lists);
    sl_value_comparison_finish(&comparison);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        g_free(lists[side].indices);
        g_free(lists[side].tokens);
    }
}

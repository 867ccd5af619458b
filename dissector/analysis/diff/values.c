/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/values.h"

#include "base/hash.h"
#include "fields/compare.h"

/* Differing bytes that are at most this many equal bytes apart are reported as one range. */
#define MAX_RANGE_GAP 3

/* One value of each trace, while they are compared. */
typedef struct {
    ValueComparison *comparison;
    const Value *const *values;
    SlSideIndex only_in;
    SlTree trees[SL_SIDES];
    GArray *changes;  /* of SlChange */
    bool *is_covered; /* for each byte, whether a changed or an ignored field covers it */
    size_t length;    /* of the longer value */
    bool has_shifted; /* fields came, went or moved, so offsets no longer correspond */
    bool differs;     /* in a way that the pair before did not */
} ValuePair;

ValueComparison sl_value_comparison_start(Report *report, const FilePair *files,
                                          const EntryHistory *entry)
{
    return (ValueComparison){report,
                             files,
                             entry,
                             g_array_new(FALSE, FALSE, sizeof(uint64_t)),
                             g_array_new(FALSE, FALSE, sizeof(uint64_t)),
                             0};
}

static SlDifference make_difference(const ValueComparison *comparison, SlDifferenceType type,
                                    SlSideIndex only_in)
{
    return (SlDifference){type, comparison->files->file, comparison->entry->record,
                          comparison->entry->tag, .only_in = only_in};
}

void sl_value_comparison_finish(ValueComparison *comparison)
{
    if (comparison->differing > MAX_LISTED) {
        SlDifference more = make_difference(comparison, SL_DIFFERENCE_MORE, SL_NO_SIDE);

        more.name = "values";
        more.count = comparison->differing - MAX_LISTED;
        sl_report_difference(comparison->report, &more);
    }
    g_array_unref(comparison->previous_digests);
    g_array_unref(comparison->digests);
}

/*
 * Decodes the bytes of `value` that can be compared with `other`. A field that only one trace has
 * read must not count as added.
 */
static SlTree decode_shared_bytes(SlArena *arena, const SlFile *file, unsigned record,
                                  const Value *value, const Value *other)
{
    const SlFileSpec *spec = sl_file_spec(file);
    SlSurroundings surroundings = {spec, record, file->link_type, .fid = file->fid};

    /* If only the other trace shows the size, it applies to both, provided that the bytes fit. */
    size_t size = value->size ? value->size : other->size >= value->length ? other->size : 0;
    size_t length = size ? MAX(MIN(size, SL_MAX_TRANSPARENT_SIZE), value->length)
                         : MIN(value->length, other->size ? value->length : other->length);
    SlContent content = {.bytes = {value->bytes, length}};

    if (length > MIN(value->length, other->length) || value->seen || other->seen) {
        SlPartialBuffer shared = {sl_arena_alloc(arena, length), sl_arena_alloc(arena, length),
                                  length};
        bool has_gaps = sl_partial_intersect(shared, get_partial_bytes(value),
                                             get_partial_bytes(other), other->size);

        content = (SlContent){{shared.data, length}, .seen = has_gaps ? shared.seen : nullptr};
    }
    if (!size)
        content.end = !content.seen && length < SL_SHORTEST_PIECE && value->length == other->length
                          ? SL_END_LIKELY
                          : SL_END_UNKNOWN;
    return sl_decode_content(arena, spec ? spec->layout : nullptr, &content, &surroundings);
}

SlTree sl_diff_decode_value(SlArena *arena, const SlFile *file, unsigned record, const Value *value)
{
    return decode_shared_bytes(arena, file, record, value, value);
}

static void collect_change(const SlChange *change, void *user_data)
{
    ValuePair *pair = user_data;
    size_t size = strlen(change->field) + 1;
    SlChange copy = *change;

    copy.field = memcpy(sl_arena_alloc(pair->comparison->report->arena, size), change->field, size);
    g_array_append_val(pair->changes, copy);
}

/* Sets `trees` and `changes`. With `uses_all_bytes`, each value is decoded from all its bytes. */
static void find_changes(ValuePair *pair, bool uses_all_bytes)
{
    const ValueComparison *comparison = pair->comparison;

    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        pair->trees[side] = decode_shared_bytes(
            comparison->report->arena, comparison->files->file, comparison->entry->record,
            pair->values[side], pair->values[uses_all_bytes ? side : sl_get_other_side(side)]);
    pair->changes = g_array_new(FALSE, FALSE, sizeof(SlChange));
    sl_compare_trees(pair->trees[SL_SIDE_A].fields, pair->trees[SL_SIDE_B].fields, collect_change,
                     pair);
}

static bool has_field(const GArray *changes, const char *field)
{
    for (guint i = 0; i < changes->len; i++)
        if (strcmp(g_array_index(changes, SlChange, i).field, field) == 0)
            return true;
    return false;
}

static bool adds_or_removes_an_entry(const SlChange *change)
{
    const SlNode *node = change->before ? change->before : change->after;

    return !(change->before && change->after) && node && node->field->plural && !node->is_list;
}

/*
 * A reads three entries of a list; B reads four, with a new one in front. Within the bytes that
 * both read, A's third entry seems to be gone. Drops such changes, which the complete values do not
 * have.
 */
static void drop_pushed_out_entries(ValuePair *pair)
{
    ValuePair complete = *pair;

    find_changes(&complete, true);
    for (guint i = pair->changes->len; i-- > 0 && pair->changes->len > 1;) {
        const SlChange *change = &g_array_index(pair->changes, SlChange, i);

        if (adds_or_removes_an_entry(change) && !has_field(complete.changes, change->field))
            g_array_remove_index(pair->changes, i);
    }
    g_array_unref(complete.changes);
}

static void cover_node_bytes(ValuePair *pair, const SlNode *node)
{
    for (size_t i = node->offset; i < MIN((size_t)node->offset + node->length, pair->length); i++)
        pair->is_covered[i] = true;
}

static void cover_volatile_bytes(ValuePair *pair, const SlNode *group)
{
    const ValueComparison *comparison = pair->comparison;

    for (const SlNode *node = group->first; node; node = node->next) {
        if (!node->is_list && node->field->flags & SL_VOLATILE &&
            sl_filter_ignores_volatile(comparison->report->filter))
            cover_node_bytes(pair, node);
        else if (sl_node_has_children(node))
            cover_volatile_bytes(pair, node);
    }
}

/* Returns whether to report it: not if the pair before had it too, or if enough have been listed.
 */
static bool record_difference(ValuePair *pair, uint64_t digest)
{
    ValueComparison *comparison = pair->comparison;
    guint index = comparison->digests->len;
    const GArray *before = comparison->previous_digests;

    g_array_append_val(comparison->digests, digest);

    /* A lasting difference is usually at the same index as before, so the search starts there. */
    for (guint i = 0; i < before->len; i++)
        if (g_array_index(before, uint64_t, (index + i) % before->len) == digest)
            return false;
    pair->differs = true;
    return comparison->differing < MAX_LISTED;
}

static bool is_selected(const ValuePair *pair, const SlChange *change)
{
    Filter *filter = pair->comparison->report->filter;
    Subject subject = {pair->comparison->files->file, nullptr};

    if (!sl_filter_is_active(filter))
        return true;

    FilterResult result = sl_filter_node(filter, subject, change->field, change->flags,
                                         change->before ? change->before : change->after);
    return result.selected_count > 0 ||
           (result.excluded_count == 0 &&
            sl_filter_selects(filter, subject, change->field, change->flags));
}

static void report_change(const ValuePair *pair, const SlChange *change)
{
    const SlNode *nodes[SL_SIDES] = {change->before, change->after};
    const SlNode *either = change->before ? change->before : change->after;
    SlDifference difference = make_difference(pair->comparison, SL_DIFFERENCE_FIELD, pair->only_in);
    g_autofree char *unnumbered = nullptr;

    /* In `services[12]` the number is the value, so masking must remove it from the name too. */
    if (either->is_masked && either->field->type == SL_NUMBERED)
        unnumbered = g_strndup(change->field, strcspn(change->field, "["));
    difference.name = unnumbered ? unnumbered : change->field;
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        const SlNode *node = nodes[side] ? nodes[side] : either;

        difference.sides[side] = (SlDifferenceSide){
            sl_diff_get_value_frame(pair->values[side], node->offset, node->length),
            .node = nodes[side]};
    }
    sl_report_difference(pair->comparison->report, &difference);
}

static void report_fields(ValuePair *pair)
{
    guint count = 0;

    for (guint i = 0; i < pair->changes->len; i++) {
        SlChange change = g_array_index(pair->changes, SlChange, i);
        const SlNode *either = change.before ? change.before : change.after;
        uint64_t digest = sl_hash_node(sl_hash_text(0, change.field), change.before);

        cover_node_bytes(pair, either);
        pair->has_shifted |= change.before && change.after
                                 ? change.before->offset != change.after->offset ||
                                       change.before->length != change.after->length
                                 : either->field->type != SL_NUMBERED;
        if (is_selected(pair, &change) &&
            record_difference(pair, sl_hash_node(digest, change.after)))
            g_array_index(pair->changes, SlChange, count++) = change;
    }

    /*
     * Mask after comparing: masked values would all compare equal. The fields that differ from
     * malformed content would reveal its bits.
     */
    const SlDiffOptions *options = &pair->comparison->report->options;
    bool is_malformed = pair->trees[SL_SIDE_A].fault || pair->trees[SL_SIDE_B].fault;
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES && options->mask_tree; side++)
        options->mask_tree(&pair->trees[side],
                           is_malformed ||
                               pair->comparison->files->histories[side]->has_deciphered);
    for (guint i = 0; i < count; i++)
        report_change(pair, &g_array_index(pair->changes, SlChange, i));
}

/*
 * In a file with a layout, bytes past the end of the shorter one are either fields, which have been
 * reported, or padding. The sizes have a line of their own.
 */
static bool tail_is_padding(const ValuePair *pair)
{
    return pair->trees[SL_SIDE_A].status != SL_CONTENT_UNKNOWN && !pair->comparison->entry->tag;
}

static bool is_comparable(const ValuePair *pair, size_t offset)
{
    const Value *a = pair->values[SL_SIDE_A], *b = pair->values[SL_SIDE_B];

    if (offset >= pair->length || pair->is_covered[offset])
        return false;
    return tail_is_padding(pair) ? value_has_byte(a, offset) && value_has_byte(b, offset)
                                 : value_is_known_at(a, offset) && value_is_known_at(b, offset);
}

static bool differs_at(const ValuePair *pair, size_t offset)
{
    return is_comparable(pair, offset) && get_value_byte(pair->values[SL_SIDE_A], offset) !=
                                              get_value_byte(pair->values[SL_SIDE_B], offset);
}

static void report_range(ValuePair *pair, size_t start, size_t end)
{
    SlDifference difference = make_difference(pair->comparison, SL_DIFFERENCE_BYTES, pair->only_in);
    uint64_t digest = start;

    difference.offset = start;
    difference.count = end - start;
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        const Value *value = pair->values[side];
        SlDifferenceSide *reported = &difference.sides[side];

        reported->frame = sl_diff_get_value_frame(value, start, end - start);
        if (start < value->length)
            reported->bytes = (SlBytes){value->bytes + start, MIN(end, value->length) - start};
        digest = sl_hash_view(digest, reported->bytes);
    }
    if (record_difference(pair, digest))
        sl_report_difference(pair->comparison->report, &difference);
}

/* Reports the differing bytes that no field accounts for. */
static void report_bytes(ValuePair *pair)
{
    for (size_t start = 0; start < pair->length; start++) {
        if (!differs_at(pair, start))
            continue;

        size_t end = start + 1;
        for (size_t i = end; i <= end + MAX_RANGE_GAP && is_comparable(pair, i); i++)
            end = differs_at(pair, i) ? i + 1 : end;
        report_range(pair, start, end);
        start = end;
    }
}

/*
 * Returns true if they differ in size but have the same bytes apart from FF, as a name in a longer
 * record.
 */
static bool differ_in_padding(const ValuePair *pair)
{
    const Value *a = pair->values[SL_SIDE_A], *b = pair->values[SL_SIDE_B];

    if (!a->size || !b->size || a->size == b->size || !tail_is_padding(pair))
        return false;
    for (size_t i = 0, j = 0;; i++, j++) {
        while (i < a->length && a->bytes[i] == 0xff)
            i++;
        while (j < b->length && b->bytes[j] == 0xff)
            j++;
        if (i == a->length || j == b->length || a->bytes[i] != b->bytes[j])
            return i == a->length && j == b->length;
    }
}

static void compare_pair(ValuePair *pair)
{
    const Report *report = pair->comparison->report;
    const Value *a = pair->values[SL_SIDE_A], *b = pair->values[SL_SIDE_B];

    sl_arena_reset(report->arena);
    pair->length = MAX(a->length, b->length);
    pair->is_covered = memset(sl_arena_alloc(report->arena, pair->length), 0, pair->length);
    find_changes(pair, false);
    if (a->length != b->length && pair->changes->len > 1)
        drop_pushed_out_entries(pair);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        cover_volatile_bytes(pair, pair->trees[side].fields);
    report_fields(pair);
    if (!pair->has_shifted && !differ_in_padding(pair) &&
        sl_filter_selects(report->filter, (Subject){pair->comparison->files->file, nullptr},
                          "bytes", 0))
        report_bytes(pair);
    g_array_unref(pair->changes);
}

void sl_diff_compare_values(ValueComparison *comparison, const Value *const values[SL_SIDES],
                            SlSideIndex only_in)
{
    ValuePair pair = {.comparison = comparison, .values = values, .only_in = only_in};
    GArray *spare = comparison->previous_digests;

    if (!sl_diff_values_agree(values[SL_SIDE_A], values[SL_SIDE_B]) &&
        !comparison->report->is_done) {
        /* A pair that is only counted need not be decoded, unless a filter may hide it. */
        if (comparison->differing >= MAX_LISTED && !sl_filter_is_active(comparison->report->filter))
            pair.differs = true;
        else
            compare_pair(&pair);
    }
    comparison->differing += pair.differs;
    comparison->previous_digests = comparison->digests;
    comparison->digests = g_array_set_size(spare, 0);
}

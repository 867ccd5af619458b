/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/value-history.h"

#include "base/hash.h"

#define MAX_EARLY_VALUES 1024
#define VALUE_OVERHEAD 64 /* bytes needed to list and align a value */

static AccessPosition get_later_position(AccessPosition one, AccessPosition other)
{
    return one.sequence > other.sequence ? one : other;
}

uint32_t sl_diff_get_value_frame(const Value *value, size_t offset, size_t length)
{
    AccessPosition latest = {0};

    for (size_t i = offset; value->positions && i < MIN(offset + length, value->length); i++)
        if (value_has_byte(value, i))
            latest = get_later_position(latest, value->positions[i]);
    return latest.sequence ? latest.frame : value->since.frame;
}

bool sl_diff_values_agree(const Value *one, const Value *other)
{
    if (one->length == other->length && !one->seen && !other->seen)
        return sl_bytes_equal(get_value_bytes(one), get_value_bytes(other));
    for (size_t i = 0; i < MAX(one->length, other->length); i++)
        if (value_is_known_at(one, i) && value_is_known_at(other, i) &&
            get_value_byte(one, i) != get_value_byte(other, i))
            return false;
    return true;
}

static guint hash_value(gconstpointer value)
{
    return (guint)sl_hash_view(0, get_value_bytes(value));
}

/* The same bytes, and the same gaps. */
static gboolean are_identical(gconstpointer a, gconstpointer b)
{
    const Value *one = a, *other = b;

    if (!sl_bytes_equal(get_value_bytes(one), get_value_bytes(other)))
        return FALSE;
    for (size_t i = 0; (one->seen || other->seen) && i < one->length; i++)
        if (value_has_byte(one, i) != value_has_byte(other, i))
            return FALSE;
    return TRUE;
}

static bool has_single_position(const Value *value)
{
    for (size_t i = 0; i < value->length; i++)
        if (value->seen[i] && value->positions[i].sequence != value->since.sequence)
            return false;
    return true;
}

/* Appends a copy of the current value to the list, in one block. Returns the allocated size. */
static size_t append_current(ValueHistory *history)
{
    const Value *current = &history->current;
    size_t length = current->length;
    size_t shown_size = has_single_position(current) ? 0 : length * sizeof(AccessPosition);
    size_t seen_size = memchr(current->seen, false, length) ? length : 0;
    size_t size = sizeof(Value) + shown_size + seen_size + length;
    Value *value = g_malloc(size);
    uint8_t *arrays = (uint8_t *)(value + 1);

    *value = *current;
    value->positions = shown_size ? memcpy(arrays, current->positions, shown_size) : nullptr;
    value->seen = seen_size ? memcpy(arrays + shown_size, current->seen, seen_size) : nullptr;
    value->bytes = memcpy(arrays + shown_size + seen_size, current->bytes, length);

    if (!history->values) {
        history->values = g_ptr_array_new_with_free_func(g_free);
        history->early_values = g_hash_table_new(hash_value, are_identical);
    }
    g_ptr_array_add(history->values, value);
    if (history->values->len <= MAX_EARLY_VALUES && !value->is_intermediate &&
        !g_hash_table_contains(history->early_values, value))
        g_hash_table_add(history->early_values, value);
    return size + VALUE_OVERHEAD;
}

static const Value *get_last_value(const ValueHistory *history)
{
    return history->values->pdata[history->values->len - 1];
}

/*
 * Returns true if the entry already had the current value before the last reset. Such a value is
 * not listed again, so that a trace with three like start-ups equals a trace with one.
 */
static bool occurred_before_reset(const ValueHistory *history)
{
    const Value *early =
        history->values ? g_hash_table_lookup(history->early_values, &history->current) : nullptr;

    return early && early->reset_count != history->current.reset_count;
}

/* For a value that is not listed: the steps of the updates that led to it are not listed either. */
static void remove_intermediate_values(ValueHistory *history)
{
    while (get_last_value(history)->is_intermediate)
        g_ptr_array_remove_index(history->values, history->values->len - 1);
}

/* The current value is about to be replaced. Returns the allocated size. */
static size_t close_current(ValueHistory *history)
{
    if (history->current.length == 0)
        return 0;
    if (!occurred_before_reset(history))
        return append_current(history);
    remove_intermediate_values(history);
    return 0;
}

/* Grows the arrays to at least `length` bytes. Returns the allocated size. */
static size_t reserve_capacity(ValueHistory *history, uint32_t length)
{
    Value *current = &history->current;
    uint32_t before = history->capacity, capacity = MAX(length, 2 * before);

    if (length <= before)
        return 0;
    history->capacity = capacity;
    current->bytes = g_realloc(current->bytes, capacity);
    current->seen = g_realloc(current->seen, capacity);
    current->positions = g_renew(AccessPosition, current->positions, capacity);
    history->series.is_written = g_realloc(history->series.is_written, capacity);
    memset(current->positions + before, 0, (capacity - before) * sizeof(AccessPosition));
    memset(history->series.is_written + before, false, capacity - before);
    return (capacity - before) * (3 + sizeof(AccessPosition));
}

/* Reads of a series follow each other without a gap. Updates come in any order, but never overlap.
 */
static bool continues_series(const Series *series, const ContentAccess *access)
{
    if (!series->start.sequence || series->is_update != access->is_update ||
        series->reset_count != access->reset_count)
        return false;
    return access->offset == series->end_offset ||
           (access->is_update &&
            !memchr(series->is_written + access->offset, true, access->bytes.length));
}

/* Adds the access to the series, or starts a new one with it. */
static void update_series(ValueHistory *history, const ContentAccess *access)
{
    Series *series = &history->series;

    if (!continues_series(series, access)) {
        series->start = access->position;
        series->start_offset = access->offset;
        series->reset_count = access->reset_count;
        series->is_update = access->is_update;
        if (access->is_update)
            memset(series->is_written, false, history->capacity);
    }
    series->end_offset = access->offset + (uint32_t)access->bytes.length;
    if (access->is_update)
        memset(series->is_written + access->offset, true, access->bytes.length);
}

static bool is_during_series(const ValueHistory *history, SlSequence sequence)
{
    return sequence >= history->series.start.sequence;
}

/*
 * A read differs from what was known, so the card has changed the file itself, at some time before
 * this series of reads. What the series has read so far therefore belongs to the new value: bytes
 * that only it showed are taken from the old value, and the new one starts with its bytes alone.
 */
static size_t close_current_at_read(ValueHistory *history, const ContentAccess *access)
{
    Value *current = &history->current;
    uint32_t start = history->series.start_offset, length = access->offset - start;
    g_autofree uint8_t *read_so_far = g_memdup2(current->bytes + start, length);

    for (uint32_t i = start; i < access->offset; i++) {
        if (is_during_series(history, current->positions[i].sequence)) {
            current->bytes[i] = 0xff;
            current->seen[i] = false;
        }
    }

    size_t allocated_size = close_current(history);
    current->length = access->offset;
    sl_partial_merge((SlPartialBuffer){current->bytes, current->seen, current->length},
                     (SlPartialBytes){0}, start, (SlBytes){read_so_far, length});
    for (uint32_t i = start; i < access->offset; i++)
        current->positions[i] = get_later_position(current->positions[i], history->series.start);
    return allocated_size;
}

/* Lists the current value, and starts the next. Returns the allocated size. */
static size_t start_value(ValueHistory *history, const ContentAccess *access)
{
    Value *current = &history->current;

    /* If this series of updates made the value, it was intermediate. If the series only
     * began with bytes that were there already, it did not write that value. */
    if (is_during_series(history, current->first_update)) {
        current->is_intermediate = is_during_series(history, current->since.sequence);
        if (!current->is_intermediate)
            current->first_update = 0;
    }

    size_t allocated_size =
        access->is_update ? close_current(history) : close_current_at_read(history, access);

    /* An update leaves the other bytes as they were, unless the entry has changed its size. */
    if (access->is_update && access->size && current->size && access->size != current->size)
        current->length = 0;
    current->since = access->is_update ? access->position : history->series.start;
    current->reset_count = access->reset_count;
    current->first_update = 0;
    current->is_from_update = access->is_update;
    current->is_intermediate = false;
    return allocated_size;
}

static void merge_access(Value *value, const ContentAccess *access)
{
    SlPartialBytes known = get_partial_bytes(value);
    uint32_t end = access->offset + (uint32_t)access->bytes.length;

    for (uint32_t i = access->offset; i < end; i++)
        if (access->is_update || !sl_partial_has(known, i))
            value->positions[i] = access->position;
    value->length = MAX(value->length, end);
    sl_partial_merge((SlPartialBuffer){value->bytes, value->seen, value->length}, known,
                     access->offset, access->bytes);
}

size_t sl_value_history_add(ValueHistory *history, const ContentAccess *access)
{
    Value *current = &history->current;
    size_t allocated_size =
        reserve_capacity(history, access->offset + (uint32_t)access->bytes.length);
    SlOverlap overlap =
        current->size && access->size && current->size != access->size
            ? SL_OVERLAP_DIFFERS
            : sl_partial_compare(get_partial_bytes(current), access->offset, access->bytes);

    update_series(history, access);

    /* An update of bytes that were never seen may have changed them. */
    bool may_change = access->is_update && overlap == SL_OVERLAP_ADDS &&
                      !is_during_series(history, current->since.sequence);
    if (overlap == SL_OVERLAP_DIFFERS || may_change || current->length == 0)
        allocated_size += start_value(history, access);
    if (overlap != SL_OVERLAP_REPEATS)
        merge_access(current, access);
    if (access->size || current->length > current->size)
        current->size = access->size;
    if (access->is_update && !current->first_update)
        current->first_update = access->position.sequence;
    return allocated_size;
}

bool sl_value_history_contains(const ValueHistory *history, SlBytes bytes, size_t depth)
{
    size_t count = history->values ? history->values->len : 0;

    for (size_t i = count - MIN(count, depth); i < count; i++)
        if (sl_bytes_equal(get_value_bytes(history->values->pdata[i]), bytes))
            return true;
    return sl_bytes_equal(get_value_bytes(&history->current), bytes);
}

/* The list always ends with the value at the end of the trace, even if it occurred before. */
static bool is_current_to_be_listed(ValueHistory *history)
{
    if (history->current.length == 0)
        return false;
    if (!occurred_before_reset(history))
        return true;
    remove_intermediate_values(history);
    return !are_identical(get_last_value(history), &history->current);
}

void sl_value_history_finish(ValueHistory *history)
{
    if (is_current_to_be_listed(history))
        append_current(history);
    g_clear_pointer(&history->early_values, g_hash_table_unref);
}

static gint compare_start_positions(gconstpointer a, gconstpointer b)
{
    SlSequence one = (*(Value *const *)a)->since.sequence;
    SlSequence other = (*(Value *const *)b)->since.sequence;

    return (one > other) - (one < other);
}

/* Of two adjacent values that agree, the more complete one remains. */
void sl_value_history_merge(ValueHistory *into, ValueHistory *from)
{
    if (!from->values)
        return;
    if (!into->values) {
        into->values = g_steal_pointer(&from->values);
        return;
    }

    GPtrArray *values = into->values;
    guint count = 0;

    g_ptr_array_extend_and_steal(values, g_steal_pointer(&from->values));
    g_ptr_array_sort(values, compare_start_positions);
    for (guint i = 0; i < values->len; i++) {
        Value *value = g_steal_pointer(&values->pdata[i]);
        Value *last = count > 0 ? values->pdata[count - 1] : nullptr;

        if (!last || last->is_intermediate || value->is_intermediate ||
            !sl_diff_values_agree(last, value)) {
            values->pdata[count++] = value;
            continue;
        }

        bool is_more_complete = value->length >= last->length && !value->seen;
        Value *preserved = is_more_complete ? value : last;

        preserved->is_from_update = last->is_from_update;
        preserved->first_update = last->first_update ? last->first_update : value->first_update;
        values->pdata[count - 1] = preserved;
        g_free(is_more_complete ? last : value);
    }
    g_ptr_array_set_size(values, (gint)count);
}

void sl_value_history_clear(ValueHistory *history)
{
    g_clear_pointer(&history->early_values, g_hash_table_unref);
    g_clear_pointer(&history->values, g_ptr_array_unref);
    g_free(history->current.bytes);
    g_free(history->current.seen);
    g_free(history->current.positions);
    g_free(history->series.is_written);
}

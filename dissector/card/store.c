/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/store.h"

#include "card/file-state.h"

/* Binary search: the index that the unit with this key has, or would be inserted at. */
static size_t unit_index(const SlFileState *state, uint32_t key)
{
    size_t low = 0, high = state->unit_count;
    size_t likely = key > 0 ? key - 1 : 0;

    /* Terminals read records in order, so record N is usually at index N - 1. */
    if (likely < high && state->units[likely].key == key)
        return likely;
    while (low < high) {
        size_t middle = (low + high) / 2;

        if (state->units[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static SlUnit *find_unit(const SlFile *file, uint32_t key)
{
    const SlFileState *state = file->state;
    size_t at = unit_index(state, key);

    return at < state->unit_count && state->units[at].key == key ? &state->units[at] : nullptr;
}

/* nullptr past a limit. A unit is never removed, so it counts towards the card's content for good.
 */
static SlUnit *find_or_add_unit(SlCard *card, const SlFile *file, uint32_t key)
{
    SlFileState *state = file->state;
    SlUnit *unit = find_unit(file, key);

    if (unit || !state->is_listed || state->unit_count >= SL_MAX_OBJECTS ||
        card->content_size >= card->content_limit)
        return unit;
    card->content_size += sizeof(SlUnit);

    size_t at = unit_index(state, key);
    state->units = g_renew(SlUnit, state->units, state->unit_count + 1);
    memmove(&state->units[at + 1], &state->units[at], (state->unit_count - at) * sizeof(SlUnit));
    state->unit_count++;
    state->units[at] = (SlUnit){key, nullptr};
    return &state->units[at];
}

const SlValue *sl_file_value(const SlFile *file, uint32_t key, SlSequence at)
{
    const SlUnit *unit = find_unit(file, key);
    const SlValue *value = unit ? unit->value : nullptr;

    while (value && value->since > at)
        value = value->far_older && value->far_older->since > at ? value->far_older : value->older;
    return value && value->length > 0 ? value : nullptr;
}

const SlValue *sl_store_get_stale_value(const SlFile *file, uint32_t key)
{
    const SlUnit *unit = find_unit(file, key);

    return unit && unit->value && unit->value->length == 0 ? unit->value->older : nullptr;
}

static void free_values(SlValue *value)
{
    while (value) {
        SlValue *older = value->older;

        g_free(value);
        value = older;
    }
}

/*
 * A unit's values form a list from new to old. Each also has a skip pointer, `far_older`, so that
 * sl_file_value() finds an old one in logarithmic time. If the next two skips are equally long,
 * this one jumps over both; otherwise it goes one value back. From the oldest value on, the skips
 * are 1, 1, 3, 1, 1, 3, 7... values long (Myers, "An applicative random-access stack", 1983).
 */
static void set_skip_pointer(SlValue *value)
{
    const SlValue *older = value->older;
    bool doubles = older->far_older && older->far_older->stride == older->stride;

    value->far_older = doubles ? older->far_older->far_older : value->older;
    value->stride = doubles ? (uint8_t)(older->stride + 1) : 1;
}

/*
 * Without history, a unit keeps only two values: the latest, and the one before it, which an event
 * shows as `previous`. The older one is freed here, or reused if it has the right size.
 */
static SlValue *allocate_value(SlCard *card, const SlUnit *unit, size_t size)
{
    if (card->history)
        return sl_arena_alloc(card->history, size);

    SlValue *spare = unit->value ? unit->value->older : nullptr;
    if (spare)
        unit->value->older = nullptr;
    if (spare && unit->value->length == 0)
        card->stale_size -= sl_value_size(spare);
    if (spare && sl_value_size(spare) == size)
        return spare;
    g_free(spare);
    return g_malloc(size);
}

/* Gives the unit a new latest value, whose bytes the caller fills in. */
static SlValue *push_value(SlCard *card, SlUnit *unit, size_t length, bool has_gaps)
{
    SlValue *value = allocate_value(card, unit, sizeof(SlValue) + length * (has_gaps ? 2 : 1));

    value->older = unit->value;
    value->since = card->now;
    value->frame = card->frame;
    value->length = (uint32_t)length;
    value->has_gaps = has_gaps;
    value->far_older = nullptr;
    value->stride = 0;
    if (value->older && card->history)
        set_skip_pointer(value);
    card->content_size += sl_value_size(value) - sl_value_size(unit->value);
    unit->value = value;
    return value;
}

/*
 * Invalidates the unit's content with a new version of length 0. Without history, the previous
 * version remains as the stale value if `card->keeps_stale_values` is set and the limit allows.
 */
static void drop_value(SlCard *card, SlUnit *unit)
{
    if (!unit || !unit->value || unit->value->length == 0)
        return;

    size_t size = sl_value_size(unit->value);
    SlValue *marker = push_value(card, unit, 0, false);

    if (card->history)
        return;
    if (card->keeps_stale_values && card->stale_size + size <= card->content_limit)
        card->stale_size += size;
    else
        g_clear_pointer(&marker->older, g_free);
}

/*
 * The unit that will hold a new value of `length` bytes, or nullptr if that would pass a limit. The
 * old value is then dropped, since it is out of date.
 *
 * With history, a one-byte update of a 30 KiB file stores all 30 KiB again. Values that are mostly
 * such a copy have a limit of their own.
 */
static SlUnit *unit_with_room(SlCard *card, const SlFile *file, uint32_t key, size_t length,
                              SlEvent *event)
{
    size_t carried = sl_event_content_bytes(event).length;
    bool is_mostly_copy = card->history && length > MAX(SL_SHORT_VALUE_SIZE, 2 * carried);
    bool may_copy = card->copied_size < SL_MAX_COPIES_PER_CONTENT * card->content_limit;

    /* Twice the length, since a value with gaps has a flag for each byte. */
    if (card->content_size + 2 * length <= card->content_limit && (!is_mostly_copy || may_copy)) {
        card->copied_size += is_mostly_copy ? length : 0;
        return find_or_add_unit(card, file, key);
    }
    event->previous = nullptr;
    drop_value(card, find_unit(file, key));
    return nullptr;
}

void sl_store_whole(SlCard *card, const SlFile *file, uint32_t key, SlBytes bytes, SlEvent *event)
{
    event->previous = sl_file_value(file, key, SL_LATEST);
    event->is_repeat = event->previous && !event->previous->has_gaps &&
                       sl_bytes_equal(sl_value_bytes(event->previous), bytes);
    if (event->is_repeat) {
        event->value = event->previous;
        return;
    }

    SlUnit *unit = unit_with_room(card, file, key, bytes.length, event);
    if (unit) {
        SlValue *value = push_value(card, unit, bytes.length, false);

        memcpy(value->bytes, bytes.data, bytes.length);
        event->value = value;
    }
}

void sl_store_part(SlCard *card, const SlFile *file, size_t offset, SlBytes bytes, SlEvent *event)
{
    event->previous = sl_file_value(file, 0, SL_LATEST);

    SlPartialBytes known = sl_value_partial(event->previous);
    SlOverlap overlap = sl_partial_compare(known, offset, bytes);

    event->is_repeat = event->previous && overlap == SL_OVERLAP_REPEATS;
    if (event->is_repeat) {
        event->value = event->previous;
        return;
    }

    /*
     * If a read differs from the known bytes, the card has changed the file by itself. It may have
     * changed other bytes too, so only those just read are kept.
     */
    if (overlap == SL_OVERLAP_DIFFERS && sl_event_is_read(event))
        known = (SlPartialBytes){0};

    size_t length = MAX(offset + bytes.length, known.length);
    SlUnit *unit = unit_with_room(card, file, 0, length, event);
    if (!unit)
        return;

    bool has_gaps = sl_partial_leaves_gaps(known, offset, bytes.length);
    SlValue *value = push_value(card, unit, length, has_gaps);
    SlPartialBuffer buffer = {value->bytes, has_gaps ? value->bytes + length : nullptr, length};

    sl_partial_merge(buffer, known, offset, bytes);
    event->value = value;
}

/*
 * An update of a cyclic file overwrites the oldest record, which becomes record 1.
 *
 * Say the trace has shown records 1 and 2. If the FCP says that there are more, they become 2 and
 * 3. Otherwise record 2 may be the oldest, so it moves to 1, where the caller replaces it.
 */
void sl_store_rotate(SlCard *card, const SlFile *file)
{
    SlFileState *state = file->state;

    if (state->unit_count == 0)
        return;

    uint32_t last = state->units[state->unit_count - 1].key;
    if (last < state->info.record_count)
        find_or_add_unit(card, file, last + 1);

    SlValue *oldest = state->units[state->unit_count - 1].value;
    for (size_t i = state->unit_count - 1; i > 0; i--)
        state->units[i] = (SlUnit){state->units[i - 1].key + 1, state->units[i - 1].value};
    state->units[0] = (SlUnit){1, oldest};
}

void sl_store_drop_unit(SlCard *card, const SlFile *file, uint32_t key)
{
    drop_value(card, find_unit(file, key));
}

void sl_store_drop(SlCard *card, const SlFile *file)
{
    for (size_t i = 0; i < file->state->unit_count; i++)
        drop_value(card, &file->state->units[i]);
}

void sl_store_drop_children(SlCard *card, const SlFile *directory)
{
    /* The old ICCID stays, as only it can show another card. */
    for (const SlFile *file = directory ? directory->state->first_child : nullptr; file;
         file = file->state->next_sibling)
        if (!sl_file_is(file, SL_EF_ICCID))
            sl_store_drop(card, file);
}

void sl_store_free(SlCard *card)
{
    for (guint i = 0; i < card->files->len; i++) {
        SlFileState *state = ((const SlFile *)g_ptr_array_index(card->files, i))->state;

        for (size_t unit = 0; unit < state->unit_count && !card->history; unit++)
            free_values(state->units[unit].value);
        g_free(state->units);
    }
    sl_arena_free(card->history);
}

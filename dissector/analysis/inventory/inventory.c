/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/inventory/inventory.h"

#include "card/file-state.h"
#include "card/remote.h"
#include "card/store.h"
#include "wire/status.h"

static void free_listed_file(gpointer data)
{
    SlListedFile *listed = data;

    if (!listed)
        return;
    g_clear_pointer(&listed->children, g_ptr_array_unref);
    g_free(listed);
}

static void free_card(gpointer data)
{
    SlCardFiles *card = data;

    if (card)
        g_ptr_array_unref(card->files);
    g_free(card);
}

SlInventory *sl_inventory_new(void)
{
    SlInventory *inventory = g_new0(SlInventory, 1);

    inventory->cards = g_ptr_array_new_with_free_func(free_card);
    return inventory;
}

void sl_inventory_free(SlInventory *inventory)
{
    g_ptr_array_unref(inventory->cards);
    g_free(inventory);
}

/* Grows `array` to include `index`. */
static gpointer *get_element(GPtrArray *array, guint index)
{
    if (index >= array->len)
        g_ptr_array_set_size(array, (gint)index + 1);
    return &array->pdata[index];
}

static SlCardFiles *get_card(SlInventory *inventory, const SlSource *source, uint8_t lsi)
{
    SlCardFiles **card =
        (SlCardFiles **)get_element(inventory->cards, source->index * SL_LSIS + lsi);

    if (!*card) {
        *card = g_new0(SlCardFiles, 1);
        inventory->has_several_sources |= source->index > 0;
        (*card)->source = source;
        (*card)->files = g_ptr_array_new_with_free_func(free_listed_file);
    }
    return *card;
}

/* Created on demand, with the directories above it. */
static SlListedFile *get_listed_file(SlCardFiles *card, const SlFile *file)
{
    SlListedFile *listed = *get_element(card->files, file->index);

    if (listed)
        return listed;
    listed = g_new0(SlListedFile, 1);
    listed->file = file;
    listed->min_stale_sequence = card->change_sequence + (sl_file_is(file, SL_EF_ICCID) ? 0 : 1);
    *get_element(card->files, file->index) = listed;
    if (!file->parent) {
        card->root = listed;
        return listed;
    }

    SlListedFile *parent = get_listed_file(card, file->parent);
    if (!parent->children)
        parent->children = g_ptr_array_new();
    g_ptr_array_add(parent->children, listed);
    return listed;
}

/* For a remote command that is not known to have been executed. It shows nothing of its file. */
static void add_attempt(SlInventory *inventory, const SlEvent *event)
{
    if (!event->file || !sl_event_is_update(event))
        return;

    SlListedFile *listed =
        get_listed_file(get_card(inventory, event->source, event->file->lsi), event->file);
    listed->is_unconfirmed = event->execution == SL_UNCONFIRMED;
}

static void add_event(SlInventory *inventory, const SlEvent *event)
{
    bool is_access = sl_event_is_read(event) || sl_event_is_update(event);

    if (!event->file || event->selection_is_doubtful) {
        inventory->unknown_accesses += is_access;
        return;
    }

    SlCardFiles *card = get_card(inventory, event->source, event->file->lsi);
    if (event->shows_other_card) {
        g_ptr_array_set_size(card->files, 0);
        card->change_frame = event->frames[0];
        card->change_sequence = event->sequence;
    }

    SlListedFile *listed = get_listed_file(card, event->file);
    if (event->file_is_absent || (event->sfi && sl_status_is_not_found(event->sw)))
        listed->presence = SL_PRESENCE_ABSENT;
    else if (event->ok || is_access)
        listed->presence = event->file->state->exists ? SL_PRESENCE_PRESENT : SL_PRESENCE_UNKNOWN;

    listed->path_is_inferred |= event->path_is_inferred;
    listed->reads += event->ok && sl_event_is_read(event);
    listed->updates += event->ok && sl_event_is_update(event);
    listed->failures += !event->ok && (is_access || sl_event_is(event, SL_CMD_SELECT));
    listed->remote_updates += event->ok && event->execution && sl_event_is_update(event);
    listed->has_deciphered |= event->was_ciphered && event->has_content;
    if (event->has_content || (event->execution && sl_event_is_update(event)))
        listed->is_unconfirmed = false;
    if (event->has_content)
        listed->size = event->file_size;
}

void sl_inventory_add_event(const SlEvent *event, void *inventory)
{
    add_event(inventory, event);
    for (size_t i = 0; i < sl_remote_command_count(event); i++) {
        const SlEvent *command = sl_remote_command(event, i);

        if (command->execution == SL_EXECUTED)
            add_event(inventory, command);
        else
            add_attempt(inventory, command);
    }
}

bool sl_listed_file_is_directory(const SlListedFile *listed)
{
    return listed->children || sl_is_directory(sl_file_structure(listed->file));
}

/* Appends the file's current values or, with `is_stale`, the last that were invalidated. */
static void collect_entries(const SlListedFile *listed, bool is_stale, GArray *entries)
{
    const SlFileState *state = listed->file->state;

    for (uint32_t i = 0; i < state->unit_count; i++) {
        uint32_t key = state->units[i].key;
        const SlValue *value = is_stale ? sl_store_get_stale_value(listed->file, key)
                                        : sl_file_value(listed->file, key, SL_LATEST);

        if (value && (!is_stale || value->since >= listed->min_stale_sequence))
            g_array_append_vals(entries, &(SlContentEntry){key, value}, 1);
    }
}

static uint32_t count_seen_bytes(const SlValue *value)
{
    uint32_t count = 0;

    for (uint32_t i = 0; i < value->length; i++)
        count += sl_partial_has(sl_value_partial(value), i);
    return count;
}

SlFileContent sl_listed_file_get_content(const SlListedFile *listed)
{
    const SlFileInfo *info = &listed->file->state->info;
    const SlFileSpec *spec = sl_file_spec(listed->file);
    SlFileContent content = {
        .presence = listed->presence == SL_PRESENCE_UNKNOWN && listed->file->state->exists
                        ? SL_PRESENCE_PRESENT
                        : listed->presence,
        .structure = sl_file_structure(listed->file),
        .record_length = info->record_length,
        .record_count = info->record_count,
        .entries = g_array_new(FALSE, FALSE, sizeof(SlContentEntry)),
    };

    collect_entries(listed, false, content.entries);

    bool has_current_values = content.entries->len > 0;
    if (!has_current_values)
        collect_entries(listed, true, content.entries);
    content.is_stale = content.entries->len > 0 && (!has_current_values || listed->is_unconfirmed);
    content.size = info->record_count ? (uint32_t)info->record_count * info->record_length
                   : info->size       ? info->size
                                      : listed->size;
    content.is_initial = spec && spec->initial && content.entries->len > 0;
    for (guint i = 0; i < content.entries->len; i++) {
        const SlValue *value = g_array_index(content.entries, SlContentEntry, i).value;

        content.seen_bytes += count_seen_bytes(value);
        content.is_initial = content.is_initial && !value->has_gaps &&
                             sl_bytes_match(sl_value_bytes(value), spec->initial);
    }
    content.is_complete = content.size > 0 && content.seen_bytes >= content.size;
    return content;
}

void sl_file_content_clear(SlFileContent *content)
{
    g_array_unref(content->entries);
}

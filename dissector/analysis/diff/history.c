/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/history.h"

#include "base/append.h"
#include "base/hash.h"
#include "card/file-state.h"
#include "wire/status.h"

#define MAX_RECORDS 254

/* An entry's key is 0 for a transparent file, a record's number, or one of these. */
#define KEY_OF_OBJECT(tag) ((tag) | 1U << 31)
#define KEY_OF_FORMER_RECORD_1 UINT32_MAX /* see get_entry_before_cyclic_updates() */

static void free_entry(gpointer data)
{
    EntryHistory *entry = data;

    sl_value_history_clear(&entry->content);
    g_free(entry);
}

static void free_file(gpointer data)
{
    FileHistory *history = data;

    g_hash_table_unref(history->entries);
    g_clear_pointer(&history->remote_frames, g_hash_table_unref);
    g_free(history->key);
    g_free(history);
}

TraceHistory *sl_trace_history_new(Filter *filter)
{
    TraceHistory *trace = g_new0(TraceHistory, 1);

    trace->filter = filter;
    trace->all = g_ptr_array_new_with_free_func(free_file);
    trace->files = g_hash_table_new(g_str_hash, g_str_equal);
    trace->by_tracked_file = g_hash_table_new(nullptr, nullptr);
    trace->unknown_accesses = g_ptr_array_new_with_free_func(g_free);
    trace->unknown_digests = g_hash_table_new(g_int64_hash, g_int64_equal);
    return trace;
}

void sl_trace_history_free(TraceHistory *trace)
{
    g_hash_table_unref(trace->unknown_digests);
    g_ptr_array_unref(trace->unknown_accesses);
    g_hash_table_unref(trace->by_tracked_file);
    g_hash_table_unref(trace->files);
    g_ptr_array_unref(trace->all);
    g_free(trace);
}

static void append_key(GString *key, const SlFile *file, const Application *application)
{
    if (file->parent)
        append_key(key, file->parent, application);
    sl_append_char(key, '/');
    sl_append_hex16(key, file->fid);
    if (application && sl_file_is_application(file))
        sl_append(key, application->key);
}

static char *build_key(const SlFile *file, const Application *application)
{
    GString *key = g_string_new(nullptr);

    append_key(key, file, application);
    return g_string_free(key, FALSE);
}

/* Created on demand, with those of the directories above it. */
static FileHistory *get_file_history(TraceHistory *trace, const SlFile *file,
                                     const Application *application)
{
    FileHistory *history = g_hash_table_lookup(trace->by_tracked_file, file);

    /* The tracker has one 7fff/6f07 for all channels, where each may have another application. */
    if (history && history->application == application)
        return history;

    g_autofree char *key = build_key(file, application);
    history = g_hash_table_lookup(trace->files, key);
    if (!history) {
        const SlFile *parent = file->parent;

        history = g_new0(FileHistory, 1);
        history->key = g_steal_pointer(&key);
        history->application = application;
        if (parent)
            history->parent =
                get_file_history(trace, parent, parent->application ? application : nullptr);
        history->entries = g_hash_table_new_full(nullptr, nullptr, nullptr, free_entry);
        g_ptr_array_add(trace->all, history);
        g_hash_table_insert(trace->files, history->key, history);
        trace->memory += sizeof(FileHistory);
    }

    /* 4F3A gets its name only once EF.PBR has been read, and is then another SlFile. */
    if (!history->file || file->entry) {
        history->file = file;
        history->is_ignored = sl_filter_ignores(trace->filter, (Subject){file, nullptr});
    }
    g_hash_table_insert(trace->by_tracked_file, (gpointer)file, history);
    return history;
}

static EntryHistory *get_entry(TraceHistory *trace, FileHistory *history, uint32_t key,
                               uint8_t record, uint32_t tag)
{
    EntryHistory *entry = g_hash_table_lookup(history->entries, GUINT_TO_POINTER(key));

    if (!entry) {
        entry = g_new0(EntryHistory, 1);
        entry->record = record;
        entry->tag = tag;
        g_hash_table_insert(history->entries, GUINT_TO_POINTER(key), entry);
        trace->memory += sizeof(EntryHistory);
    }
    return entry;
}

/* Records whether the file could be reached. If it could, so could the directories above it. */
static void add_selection(FileHistory *history, Outcome outcome)
{
    outcome.end_offset = 0;
    if (outcome.common_sw == COMMON_SW_OK) {
        while (history && sl_outcomes_add(&history->outcomes[SL_ACCESS_SELECT], &outcome))
            history = history->parent;
    } else if (sl_outcomes_add(&history->outcomes[SL_ACCESS_SELECT], &outcome)) {
        while ((history = history->parent))
            history->has_failed_select_below = true;
    }
}

static void set_dimension(FileHistory *history, DimensionKind kind, size_t number, uint32_t frame)
{
    if (number && number != history->dimensions[kind].number)
        history->dimensions[kind] = (Dimension){(uint32_t)number, frame};
}

static void add_unknown_access(TraceHistory *trace, const SlEvent *event, SlAccessKind kind)
{
    SlBytes bytes = sl_event_content_bytes(event);
    Outcome outcome = sl_get_access_outcome(event);
    uint8_t command[] = {event->header.ins, event->header.p1, event->header.p2};
    const SlFile *file = event->selection_is_doubtful ? nullptr : event->file;
    uint64_t digest = sl_hash_text(0, file ? file->fids : "");

    digest = sl_hash_view(digest, (SlBytes){command, sizeof(command)});
    digest = sl_hash_view(sl_hash_word(digest, outcome.common_sw), bytes);
    if (g_hash_table_contains(trace->unknown_digests, &digest) ||
        !sl_filter_selects(trace->filter, (Subject){file, nullptr}, "", 0))
        return;

    UnknownAccess *access = g_malloc(sizeof(UnknownAccess) + bytes.length);
    *access = (UnknownAccess){digest, file, kind, outcome, bytes.length};
    if (bytes.length > 0)
        memcpy(access->bytes, bytes.data, bytes.length);
    g_ptr_array_add(trace->unknown_accesses, access);
    g_hash_table_add(trace->unknown_digests, &access->digest);
    trace->memory += 2 * sizeof(UnknownAccess) + bytes.length; /* with its slot in both tables */
}

/* A GHRFunc. Record 1 has had all that was written to a cyclic file, so it is searched further
 * back. */
static gboolean entry_contains_value(gpointer, gpointer data, gpointer bytes)
{
    const EntryHistory *entry = data;

    return sl_value_history_contains(&entry->content, *(const SlBytes *)bytes,
                                     entry->record == 1 ? MAX_RECORDS : 1);
}

/*
 * After two updates of a cyclic file, record 5 is what record 3 was before them. It is filed under
 * 3, so that it does not matter whether a trace reads before or after it updates. The former record
 * 1 has an entry of its own, since the updates are the later values of record 1.
 *
 * nullptr if the read shows nothing new: a record that the trace wrote, or bytes that it has seen.
 */
static EntryHistory *get_entry_before_cyclic_updates(TraceHistory *trace, FileHistory *history,
                                                     const SlEvent *event)
{
    if (event->record <= history->cyclic_updates)
        return nullptr;

    uint8_t record = (uint8_t)(event->record - history->cyclic_updates);
    EntryHistory *entry =
        get_entry(trace, history, record == 1 ? KEY_OF_FORMER_RECORD_1 : record, record, 0);
    SlBytes bytes = event->response;
    bool is_known = entry->content.current.length > 0 &&
                    g_hash_table_find(history->entries, entry_contains_value, &bytes);

    return is_known ? nullptr : entry;
}

/*
 * Events come in the order of their `sequence`, but that cannot serve here: the commands of one
 * script share theirs, and it starts anew if --source matches a sniffer that was restarted.
 */
static AccessPosition allocate_position(TraceHistory *trace, const SlEvent *event)
{
    return (AccessPosition){++trace->access_count, event->frames[0]};
}

static void add_content(TraceHistory *trace, FileHistory *history, EntryHistory *entry,
                        const SlEvent *event)
{
    const SlFileInfo *fcp = &event->file->state->info;
    uint32_t frame = event->frames[0];
    ContentAccess access = {.bytes = sl_event_content_bytes(event),
                            .position = allocate_position(trace, event),
                            .reset_count = trace->reset_count,
                            .is_update = sl_event_is_update(event)};

    if (event->offset != SL_NO_OFFSET) {
        access.offset = event->offset;
        access.size = event->file_size;
        set_dimension(history, DIMENSION_SIZE, event->file_size, fcp->size ? fcp->frame : frame);
    } else if (event->record) {
        access.size = (uint32_t)access.bytes.length;
        set_dimension(history, DIMENSION_RECORD_LENGTH, access.size, frame);
        set_dimension(history, DIMENSION_RECORD_COUNT, fcp->record_count, fcp->frame);
        if (access.is_update)
            history->cyclic_updates +=
                sl_file_structure(event->file) == SL_CYCLIC || sl_event_is(event, SL_CMD_INCREASE);
        else if (history->cyclic_updates > 0 && event->record > 1)
            entry = get_entry_before_cyclic_updates(trace, history, event);
    } else {
        /* A BER-TLV object counts once its last block has come. */
        access.bytes = event->joined;
        access.size = (uint32_t)access.bytes.length;
        entry = event->end == SL_END_KNOWN ? entry : nullptr;
    }
    if (entry && access.bytes.length > 0)
        trace->memory += sl_value_history_add(&entry->content, &access);
}

static void add_access(TraceHistory *trace, FileHistory *history, const SlEvent *event,
                       SlAccessKind kind)
{
    Outcome outcome = sl_get_access_outcome(event);

    /* With a short identifier or a target, the command also selects, and that has failed. */
    if ((event->sfi || event->has_target) && outcome.common_sw == COMMON_SW_NOT_FOUND) {
        add_selection(history, outcome);
        return;
    }

    /* Even a rejected access proves that the file exists. */
    if (sl_outcomes_add(&history->outcomes[kind], &outcome))
        add_selection(history, (Outcome){.frame = outcome.frame,
                                         .sw = event->ok ? event->sw : COMMON_SW_OK,
                                         .common_sw = COMMON_SW_OK,
                                         .header = event->header});
    if (history->is_ignored)
        return;

    if (event->offset != SL_NO_OFFSET || event->record || event->tag) {
        uint32_t key = event->tag ? KEY_OF_OBJECT(event->tag) : event->record;
        EntryHistory *entry = get_entry(trace, history, key, event->record, event->tag);

        sl_outcomes_add(&entry->outcomes[kind], &outcome);
        if (event->has_content)
            add_content(trace, history, entry, event);
    } else if (event->has_content) {
        add_unknown_access(trace, event, kind);
    }
}

static void add_remote_frame(TraceHistory *trace, FileHistory *history, gpointer frame)
{
    if (!history->remote_frames)
        history->remote_frames = g_hash_table_new(nullptr, nullptr);
    if (g_hash_table_add(history->remote_frames, frame))
        trace->memory += 4 * sizeof(gpointer); /* approximate size of a hash table slot */
}

/* A terminal that looks in the wrong directory learns nothing. A rejected AID is always conclusive.
 */
static bool is_conclusive_select(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_SELECT) && event->file &&
           (!sl_status_is_not_found(event->sw) || event->file_is_absent || event->has_target ||
            sl_file_is_application(event->file));
}

void sl_trace_history_add(TraceHistory *trace, const SlEvent *event, const Application *application)
{
    bool is_access = sl_event_is_read(event) || sl_event_is_update(event);
    SlAccessKind kind = sl_event_is_read(event) ? SL_ACCESS_READ : SL_ACCESS_UPDATE;

    if (event->type == SL_EVENT_RESET) {
        trace->reset_count++;
    } else if (is_access && (!event->file || event->selection_is_doubtful)) {
        add_unknown_access(trace, event, kind);
    } else if (is_access || is_conclusive_select(event)) {
        FileHistory *history = get_file_history(trace, event->file, application);

        history->path_is_inferred |= event->path_is_inferred;
        history->has_deciphered |= event->was_ciphered && event->has_content;
        if (event->execution)
            add_remote_frame(trace, history, GUINT_TO_POINTER(event->frames[0]));
        if (is_access)
            add_access(trace, history, event, kind);
        else
            add_selection(history, sl_get_access_outcome(event));
    }
}

static void merge_outcomes(Outcomes into[SL_ACCESS_KINDS], const Outcomes from[SL_ACCESS_KINDS])
{
    for (SlAccessKind kind = 0; kind < SL_ACCESS_KINDS; kind++)
        for (size_t i = 0; i < from[kind].count; i++)
            sl_outcomes_add(&into[kind], &from[kind].all[i]);
}

/* `later` is left with no values. It stays, since it may be the parent of other histories. */
static void merge_files(TraceHistory *trace, FileHistory *history, FileHistory *later)
{
    GHashTableIter entries;
    gpointer key, data;

    if (!history->file->entry && sl_file_is_identified(later->file))
        history->file = later->file;
    history->path_is_inferred |= later->path_is_inferred;
    history->has_deciphered |= later->has_deciphered;
    history->is_ignored |= later->is_ignored;
    history->has_failed_select_below |= later->has_failed_select_below;
    merge_outcomes(history->outcomes, later->outcomes);
    for (DimensionKind kind = 0; kind < DIMENSION_KINDS; kind++)
        set_dimension(history, kind, later->dimensions[kind].number, later->dimensions[kind].frame);

    if (later->remote_frames) {
        GHashTableIter frames;

        g_hash_table_iter_init(&frames, later->remote_frames);
        while (g_hash_table_iter_next(&frames, &key, nullptr))
            add_remote_frame(trace, history, key);
    }

    g_hash_table_iter_init(&entries, later->entries);
    while (g_hash_table_iter_next(&entries, &key, &data)) {
        EntryHistory *from = data;
        EntryHistory *into =
            get_entry(trace, history, GPOINTER_TO_UINT(key), from->record, from->tag);

        merge_outcomes(into->outcomes, from->outcomes);
        sl_value_history_merge(&into->content, &from->content);
    }
}

static void finish_entry(gpointer, gpointer entry, gpointer)
{
    sl_value_history_finish(&((EntryHistory *)entry)->content);
}

void sl_trace_history_finish(TraceHistory *trace)
{
    g_hash_table_remove_all(trace->files);
    for (guint i = 0; i < trace->all->len; i++) {
        FileHistory *history = trace->all->pdata[i];

        g_hash_table_foreach(history->entries, finish_entry, nullptr);
        history->path_is_inferred |= history->application && history->application->inferred;
        g_free(history->key);
        history->key = build_key(history->file, history->application);

        FileHistory *earlier = g_hash_table_lookup(trace->files, history->key);
        if (earlier)
            merge_files(trace, earlier, history);
        else
            g_hash_table_insert(trace->files, history->key, history);
    }
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "report/trace-data.h"

#include "check/json.h"
#include "input/input.h"
#include "notice.h"
#include "summary/outline.h"
#include "summary/print.h"

struct TraceData {
    const Settings *settings;
    TextSink *sink;
    unsigned index;
    Outline *outline;
    SlArena *arena;
    GString *text;
    GString *meaning;

    /* Most exchanges say what an earlier one said, so each meaning is printed once, and numbered.
     */
    GHashTable *meanings;
    size_t meanings_size;
    SlTextCache *indexes; /* the index in `meanings` of each recent event, as a guint */

    uint64_t exchanges;
    uint64_t episodes;
    uint64_t exchanges_left_out;
    uint64_t episodes_left_out;
    uint32_t first_frame_left_out;
};

/* The lines that follow are about this trace. */
static void print_name(const TraceData *data)
{
    g_autofree char *name =
        g_filename_display_basename(input_name(data->settings->operands[data->index]));

    sl_json_begin_record(data->sink->buffer, "trace");
    sl_json_add_uint(data->sink->buffer, "index", data->index);
    sl_json_add_string(data->sink->buffer, "name", name);
    sl_json_end_object(data->sink->buffer);
    text_sink_end_line(data->sink);
}

static void take_episode(SlEpisode *episode, void *user_data)
{
    TraceData *data = user_data;

    if (episode->is_routine ? data->exchanges_left_out > 0 : data->episodes++ >= MAX_EPISODES) {
        data->episodes_left_out++;
        return;
    }
    sl_append_episode_json(data->sink->buffer, episode, data->settings->style.identity_numbers);
    text_sink_end_line(data->sink);
}

TraceData *trace_data_new(const Settings *settings, unsigned index)
{
    TraceData *data = g_new0(TraceData, 1);

    data->settings = settings;
    data->sink = settings->output;
    data->index = index;
    data->outline = outline_new(settings, take_episode, data);
    data->arena = sl_arena_new();
    data->indexes = sl_text_cache_new();
    data->text = g_string_new(nullptr);
    data->meaning = g_string_new(nullptr);
    data->meanings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, nullptr);
    return data;
}

void trace_data_free(TraceData *data)
{
    g_hash_table_unref(data->meanings);
    g_string_free(data->meaning, TRUE);
    g_string_free(data->text, TRUE);
    sl_text_cache_free(data->indexes);
    sl_arena_free(data->arena);
    outline_free(data->outline);
    g_free(data);
}

static const char *category_of(const SlEvent *event)
{
    if (sl_event_is(event, SL_CMD_SELECT) || sl_event_is(event, SL_CMD_STATUS))
        return "selection";
    if (sl_event_is_access(event))
        return sl_event_is_update(event) ? "update" : "read";
    if (sl_event_is_pin_command(event) || sl_event_is(event, SL_CMD_AUTHENTICATE))
        return "security";
    return event->command && event->command->scope == SL_TOOLKIT_SCOPE ? "toolkit" : "other";
}

static const char *summary_of(TraceData *data, const SlEvent *event, const SlDecoded *decoded)
{
    sl_append_event_summary(g_string_truncate(data->text, 0), event, decoded,
                            &data->settings->style);
    return data->text->str;
}

static SlDecoded decode(TraceData *data, const SlEvent *event)
{
    SlDecoded decoded = sl_decode_event(data->arena, event);

    if (data->settings->redact) {
        sl_redact_event(event, &decoded);
        /* The page shows all of a file's content, but the tree of a piece answers only for that. */
        decoded.tree.bytes_are_hidden |=
            event->has_content && decoded.content.length > sl_event_content_bytes(event).length;
    }
    return decoded;
}

static void append_remote_updates(GString *out, TraceData *data, const SlEvent *event)
{
    sl_json_begin_array(out, "remote_updates");
    for (size_t i = 0; i < sl_remote_command_count(event); i++) {
        const SlEvent *command = sl_remote_command(event, i);

        if (command->execution == SL_EXECUTED && command->has_content && command->file &&
            sl_event_is_update(command)) {
            SlDecoded decoded = decode(data, command);

            sl_json_begin_array(out, nullptr);
            sl_json_add_string(out, nullptr, command->file->path);
            sl_json_add_string(out, nullptr, summary_of(data, command, &decoded));
            sl_json_end_array(out);
        }
    }
    sl_json_end_array(out);
}

/* Two lines: what the list shows, and what the page parses only when the exchange is opened. */
static void append_meaning(GString *out, TraceData *data, const SlEvent *event,
                           const SlDecoded *decoded)
{
    sl_json_begin_record(out, "meaning");
    sl_json_add_string(out, "title", sl_event_title(event));
    sl_json_add_string(out, "path", event->file ? event->file->path : "");
    sl_json_add_string(out, "summary", summary_of(data, event, decoded));
    sl_json_add_string(out, "category", category_of(event));
    sl_json_add_bool(out, "failed", event->command ? !event->ok : event->type == SL_EVENT_DAMAGED);
    if (event->command)
        sl_json_add_uint(out, "channel", event->channel);
    if (event->source && event->source->index > 0)
        sl_json_add_string(out, "source", event->source->name);
    if (event->remote)
        append_remote_updates(out, data, event);
    sl_json_begin_array(out, "findings");
    for (const SlFinding *finding = decoded->findings; finding; finding = finding->next) {
        sl_json_begin_array(out, nullptr);
        sl_json_add_string(out, nullptr, sl_severity_name(finding->rule->severity));
        sl_json_add_string(out, nullptr, finding->message);
        sl_json_end_array(out);
    }
    sl_json_end_array(out);
    sl_json_end_object(out);
    g_string_append_c(out, '\n');

    sl_json_begin_record(out, "details");
    if (event->command) {
        sl_json_add_hex_uint(out, "sw", event->sw, SL_STATUS_SIZE);
        sl_json_add_string(out, "status", sl_status_name(&event->header, event->sw));
    }
    sl_append_labelled_members(out, event, decoded, &data->settings->style);
    sl_json_end_object(out);
}

static guint print_meaning(TraceData *data, const SlEvent *event, const SlDecoded *decoded)
{
    GString *meaning = g_string_truncate(data->meaning, 0);
    guint number = g_hash_table_size(data->meanings);
    gpointer known;

    append_meaning(meaning, data, event, decoded);
    if (g_hash_table_lookup_extended(data->meanings, meaning->str, nullptr, &known))
        return GPOINTER_TO_UINT(known);
    g_hash_table_insert(data->meanings, g_strdup(meaning->str), GUINT_TO_POINTER(number));
    data->meanings_size += meaning->len;
    sl_append_len(data->sink->buffer, meaning->str, meaning->len);
    text_sink_end_line(data->sink);
    return number;
}

/* Returns the index of the meaning of `event`, and prints that meaning if it is new. */
static guint intern_meaning(TraceData *data, const SlEvent *event)
{
    /* The meaning names every source but the first, and the cache key has no source. */
    bool uses_cache = !event->source || event->source->index == 0;
    GString *cached = g_string_truncate(data->text, 0);
    guint index;

    if (uses_cache && sl_text_cache_lookup(data->indexes, event, cached)) {
        memcpy(&index, cached->str, sizeof(index));
        return index;
    }

    SlDecoded decoded = decode(data, event);
    index = print_meaning(data, event, &decoded);
    if (uses_cache)
        sl_text_cache_store(data->indexes, &decoded, (const char *)&index, sizeof(index));
    return index;
}

static void print_exchange(TraceData *data, const SlEvent *event)
{
    guint meaning = intern_meaning(data, event);
    GString *out = data->sink->buffer;

    sl_json_begin_array(out, nullptr);
    sl_json_add_uint(out, nullptr, event->frames[0]);
    sl_json_add_uint(out, nullptr, event->frames[event->frame_count - 1]);
    sl_json_add_seconds(out, nullptr, event->time);
    sl_json_add_uint(out, nullptr, meaning);
    sl_json_add_bool(out, nullptr, event->has_content && !event->is_repeat);
    sl_json_end_array(out);
    text_sink_end_line(data->sink);
    sl_arena_reset(data->arena);
}

bool trace_data_has_events(const TraceData *data)
{
    return data->exchanges > 0;
}

void trace_data_take(const SlEvent *event, void *user_data)
{
    TraceData *data = user_data;

    if (data->exchanges++ == 0)
        print_name(data);
    if (data->exchanges <= MAX_EXCHANGES &&
        data->meanings_size < (size_t)MAX_DETAILS_MIB * 1024 * 1024)
        print_exchange(data, event);
    else if (data->exchanges_left_out++ == 0)
        data->first_frame_left_out = event->frames[0];
    outline_take(event, data->outline);
}

static void print_overview_lines(TraceData *data, const SlOverview *overview)
{
    GString *out = data->sink->buffer;

    sl_append_overview_json(out, overview, data->settings->redact);
    text_sink_end_line(data->sink);
    append_extent(g_string_truncate(data->text, 0), overview);
    sl_json_begin_record(out, "headline");
    sl_json_add_string(out, "extent", data->text->str);
    append_network_state(g_string_truncate(data->text, 0), overview, &data->settings->style);
    sl_json_add_string(out, "network", data->text->str);
    sl_json_end_object(out);
    text_sink_end_line(data->sink);
}

void trace_data_end(TraceData *data)
{
    const Outline *outline = data->outline;

    print_name(data);
    outline_end(data->outline);
    for (guint i = 0; i < outline->tally->findings->len; i++)
        print_finding_as_json(data->sink, outline->tally->findings->pdata[i], true);
    for (size_t i = 0; i < sl_story_card_count(outline->story); i++)
        print_overview_lines(data, sl_story_overview(outline->story, i));
    if (data->exchanges_left_out + data->episodes_left_out == 0)
        return;

    GString *out = data->sink->buffer;
    sl_json_begin_record(out, "left_out");
    sl_json_add_uint(out, "frame", data->first_frame_left_out);
    sl_json_add_uint(out, "exchanges", data->exchanges_left_out);
    sl_json_add_uint(out, "episodes", data->episodes_left_out);
    sl_json_end_object(out);
    text_sink_end_line(data->sink);
    notice("%s is too large for a page: %" G_GUINT64_FORMAT " exchanges and %" G_GUINT64_FORMAT
           " episodes are left out",
           input_name(data->settings->operands[data->index]), data->exchanges_left_out,
           data->episodes_left_out);
}

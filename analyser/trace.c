/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace.h"

#include "input/input.h"
#include "notice.h"

#define MAX_LISTED_SOURCES 8

typedef enum {
    UNDECIDED,
    WANTED,
    UNWANTED
} Verdict;

struct Trace {
    const Settings *settings;
    SlEventHandler handler;
    void (*on_idle)(void *user_data);
    void *user_data;
    SlSenders *senders;
    uint32_t last_frame;
    bool is_stopped;
    bool source_was_heard;
    Reading reading;
    uint64_t counts[SL_EVENT_DAMAGED + 1]; /* by type */
    uint8_t verdicts[SL_MAX_SENDERS];
};

static bool source_matches(const SlSource *source, const char *wanted)
{
    const char *port = strrchr(source->name, ':');
    guint64 number;

    if (g_ascii_string_to_unsigned(wanted, 10, 1, UINT16_MAX, &number, nullptr))
        return number == source->index + 1 ||
               (number > SL_MAX_SENDERS && number == source->sender.port);
    if (source->sender.address_length == 0 || !port)
        return source->name[0] && g_ascii_strcasecmp(wanted, source->name) == 0;

    g_autofree char *host = g_strndup(source->name, (size_t)(port - source->name));
    g_autofree char *bracketed = g_strconcat("[", wanted, "]", nullptr);
    return strcmp(wanted, port) == 0 || g_ascii_strcasecmp(wanted, source->name) == 0 ||
           g_ascii_strcasecmp(wanted, host) == 0 || g_ascii_strcasecmp(bracketed, host) == 0;
}

static bool is_wanted(Trace *trace, const SlSource *source)
{
    if (!source)
        return false;

    uint8_t *verdict = &trace->verdicts[source->index];
    if (*verdict == UNDECIDED)
        *verdict = source_matches(source, trace->settings->source) ? WANTED : UNWANTED;
    trace->source_was_heard |= *verdict == WANTED;
    return *verdict == WANTED;
}

static void take_event(const SlEvent *event, void *user_data)
{
    Trace *trace = user_data;

    if (trace->settings->source && !is_wanted(trace, event->source))
        return;
    trace->counts[event->type]++;
    trace->handler(event, trace->user_data);
}

Trace *trace_new_in_mode(const Settings *settings, SlTrackMode mode, SlEventHandler handler,
                         void *user_data)
{
    Trace *trace = g_new0(Trace, 1);

    trace->settings = settings;
    trace->handler = handler;
    trace->last_frame = UINT32_MAX;
    trace->user_data = user_data;
    trace->senders = sl_senders_new(settings->catalogue, mode, take_event, trace);
    return trace;
}

Trace *trace_new(const Settings *settings, SlEventHandler handler, void *user_data)
{
    return trace_new_in_mode(settings, SL_TRACK_LATEST, handler, user_data);
}

void trace_free(Trace *trace)
{
    if (trace)
        sl_senders_free(trace->senders);
    g_free(trace);
}

void trace_stop(Trace *trace)
{
    trace->is_stopped = true;
}

void trace_stop_after(Trace *trace, uint32_t frame)
{
    trace->last_frame = frame;
}

void trace_feed(Trace *trace, const SlPacket *packet)
{
    sl_senders_feed(trace->senders, packet);
}

void trace_flush(Trace *trace)
{
    sl_senders_flush(trace->senders);
}

void trace_flush_before(Trace *trace, int64_t time)
{
    sl_senders_flush_before(trace->senders, time);
}

void trace_release_before(Trace *trace, int64_t time)
{
    sl_senders_release_before(trace->senders, time);
}

char *trace_list_sources(const Trace *trace)
{
    GString *list = g_string_new(nullptr);
    size_t count = sl_senders_count(trace->senders);

    for (size_t i = 0; i < MIN(count, MAX_LISTED_SOURCES); i++) {
        const char *name = sl_senders_at(trace->senders, i)->name;

        g_string_append_printf(list, "%s%zu (%s)", i ? ", " : "", i + 1,
                               name[0] ? name : "no address");
    }
    if (count > MAX_LISTED_SOURCES)
        g_string_append_printf(list, " and %zu more", count - MAX_LISTED_SOURCES);
    return g_string_free(list, FALSE);
}

static bool take_packet(const SlPacket *packet, void *user_data)
{
    Trace *trace = user_data;

    if (packet->frame > trace->last_frame)
        return false;
    sl_senders_feed(trace->senders, packet);
    return !trace->is_stopped && text_sink_is_open(trace->settings->output);
}

static void flush_when_idle(void *user_data)
{
    Trace *trace = user_data;

    trace_flush(trace);
    trace->on_idle(trace->user_data);
}

static bool read_into(Trace *trace, const char *path, GError **error)
{
    const PacketSink sink = {take_packet, trace->on_idle ? flush_when_idle : nullptr, trace,
                             &console_observer};

    trace->reading = (Reading){trace->settings->port, .format = trace->settings->format,
                               .caller_counts_commands = true};

    bool whole = input_read(path, &trace->reading, &sink, error);
    trace_flush(trace);

    uint64_t damaged = trace->counts[SL_EVENT_DAMAGED];
    if (damaged > 0 && text_sink_is_open(trace->settings->output))
        notice("%s: %" G_GUINT64_FORMAT " damaged event%s", input_name(path), damaged,
               damaged == 1 ? "" : "s");
    if (!whole || !trace->settings->source || trace->source_was_heard || trace->is_stopped)
        return whole;

    g_autofree char *sources = trace_list_sources(trace);
    return trouble(error, "%s has no sender %s, only %s", input_name(path), trace->settings->source,
                   sources);
}

bool trace_has_commands(const Trace *trace)
{
    return trace->counts[SL_EVENT_COMMAND] > 0;
}

static void append_count(GString *list, uint64_t count, const char *noun, const char *rest)
{
    if (count > 0)
        g_string_append_printf(list, "%s%" G_GUINT64_FORMAT " %s%s%s", list->len ? ", " : "", count,
                               noun, count == 1 ? "" : "s", rest);
}

/* Returns false if there was no command although some input was damaged or skipped. */
static bool check_commands(const Trace *trace, const char *path, GError **error)
{
    const Reading *reading = &trace->reading;

    if (trace_has_commands(trace) || trace->is_stopped || trace->last_frame < UINT32_MAX ||
        trace->counts[SL_EVENT_DAMAGED] + reading->passed_over == 0)
        return true;

    g_autoptr(GString) seen = g_string_new(nullptr);
    append_count(seen, trace->counts[SL_EVENT_RESET], "reset", "");
    append_count(seen, trace->counts[SL_EVENT_PPS], "PPS message", "");
    append_count(seen, trace->counts[SL_EVENT_DAMAGED], "damaged event", "");
    append_count(seen, reading->passed_over, reading->unit, " of something else");
    return trouble(error, "%s: no command could be read; it has %s", input_name(path), seen->str);
}

bool trace_read(Trace *trace, const char *path, GError **error)
{
    return read_into(trace, path, error) && check_commands(trace, path, error);
}

bool trace_follow(Trace *trace, const char *path, void (*on_idle)(void *user_data), GError **error)
{
    g_autoptr(GError) warning = nullptr;

    trace->on_idle = on_idle;
    if (!read_into(trace, path, error))
        return false;
    if (trace->reading.passed_over > 0 && text_sink_is_open(trace->settings->output) &&
        !check_commands(trace, path, &warning))
        notice("%s", warning->message);
    return true;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Once a log's format is detected, only that format's lines are read: other text cannot turn into
 * traffic, and a log that shows each exchange in two formats gives it once.
 */
#include "input/text/reader.h"

#include "input/text/detection.h"
#include "input/text/lines.h"
#include "input/text/request.h"
#include "trouble.h"

typedef struct {
    Log log;
    Reading *reading;
    const LogForm *form; /* nullptr until a line has been read */
    void *state;

    bool is_settled;
    bool has_exchanges; /* see Detection */
    Detector *detector;

    uint64_t strays[FORM_COUNT]; /* exchanges in other forms, which were passed over */
} Reader;

static void finish_form(Reader *reader)
{
    if (reader->form)
        log_form_finish(reader->form, &reader->log, reader->state);
    g_clear_pointer(&reader->state, g_free);
}

static void use_form(Reader *reader, const LogForm *form)
{
    finish_form(reader);
    reader->form = form;
    reader->state = g_malloc0(form->state_size);
    reader->log.misses_traffic = form->misses_traffic;
    reader->log.sender = (SlSender){0};
}

static void skip_line(Reader *reader, const Line *line)
{
    if (*scan_spaces(line->text) == '#')
        return;
    reader->reading->passed_over++;
    skipped_commands_add_line(&reader->log.skipped, line);
    for (size_t i = 0; reader->form && i < FORM_COUNT; i++) {
        if (log_forms[i] != reader->form && log_forms[i]->recognise(line) == EVIDENCE_EXCHANGE) {
            reader->strays[i]++;
            return;
        }
    }
}

static bool goes_on(const Log *log)
{
    return !log->is_stopped && !log->error;
}

static void read_line(Reader *reader, const Line *line)
{
    log_set_line(&reader->log, line);
    if (!reader->form->read(&reader->log, reader->state))
        skip_line(reader, line);
}

/* Hints alone settle nothing: an ATR on a pipe is shown at once, whatever form may follow it. */
static void read_buffered_lines(Reader *reader)
{
    Detector *detector = reader->detector;
    Detection detection = detector_choose_form(detector);

    if (detection.form && detection.form != reader->form)
        use_form(reader, detection.form);
    for (size_t i = 0; i < detector->lines->len && goes_on(&reader->log); i++) {
        Line line = detector_get_line(detector, i);

        (detection.form ? read_line : skip_line)(reader, &line);
    }
    reader->has_exchanges |= detection.has_exchanges;
    reader->is_settled =
        detection.has_exchanges && (detection.has_valid_commands || reader->log.command_count > 0);
    detector_discard_lines(detector);
}

static void buffer_line(Reader *reader, const Line *line)
{
    /* Before any evidence only the latest line is buffered: the first of a form may be wrapped. */
    if (!detector_add_evidence(reader->detector, line))
        read_buffered_lines(reader);
    if (detector_buffer_line(reader->detector, line))
        read_buffered_lines(reader);
}

static bool may_be_long(const Reader *reader, const Line *line)
{
    if (reader->is_settled)
        return reader->form->takes_long_lines;
    for (size_t i = 0; i < FORM_COUNT; i++)
        if (log_forms[i]->takes_long_lines &&
            (reader->detector->has_hint[i] || log_forms[i]->recognise(line)))
            return true;
    return false;
}

static void unescape_arrows(GString *line)
{
    char *out = line->str;

    for (const char *cursor = line->str; *cursor; cursor++) {
        if (g_str_has_prefix(cursor, "&lt;") || g_str_has_prefix(cursor, "&gt;")) {
            *out++ = cursor[1] == 'l' ? '<' : '>';
            cursor += strlen("lt;");
        } else {
            *out++ = *cursor;
        }
    }
    sl_string_end_at(line, out);
}

/* False if it has stopped at a line that is too long. */
static bool read_lines(Reader *reader, Lines *lines)
{
    while (goes_on(&reader->log) && lines_next(lines)) {
        Line line = {lines->line->str, lines->number, lines->is_cut, reader->log.line.bytes};

        if (line.is_cut && !may_be_long(reader, &line))
            return false;
        /* The arrows of a log that was copied from a web page. In XML they have to stay escaped. */
        if (strchr(line.text, '&') && !may_be_long(reader, &line))
            unescape_arrows(lines->line);
        if (*scan_spaces(line.text))
            (reader->is_settled ? read_line : buffer_line)(reader, &line);
        if (!reader->is_settled && detector_has_candidate(reader->detector) &&
            stream_has_paused(lines->stream))
            read_buffered_lines(reader);
    }
    return true;
}

static const char *get_plural_suffix(uint64_t count)
{
    return count == 1 ? "" : "s";
}

/* Returns the number of exchanges that it has reported. */
static uint64_t report_strays(const Reader *reader)
{
    const Log *log = &reader->log;
    uint64_t stray_count = 0;

    for (size_t i = 0; i < FORM_COUNT; i++) {
        if (reader->strays[i] == 0 || reader->detector->has_only_damage[i])
            continue;
        stray_count += reader->strays[i];
        SINK_NOTIFY(log->sink, report_notice,
                    "%s: read as %s, passing over %" G_GUINT64_FORMAT
                    " exchange%s that --format %s would read",
                    log->name, reader->form->name, reader->strays[i],
                    get_plural_suffix(reader->strays[i]), log_forms[i]->name);
    }
    return stray_count;
}

static void report_skipped_traffic(const Reader *reader)
{
    const Log *log = &reader->log;
    uint64_t skipped_count = log->skipped.count;

    if (report_strays(reader) < skipped_count)
        SINK_NOTIFY(
            log->sink, report_notice,
            "%s: read as %s, skipping at least %" G_GUINT64_FORMAT
            " command%s in another syntax or without a logged response; the first is on line %u",
            log->name, reader->form->name, skipped_count, get_plural_suffix(skipped_count),
            log->skipped.first_line_number);
    if (log->command_count == 0 && reader->reading->passed_over > 0 &&
        !reader->reading->caller_counts_commands)
        SINK_NOTIFY(log->sink, report_notice,
                    "%s: no command could be read; %" G_GUINT64_FORMAT " line%s skipped", log->name,
                    reader->reading->passed_over, get_plural_suffix(reader->reading->passed_over));
}

static bool report_refusals(const Refusals *refusals, GError **error)
{
    return trouble(
        error, "no command could be read: %" G_GUINT64_FORMAT " request%s refused; on line %u %s",
        refusals->count, refusals->count == 1 ? " was" : "s were", refusals->first_line_number,
        refusals->first_cause);
}

static bool report_no_traffic(const Reader *reader, uint32_t line_count, GError **error)
{
    const Log *log = &reader->log;
    const LogForm *leader = detector_get_leader(reader->detector);
    const char *plural = get_plural_suffix(line_count);

    if (log->advice)
        return trouble(error, "it is %s", log->advice);
    if (reader->reading->format)
        return trouble(error, "with --format %s, none of its %u line%s is SIM traffic",
                       reader->form->name, line_count, plural);
    if (reader->has_exchanges && log->given_count > 0)
        return trouble(error, "it looks like a log of the form %s, but no exchange in it is whole",
                       reader->form->name);
    if (leader && leader->refusal)
        return trouble(error, "it is %s", leader->refusal);
    return trouble(error,
                   "it is not a pcap or pcapng capture, and none of its %u line%s is SIM traffic",
                   line_count, plural);
}

static bool read_all(Reader *reader, Lines *lines, GError **error)
{
    Log *log = &reader->log;
    bool has_ended = read_lines(reader, lines);

    if (!reader->is_settled)
        read_buffered_lines(reader);
    finish_form(reader);
    log_flush_reset(log);
    if (log->is_stopped)
        return true;
    if (!has_ended)
        return trouble(error, "line %u is longer than %zu characters%s", lines->number,
                       MAX_LINE_LENGTH,
                       log->given_count ? "" : ", so it is not a capture or a text log");
    if (log->error)
        return trouble(error, "%s", log->error->message);
    if (log->command_count == 0 && log->refusals.count > 0)
        return report_refusals(&log->refusals, error);
    if (log->given_count <= log->unreadable_count) {
        report_strays(reader);
        return report_no_traffic(reader, lines->number - 1, error);
    }
    report_skipped_traffic(reader);
    return true;
}

bool read_log(Stream *stream, Reading *reading, const PacketSink *sink, GError **error)
{
    g_auto(Lines) lines = {0};
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(GPtrArray) requests = requests_new();
    g_auto(Detector) detector = {};
    const LogForm *form = reading->format ? log_form_find(reading->format) : nullptr;
    Reader reader = {
        .log = {sink, stream_name(stream), .line.bytes = bytes, .requests = requests},
        .reading = reading,
        .is_settled = form != nullptr,
        .detector = &detector,
    };

    detector_init(&detector);
    reading->unit = "line";
    if (!lines_open(&lines, stream))
        return trouble(error, "it is not a pcap or pcapng capture, nor a text log");
    if (form)
        use_form(&reader, form);

    bool whole = read_all(&reader, &lines, error);
    g_clear_error(&reader.log.error);
    return whole;
}

void read_log_text(const char *text, const char *name, const LogForm *form, const PacketSink *sink)
{
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(GPtrArray) requests = requests_new();
    Reader reader = {.log = {sink, name, .requests = requests}, .reading = &(Reading){0}};

    use_form(&reader, form);
    for (uint32_t i = 0; lines[i]; i++)
        if (*scan_spaces(lines[i]))
            read_line(&reader, &(Line){lines[i], i + 1, .bytes = bytes});
    finish_form(&reader);
    log_flush_reset(&reader.log);
    g_clear_error(&reader.log.error);
}

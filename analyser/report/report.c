/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens report */
#include "diff/comparison.h"
#include "report/html.h"
#include "report/trace-data.h"
#include "subcommands.h"
#include "trace.h"

#define MAX_DIFFERENCES 10000

typedef struct {
    const Settings *settings;
    TraceData *traces[SL_SIDES];
    uint64_t differences;
    bool has_ended;
} Pair;

static void take_event(SlSideIndex side, const SlEvent *event, void *pair)
{
    trace_data_take(event, ((Pair *)pair)->traces[side]);
}

static void print_difference(const SlDifference *difference, void *user_data)
{
    Pair *pair = user_data;

    if (++pair->differences > MAX_DIFFERENCES)
        return;

    g_autoptr(GString) text = g_string_new(nullptr);
    GString *out = pair->settings->output->buffer;

    append_difference(text, pair->settings, difference);
    sl_json_begin_record(out, "difference");
    sl_json_add_string(out, "path", difference->file ? difference->file->path : "");
    sl_json_add_string(out, "text", text->str);
    sl_json_begin_array(out, "frames");
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        sl_json_add_uint_or_null(out, nullptr, difference->sides[side].frame);
    sl_json_end_array(out);
    sl_json_end_object(out);
    text_sink_end_line(pair->settings->output);
}

static void end_pair(void *user_data)
{
    Pair *pair = user_data;

    trace_data_end(pair->traces[SL_SIDE_A]);
    trace_data_end(pair->traces[SL_SIDE_B]);
    sl_json_begin_record(pair->settings->output->buffer, "comparison");
    sl_json_add_uint(pair->settings->output->buffer, "differences", pair->differences);
    sl_json_end_object(pair->settings->output->buffer);
    text_sink_end_line(pair->settings->output);
    pair->has_ended = true;
}

/* Both give whether there is anything to show. A trace that breaks off sets the error, and has. */
static bool print_pair(const Settings *settings, GError **error)
{
    g_autoptr(TraceData) a = trace_data_new(settings, SL_SIDE_A);
    g_autoptr(TraceData) b = trace_data_new(settings, SL_SIDE_B);
    Pair pair = {.settings = settings, .traces = {a, b}};

    compare_traces(settings, &(DiffOptions){0},
                   &(DiffCallbacks){print_difference, take_event, end_pair, &pair}, error);
    return pair.has_ended;
}

static bool print_trace(const Settings *settings, GError **error)
{
    g_autoptr(TraceData) data = trace_data_new(settings, 0);
    g_autoptr(Trace) trace = trace_new(settings, trace_data_take, data);
    bool is_whole = trace_read(trace, settings->operands[0], error);

    trace_data_end(data);
    return is_whole || trace_data_has_events(data);
}

static void print_trouble(const Settings *settings, const GError *error)
{
    /* The message names the trace's file. */
    g_autofree char *message = g_utf8_make_valid(
        settings->redact ? "the trace could not be read to its end" : error->message, -1);

    sl_json_begin_record(settings->output->buffer, "trouble");
    sl_json_add_string(settings->output->buffer, "message", message);
    sl_json_end_object(settings->output->buffer);
    text_sink_end_line(settings->output);
}

static void write_report(const Settings *settings, const char *path, bool overwrite, GError **error)
{
    char **traces = settings->operands;
    g_autoptr(NewFile) file = new_file_open(path, overwrite, settings->protected_files, error);

    if (!file)
        return;

    Settings page_settings = *settings;
    page_settings.output = html_begin(file);

    bool has_content =
        traces[1] ? print_pair(&page_settings, error) : print_trace(&page_settings, error);
    if (has_content && *error)
        print_trouble(&page_settings, *error);
    html_end(file, page_settings.output);

    g_autoptr(GError) failure = nullptr;
    if (has_content && !new_file_commit(file, &failure)) {
        g_clear_error(error);
        g_propagate_error(error, g_steal_pointer(&failure));
    }
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_autofree char *path = nullptr;
    gboolean overwrite = FALSE;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &path, "Write the page here; - is stdout",
         "FILE"},
        {"force", 0, 0, G_OPTION_ARG_NONE, &overwrite, "Overwrite the output if it exists",
         nullptr},
        G_OPTION_ENTRY_NULL,
    };

    if (!settings_parse(settings, &report_subcommand, OPTIONS(options), arguments, error))
        return EXIT_FINE;
    if (!path)
        trouble(error, "report needs -o FILE.html; see `simlens report --help`");
    else if (settings->json)
        trouble(error, "report writes a page; for JSON, use summary, decode or diff");
    else
        write_report(settings, path, overwrite, error);
    return EXIT_FINE;
}

const Subcommand report_subcommand = {
    .name = "report",
    .operands = "A [B]",
    .least_operands = 1,
    .most_operands = 2,
    .reads_traffic = true,
    .refused_options = {"json"},
    .summary = "Write a web page for someone who has no simlens",
    .details =
        "The page has the story, the problems, every exchange and the card's files, and needs\n"
        "no network. With two traces it shows their stories side by side, and how they differ.\n"
        "Without --redact it holds all that the trace does, PINs and keys too.\n\n"
        "Examples:\n"
        "  simlens report --redact modem.pcapng -o ticket.html\n"
        "  simlens report good.pcapng faulty.pcapng -o both.html\n",
    .run = run,
};

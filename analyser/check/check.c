/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens check */
#include "check/json.h"
#include "check/tally.h"
#include "notice.h"
#include "output/text.h"
#include "subcommands.h"
#include "trace.h"

#define SEVERITY_WIDTH 9
#define ID_WIDTH 33
#define MESSAGE_INDENT 7
#define ADVICE_WIDTH 92

static void print_severity(TextSink *sink, const SlRule *rule)
{
    text_sink_append_column(sink, sl_severity_name(rule->severity), SEVERITY_WIDTH,
                            colour_of_severity(rule->severity));
}

static gint compare_ids(gconstpointer a, gconstpointer b)
{
    return strcmp((*(const SlRule *const *)a)->id, (*(const SlRule *const *)b)->id);
}

static void list_rules(const Settings *settings)
{
    g_autoptr(GPtrArray) rules = g_ptr_array_new();
    GString *out = settings->output->buffer;

    for (size_t i = 0; i < sl_rule_count(); i++)
        g_ptr_array_add(rules, (gpointer)&sl_rules()[i]);
    g_ptr_array_sort(rules, compare_ids);

    for (guint i = 0; i < rules->len; i++) {
        const SlRule *rule = rules->pdata[i];

        if (settings->json) {
            sl_json_begin_object(out, nullptr);
            add_rule_members(out, rule, rule->advice);
            sl_json_add_string(out, "title", rule->title);
            sl_json_end_object(out);
        } else {
            text_sink_append_column(settings->output, rule->id, ID_WIDTH, COLOUR_BOLD);
            print_severity(settings->output, rule);
            g_string_append_printf(out, "%s (%s)", rule->title, rule->clause);
        }
        text_sink_end_line(settings->output);
    }
}

static void print_as_text(TextSink *sink, const Counted *finding, bool names_source)
{
    GString *out = sink->buffer;

    sl_append_padded(out, finding->frame, FRAME_WIDTH, ' ');
    sl_append(out, "  ");
    print_severity(sink, finding->rule);
    text_sink_append_column(sink, finding->rule->id, 0, COLOUR_BOLD);
    g_string_append_printf(out, " (%s)", finding->rule->clause);
    if (finding->count > 1)
        g_string_append_printf(out, ", %" G_GUINT64_FORMAT " times up to frame %u", finding->count,
                               finding->last_frame);
    if (names_source && finding->source)
        g_string_append_printf(out, ", from %s", finding->source->name);
    text_sink_end_line(sink);
    text_sink_append_column(sink, "", MESSAGE_INDENT, COLOUR_PLAIN);
    sl_append_escaped(out, finding->message);
    text_sink_end_line(sink);
}

static void print_advice(TextSink *sink, const char *text)
{
    while (*text) {
        size_t length = strlen(text);

        if (length > ADVICE_WIDTH)
            length = (size_t)(g_strrstr_len(text, ADVICE_WIDTH + 1, " ") - text);
        text_sink_append_column(sink, "", MESSAGE_INDENT, COLOUR_PLAIN);
        text_sink_set_colour(sink, COLOUR_DIM);
        g_string_append_len(sink->buffer, text, (gssize)length);
        text_sink_set_colour(sink, COLOUR_PLAIN);
        text_sink_end_line(sink);
        text += length + (text[length] == ' ');
    }
}

static int print_findings(const Settings *settings, const Tally *tally)
{
    g_autoptr(GHashTable) advised = g_hash_table_new(nullptr, nullptr);
    int status = EXIT_FINE;

    for (guint i = 0; i < tally->findings->len; i++) {
        const Counted *finding = tally->findings->pdata[i];

        if (settings->json)
            print_finding_as_json(settings->output, finding, false);
        else
            print_as_text(settings->output, finding, tally->has_many_sources && !settings->source);
        if (!settings->json && g_hash_table_add(advised, (gpointer)finding->rule))
            print_advice(settings->output, finding->advice);
        if (finding->rule->severity >= SL_SEVERITY_WARNING)
            status = EXIT_FOUND;
    }
    for (size_t i = 0; i < sl_rule_count(); i++)
        if (tally->rules[i].unlisted > 0)
            notice("%s has more than %d different findings, and %" G_GUINT64_FORMAT
                   " are not listed; `simlens decode` shows them all",
                   sl_rules()[i].id, MAX_FINDINGS_PER_RULE, tally->rules[i].unlisted);
    return status;
}

static bool ignore(Tally *tally, char **ids, GError **error)
{
    for (; ids && *ids; ids++) {
        size_t i = 0;

        while (i < sl_rule_count() && strcmp(sl_rules()[i].id, *ids) != 0)
            i++;
        if (i == sl_rule_count())
            return trouble(error, "there is no rule %s; see `simlens check --rules`", *ids);
        tally->rules[i].is_ignored = true;
    }
    return true;
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_auto(GStrv) ignored = nullptr;
    gboolean lists_rules = FALSE;
    const GOptionEntry options[] = {
        {"ignore", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &ignored,
         "Leave out the findings of this rule (repeatable)", "ID"},
        {"rules", 0, 0, G_OPTION_ARG_NONE, &lists_rules, "List the rules, and read no trace",
         nullptr},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(Tally) tally = tally_new();

    if (!settings_parse(settings, &check_subcommand, OPTIONS(options), arguments, error) ||
        !ignore(tally, ignored, error))
        return EXIT_FINE;

    const char *path = settings->operands[0];
    if (lists_rules ? path != nullptr : path == nullptr) {
        trouble(error, "check needs either TRACE or --rules; see `simlens check --help`");
        return EXIT_TROUBLE;
    }
    if (lists_rules) {
        list_rules(settings);
        return EXIT_FINE;
    }

    g_autoptr(Trace) trace = trace_new(settings, tally_take, tally);
    trace_read(trace, path, error);
    return print_findings(settings, tally);
}

const Subcommand check_subcommand = {
    .name = "check",
    .operands = "TRACE",
    .least_operands = 0,
    .most_operands = 1,
    .reads_traffic = true,
    .summary = "List what the card or the terminal does wrong",
    .details =
        "Each finding is listed once, with its first frame and a count. The first of each\n"
        "rule says what it means, and what to look at next. The exit status is 1 if any\n"
        "is a warning or an error. A rule is silent without evidence, as in a capture\n"
        "that starts late.\n\n"
        "Examples:\n"
        "  simlens check boot.pcapng\n"
        "  simlens check --ignore pin_last_try boot.pcapng\n"
        "  simlens check --json boot.pcapng | jq -r 'select(.severity == \"error\").message'\n"
        "  simlens check --rules\n",
    .run = run,
};

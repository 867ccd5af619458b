/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens summary */
#include <errno.h>
#include <stdio.h>

#include "check/json.h"
#include "subcommands.h"
#include "summary/outline.h"
#include "summary/print.h"
#include "trace.h"

#define MAX_CARDS 3 /* that share one screen */

typedef struct {
    const Settings *settings;
    Outline *outline;
    FILE *spool; /* for --all: the timeline, which is printed after the overview and the problems */
    GString *line;
} Summary;

static void print_episode_as_json(SlEpisode *episode, void *summary)
{
    TextSink *sink = ((Summary *)summary)->settings->output;

    sl_append_episode_json(sink->buffer, episode, nullptr);
    text_sink_end_line(sink);
}

static void print_as_json(const Summary *summary)
{
    TextSink *sink = summary->settings->output;
    const Outline *outline = summary->outline;

    for (guint i = 0; i < outline->tally->findings->len; i++)
        print_finding_as_json(sink, outline->tally->findings->pdata[i], true);
    for (size_t i = 0; i < sl_story_card_count(outline->story); i++) {
        sl_append_overview_json(sink->buffer, sl_story_overview(outline->story, i),
                                summary->settings->redact);
        text_sink_end_line(sink);
    }
}

static void spool_episode(SlEpisode *episode, void *user_data)
{
    Summary *summary = user_data;
    GString *line = g_string_truncate(summary->line, 0);

    append_position(line, sl_story_overview_of(summary->outline->story, episode), episode->frame,
                    episode->time);
    if (episode->source && episode->source->index > 0)
        g_string_append_printf(line, "(card %u) ", episode->source->index + 1);
    sl_append_episode_sentence(line, episode, &summary->settings->style);
    sl_append_char(line, '\n');
    fwrite(line->str, 1, line->len, summary->spool);
}

/* Gives how many findings it has left out. */
static uint64_t print_head(Page *page, const Summary *summary, const SlOverview *overview)
{
    const GPtrArray *findings = summary->outline->tally->findings;

    if (sl_story_card_count(summary->outline->story) > 1 && overview->source) {
        g_autofree char *heading =
            g_strdup_printf("Card %u%s%s", overview->source->index + 1,
                            overview->source->name[0] ? ", from " : "", overview->source->name);

        page_heading(page, heading, "");
    }
    print_overview(page, overview, summary->settings);
    page_end_line(page);

    g_autoptr(GPtrArray) problems = g_ptr_array_new();
    uint64_t notes = 0;
    for (guint i = 0; i < findings->len; i++) {
        Counted *finding = findings->pdata[i];
        bool is_shown = page->is_endless || finding->rule->severity >= SL_SEVERITY_WARNING;

        if (finding->source == overview->source && is_shown)
            g_ptr_array_add(problems, finding);
        notes += finding->source == overview->source && !is_shown;
    }
    page_heading(page, "Problems", problems->len > 0 ? "" : "none found");
    /* The problems may take half of what is left, and the timeline gets what they do not need. */
    print_problems(page, MAX(page->lines_left / 2, 2), problems, frame_width(overview));
    page_end_line(page);
    return notes;
}

static bool print_all(const Summary *summary, GError **error)
{
    Page page = ENDLESS_PAGE(summary->settings->output);
    char block[BUFSIZ];
    size_t length;

    for (size_t i = 0; i < sl_story_card_count(summary->outline->story); i++)
        print_head(&page, summary, sl_story_overview(summary->outline->story, i));
    page_heading(&page, "Timeline", "");
    if (fflush(summary->spool) != 0 || ferror(summary->spool))
        return trouble(error, "cannot write a temporary file: %s", g_strerror(errno));
    if (fseek(summary->spool, 0, SEEK_SET) != 0)
        return trouble(error, "cannot rewind a temporary file: %s", g_strerror(errno));
    while (text_sink_is_open(page.sink) &&
           (length = fread(block, 1, sizeof(block), summary->spool)) > 0) {
        sl_append_len(page.sink->buffer, block, length);
        text_sink_flush(page.sink);
    }
    return true;
}

static void append_item(GString *list, uint64_t count, const char *noun)
{
    if (count > 0)
        append_count(g_string_append(list, list->len ? ", " : ""), count, noun);
}

static void print_card(Page *page, const Summary *summary, const SlOverview *overview)
{
    Timeline *timeline = outline_timeline(summary->outline, overview);
    uint64_t notes = print_head(page, summary, overview);
    g_autoptr(GString) left_out = g_string_new(nullptr);

    page_heading(page, "Timeline", timeline->passages->len > 0 ? "" : "nothing but routine");
    print_timeline(page, page->lines_left > 3 ? page->lines_left - 2 : 1, timeline, overview,
                   &summary->settings->style);

    append_item(left_out, timeline->dropped_count, "episode");
    if (timeline->dropped_failed_count > 0)
        g_string_append_printf(left_out, " (%" G_GUINT64_FORMAT " failed)",
                               timeline->dropped_failed_count);
    append_item(left_out, timeline->routine_count, "routine episode");
    append_item(left_out, notes, "minor finding");
    if (left_out->len > 0) {
        page_end_line(page);
        g_string_append_printf(page->sink->buffer, "Left out: %s. `--all` shows everything.",
                               left_out->str);
        page_end_line(page);
    }
}

static void print_screen(const Summary *summary)
{
    TextSink *sink = summary->settings->output;
    size_t count = sl_story_card_count(summary->outline->story), shown = MIN(count, MAX_CARDS);
    /* An empty line follows each card but the last, and one line counts those that are not shown.
     */
    size_t lines = PAGE_LINES - (shown - 1) - (count > shown);

    for (size_t i = 0; i < shown; i++) {
        Page page = {sink, lines / (shown - i), false};

        lines -= page.lines_left;
        if (i > 0)
            text_sink_end_line(sink);
        print_card(&page, summary, sl_story_overview(summary->outline->story, i));
        lines += page.lines_left;
    }
    if (count > shown) {
        append_count(g_string_append(sink->buffer, "The trace has "), count - shown, "more card");
        sl_append(sink->buffer, "; choose one with `--source NUMBER`.");
        text_sink_end_line(sink);
    }
}

static int run(Settings *settings, char **arguments, GError **error)
{
    gboolean shows_all = FALSE;
    const GOptionEntry options[] = {
        {"all", 0, 0, G_OPTION_ARG_NONE, &shows_all,
         "Show every episode and finding, with nothing folded or cut", nullptr},
        G_OPTION_ENTRY_NULL,
    };

    if (!settings_parse(settings, &summary_subcommand, OPTIONS(options), arguments, error))
        return EXIT_FINE;

    bool spools = shows_all && !settings->json;
    g_autoptr(GString) line = g_string_new(nullptr);
    Summary summary = {settings, nullptr, spools ? tmpfile() : nullptr, line};
    if (spools && !summary.spool) {
        trouble(error, "cannot make a temporary file: %s", g_strerror(errno));
        return EXIT_TROUBLE;
    }

    g_autoptr(Outline) outline = summary.outline =
        outline_new(settings,
                    settings->json ? print_episode_as_json
                    : spools       ? spool_episode
                                   : nullptr,
                    &summary);
    g_autoptr(Trace) trace = trace_new(settings, outline_take, outline);
    bool is_whole = trace_read(trace, settings->operands[0], error);

    /* After an error, the part that could be read is told. */
    outline_end(outline);
    if (settings->json)
        print_as_json(&summary);
    else if (sl_story_card_count(outline->story) == 0 && is_whole)
        page_heading(&ENDLESS_PAGE(settings->output), "The trace has no traffic of a card.", "");
    else if (sl_story_card_count(outline->story) > 0 && spools)
        print_all(&summary, is_whole ? error : nullptr);
    else if (sl_story_card_count(outline->story) > 0)
        print_screen(&summary);
    if (summary.spool)
        fclose(summary.spool);
    return EXIT_FINE;
}

const Subcommand summary_subcommand = {
    .name = "summary",
    .operands = "TRACE",
    .least_operands = 1,
    .most_operands = 1,
    .reads_traffic = true,
    .summary = "Tell what happened and what went wrong, on one screen",
    .details =
        "It gives an overview, the problems, and a timeline with the frame and the second\n"
        "at which each step began. Routine is left out and repeats are folded. The exit\n"
        "status is 0 whatever the problems; `simlens check` is the one that fails.\n\n"
        "Examples:\n"
        "  simlens summary modem.pcapng\n"
        "  simlens summary --redact modem.pcapng > ticket.txt\n"
        "  simlens summary --json modem.pcapng | jq -r 'select(.outcome == \"failed\").summary'\n",
    .run = run,
};

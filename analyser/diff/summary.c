/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "diff/summary.h"

#include "diff/summary-files.h"
#include "diff/summary-story.h"
#include "input/input.h"
#include "summary/outline.h"
#include "summary/print.h"

/* With the overviews and the headings, these leave the files at least 12 lines. */
#define STORY_LINES 14
#define PROBLEM_LINES 6 /* for each trace */
#define LABEL_WIDTH 3

struct DiffSummary {
    const Settings *settings;
    Outline *outlines[SL_SIDES];
    Plot *plots[SL_SIDES];
    FileList *files;
};

DiffSummary *diff_summary_new(const Settings *settings)
{
    DiffSummary *summary = g_new0(DiffSummary, 1);

    summary->settings = settings;
    summary->files = file_list_new();
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        summary->plots[side] = plot_new(&settings->style);
        summary->outlines[side] = outline_new(settings, plot_add, summary->plots[side]);
    }
    return summary;
}

void diff_summary_free(DiffSummary *summary)
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        outline_free(summary->outlines[side]);
        plot_free(summary->plots[side]);
    }
    file_list_free(summary->files);
    g_free(summary);
}

static void handle_event(SlSideIndex side, const SlEvent *event, void *summary)
{
    outline_take(event, ((DiffSummary *)summary)->outlines[side]);
}

static void handle_difference(const SlDifference *difference, void *user_data)
{
    DiffSummary *summary = user_data;

    file_list_add(summary->files, summary->settings, difference);
}

static void print_overview_of(Page *page, const DiffSummary *summary, SlSideIndex side)
{
    const SlStory *story = summary->outlines[side]->story;
    g_autofree char *name = g_utf8_make_valid(input_name(summary->settings->operands[side]), -1);
    g_autoptr(GString) text = g_string_new(nullptr);

    sl_append_escaped(text, name);
    sl_append(text, ": ");
    if (sl_story_card_count(story) > 0) {
        const SlOverview *overview = sl_story_overview(story, 0);

        append_extent(text, overview);
        if (overview->registration != SL_OUTCOME_UNKNOWN ||
            overview->last_state != SL_NETWORK_UNKNOWN)
            append_network_state(g_string_append(text, "; "), overview, &summary->settings->style);
    } else {
        sl_append(text, "no traffic");
    }
    text_sink_append_column(page->sink, get_side_name(side), LABEL_WIDTH, COLOUR_BOLD);
    page_print(page, LABEL_WIDTH, text->str, "", 2);
}

static void print_problems_only_in(Page *page, const DiffSummary *summary, SlSideIndex side)
{
    const Tally *own = summary->outlines[side]->tally,
                *other = summary->outlines[sl_get_other_side(side)]->tally;
    g_autoptr(GHashTable) messages = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) problems = g_ptr_array_new();

    for (guint i = 0; i < other->findings->len; i++)
        g_hash_table_add(messages, ((Counted *)other->findings->pdata[i])->message);
    for (guint i = 0; i < own->findings->len; i++) {
        Counted *finding = own->findings->pdata[i];

        if (finding->rule->severity >= SL_SEVERITY_WARNING &&
            !g_hash_table_contains(messages, finding->message))
            g_ptr_array_add(problems, finding);
    }
    if (problems->len == 0)
        return;
    page_heading(page, side == SL_SIDE_A ? "Problems only in A" : "Problems only in B", "");
    print_problems(page, PROBLEM_LINES, problems,
                   frame_width(sl_story_overview(summary->outlines[side]->story, 0)));
    page_end_line(page);
}

static void print(void *user_data)
{
    DiffSummary *summary = user_data;
    Page page = {summary->settings->output, PAGE_LINES, false};

    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        outline_end(summary->outlines[side]);
        print_overview_of(&page, summary, side);
    }
    page_end_line(&page);
    print_plots(&page, STORY_LINES, summary->plots);
    page_end_line(&page);
    print_problems_only_in(&page, summary, SL_SIDE_A);
    print_problems_only_in(&page, summary, SL_SIDE_B);
    file_list_print(summary->files, &page);
}

DiffCallbacks diff_summary_get_callbacks(DiffSummary *summary)
{
    return (DiffCallbacks){handle_difference, handle_event, print, summary};
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The timeline of a summary, a line for each step. */
#include "output/text.h"
#include "summary/print.h"

#define TENTH (SL_SECOND / 10)
#define SECONDS_WIDTH 5
#define MAX_STEP_LINES 3

typedef struct {
    Page *page;
    const Timeline *timeline;
    const SlOverview *overview;
    const SlTextStyle *style;
    size_t spare_lines; /* a long sentence is wrapped while there are some, and cut after that */
} Printing;

static int count_digits(int64_t value)
{
    return g_snprintf(nullptr, 0, "%" G_GINT64_FORMAT, value);
}

int frame_width(const SlOverview *overview)
{
    return MAX(FRAME_WIDTH, count_digits(overview->last_frame));
}

void append_position(GString *out, const SlOverview *overview, uint32_t frame, int64_t time)
{
    int64_t length = sl_time_between(overview->time, overview->last_time);
    int64_t since = sl_time_between(overview->time, time);
    int width =
        length < 0 ? SECONDS_WIDTH : MAX(SECONDS_WIDTH, count_digits(length / SL_SECOND) + 1);

    g_string_append_printf(out, "%*u", frame_width(overview), frame);
    if (since >= 0)
        g_string_append_printf(out, "%*" G_GINT64_FORMAT ".%d", width, since / SL_SECOND,
                               (int)(since % SL_SECOND / TENTH));
    else if (overview->time != SL_NO_TIME)
        g_string_append_printf(out, "%*s", width + 2, "");
    sl_append(out, COLUMN_GAP);
}

/* ", about every 204 s, through 4 IMSIs, up to frame 3712" */
static void append_repetition(GString *out, uint64_t count, int64_t first_to_last, uint32_t imsis,
                              uint32_t last_frame)
{
    if (first_to_last > 0) {
        sl_append(out, count == 2 ? ", " : ", about every ");
        sl_append_duration(out, first_to_last / (int64_t)(count - 1));
        sl_append(out, count == 2 ? " apart" : "");
    }
    if (imsis & (imsis - 1))
        g_string_append_printf(out, ", through %d IMSIs", __builtin_popcount(imsis));
    g_string_append_printf(out, ", up to frame %u", last_frame);
}

/*
 * Real cycles are ragged: a round has a step more, or another network. They cannot be folded, so
 * where steps had to be dropped, the first of each sort tells of all the others.
 */
static void append_repeats(GString *out, const Timeline *timeline, const Step *step,
                           bool is_in_cycle)
{
    const Step *total = g_hash_table_lookup(timeline->totals, &step->sort);
    bool tells_total = timeline->dropped_count > 0 && !is_in_cycle && total &&
                       total->frame == step->frame && total->count > step->count;
    const Step *told = tells_total ? total : step;

    if (told->count == 1)
        return;
    append_count(g_string_append(out, " ["), told->count, "time");
    sl_append(out, tells_total ? " in all" : "");
    append_repetition(out, told->count, sl_time_between(told->time, told->last_time), told->imsis,
                      told->last_frame);
    sl_append_char(out, ']');
}

static void print_step(Printing *printing, const Step *step, bool is_in_cycle)
{
    g_autoptr(GString) position = g_string_new(nullptr);
    g_autoptr(GString) sentence = g_string_new(nullptr);
    g_autoptr(GString) ending = g_string_new(nullptr);

    sl_append_episode_sentence(sentence, step->first, printing->style);
    append_position(position, printing->overview, step->frame, step->time);
    sl_append(position, is_in_cycle ? "| " : "");
    append_repeats(ending, printing->timeline, step, is_in_cycle);
    text_sink_append_column(printing->page->sink, position->str, 0,
                            step->outcome == SL_OUTCOME_FAILED ? COLOUR_RED : COLOUR_DIM);

    size_t lines = page_count_lines(position->len, sentence->str, ending->str,
                                    MIN(1 + printing->spare_lines, MAX_STEP_LINES));
    page_print(printing->page, position->len, sentence->str, ending->str, lines);
    printing->spare_lines -= lines - 1;
}

static void print_remark(const Printing *printing, const GString *remark)
{
    g_autoptr(GString) position = g_string_new(nullptr);

    append_position(position, printing->overview, 0, SL_NO_TIME);
    text_sink_append_column(printing->page->sink, "", position->len, COLOUR_PLAIN);
    text_sink_set_colour(printing->page->sink, COLOUR_DIM);
    page_print(printing->page, position->len, remark->str, "", 1);
    text_sink_set_colour(printing->page->sink, COLOUR_PLAIN);
}

static void print_gap(const Printing *printing, uint64_t dropped)
{
    g_autoptr(GString) remark = g_string_new("... ");

    append_count(remark, dropped, "more episode");
    if (dropped > 0)
        print_remark(printing, remark);
}

static void print_passage(Printing *printing, const Passage *passage)
{
    print_gap(printing, passage->dropped_before);
    for (size_t i = 0; i < passage->step_count; i++)
        print_step(printing, &passage->steps[i], passage->rounds > 1);
    if (passage->rounds == 1)
        return;

    g_autoptr(GString) remark = g_string_new(nullptr);
    g_string_printf(remark, "` these %zu steps come ", passage->step_count);
    append_count(remark, passage->rounds, "time");
    append_repetition(remark, passage->rounds,
                      sl_time_between(passage->steps[0].time, passage->last_round_time),
                      passage->imsis, passage->last_frame);
    print_remark(printing, remark);
}

void print_timeline(Page *page, size_t most_lines, Timeline *timeline, const SlOverview *overview,
                    const SlTextStyle *style)
{
    size_t lines = timeline_fit(timeline, most_lines);
    Printing printing = {page, timeline, overview, style, most_lines - MIN(lines, most_lines)};

    for (guint i = 0; i < timeline->passages->len; i++)
        print_passage(&printing, &g_array_index(timeline->passages, Passage, i));
    print_gap(&printing, timeline->dropped_at_end);
}

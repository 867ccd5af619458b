/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "diff/summary-story.h"

#include "output/text.h"

#define MAX_STEPS 100000
#define MAX_SORTS 1000
#define INDENT (4 + FRAME_WIDTH + 2)

/* All episodes of one sort, told by the first. */
typedef struct {
    uint64_t key;
    char *sentence;
    uint32_t frame;
    uint64_t count;
    bool has_failed;
} Sort;

/* Episodes of one sort in a row are one step, so a repeat more or less does not part two stories.
 */
typedef struct {
    const Sort *sort;
    uint32_t frame;
} PlotStep;

struct Plot {
    const SlTextStyle *style;
    GPtrArray *sorts; /* in the order in which they first came */
    GHashTable *by_key;
    GArray *steps;
    bool is_cut; /* by a limit, so what it lacks may still have happened */
};

static void free_sort(gpointer sort)
{
    g_free(((Sort *)sort)->sentence);
    g_free(sort);
}

Plot *plot_new(const SlTextStyle *style)
{
    Plot *plot = g_new0(Plot, 1);

    plot->style = style;
    plot->sorts = g_ptr_array_new_with_free_func(free_sort);
    plot->by_key = g_hash_table_new(g_int64_hash, g_int64_equal);
    plot->steps = g_array_new(FALSE, FALSE, sizeof(PlotStep));
    return plot;
}

void plot_free(Plot *plot)
{
    g_array_unref(plot->steps);
    g_hash_table_unref(plot->by_key);
    g_ptr_array_unref(plot->sorts);
    g_free(plot);
}

static const PlotStep *step_at(const Plot *plot, size_t index)
{
    return index < plot->steps->len ? &g_array_index(plot->steps, PlotStep, index) : nullptr;
}

static Sort *add_sort(Plot *plot, const SlEpisode *episode, uint64_t key)
{
    GString *sentence = g_string_new(nullptr);
    Sort *sort = g_new(Sort, 1);

    sl_append_episode_sentence(sentence, episode, plot->style);
    *sort = (Sort){key, g_string_free(sentence, FALSE), episode->frame, 0,
                   episode->outcome == SL_OUTCOME_FAILED};
    g_ptr_array_add(plot->sorts, sort);
    g_hash_table_insert(plot->by_key, &sort->key, sort);
    return sort;
}

void plot_add(SlEpisode *episode, void *user_data)
{
    Plot *plot = user_data;

    plot->is_cut |= plot->steps->len == MAX_STEPS || plot->sorts->len == MAX_SORTS;
    if (episode->is_routine || plot->is_cut)
        return;

    uint64_t key = sl_episode_sort(episode);
    Sort *sort = g_hash_table_lookup(plot->by_key, &key);
    if (!sort)
        sort = add_sort(plot, episode, key);
    sort->count++;
    if (plot->steps->len == 0 || step_at(plot, plot->steps->len - 1)->sort != sort)
        g_array_append_vals(plot->steps, &(PlotStep){sort, episode->frame}, 1);
}

static void print_line(Page *page, SlSideIndex side, uint32_t frame, const char *sentence,
                       const char *ending)
{
    text_sink_set_colour(page->sink, side == SL_SIDE_A ? COLOUR_RED : COLOUR_GREEN);
    g_string_append_printf(page->sink->buffer, "  %s ", get_side_name(side));
    text_sink_set_colour(page->sink, COLOUR_PLAIN);
    if (frame)
        g_string_append_printf(page->sink->buffer, "%*u" COLUMN_GAP, FRAME_WIDTH, frame);
    else
        text_sink_append_column(page->sink, "", FRAME_WIDTH + strlen(COLUMN_GAP), COLOUR_PLAIN);
    page_print(page, INDENT + (frame > 99999 ? 5 : 0), sentence, ending, 1);
}

/* False if they do not. */
static bool print_parting(Page *page, Plot *const plots[SL_SIDES])
{
    size_t alike = 0;

    while (step_at(plots[SL_SIDE_A], alike) && step_at(plots[SL_SIDE_B], alike) &&
           step_at(plots[SL_SIDE_A], alike)->sort->key ==
               step_at(plots[SL_SIDE_B], alike)->sort->key)
        alike++;

    const PlotStep *next[SL_SIDES] = {step_at(plots[SL_SIDE_A], alike),
                                      step_at(plots[SL_SIDE_B], alike)};
    bool is_cut = (!next[SL_SIDE_A] && plots[SL_SIDE_A]->is_cut) ||
                  (!next[SL_SIDE_B] && plots[SL_SIDE_B]->is_cut);
    if (is_cut || (!next[SL_SIDE_A] && !next[SL_SIDE_B])) {
        page_heading(page, "The stories are alike", is_cut ? "as far as they were compared" : "");
        return false;
    }

    g_autoptr(GString) heading =
        g_string_new(alike ? "The stories part after " : "The stories differ from the start");
    if (alike)
        append_count(heading, alike, "step");
    page_heading(page, heading->str, "");
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        /* A sort's sentence has the values of its first episode, which may be an earlier one. */
        bool is_earlier = next[side] && next[side]->frame != next[side]->sort->frame;

        if (next[side])
            print_line(page, side, next[side]->frame, next[side]->sort->sentence,
                       is_earlier ? " [again; values from the first time]" : "");
        else
            print_line(page, side, 0, "Nothing more happens", "");
    }
    return true;
}

/* Failures first. */
static GPtrArray *sorts_only_in(const Plot *own, const Plot *other)
{
    GPtrArray *sorts = g_ptr_array_new();

    for (int failed = 1; failed >= 0 && !other->is_cut; failed--) {
        for (guint i = 0; i < own->sorts->len; i++) {
            Sort *sort = own->sorts->pdata[i];

            if (sort->has_failed == failed && !g_hash_table_contains(other->by_key, &sort->key))
                g_ptr_array_add(sorts, sort);
        }
    }
    return sorts;
}

static void print_sorts(Page *page, size_t most_lines, SlSideIndex side, const GPtrArray *sorts)
{
    size_t shown = sorts->len <= most_lines ? sorts->len : most_lines - 1;
    g_autoptr(GString) text = g_string_new(nullptr);

    for (size_t i = 0; i < shown; i++) {
        const Sort *sort = sorts->pdata[i];

        g_string_truncate(text, 0);
        if (sort->count > 1) {
            append_count(g_string_append(text, " ["), sort->count, "time");
            sl_append_char(text, ']');
        }
        print_line(page, side, sort->frame, sort->sentence, text->str);
    }
    if (shown < sorts->len) {
        g_string_printf(text, "... and %zu more", sorts->len - shown);
        print_line(page, side, 0, text->str, "");
    }
}

void print_plots(Page *page, size_t most_lines, Plot *const plots[SL_SIDES])
{
    size_t last_line = page->lines_left - most_lines;

    if (!print_parting(page, plots))
        return;

    g_autoptr(GPtrArray) only_a = sorts_only_in(plots[SL_SIDE_A], plots[SL_SIDE_B]);
    g_autoptr(GPtrArray) only_b = sorts_only_in(plots[SL_SIDE_B], plots[SL_SIDE_A]);
    if (only_a->len + only_b->len == 0)
        return;

    page_heading(page, "What happens in only one", "");

    /* Each gets half of the lines, and what the other does not need. */
    size_t lines = page->lines_left - last_line;
    print_sorts(page, MAX(lines / 2, lines - MIN(lines, only_b->len)), SL_SIDE_A, only_a);
    print_sorts(page, page->lines_left - last_line, SL_SIDE_B, only_b);
}

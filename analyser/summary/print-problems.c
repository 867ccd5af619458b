/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The findings in a summary: the gravest first, and one for each rule. */
#include "output/text.h"
#include "summary/print.h"

#define SEVERITY_WIDTH 9
#define MESSAGE_LINES 2
#define MAX_ADVICE_LINES 8 /* for all problems together: the timeline matters more */

/* The findings of one rule, told by the first. */
typedef struct {
    const Counted *first;
    uint64_t others; /* with another message, and their repeats */
} Problem;

static gint by_gravity(gconstpointer a, gconstpointer b)
{
    SlSeverity one = ((const Problem *)a)->first->rule->severity;
    SlSeverity other = ((const Problem *)b)->first->rule->severity;

    return (one < other) - (one > other);
}

static Problem *problem_of_rule(GArray *problems, const SlRule *rule)
{
    for (guint i = 0; i < problems->len; i++)
        if (g_array_index(problems, Problem, i).first->rule == rule)
            return &g_array_index(problems, Problem, i);
    return nullptr;
}

static GArray *gather(const GPtrArray *findings, bool wants_all)
{
    GArray *problems = g_array_new(FALSE, FALSE, sizeof(Problem));

    for (guint i = 0; i < findings->len; i++) {
        const Counted *finding = findings->pdata[i];
        Problem *known = wants_all ? nullptr : problem_of_rule(problems, finding->rule);

        if (known)
            known->others += finding->count;
        else
            g_array_append_vals(problems, &(Problem){finding, 0}, 1);
    }
    /* The sort is stable, so problems of one severity stay in the order of the trace. */
    g_array_sort(problems, by_gravity);
    return problems;
}

typedef struct {
    GString *message;
    GString *counts;
} Wording;

static void put_into_words(const Problem *problem, Wording *wording)
{
    GString *counts = g_string_truncate(wording->counts, 0);

    sl_append_escaped(g_string_truncate(wording->message, 0), problem->first->message);
    if (problem->first->count > 1)
        append_count(g_string_append(counts, " ("), problem->first->count, "time");
    if (problem->others > 0)
        g_string_append_printf(counts, "%sand %" G_GUINT64_FORMAT " more like it",
                               counts->len ? ", " : " (", problem->others);
    sl_append(counts, counts->len ? ")" : "");
}

/* The lines that all problems take when each message may take so many. */
static size_t count_lines(const GArray *problems, size_t indent, size_t message_lines,
                          Wording *wording)
{
    size_t lines = 0;

    for (guint i = 0; i < problems->len; i++) {
        put_into_words(&g_array_index(problems, Problem, i), wording);
        lines +=
            page_count_lines(indent, wording->message->str, wording->counts->str, message_lines);
    }
    return lines;
}

/* Gives the lines that it has taken: none if it does not fit whole. */
static size_t print_advice(Page *page, size_t spare_lines, size_t indent, const char *advice)
{
    size_t lines = page_count_lines(indent, advice, "", SIZE_MAX);

    if (lines > spare_lines)
        return 0;
    text_sink_append_column(page->sink, "", indent, COLOUR_PLAIN);
    text_sink_set_colour(page->sink, COLOUR_DIM);
    page_print(page, indent, advice, "", lines);
    text_sink_set_colour(page->sink, COLOUR_PLAIN);
    return lines;
}

static void print_list(Page *page, size_t most_lines, const GArray *problems, int width)
{
    g_autoptr(GString) message = g_string_new(nullptr);
    g_autoptr(GString) counts = g_string_new(nullptr);
    Wording wording = {message, counts};
    size_t indent = (size_t)width + strlen(COLUMN_GAP) + SEVERITY_WIDTH;
    size_t message_lines =
        count_lines(problems, indent, MESSAGE_LINES, &wording) <= most_lines ? MESSAGE_LINES : 1;
    size_t shown = problems->len <= most_lines ? problems->len : most_lines - 1;
    size_t spare_lines =
        MIN(most_lines - MIN(count_lines(problems, indent, message_lines, &wording), most_lines),
            MAX_ADVICE_LINES);

    for (size_t i = 0; i < shown; i++) {
        const Problem *problem = &g_array_index(problems, Problem, i);
        SlSeverity severity = problem->first->rule->severity;

        put_into_words(problem, &wording);
        g_string_append_printf(page->sink->buffer, "%*u" COLUMN_GAP, width, problem->first->frame);
        text_sink_append_column(page->sink, sl_severity_name(severity), SEVERITY_WIDTH,
                                colour_of_severity(severity));
        page_print(page, indent, message->str, counts->str, message_lines);
        if (!page->is_endless)
            spare_lines -= print_advice(page, spare_lines, indent, problem->first->advice);
    }
    if (shown < problems->len) {
        g_string_append_printf(page->sink->buffer, "%*s... and %zu more", (int)indent, "",
                               problems->len - shown);
        page_end_line(page);
    }
}

void print_problems(Page *page, size_t most_lines, const GPtrArray *findings, int frame_width)
{
    g_autoptr(GArray) problems = gather(findings, page->is_endless);

    print_list(page, page->is_endless ? SIZE_MAX : most_lines, problems, frame_width);
}

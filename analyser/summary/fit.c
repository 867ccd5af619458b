/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Choosing which passages of a long timeline to show. */
#include "summary/timeline.h"

/* So many passages at the end are kept before any other, since they tell how the trace ended. */
#define LAST_PASSAGES 6

typedef struct {
    size_t index;
    unsigned importance;
    size_t distance; /* from the nearer end of the timeline */
} Candidate;

enum {
    ORDINARY,
    TURNING_POINT,
    FAILURE,
    /* Added to the above, so that the first episode of any sort outranks every repeat. */
    FIRST_OF_ITS_SORT = 3,
};

static unsigned importance_of(const Step *step)
{
    /* "No service" is not ranked as a failure: terminals report it in a sound start-up too. */
    if (step->outcome == SL_OUTCOME_FAILED && step->kind != SL_EPISODE_SERVICE)
        return FAILURE;
    if (step->kind == SL_EPISODE_TOOLKIT || step->kind == SL_EPISODE_MESSAGE ||
        step->kind == SL_EPISODE_DATA_CHANNEL || step->kind == SL_EPISODE_AUTHENTICATION)
        return ORDINARY;
    return TURNING_POINT;
}

static int by_rank(const void *a, const void *b)
{
    const Candidate *one = a, *other = b;

    if (one->importance != other->importance)
        return one->importance > other->importance ? -1 : 1;
    if (one->distance != other->distance)
        return one->distance < other->distance ? -1 : 1;
    return one->index < other->index ? -1 : 1;
}

/*
 * The passages that may be shown, most important first. One that repeats an earlier sort is not
 * among them, since the line of the first gives the count for all.
 */
static GArray *rank_passages(const Passage *passages, size_t count)
{
    g_autoptr(GHashTable) sorts = g_hash_table_new(g_int64_hash, g_int64_equal);
    GArray *ranking = g_array_new(FALSE, FALSE, sizeof(Candidate));

    for (size_t i = 0; i < count; i++) {
        bool is_first = passages[i].rounds > 1;
        Candidate candidate = {i, ORDINARY, MIN(i, count - 1 - i)};

        for (size_t j = 0; j < passages[i].step_count; j++) {
            candidate.importance = MAX(candidate.importance, importance_of(&passages[i].steps[j]));
            is_first |= g_hash_table_add(sorts, &passages[i].steps[j].sort);
        }
        if (i == 0 || i + LAST_PASSAGES >= count)
            candidate.importance = G_MAXUINT;
        else if (is_first)
            candidate.importance += FIRST_OF_ITS_SORT;
        if (candidate.importance >= FIRST_OF_ITS_SORT)
            g_array_append_val(ranking, candidate);
    }
    g_array_sort(ranking, by_rank);
    return ranking;
}

/* A cycle takes a line for its count. */
static size_t lines_of(const Passage *passage)
{
    return passage->step_count + (passage->rounds > 1);
}

/* Whether something is left out just before a passage or, for one past the last, at the end. */
static bool follows_gap(const Timeline *timeline, const bool *is_kept, size_t index)
{
    if (index > 0 && !is_kept[index - 1])
        return true;
    if (index == timeline->passages->len)
        return timeline->dropped_at_end > 0;
    return !is_kept[index] || g_array_index(timeline->passages, Passage, index).dropped_before > 0;
}

/*
 * The lines that keeping a passage adds. It was part of a gap, which took one line ("... 12 more
 * episodes"). That line goes, and any gap that is left before or after the passage takes one.
 */
static size_t added_lines(const Timeline *timeline, const bool *is_kept, size_t index)
{
    return lines_of(&g_array_index(timeline->passages, Passage, index)) +
           follows_gap(timeline, is_kept, index) + follows_gap(timeline, is_kept, index + 1) - 1;
}

static size_t lines_of_all(const Timeline *timeline)
{
    size_t lines = timeline->dropped_at_end > 0;

    for (guint i = 0; i < timeline->passages->len; i++) {
        const Passage *passage = &g_array_index(timeline->passages, Passage, i);

        lines += (passage->dropped_before > 0) + lines_of(passage);
    }
    return lines;
}

static void drop_others(Timeline *timeline, const bool *is_kept)
{
    Passage *passages = (void *)timeline->passages->data;
    uint64_t gap = 0;
    guint kept = 0;

    for (guint i = 0; i < timeline->passages->len; i++) {
        Passage passage = passages[i];

        gap += passage.dropped_before;
        if (is_kept[i]) {
            passage.dropped_before = gap;
            gap = 0;
            /* Swapped, so that the dropped ones end up last, where the array frees them. */
            passages[i] = passages[kept];
            passages[kept++] = passage;
        } else {
            gap += passage.episode_count;
            timeline->dropped_count += passage.episode_count;
            timeline->dropped_failed_count += passage.failed_count;
        }
    }
    timeline->dropped_at_end += gap;
    g_array_set_size(timeline->passages, kept);
}

size_t timeline_fit(Timeline *timeline, size_t lines)
{
    size_t count = timeline->passages->len;

    if (count == 0)
        return 0;
    if (lines_of_all(timeline) <= lines)
        return lines_of_all(timeline);

    g_autoptr(GArray) ranking = rank_passages((const void *)timeline->passages->data, count);
    g_autofree bool *is_kept = g_new0(bool, count);
    size_t taken = 1; /* with nothing kept, one line says how much is left out */

    for (guint i = 0; i < ranking->len; i++) {
        size_t index = g_array_index(ranking, Candidate, i).index;

        is_kept[index] = true;

        size_t added = added_lines(timeline, is_kept, index);
        if (taken + added <= lines)
            taken += added;
        else
            is_kept[index] = false;
    }
    drop_others(timeline, is_kept);
    return taken;
}

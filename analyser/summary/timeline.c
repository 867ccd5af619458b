/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "summary/timeline.h"

#define LEAST_ROUNDS 3                                         /* two rounds read better in full */
#define LONGEST_MATCH ((size_t)MAX_CYCLE_STEPS * LEAST_ROUNDS) /* steps */

static void clear_step(gpointer step)
{
    g_clear_pointer(&((Step *)step)->first, sl_episode_unref);
}

static void clear_passage(gpointer data)
{
    Passage *passage = data;

    for (size_t i = 0; i < passage->step_count; i++)
        clear_step(&passage->steps[i]);
    g_free(passage->steps);
}

Timeline *timeline_new(void)
{
    Timeline *timeline = g_new0(Timeline, 1);

    timeline->passages = g_array_new(FALSE, FALSE, sizeof(Passage));
    timeline->pending = g_array_new(FALSE, FALSE, sizeof(Step));
    timeline->totals = g_hash_table_new_full(g_int64_hash, g_int64_equal, nullptr, g_free);
    g_array_set_clear_func(timeline->passages, clear_passage);
    g_array_set_clear_func(timeline->pending, clear_step);
    return timeline;
}

void timeline_free(Timeline *timeline)
{
    clear_step(&timeline->run);
    g_hash_table_unref(timeline->totals);
    g_array_unref(timeline->pending);
    g_array_unref(timeline->passages);
    g_free(timeline);
}

static Passage *passage_at(const Timeline *timeline, size_t index)
{
    return &g_array_index(timeline->passages, Passage, index);
}

static Step *pending_at(const Timeline *timeline, size_t index)
{
    return &g_array_index(timeline->pending, Step, index);
}

static void add_round(Passage *passage, const Step *steps)
{
    passage->rounds++;
    passage->last_round_time = steps[0].time;
    for (const Step *step = steps; step < steps + passage->step_count; step++) {
        passage->last_frame = MAX(passage->last_frame, step->last_frame);
        passage->imsis |= step->imsis;
        passage->episode_count += step->count;
        passage->failed_count += step->outcome == SL_OUTCOME_FAILED ? step->count : 0;
    }
}

/* Takes over the episodes of the steps, which are its first round. */
static Passage *add_passage(Timeline *timeline, Step *steps, size_t step_count)
{
    if (timeline->passages->len >= MAX_PASSAGES)
        timeline_fit(timeline, MAX_PASSAGES / 2);

    Passage passage = {g_memdup2(steps, step_count * sizeof(Step)), step_count,
                       .dropped_before = timeline->dropped_at_end};
    add_round(&passage, steps);
    for (size_t i = 0; i < step_count; i++)
        steps[i].first = nullptr;
    timeline->dropped_at_end = 0;
    g_array_append_val(timeline->passages, passage);
    return passage_at(timeline, timeline->passages->len - 1);
}

/* Makes a passage of each pending step but the last `kept`. */
static void settle(Timeline *timeline, size_t kept)
{
    size_t count = timeline->pending->len - kept;

    for (size_t i = 0; i < count; i++)
        add_passage(timeline, pending_at(timeline, i), 1);
    g_array_remove_range(timeline->pending, 0, (guint)count);
}

/* Of the last pending steps, which have gone through it often enough. */
static void begin_cycle(Timeline *timeline, size_t length)
{
    settle(timeline, length * LEAST_ROUNDS);

    Passage *cycle = add_passage(timeline, pending_at(timeline, 0), length);
    for (size_t round = 1; round < LEAST_ROUNDS; round++)
        add_round(cycle, pending_at(timeline, round * length));
    g_array_set_size(timeline->pending, 0);
    timeline->is_in_cycle = true;
}

/* The length of the shortest cycle that the last pending steps have gone through often enough, or
 * 0. */
static size_t find_cycle(const Timeline *timeline)
{
    size_t end = timeline->pending->len;

    for (size_t length = 2; length <= MAX_CYCLE_STEPS && length * LEAST_ROUNDS <= end; length++) {
        size_t at = end - 1, first = end - length * (LEAST_ROUNDS - 1);

        while (at >= first &&
               pending_at(timeline, at)->pattern == pending_at(timeline, at - length)->pattern)
            at--;
        if (at < first)
            return length;
    }
    return 0;
}

/* Takes over the step's episode. */
static void add_step(Timeline *timeline, const Step *step)
{
    size_t position = timeline->pending->len;

    g_array_append_vals(timeline->pending, step, 1);
    if (timeline->is_in_cycle) {
        Passage *cycle = passage_at(timeline, timeline->passages->len - 1);

        timeline->is_in_cycle = cycle->steps[position].pattern == step->pattern;
        if (timeline->is_in_cycle && position + 1 == cycle->step_count) {
            add_round(cycle, pending_at(timeline, 0));
            g_array_set_size(timeline->pending, 0);
        }
        return;
    }

    size_t length = find_cycle(timeline);
    if (length)
        begin_cycle(timeline, length);
    else if (timeline->pending->len >= 2 * LONGEST_MATCH) /* twice, so that they seldom move */
        settle(timeline, LONGEST_MATCH);
}

static void add_to_total(Timeline *timeline, const Step *step)
{
    Step *total = g_hash_table_lookup(timeline->totals, &step->sort);

    if (total) {
        total->count += step->count;
        total->last_frame = step->last_frame;
        total->last_time = step->last_time;
        total->imsis |= step->imsis;
    } else if (g_hash_table_size(timeline->totals) < MAX_TOTALS) {
        total = g_memdup2(step, sizeof(Step));
        total->first = nullptr;
        g_hash_table_insert(timeline->totals, &total->sort, total);
    }
}

static void end_run(Timeline *timeline)
{
    if (timeline->run.count > 0) {
        add_to_total(timeline, &timeline->run);
        add_step(timeline, &timeline->run);
    }
    timeline->run = (Step){0};
}

void timeline_add(Timeline *timeline, SlEpisode *episode, uint32_t imsis)
{
    Step *run = &timeline->run;

    if (episode->is_routine) {
        timeline->routine_count++;
        return;
    }

    uint64_t pattern = sl_episode_pattern(episode);
    if (run->count == 0 || run->pattern != pattern) {
        end_run(timeline);
        *run =
            (Step){sl_episode_ref(episode), pattern,        sl_episode_sort(episode), episode->kind,
                   episode->outcome,        episode->frame, .time = episode->time};
    }
    run->count++;
    run->last_frame = episode->last_frame;
    run->last_time = episode->time;
    run->imsis |= imsis;
}

void timeline_end(Timeline *timeline)
{
    end_run(timeline);
    settle(timeline, 0);
    timeline->is_in_cycle = false;
}

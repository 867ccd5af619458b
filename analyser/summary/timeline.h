/* SPDX-License-Identifier: GPL-2.0-or-later */
/* One card's episodes as lines, with repeats and cycles folded, in bounded memory. */
#pragma once

#include "simlens.h"

#define MAX_CYCLE_STEPS 12
#define MAX_TOTALS 1000
#define MAX_PASSAGES 400 /* past it, the least important are dropped and only counted */

/* An episode, and those alike that came straight after it. */
typedef struct {
    SlEpisode *first; /* for its sentence, which most steps of a long trace never need */
    uint64_t pattern;
    uint64_t sort;
    SlEpisodeKind kind;
    SlOutcome outcome;
    uint32_t frame;
    int64_t time;
    uint64_t count;
    uint32_t last_frame;
    int64_t last_time; /* when the last of them began */
    uint32_t imsis;    /* a bit for each of the overview's IMSIs that they name */
} Step;

/* One step, or a cycle of steps that came round several times. It is shown whole or not at all. */
typedef struct {
    Step *steps; /* of the first round */
    size_t step_count;
    uint64_t rounds;
    uint32_t last_frame;
    int64_t last_round_time;
    uint32_t imsis;
    uint64_t episode_count;
    uint64_t failed_count;
    uint64_t dropped_before; /* episodes between the passage before and this one */
} Passage;

typedef struct {
    GArray *passages;
    GHashTable *totals; /* by sort, a Step with no episode that counts all episodes of that sort */
    uint64_t routine_count;
    uint64_t dropped_count; /* episodes */
    uint64_t dropped_failed_count;
    uint64_t dropped_at_end;

    Step run;        /* the step that may still grow; its count is 0 if there is none */
    GArray *pending; /* steps that may begin a cycle, or be the next round of the last passage */
    bool is_in_cycle;
} Timeline;

Timeline *timeline_new(void);
void timeline_free(Timeline *timeline);

/* `imsis` is as in a Step. */
void timeline_add(Timeline *timeline, SlEpisode *episode, uint32_t imsis);
void timeline_end(Timeline *timeline);

/*
 * In summary/fit.c. Drops the least important passages until the rest take at most this many lines.
 * Gives the lines that they take.
 */
size_t timeline_fit(Timeline *timeline, size_t lines);

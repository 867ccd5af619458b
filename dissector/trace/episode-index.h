/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The episodes of a whole capture, and which frames are part of them. */
#pragma once

#include "analysis/episodes/story.h"

typedef struct {
    uint32_t number; /* from 1 */
    SlEpisodeKind kind;
    uint32_t frame;
    bool is_routine; /* may still change while it is open */

    /* Once it has ended. */
    const char *sentence; /* nullptr until then */
    uint32_t last_frame;
    SlOutcome outcome;
} SlEpisodeRecord;

typedef struct SlEpisodeIndex SlEpisodeIndex;

SlEpisodeIndex *sl_episode_index_new(void);
void sl_episode_index_free(SlEpisodeIndex *index);

void sl_episode_index_take(SlEpisodeIndex *index, const SlEvent *event);

/* At the end of the capture: ends the episodes that are still open. */
void sl_episode_index_end(SlEpisodeIndex *index);

SlEpisodeRecord sl_episode_index_get(const SlEpisodeIndex *index, uint32_t number);

/* The number of the frame's episode at a position from 0; 0 past its last. */
uint32_t sl_episode_index_find(const SlEpisodeIndex *index, uint32_t frame, size_t position);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From the events of a trace to its episodes, as a stream and in bounded memory. */
#pragma once

#include "analysis/episodes/episode.h"
#include "analysis/episodes/overview.h"

/*
 * Episodes are handed over in the order in which they begin, so those that have ended wait for an
 * earlier one that is still open. Past this many in a trace, they are handed over before it.
 */
#define SL_MAX_WAITING_EPISODES 1024

typedef struct SlStory SlStory;

/* The episode has ended, and lasts for the call. The handler may mask its fields. */
typedef void (*SlEpisodeHandler)(SlEpisode *episode, void *user_data);

SlStory *sl_story_new(SlEpisodeHandler handler, void *user_data);

/*
 * For a viewer that shows episodes beside their frames. `on_event` gets each episode that the
 * current event is part of; only its number, kind and first frame are final by then. `on_end` gets
 * each as soon as it has ended, in whatever order.
 */
SlStory *sl_story_new_for_viewer(SlEpisodeHandler on_event, SlEpisodeHandler on_end,
                                 void *user_data);

void sl_story_free(SlStory *story);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlStory, sl_story_free)

/* Takes the next event, from within the tracker's handler. */
void sl_story_take(SlStory *story, const SlEvent *event);

/* At the end of the trace: ends the episodes that are still open, and hands all over. */
void sl_story_end(SlStory *story);

/* One for each card, in the order in which they were first heard. */
size_t sl_story_card_count(const SlStory *story);
const SlOverview *sl_story_overview(const SlStory *story, size_t index);

/* The overview so far of the card that an episode is about. */
const SlOverview *sl_story_overview_of(SlStory *story, const SlEpisode *episode);

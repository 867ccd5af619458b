/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What the observers that make episodes share. Each has a state for each logical interface, and
 * claims only what the trace shows. Their triggers are SL_ON_INTERRUPT, SL_ON_RESET and those of
 * commands, except for an access under a doubtful selection.
 */
#pragma once

#include "analysis/episodes/episode.h"
#include "analysis/episodes/overview.h"
#include "analysis/observer.h"

/* What the terminal has done since the last reset. */
typedef struct {
    bool is_starting_up;
    bool has_authenticated; /* successfully */
} SlSessionProgress;

/* The episodes of all cards that the story has not yet passed to its handler. */
typedef struct {
    GQueue waiting; /* of SlEpisode, in the order in which they began */
    uint32_t episode_count;
    GPtrArray *current; /* those that the current event is part of; nullptr except for a viewer */
} SlEpisodeQueue;

/* One card's story at its current event. */
typedef struct SlScene {
    SlEpisodeQueue *queue;
    const SlEvent *event; /* nullptr at the end of the trace */
    SlOverview overview;
    SlSessionProgress *progress; /* of the event's logical interface */
} SlScene;

extern const SlObserver sl_start_up_episodes, sl_identity_episodes, sl_security_episodes,
    sl_network_episodes, sl_toolkit_episodes, sl_data_channel_episodes, sl_message_episodes,
    sl_remote_episodes, sl_esim_episodes;

/* Begins an episode at the current event. It stays the observer's until sl_scene_end(). */
SlEpisode *sl_scene_begin(SlScene *scene, SlEpisodeKind kind, const char *sentence);

/* Makes the current event the last of an open episode so far. */
void sl_scene_extend(SlScene *scene, SlEpisode *episode);

/* Ends an episode at its last event so far, and clears the pointer. Does nothing for nullptr. */
void sl_scene_end(SlEpisode **episode);

/* An episode of the current event alone. The observer may fill it in until it returns. */
SlEpisode *sl_scene_add(SlScene *scene, SlEpisodeKind kind, SlOutcome outcome,
                        const char *sentence);

/* Returns the current event's tree. */
static inline const SlNode *sl_scene_fields(const SlScene *scene)
{
    return sl_event_get_decoded(scene->event)->tree.fields;
}

/* "USIM" for ADF.USIM, "SIM" for DF.GSM, and the AID for one that has no name. */
const char *sl_application_label(const SlFile *application);

/* Adds `status_word` for a command that the card refused, which a sentence shows as "6982 ...". */
void sl_episode_add_status(SlEpisode *episode, const SlEvent *event);

static inline SlOutcome sl_outcome_of(bool is_ok)
{
    return is_ok ? SL_OUTCOME_OK : SL_OUTCOME_FAILED;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* An episode: something that happened, over one exchange or many. */
#pragma once

#include "card/event.h"

typedef enum {
    SL_EPISODE_START_UP,
    SL_EPISODE_PIN,
    SL_EPISODE_IDENTITY,
    SL_EPISODE_AUTHENTICATION,
    SL_EPISODE_REGISTRATION,
    SL_EPISODE_SERVICE,
    SL_EPISODE_TOOLKIT,
    SL_EPISODE_REFRESH,
    SL_EPISODE_DATA_CHANNEL,
    SL_EPISODE_REMOTE_MANAGEMENT,
    SL_EPISODE_ESIM,
    SL_EPISODE_MESSAGE,
    SL_EPISODE_SHUTDOWN,
} SlEpisodeKind;

typedef enum {
    SL_OUTCOME_UNKNOWN,
    SL_OUTCOME_OK,
    SL_OUTCOME_FAILED,
} SlOutcome;

typedef struct {
    SlEpisodeKind kind;
    SlOutcome outcome;
    uint32_t number; /* from 1 in a trace, in the order in which episodes begin */
    uint32_t frame;
    uint32_t last_frame;
    int64_t time; /* both may be SL_NO_TIME */
    int64_t last_time;
    const SlSource *source;
    bool is_routine;     /* what sound cards and terminals do all day, such as restarting a timer */
    bool shows_duration; /* in its sentence */
    bool is_open;        /* it may still get further frames */

    /* Its sentence is this tree's summary template, so masking the tree masks the sentence too. */
    SlNode *fields;
    SlArena *arena; /* holds the tree */
    unsigned references;
} SlEpisode;

extern const SlValueName sl_episode_kinds[], sl_outcomes[];

/* For a handler that keeps an episode past its call. */
SlEpisode *sl_episode_ref(SlEpisode *episode);
void sl_episode_unref(SlEpisode *episode);

/* Nanoseconds, or SL_NO_TIME. */
int64_t sl_episode_duration(const SlEpisode *episode);

/*
 * A hash that is equal for episodes that are alike: all is the same but their times and their
 * personal or volatile values. Two switches to different IMSIs are alike; two data channels to
 * different peers are not.
 */
uint64_t sl_episode_pattern(const SlEpisode *episode);

/*
 * The same, but addresses, networks and all other texts and numbers may differ too. Only the
 * sentence and its named values, such as a cause, count. This is for comparing two traces.
 */
uint64_t sl_episode_sort(const SlEpisode *episode);

/* The IMSI that it names, or nullptr. */
const char *sl_episode_imsi(const SlEpisode *episode);

/* Building one. Text and nodes are copied, so they may come from an event's tree. */

SlEpisode *sl_episode_new(SlEpisodeKind kind, const SlEvent *first);

void sl_episode_set_sentence(SlEpisode *episode, const char *template);
void sl_episode_add_number(SlEpisode *episode, const SlField *field, uint64_t number);
void sl_episode_add_text(SlEpisode *episode, const SlField *field, const char *text);

/* Copies the node of `field` from a tree. False if the tree has none. */
bool sl_episode_take(SlEpisode *episode, const SlNode *tree, const SlField *field);

/* Copies a whole tree or group, with its summary, as the group `field`. */
void sl_episode_take_as(SlEpisode *episode, const SlNode *group, const SlField *field);

/* Reads a copy of the bytes, and adds to the episode's fields. It sets the decoder's arena. */
SlReader sl_episode_reader(SlEpisode *episode, SlDecoder *decoder, SlBytes bytes);

/* Runs a codec of fields/items.h, which adds its fields to the episode. */
void sl_episode_read(SlEpisode *episode, SlBytes bytes,
                     void (*codec)(SlReader *r, const SlField *field), const SlField *field);

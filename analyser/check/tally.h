/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A trace's findings. Repeats, with the same rule, subject and card, are one with a count. */
#pragma once

#include "simlens.h"

/* Different findings of one rule. Further ones are only counted. */
#define MAX_FINDINGS_PER_RULE 1000

typedef struct {
    const SlRule *rule;
    char *subject;
    char *message;          /* of the first */
    const SlSource *source; /* may be nullptr */
    uint32_t frame;         /* the first */
    uint32_t last_frame;
    uint64_t count;
    const char *advice; /* the rule's, for this kind of input */
} Counted;

typedef struct {
    bool is_ignored;
    uint32_t listed;   /* different findings */
    uint64_t unlisted; /* those past MAX_FINDINGS_PER_RULE, with their repeats */
} RuleCount;

typedef struct Access Access;

typedef struct {
    GPtrArray *findings; /* Counted, in the order of their first frames */
    RuleCount *rules;    /* in the order of sl_rules() */
    bool has_many_sources;

    /* Private. */
    GHashTable *by_subject; /* the same Counted, as a set */
    SlArena *arena;
    Access *clean_accesses;    /* a direct-mapped cache */
    SlTextCache *clean_events; /* the same for other events, and for content that is new */
} Tally;

Tally *tally_new(void);
void tally_free(Tally *tally);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tally, tally_free)

/* An SlEventHandler, with the tally as its data. */
void tally_take(const SlEvent *event, void *user_data);

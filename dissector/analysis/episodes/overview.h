/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a trace shows of one card as a whole. */
#pragma once

#include "analysis/episodes/episode.h"
#include "sessions/network.h"

/* Different values in each of the lists below. */
#define SL_MAX_LISTED 32

typedef struct {
    char *items[SL_MAX_LISTED]; /* in the order in which they first came */
    size_t count;
    bool has_more;
} SlTextSet;

/* False if it was there already, or if the set is full. */
bool sl_text_set_add(SlTextSet *set, const char *text);
/* -1 if it is not there. */
int sl_text_set_index(const SlTextSet *set, const char *text);
void sl_text_set_clear(SlTextSet *set);

#define SL_PLMN_TEXT_SIZE sizeof("001-001")

typedef struct {
    const SlSource *source;
    uint64_t packets;
    uint64_t damaged;
    uint64_t resets;
    uint32_t last_frame;
    int64_t time; /* of the first and the last packet that has one, or SL_NO_TIME */
    int64_t last_time;

    SlTextSet iccids;
    SlTextSet imsis;
    SlTextSet applications; /* that the card has let the terminal use */
    SlTextSet networks; /* as 001-01: all on which the terminal registered, camped or was refused */
    SlTextSet registered_on;
    SlTextSet refused_by;

    /* OK once it has registered. FAILED if the trace shows a failure, and excludes a success. */
    SlOutcome registration;
    bool may_have_registered;  /* the trace shows service, or cannot show every registration */
    bool has_failure;          /* a rejection, or limited or no service */
    bool is_authenticated;     /* and no rejection has followed */
    SlNetworkState last_state; /* since the last reset */
    char last_network[SL_PLMN_TEXT_SIZE]; /* of that state; may be empty */
} SlOverview;

void sl_overview_init(SlOverview *overview, const SlSource *source);
void sl_overview_clear(SlOverview *overview);

/* Counts the event's packets. */
void sl_overview_count(SlOverview *overview, const SlEvent *event);

/* `network` may be empty. */
void sl_overview_set_network_state(SlOverview *overview, SlNetworkState state, const char *network);

/* Records evidence that the terminal has service, which need not come from a registration. */
void sl_overview_add_service_evidence(SlOverview *overview);

/* Records a successful authentication. A registration may follow it that the card never sees. */
void sl_overview_add_authentication(SlOverview *overview);

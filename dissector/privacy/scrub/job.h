/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the files that decide a trace's bytes share: events.c and those that it calls. */
#pragma once

#include "card/remote.h"
#include "privacy/scrub/buffer.h"

/*
 * A part of a file, or a block, is decoded with all that came before it. So that this takes linear
 * time, a trace may decode this much, and this many times its own size. Past that, they are
 * overwritten.
 */
#define DECODING_BUDGET ((size_t)64 * 1024 * 1024)
#define DECODING_FACTOR 64

/* Of a file, and of a card's secured packets: how many parts may be pending. */
#define MAX_PENDING_PARTS 1024

/* The content that a channel has accessed since it selected `file`; see unconfirmed.c. */
typedef struct {
    const SlFile *file;
    GArray *extents;
} UnconfirmedContent;

typedef struct {
    uint16_t index;
    UnconfirmedContent unconfirmed[SL_CHANNELS];
    GArray *blocks[SL_CHANNELS]; /* where the channel's `joined` lies; made when needed */
    GArray *secured; /* the latest secured packets and their data, which a script may be reassembled
                        from */
    GArray *channel_data; /* likewise for a message in a data channel */
} Card;

typedef struct {
    PacketStore *store;
    PseudonymMap *pseudonyms;
    SlArena *arena;
    GArray *request, *response; /* the extents of the current event */
    GArray *carriers;           /* scratch array of scrub_part() */
    SlCommandIndex commands;
    GHashTable *pending; /* by transparent file: its parts that are not understood yet */
    size_t budget;
    size_t card_count;
    Card cards[];
} Job;

/* An event, with the extents of its bytes. */
typedef struct {
    const SlEvent *event;
    Card *card;
    GArray *request;
    GArray *response;
} LocatedEvent;

/*
 * The state of one trace. An event's card is the index of its source, or `card_count` - 1 if it has
 * none.
 */
Job *job_new(PacketStore *store, PseudonymMap *pseudonyms, size_t card_count);
void job_free(Job *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Job, job_free)

/* Returns whether so many more bytes may be decoded; see DECODING_BUDGET. */
bool consume_budget(Job *job, size_t size);

/* Drops the oldest extents past MAX_PENDING_PARTS. */
void limit_pending(GArray *extents);

/* `tree` is that of `event`, or nullptr. `carried` gets the extent of each carrier in the bytes,
 * unless it is nullptr. */
void scrub_part(Job *job, const SlEvent *event, SlBytes bytes, const SlTree *tree, SlOrigin origin,
                const GArray *extents, GArray *carried);

/* Where the blocks of the event's `joined` lie, of which it has brought the last. */
const GArray *locate_blocks(const LocatedEvent *located);

/* commands.c: a command of the terminal, or of a remote script. */
void scrub_command(Job *job, const LocatedEvent *located);

/* content.c: a read or an update. False if it has no content that fits its file. */
bool scrub_access(Job *job, const LocatedEvent *located);

/* unconfirmed.c: call it for each command of the terminal, before scrub_command(). */
void track_unconfirmed_content(Job *job, const LocatedEvent *located);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The state of one card: its channels, and the tree of the files that the trace has named. */
#pragma once

#include "card/event.h"
#include "card/inference.h"

/* Files that the catalogue does not know. A tool that tries every identifier of a directory fits.
 */
#define SL_MAX_FILES 70000

/*
 * Files that the card has shown to exist; twice as many if the catalogue knows them. Many commands
 * walk over these. Further files are still named, but nothing is kept of them.
 */
#define SL_MAX_PRESENT_FILES 2048
#define SL_MAX_APPLICATIONS 256

#define SL_LSIS 32 /* TS 102 221 7.5 */

#define SL_POINTER_UNSET 0
#define SL_POINTER_UNKNOWN (-1)

/* The low bits of P2 in a SELECT by name */
typedef enum {
    SL_FIRST_OCCURRENCE,
    SL_LAST_OCCURRENCE,
    SL_NEXT_OCCURRENCE,
    SL_PREVIOUS_OCCURRENCE,
} SlOccurrence;

/* Data that several commands carry in blocks. */
typedef struct {
    GByteArray *bytes;
    const SlCommand *command; /* nullptr if no transfer is going on */
    SlSequence started_at;
    uint32_t first_frame;
    uint32_t last_block_offset;
    uint32_t block_count;
    uint32_t repeat_count;
} SlTransfer;

/* What the trace has shown of the current EF since it was selected; see card/confidence.h. */
typedef struct {
    SlFileInfo info; /* from its accesses; from the FCP too if the application is unknown */
    uint32_t start_offset, end_offset; /* the first contiguous range of accessed bytes */
    uint16_t min_record_length;        /* that of the last search pattern */
    uint8_t records[32];               /* a bit for each accessed record */
    /* The prefix of the first read or the last update, for a file whose content is not stored. */
    uint32_t sample_position; /* its offset or record number */
    uint8_t sample[16];
    uint8_t sample_length; /* 0 before the first access */
    bool has_update;
    bool is_doubtful;
} SlAccessHistory;

typedef struct {
    const SlFile *directory;   /* nullptr if not known */
    const SlFile *file;        /* the current EF */
    bool file_is_known;        /* tells "no current EF" from "unknown" when `file` is nullptr */
    const SlFile *application; /* what 7FFF stands for; nullptr if none or not known */
    bool selects_by_path;      /* a SELECT has given a path from the MF */
    bool may_be_at_mf;         /* a reset may have come since the selection; see card/start-up.h */
    uint32_t select_frame;
    int record_pointer;
    SlAccessHistory history;
    SlWrapping secure_channel;
    SlTransfer transfer;
} SlChannel;

/* What SUSPEND UICC made the card store. */
typedef struct {
    uint32_t frame; /* 0 if there is nothing to resume */
    uint8_t token[8];
    SlChannel channels[SL_CHANNELS];
} SlSuspension;

/* The state that each logical interface has separately (TS 102 221 7.5). */
typedef struct {
    const SlFile *mf;
    const SlFile *unknown_application; /* 7FFF while the trace has not said which it is */
    GPtrArray *applications;
    SlChannel channels[SL_CHANNELS];
    SlSequence reset_at;     /* 0 in a capture that starts late */
    unsigned start_up_steps; /* see card/start-up.c */
    SlSuspension suspension;
    bool profile_is_changing;        /* an eUICC may put a switch off until the next reset */
    SlSequence profile_use_sequence; /* the last successful command in a USIM or DF.GSM, or 0 */
} SlLogicalCard;

typedef struct SlCard {
    const SlCatalogue *catalogue;
    SlArena *arena;   /* for the findings of the current event */
    SlArena *history; /* all values that files have had; nullptr if only the latest are kept */

    /* The current event. */
    SlSequence now;
    uint32_t frame;            /* its first */
    uint16_t corrected_length; /* see SlExchange */
    int64_t answer_duration;   /* likewise */
    uint32_t unfetched_frame;  /* of the exchange before it, if that still waited for a packet */
    bool misses_traffic;       /* see SlPacket */
    SlInferences inferences;

    SlSequence discontinuity_sequence; /* the first event after the last discontinuity, or 0 */

    bool is_euicc; /* see sessions/euicc.h */

    uint32_t change_count;  /* how often it has become another card, profile or logical card */
    uint8_t lsi;            /* the logical interface in use */
    bool lsi_is_known;      /* not in a capture that starts late */
    SlLogicalCard *logical; /* that of `lsi` */
    SlLogicalCard *logical_cards[SL_LSIS]; /* nullptr until first used */

    GPtrArray *files;     /* all, by index */
    GHashTable *children; /* by parent and identifier */
    size_t present_count;
    size_t content_size;
    size_t content_limit;
    bool keeps_stale_values;
    size_t stale_size;      /* see sl_store_get_stale_value() */
    size_t copied_size;     /* see SL_MAX_COPIES_PER_CONTENT */
    GHashTable *file_lists; /* a set of GBytes, which events' `named_files` point into */
} SlCard;

static inline SlChannel *sl_card_channel(SlCard *card, const SlEvent *event)
{
    return &card->logical->channels[event->channel];
}

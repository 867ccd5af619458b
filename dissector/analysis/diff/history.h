/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What one trace shows of each file: its access outcomes, its size, and its values. The order
 * of the files, the channel and the selection mode are not stored.
 *
 *   TraceHistory -> a FileHistory for each file -> a EntryHistory for each record -> ValueHistory
 */
#pragma once

#include "analysis/diff/applications.h"
#include "analysis/diff/filter.h"
#include "analysis/diff/outcomes.h"
#include "analysis/diff/value-history.h"

/* The content of a transparent file, a record, or a BER-TLV object. */
typedef struct {
    uint8_t record; /* or 0; in a cyclic file, the number that it had before the trace's updates */
    uint32_t tag;   /* or 0 */
    ValueHistory content;
    Outcomes outcomes[SL_ACCESS_KINDS];
} EntryHistory;

typedef enum {
    DIMENSION_SIZE,
    DIMENSION_RECORD_LENGTH,
    DIMENSION_RECORD_COUNT,
    DIMENSION_KINDS,
} DimensionKind;

typedef struct {
    uint32_t number; /* the latest; 0 if it is not known */
    uint32_t frame;  /* that showed it */
} Dimension;

typedef struct FileHistory FileHistory;
struct FileHistory {
    /* Its identifiers, with the key of its application. The names would not do to find it in the
     * other trace, since they depend on whether a trace read EF.PBR. */
    char *key;
    const SlFile *file;
    const Application *application; /* or nullptr */
    bool path_is_inferred;          /* for at least one access */
    bool has_deciphered;            /* some of its content came in a ciphered script */
    GHashTable *remote_frames;      /* a set of those in which a script accessed it; or nullptr */
    FileHistory *parent;
    bool is_ignored;              /* by --ignore, so its content is not stored */
    bool has_failed_select_below; /* a SELECT of a file in this directory, or deeper, failed */
    Outcomes outcomes[SL_ACCESS_KINDS];
    Dimension dimensions[DIMENSION_KINDS];
    GHashTable *entries;     /* of EntryHistory, by a number that sorts them */
    uint32_t cyclic_updates; /* each moves the records of a cyclic file on by one */
};

/* A read or an update whose file or record is not known, as in a trace that starts late. */
typedef struct {
    uint64_t digest;    /* of the file, INS, P1, P2, the outcome and the data */
    const SlFile *file; /* or nullptr */
    SlAccessKind kind;
    Outcome outcome;
    size_t length;
    uint8_t bytes[];
} UnknownAccess;

typedef struct {
    Filter *filter;
    GPtrArray *all;              /* of FileHistory, in the order of first use */
    GHashTable *files;           /* the same by key */
    GHashTable *by_tracked_file; /* and by SlFile, so that a key is made only once */
    GPtrArray *unknown_accesses; /* the distinct ones, in order */
    GHashTable *unknown_digests; /* a set of their digests */
    uint32_t reset_count;
    SlSequence access_count; /* see allocate_position() */
    size_t memory;           /* in bytes */
} TraceHistory;

TraceHistory *sl_trace_history_new(Filter *filter);
void sl_trace_history_free(TraceHistory *trace);

/* `application` is that of the event's file, or nullptr. */
void sl_trace_history_add(TraceHistory *trace, const SlEvent *event,
                          const Application *application);

/*
 * Call once, after sl_applications_match(). Assigns the final keys. If 7fff/6f07 has
 * turned out to be a file that the trace also names later, the two histories become one.
 */
void sl_trace_history_finish(TraceHistory *trace);

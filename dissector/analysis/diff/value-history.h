/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The values that an entry (a transparent file, a record or a BER-TLV object) has in succession.
 *
 * The tracker makes a new value for each command that shows a byte. Two traces could not be
 * compared by those, since one terminal reads a file with one command and another with five. So
 * consecutive commands that read, or write, different parts of a file are grouped as one "series",
 * and yield one value.
 */
#pragma once

#include "analysis/diff/options.h"

/* An access: its sequence number orders it, and its frame names it in the output. Zero for none. */
typedef struct {
    SlSequence sequence;
    uint32_t frame;
} AccessPosition;

typedef struct {
    uint8_t *bytes; /* FF in a gap */
    uint8_t *seen;  /* a flag for each byte; may be nullptr if there is no gap */
    AccessPosition
        *positions;  /* when each byte was first read or last written; nullptr if all at `since` */
    uint32_t length; /* up to the last byte seen */
    uint32_t size;   /* of the complete entry, or 0 if it is not known */
    AccessPosition since;    /* from when the entry has this value */
    uint32_t reset_count;    /* how many resets came before that */
    SlSequence first_update; /* that wrote this value, or wrote it again; 0 if it was only read */
    bool is_from_update;     /* an update showed it first, not a read */
    bool is_intermediate;    /* the entry had it only between two commands of a series of updates */
} Value;

/* The bytes that one successful read or update carried. */
typedef struct {
    SlBytes bytes;
    uint32_t offset;
    uint32_t size; /* of the complete entry, or 0 if it is not known */
    AccessPosition position;
    uint32_t reset_count;
    bool is_update;
} ContentAccess;

/* The latest series of commands. */
typedef struct {
    AccessPosition start; /* zero before the first */
    uint32_t start_offset;
    uint32_t end_offset; /* of its latest command */
    uint32_t reset_count;
    bool is_update;
    uint8_t *is_written; /* for updates: a flag for each byte of the entry */
} Series;

typedef struct {
    GPtrArray *values;        /* of Value, or nullptr; sl_value_history_finish() adds the last */
    GHashTable *early_values; /* a set of the first ones, to recognise them after a reset */
    Value current;            /* always has `seen` and `positions` */
    uint32_t capacity;        /* of the arrays in `current` and `series`, in bytes of the entry */
    Series series;
} ValueHistory;

/* Returns the allocated size. */
size_t sl_value_history_add(ValueHistory *history, const ContentAccess *access);

/* Call once, at the end of the trace. */
void sl_value_history_finish(ValueHistory *history);

/* For two finished histories that prove to be of one entry: moves the values of `from` over. */
void sl_value_history_merge(ValueHistory *into, ValueHistory *from);

void sl_value_history_clear(ValueHistory *history);

/* Returns true if these are the bytes of the current value, or of one of the `depth` before it. */
bool sl_value_history_contains(const ValueHistory *history, SlBytes bytes, size_t depth);

static inline SlBytes get_value_bytes(const Value *value)
{
    return (SlBytes){value->bytes, value->length};
}

static inline SlPartialBytes get_partial_bytes(const Value *value)
{
    return (SlPartialBytes){value->bytes, value->seen, value->length};
}

static inline bool value_has_byte(const Value *value, size_t offset)
{
    return sl_partial_has(get_partial_bytes(value), offset);
}

/* Past the end, FF. */
static inline uint8_t get_value_byte(const Value *value, size_t offset)
{
    return offset < value->length ? value->bytes[offset] : 0xff;
}

/* Returns true if the byte at `offset` was seen, or is beyond the entry's size.
 */
static inline bool value_is_known_at(const Value *value, size_t offset)
{
    return value_has_byte(value, offset) || (value->size && offset >= value->size);
}

/* The frame of the latest command that showed one of these bytes. */
uint32_t sl_diff_get_value_frame(const Value *value, size_t offset, size_t length);

/* Returns true if they are equal wherever both are known. Bytes past the end of an entry count as
 * FF. */
bool sl_diff_values_agree(const Value *one, const Value *other);

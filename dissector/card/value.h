/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A value that a file held, as far as the trace has shown it. */
#pragma once

#include "base/bytes.h"

/*
 * The place of an event among those of its card, from 1; 0 means never. Order always comes from
 * this. A frame number is only a label: it may repeat, or hold several exchanges.
 */
typedef uint32_t SlSequence;
#define SL_LATEST UINT32_MAX

/* Offsets have 15 bits and a GSM file's size 16, so a larger size says nothing of use. */
#define SL_MAX_TRANSPARENT_SIZE (65536 + 256)

/*
 * One value of a unit: of a transparent file, a record or a BER-TLV object. It never changes. If
 * the tracker keeps history, the unit's older values hang from it as a skip list.
 */
typedef struct SlValue SlValue;
struct SlValue {
    SlValue *older;     /* the value before this one */
    SlValue *far_older; /* the value 2^stride - 1 places back */
    SlSequence since;   /* the event that showed it first */
    uint32_t frame;     /* that event's first frame */
    uint32_t length;    /* up to the last byte seen; 0 once the content is no longer known */
    uint8_t stride;
    bool has_gaps;
    uint8_t bytes[]; /* FF in a gap; with gaps, a flag for each byte follows */
};

static inline SlBytes sl_value_bytes(const SlValue *value)
{
    return value ? (SlBytes){value->bytes, value->length} : (SlBytes){nullptr, 0};
}

/* The memory that it takes; 0 for nullptr. */
static inline size_t sl_value_size(const SlValue *value)
{
    return value ? sizeof(SlValue) + (size_t)value->length * (value->has_gaps ? 2 : 1) : 0;
}

/* A flag for each byte, or nullptr if all were seen. */
static inline const uint8_t *sl_value_seen(const SlValue *value)
{
    return value->has_gaps ? value->bytes + value->length : nullptr;
}

/*
 * A terminal may read or write any part of a transparent file, so the trace may show it with gaps:
 * after READ BINARY of bytes 0-3 and 8-9, the length is 10 and bytes 4-7 are a gap. The functions
 * below are the one place where such parts are compared and put together.
 */
typedef struct {
    const uint8_t *data; /* FF in a gap */
    const uint8_t *seen; /* a flag for each byte; may be nullptr if all were seen */
    size_t length;
} SlPartialBytes;

/* Room for the same, to be filled. */
typedef struct {
    uint8_t *data;
    uint8_t *seen;
    size_t length;
} SlPartialBuffer;

/* No bytes for nullptr. */
static inline SlPartialBytes sl_value_partial(const SlValue *value)
{
    return value ? (SlPartialBytes){value->bytes, sl_value_seen(value), value->length}
                 : (SlPartialBytes){nullptr, nullptr, 0};
}

static inline bool sl_partial_has(SlPartialBytes known, size_t offset)
{
    return offset < known.length && (!known.seen || known.seen[offset]);
}

/* Whether the trace has shown this byte of a value, which may be nullptr. */
static inline bool sl_value_shows(const SlValue *value, size_t offset)
{
    return sl_partial_has(sl_value_partial(value), offset);
}

/* How the bytes of a read or an update relate to those that were known. */
typedef enum {
    SL_OVERLAP_REPEATS, /* all were known, with the same values */
    SL_OVERLAP_ADDS,    /* some were not known, and the rest are the same */
    SL_OVERLAP_DIFFERS, /* a known byte has another value */
} SlOverlap;

SlOverlap sl_partial_compare(SlPartialBytes known, size_t offset, SlBytes part);

/* Whether a gap is left below the last known byte, once `length` more are known at `offset`. */
bool sl_partial_leaves_gaps(SlPartialBytes known, size_t offset, size_t length);

/*
 * Fills the buffer with `known`, and `part` on top of it at `offset`; the rest becomes a gap. Both
 * must fit. `known` may already lie in the buffer. `to.seen` may be nullptr if no gap is left.
 */
void sl_partial_merge(SlPartialBuffer to, SlPartialBytes known, size_t offset, SlBytes part);

/*
 * Fills the buffer with the bytes of `known` that can be compared with `other`: those that it has
 * too, and those past `other_size`, where it is known to end (0 if that is not known). Gives
 * whether the result has gaps.
 */
bool sl_partial_intersect(SlPartialBuffer to, SlPartialBytes known, SlPartialBytes other,
                          size_t other_size);

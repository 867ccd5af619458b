/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Decoding the bytes of a file with a layout. */
#pragma once

#include "catalogue/catalogue.h"
#include "fields/items.h"

struct SlLayout {
    const char *name;
    const char *summary; /* a template; see fields/summary.h */
    const SlItem *items;
    void (*read)(SlReader *r); /* in place of `items`, for an irregular layout */
    const char *erased;        /* a pattern that means `empty` as all FF does */
    bool ff_is_a_value;        /* all FF is not `empty`: a table of bits, a limit */
};

/* For `erased`, where a file of nothing but 00 can only be one that was never filled in. */
#define SL_ZERO_FILLED "(00)"

typedef enum {
    SL_CONTENT_NONE, /* the event is not a successful read or update */
    SL_CONTENT_DECODED,
    SL_CONTENT_EMPTY,
    SL_CONTENT_PARTIAL,
    SL_CONTENT_MALFORMED,
    SL_CONTENT_UNKNOWN,
} SlContentStatus;

/* A terminal that reads a long file asks for at least this much at a time. */
#define SL_SHORTEST_PIECE 128

/* Where a file's bytes end. */
typedef enum {
    SL_END_KNOWN,  /* with the bytes given */
    SL_END_LIKELY, /* the card never said, but the terminal read it in one short piece */
    SL_END_UNKNOWN,
} SlContentEnd;

/* A transparent file from its first byte, a record, or one object of a BER-TLV file. */
typedef struct {
    SlBytes bytes;       /* FF where not seen */
    const uint8_t *seen; /* a flag for each byte; nullptr if all were seen */
    SlContentEnd end;
    /* If the length is not 0, lists of equal entries give only those that touch these bytes. */
    size_t window_offset;
    size_t window_length;
} SlContent;

/* What a layout may know beyond its own bytes. Any member may be zero. */
typedef struct SlSurroundings {
    const SlFileSpec *spec;
    unsigned record;
    unsigned link_type; /* 1 to 3 for a file that EF.PBR announced (TS 31.102 4.4.2.1) */
    SlBytes (*lookup)(const void *data, SlRole role, unsigned record);
    const void *lookup_data;
    uint16_t fid; /* for a file that has none in the catalogue */
} SlSurroundings;

typedef struct {
    SlNode *fields; /* the root; never nullptr */
    SlContentStatus status;
    const char *fault; /* why the bytes are malformed, or nullptr */
    size_t fault_offset;
    bool has_passed_over;  /* some bytes are neither padding nor in a field, as in a freed record */
    bool bytes_are_hidden; /* by redaction: the raw bytes must not be shown */
    SlBytes content;       /* what was decoded, for redaction; empty for a command */
} SlTree;

/* `layout` and `surroundings` may be nullptr. The tree points into the content's bytes. */
SlTree sl_decode_content(SlArena *arena, const SlLayout *layout, const SlContent *content,
                         const SlSurroundings *surroundings);

/* nullptr for SL_CONTENT_NONE. */
const char *sl_content_status_name(SlContentStatus status);

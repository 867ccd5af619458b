/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The scrubbed form of one run of bytes that a tree describes: a request, a response or content. */
#pragma once

#include "privacy/redact.h"
#include "privacy/scrub/packet-store.h"
#include "privacy/scrub/pseudonyms.h"

typedef struct {
    PseudonymMap *pseudonyms;
    SlBytes original;
    uint8_t *bytes;
    uint8_t *dispositions;

    /* These may be set before anything is decided. */
    const char *path;     /* of a transparent file, if the bytes are its content */
    const SlValue *shown; /* which of them the trace has shown; nullptr for all */
    GArray *carriers; /* takes an Extent for each SL_PRIVACY_CARRIER, with only offset and length */
    bool overwrites_strings; /* see sl_is_untrusted_message() */
} ScrubBuffer;

/* Nothing is decided yet. It lasts as long as the arena. */
ScrubBuffer buffer_new(SlArena *arena, PseudonymMap *pseudonyms, SlBytes original);

static inline SlBytes buffer_get_slice(const ScrubBuffer *buffer, size_t offset, size_t length)
{
    return (SlBytes){buffer->original.data + offset, length};
}

void buffer_keep(ScrubBuffer *buffer, size_t offset, size_t length, ByteDisposition disposition);
void buffer_overwrite(ScrubBuffer *buffer, size_t offset, size_t length);

/* Decides the rest, of which only structure stays, and adds patterns by shape. `tree` may be
 * nullptr. */
void buffer_finish(ScrubBuffer *buffer, const SlTree *tree);

/* Has long rows of digits searched for, if they are among the bytes that stay. */
void buffer_add_patterns_by_shape(const ScrubBuffer *buffer);

/* Puts the buffer into each of the extents that contains its bytes. */
void buffer_commit(const ScrubBuffer *buffer, PacketStore *store, const GArray *extents);

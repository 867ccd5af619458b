/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A trace in memory, which a test can change, scrub with a seed, and decode. */
#pragma once

#include "support/session.h"

typedef struct {
    const SlCatalogue *catalogue;
    GArray *packets; /* SlPacket */
    GPtrArray *owned;
} Sample;

/* Takes a script of support/session.h, with the brackets of support/lengths.h filled in. */
Sample *sample_new(const SlCatalogue *catalogue, const char *script);
void sample_free(Sample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sample, sample_free)

static inline SlBytes sample_payload(const Sample *sample, size_t index)
{
    return g_array_index(sample->packets, SlPacket, index).payload;
}

/* nullptr if scrubbing fails. */
Sample *sample_scrub(const Sample *sample, GRand *random, GError **error);

/* A value of a field, in a decoded sample. */
typedef struct {
    const SlField *field;
    bool is_flagged;     /* secret or personal, itself or by its group */
    GBytes *bytes;       /* of its range */
    bool is_taken_apart; /* it is not understood here, but may be decoded with later bytes */
    char *value;         /* text as it is, a number in decimal, bytes in hex */
} Leaf;

typedef struct {
    GArray *leaves;
    GString *outline;   /* all that is not a value: commands, paths, findings and names of fields */
    GString *story;     /* of that, only commands, paths and findings */
    bool is_understood; /* whether every byte was */
} Decoding;

Decoding *sample_decode(const Sample *sample);
void decoding_free(Decoding *decoding);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Decoding, decoding_free)

/* The value of the field with this name where it stands for the nth time, from 0. It must. */
const char *decoding_value(const Decoding *decoding, const char *name, size_t nth);

/* All packets in hex, one after the other. */
char *sample_hex(const Sample *sample);

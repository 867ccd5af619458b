/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the protocols of a data channel share. */
#pragma once

#include "fields/reader.h"

/* The longest record of TLS (RFC 5246 6.2.3). A longer message of any protocol is not joined. */
#define SL_MAX_STREAM_MESSAGE (5 + 16384 + 2048)

/* Whether some bytes begin with a message of a protocol. */
typedef enum {
    SL_NO_MESSAGE,
    SL_TOO_SHORT_TO_TELL,
    SL_PART_OF_MESSAGE,
    SL_WHOLE_MESSAGE,
} SlMatch;

typedef struct {
    SlMatch match;
    size_t size; /* of a whole message */
} SlFraming;

/* Marks a message whose end is still to come. */
extern const SlField sl_field_stream_incomplete;

bool sl_is_printable(SlBytes bytes);

/* Adds bytes that are printable, and were just read, as text. */
void sl_add_printable(SlReader *r, const SlField *field, SlBytes bytes);

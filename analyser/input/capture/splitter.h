/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Cutting a stream of bytes into messages, and finding the next one after a loss. */
#pragma once

#include "simlens.h"

#define NO_MESSAGE 0
#define HEADER_IS_INCOMPLETE SIZE_MAX

/* The size of the message that the bytes begin with, which may be more than they hold. */
typedef size_t (*MeasureMessage)(SlBytes bytes);

/* All zero at first. It holds at most one message and one piece. */
typedef struct {
    GByteArray *bytes;
    size_t start;
    size_t skipped;
} Splitter;

void splitter_add(Splitter *splitter, SlBytes piece);

/* False if it needs more. The message lasts until the next piece is added. */
bool splitter_next(Splitter *splitter, MeasureMessage measure, SlBytes *message);

/* How many bytes that are no message it has passed over, since this was last asked. */
size_t splitter_take_skipped(Splitter *splitter);

/* Whether it holds the beginning of a message. */
bool splitter_waits(const Splitter *splitter);

/* Forgets what it holds. */
void splitter_clear(Splitter *splitter);

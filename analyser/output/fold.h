/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * --fold: a run of lines that say the same becomes one line with its range.
 *
 *   15  READ RECORD  EF.DIR  #3-8 (empty)  [6 commands, to frame 20]
 *
 * The first line of a run is held back until the run ends. Only events that would be printed come
 * here, so a hidden SELECT or STATUS does not end one.
 */
#pragma once

#include "output/text-sink.h"
#include "simlens.h"

typedef struct Fold Fold;

Fold *fold_new(TextSink *sink, const SlTextStyle *style);
void fold_free(Fold *fold);

/* A quick test, before decoding: false if the event is certainly not one to fold. */
bool fold_may_take(const SlEvent *event);

/* Whether the event is one to fold: empty content or a refused SELECT, and without findings. */
bool fold_takes(const SlEvent *event, const SlDecoded *decoded);

/* Adds such an event to the run that is held. False if there is none that it continues. */
bool fold_extend(Fold *fold, const SlEvent *event, const SlDecoded *decoded);

/*
 * Starts a run, when none is held. The event's line up to its summary stands in the output buffer
 * from `line_start`, and is taken out of it.
 */
void fold_start(Fold *fold, const SlEvent *event, const SlDecoded *decoded, size_t line_start);

/* Prints the run that is held, if any. */
void fold_end(Fold *fold);

/* For how long the run has been held, in microseconds; 0 if none is. */
int64_t fold_age(const Fold *fold);

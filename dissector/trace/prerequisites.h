/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Which earlier exchanges an exchange needs, for its file to get the same name in an excerpt of the
 * capture: the reset, the SELECT of the application, those that led to the directory, and the one
 * of the file.
 */
#pragma once

#include "card/event.h"

/* A classic terminal goes from DF.GSM to DF.TELECOM and back for ever, and never by the MF. */
#define SL_MAX_DIRECTORY_STEPS 16

/* Those exchanges, with the ones that they need in turn. It never changes. */
typedef struct SlPrerequisites SlPrerequisites;

typedef struct SlPrerequisiteTracker SlPrerequisiteTracker;

/* What it gives lies in the arena. */
SlPrerequisiteTracker *sl_prerequisite_tracker_new(SlArena *arena);
void sl_prerequisite_tracker_free(SlPrerequisiteTracker *tracker);

/* Of an exchange that has not been taken yet. May be nullptr. */
const SlPrerequisites *sl_prerequisites_of(SlPrerequisiteTracker *tracker, const SlEvent *event);

void sl_prerequisite_tracker_take(SlPrerequisiteTracker *tracker, const SlEvent *event);

/* A frame may come more than once. */
typedef void (*SlFrameHandler)(uint32_t frame, void *user_data);
void sl_prerequisites_each_frame(const SlPrerequisites *prerequisites, SlFrameHandler handler,
                                 void *user_data);

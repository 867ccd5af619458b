/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a summary is made from: a trace's findings, and each card's overview and folded timeline. */
#pragma once

#include "check/tally.h"
#include "settings.h"
#include "summary/timeline.h"

typedef struct {
    Tally *tally;
    SlStory *story;

    /* Private. */
    const Settings *settings;
    SlEpisodeHandler handler;
    void *user_data;
    Timeline *timelines[SL_MAX_SENDERS + 1]; /* by source; the last is for events with none */

    /* For --redact. */
    SlArena *arena;
    uint32_t last_untrusted_frame; /* see sl_is_untrusted_message(); 0 if there was none */
} Outline;

/* Episodes go to `handler`, or if that is nullptr to the timelines, masked if the settings say so.
 */
Outline *outline_new(const Settings *settings, SlEpisodeHandler handler, void *user_data);
void outline_free(Outline *outline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outline, outline_free)

/* An SlEventHandler, with the outline as its data. */
void outline_take(const SlEvent *event, void *user_data);
void outline_end(Outline *outline);

/* Of the card with this overview. */
Timeline *outline_timeline(Outline *outline, const SlOverview *overview);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Episodes and overviews as text and as JSON; docs/scripting.md lists the keys. */
#pragma once

#include "analysis/episodes/story.h"
#include "fields/summary.h"

/* "80 ms", "4.7 s", "55 min", "3 h 20 min" */
void sl_append_duration(GString *out, int64_t nanoseconds);

/* One line, safe for a terminal. `style` may be nullptr. */
void sl_append_episode_sentence(GString *out, const SlEpisode *episode, const SlTextStyle *style);

/* `numbers` applies to the sentence only, and may be nullptr. */
void sl_append_episode_json(GString *out, const SlEpisode *episode, SlIdentityNumbers *numbers);

/* With `redact`, each ICCID and IMSI is SL_MASK. */
void sl_append_overview_json(GString *out, const SlOverview *overview, bool redact);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The three parts of a summary as text. Each is in the file of its name. */
#pragma once

#include "check/tally.h"
#include "settings.h"
#include "summary/page.h"
#include "summary/timeline.h"

/* The width of the frame column for a card. */
int frame_width(const SlOverview *overview);

/* "3,750 packets in 55 min, 1 reset, none damaged" */
void append_extent(GString *out, const SlOverview *overview);

/* "registered on 001-01; limited service at the end" */
void append_network_state(GString *out, const SlOverview *overview, const SlTextStyle *style);

void print_overview(Page *page, const SlOverview *overview, const Settings *settings);

/*
 * These findings (Counted) in at most `most_lines`, the gravest first and with one entry for each
 * rule. An endless page gets an entry for each finding.
 */
void print_problems(Page *page, size_t most_lines, const GPtrArray *findings, int frame_width);

/* Appends the columns before a sentence: the frame, and the seconds since the card's first packet.
 */
void append_position(GString *out, const SlOverview *overview, uint32_t frame, int64_t time);

/* Drops from the timeline what does not fit. */
void print_timeline(Page *page, size_t most_lines, Timeline *timeline, const SlOverview *overview,
                    const SlTextStyle *style);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Events, trees and findings as text for people. */
#pragma once

#include "output/text-sink.h"
#include "simlens.h"

/* The columns that `decode`, `check` and `diff` share. */
#define FRAME_WIDTH 5
#define TITLE_WIDTH 13
#define PATH_WIDTH 24
#define COLUMN_GAP "  "

/* An event's line in two halves, with no newline. `since` is the time that counts as zero. */
void print_event_origin(TextSink *sink, const SlEvent *event, int64_t since);
void print_event_meaning(TextSink *sink, const SlEvent *event, const SlDecoded *decoded,
                         const SlTextStyle *style);

/* The second half up to its summary: channel, command and file. */
void print_event_columns(TextSink *sink, const SlEvent *event);

/* A line for each field below `group`. */
void print_tree(TextSink *sink, const SlNode *group, size_t indent, const SlTextStyle *style);

/* A line with all the bytes, for content that has no layout. */
void print_bytes(TextSink *sink, SlBytes bytes, bool hidden, size_t indent);

void print_finding(TextSink *sink, const SlFinding *finding, size_t indent);

Colour colour_of_severity(SlSeverity severity);

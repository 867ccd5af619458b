/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A log that is being read: what its form calls to hand over resets and packets. */
#pragma once

#include "input/sink.h"
#include "input/text/clock.h"
#include "input/text/discontinuity.h"
#include "input/text/skipped.h"

/* Requests that failed below the logging program, without a status word from the card. */
typedef struct {
    uint64_t count;
    uint32_t first_line_number;
    char first_cause[192];
} Refusals;

typedef struct {
    const PacketSink *sink;
    const char *name; /* the prefix of notices */
    bool misses_traffic;

    Line line;
    SlSender sender; /* the card that the line is about */
    Clock clock;
    int64_t time; /* of the line, once `has_time` is set */
    bool has_time;

    SlPacket reset;      /* announced, and given only if no ATR follows; its frame is 0 if none */
    GPtrArray *requests; /* see request.h */
    uint64_t given_count;
    uint64_t unreadable_count; /* of those given */
    uint64_t command_count;    /* of those given: neither damaged nor an ATR or a PPS */
    uint64_t unanswered_count; /* requests with neither a response nor a refusal */
    Refusals refusals;
    SkippedCommands skipped;
    Discontinuities discontinuities;
    const char *advice; /* overrides the format's `refusal`; may be nullptr */
    uint32_t notice_count;
    bool is_stopped; /* the sink wants no more */
    GError *error;   /* set by a form that cannot go on */
} Log;

void log_set_line(Log *log, const Line *line);

/* The time in the line's prefix, unless the form has set another. */
int64_t log_time(Log *log);
void log_set_time(Log *log, int64_t time);

/* For a log of several cards: the one that this line and the next are about. */
void log_choose_card(Log *log, const char *name, size_t length);

/*
 * The line reports that the current card may have been reset or powered down, which invalidates its
 * selection. The second function is for a line that does not identify the card.
 */
void log_invalidate_card(Log *log);
void log_invalidate_all_cards(Log *log);

/* Counts a refusal on this line. `cause` is a clause such as "the modem returned ERROR". */
void log_count_refusal(Log *log, const char *cause);

/* Hands over a reset that still waits for its ATR. */
void log_flush_reset(Log *log);

void log_give(Log *log, SlPacket *packet);

/* Reports the notice "NAME: line N TEXT", up to a limit. */
void log_notice(Log *log, uint32_t line_number, const char *text);

/* Reports that this line cannot be read, and returns that as a packet's damage. */
const char *log_unreadable(Log *log);

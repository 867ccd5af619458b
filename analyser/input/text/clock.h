/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The times that loggers put before a line; docs/inputs.md lists their shapes. */
#pragma once

#include "simlens.h"

/* Turns stamps that start again, as a time of day does at midnight, into times that go on. */
typedef struct {
    int64_t last;   /* stamp */
    int64_t offset; /* from a stamp to its time */
    bool is_count;
    bool has_leap_day;
} Clock;

/* The finest time that begins in the first `length` characters, or SL_NO_TIME. */
int64_t clock_read(Clock *clock, const char *text, size_t length);

/* If the stamps are a count of seconds, that starts from 0 again. */
void clock_restart_count(Clock *clock);

/* What follows the stamp at the very start of the text; the text itself if it has none. */
const char *clock_skip(const char *text);

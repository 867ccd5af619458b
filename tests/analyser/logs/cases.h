/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Short logs and what must be read from them. */
#pragma once

typedef struct {
    const char *name;
    const char *log;
    /*
     * A line for each event: "reset", "pps", "damaged", or its channel, command, file, status word
     * and any content. An inferred path ends in `?`. Times stand after `@`, if the first has one.
     */
    const char *events;
    const char *message; /* a part of stderr; with no events, the exit status is 2 */
    bool is_error;       /* the exit status is 2 despite events */
    const char *json;    /* a part of stdout, or nullptr */
} LogCase;

extern const LogCase at_cases[], host_cases[], recognition_cases[], restart_cases[],
    sniffer_cases[];

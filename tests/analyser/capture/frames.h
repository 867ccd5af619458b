/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Building a capture frame by frame from hex, and comparing what simlens makes of it. */
#pragma once

#include "support/run.h"
#include "support/session.h"

/* Exchanges that the tests share, as commands and answers, and the events that they give. */
#define SELECT_PL "00a4080c02 2f05"
#define READ_2 "00b0000002"
#define PL_EVENTS "SELECT MF/EF.PL 2f05\nREAD BINARY MF/EF.PL 656e\n"
#define RESET_EVENT "reset " TEST_ATR "\n"
#define READ_OF_UNKNOWN_FILE "READ BINARY ? 656e\n"

/* A shell filter that lists the GSMTAP sub-type of each PPS ff109679 in a capture. */
#define PPS_SUB_TYPES \
    "od -An -v -tx1 | tr -d ' \\n' | grep -o '..000000ff109679' | cut -c -2 | paste -sd,"

/* As printf(), but the string lasts until the program ends, so that calls can be nested. */
const char *text(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* These take test_hex() form. */
size_t size_of(const char *hex);
const char *slice(const char *hex, size_t start, size_t length);

/* A number as hex, the least significant byte first. */
const char *little(uint64_t value, size_t size);

void capture_begin(unsigned link_type);
void capture_add(const char *hex);

/* A frame whose last bytes the snapshot length has cut off. */
void capture_add_cut(const char *hex, size_t cut);

/* Writes the file "capture". */
void capture_end(void);

/*
 * Ends the capture. A line for each event: "reset ATR", "pps", "COMMAND PATH DATA", with the
 * status word if it failed, or the cause of damage.
 */
const char *events(void);

/* The same, with the sender before each. */
const char *events_by_card(void);

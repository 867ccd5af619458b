/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The USB messages of a SIMtrace2, as a sniffer or in card emulation (simtrace_prot.h of its
 * firmware). The bytes may come from a capture or from the board, in pieces of any size.
 */
#pragma once

#include "input/capture/slot.h"

#define SIMTRACE_VENDOR 0x1d50

typedef struct Simtrace Simtrace;

/* Its cards are named after the USB address. The feed must outlive it. */
Simtrace *simtrace_new(Feed *feed, unsigned bus, unsigned device);
void simtrace_free(Simtrace *simtrace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Simtrace, simtrace_free)

/* The bytes of one transfer. `endpoint` is its address, such as 0x82 for the sniffer's. */
void simtrace_feed(Simtrace *simtrace, uint8_t endpoint, SlBytes bytes);

/* Bytes of that endpoint were lost. `why` is a constant. */
void simtrace_report_gap(Simtrace *simtrace, uint8_t endpoint, const char *why);

/* Whether a message has come that no other device would send. */
bool simtrace_is_recognised(const Simtrace *simtrace);

/* How many bytes were no part of a message. */
uint64_t simtrace_count_skipped(const Simtrace *simtrace);

/* Gives what still waits: an unanswered command, or a reset that no ATR has followed. */
void simtrace_finish(Simtrace *simtrace);

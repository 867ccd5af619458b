/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The interface between the readers of input/ and their caller. A reader prints nothing itself. */
#pragma once

#include "simlens.h"

/* Receives everything but packets and errors. All members must be set. */
typedef struct {
    void (*report_notice)(const char *format, ...) G_GNUC_PRINTF(1, 2);
    /* Called a few times a second. `total_size` is 0 unless the input is a regular file. */
    void (*report_progress)(uint64_t read_size, uint64_t total_size);
    /* Called before a read from a pipe blocks, and again with `is_idle` after the idle timeout. */
    void (*prepare_to_wait)(bool is_idle);
} InputObserver;

typedef struct {
    bool (*take)(const SlPacket *packet, void *user_data); /* false ends the reading */
    void (*idle)(void *user_data); /* a pipe has been silent for a while; may be nullptr */
    void *user_data;
    const InputObserver *observer; /* may be nullptr */
} PacketSink;

#define SINK_NOTIFY(sink, callback, ...) \
    ((sink)->observer ? (sink)->observer->callback(__VA_ARGS__) : (void)0)

/* How an input is to be read, and afterwards what was left out of it. */
typedef struct {
    uint16_t port;               /* of GSMTAP */
    const char *format;          /* the name of a form of text log, or nullptr to recognise it */
    bool caller_counts_commands; /* and reports an input without any itself */

    uint64_t passed_over; /* lines or packets that were not traffic */
    const char *unit;     /* "line" or "packet" */
} Reading;

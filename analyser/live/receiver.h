/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Receiving and saving on a thread of their own, so that a slow stdout holds up neither. */
#pragma once

#include "input/capture/capture.h"
#include "live/dump.h"

typedef struct {
    Tap *tap;
    Dump *dump;                       /* may be nullptr */
    const struct bpf_program *filter; /* selects the frames to receive; may be nullptr */
    uint64_t count;                   /* of SIM packets after which to end; 0 for no limit */
    double seconds;                   /* likewise */
    bool prints_news;                 /* of the tap, in their place among the packets */
    Capture capture; /* the caller sets its port, and may read it after receiver_finish() */
    unsigned drops;  /* likewise to be read */

    PacketSink sink;
    GThread *thread;
    GAsyncQueue *queue;
    int backlog; /* bytes in the queue; atomic */
    GError *error;
} Receiver;

typedef enum {
    RECEIVED_PACKET,
    RECEIVED_NEWS,
    RECEIVED_NOTHING,
    RECEIVED_ALL,
} Received;

/* Once in a process. From now on SIGINT and SIGTERM end the receiving. */
bool receiver_start(Receiver *receiver, GError **error);

/* Waits up to `microseconds` for a SIM packet, and gives it to the sink. */
Received receiver_next(Receiver *receiver, int64_t microseconds, const PacketSink *sink);

/* Ends the thread if it still runs. False if it had failed. */
bool receiver_finish(Receiver *receiver, GError **error);

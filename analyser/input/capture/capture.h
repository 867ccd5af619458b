/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Captured frames: numbering them, and finding the SIM packets among them. */
#pragma once

#include "input/capture/fragments.h"
#include "input/capture/rspro.h"
#include "input/capture/usb.h"
#include "input/stream.h"

typedef struct {
    uint16_t port;
    const PacketSink *sink;
    uint32_t frame_count;
    uint32_t counts[TRAFFIC_KINDS];
    uint16_t other_port; /* where the first GSMTAP for a SIM went that was passed over */
    int other_link_type; /* the first one that cannot be read */
    SlTarget target;     /* of the packet that is being handed over */
    bool is_swapped;     /* the frames are not in this machine's byte order */

    /* Each is made when its first frame comes. */
    Fragments *fragments;
    Rspro *rspro;
    Usb *usb;
    Feed feed; /* for the packets that come from these */
} Capture;

/* `length` is the frame's on the wire. False if the sink wants no more. */
bool capture_take(Capture *capture, int link_type, int64_t time, SlBytes frame, size_t length);

/* Gives what still waits for a later frame, and frees it. The counts stay. */
void capture_finish(Capture *capture);

/* Lists the frame counts from `first_kind` on, which must follow TRAFFIC_SIM. */
char *capture_describe(const Capture *capture, Traffic first_kind);

/* Nanoseconds; SL_NO_TIME for a time that 64 bits cannot hold. */
int64_t capture_time(int64_t seconds, int64_t nanoseconds);

/* Reads a whole pcap or pcapng file. It is an error if it holds no SIM traffic. */
bool read_capture(Stream *stream, Reading *reading, const PacketSink *sink, GError **error);

/* These take the first four bytes of the input. */
bool is_capture(SlBytes magic);
bool is_pcap(SlBytes magic);
bool is_pcapng(SlBytes magic);

bool read_pcap(Stream *stream, Capture *capture, GError **error);
bool read_pcapng(Stream *stream, Capture *capture, GError **error);

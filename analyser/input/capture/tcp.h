/* SPDX-License-Identifier: GPL-2.0-or-later */
/* One direction of a TCP connection, put back in order. */
#pragma once

#include "input/capture/link.h"

#define MAX_EARLY_SEGMENTS 64

enum {
    TCP_FIN = 0x01,
    TCP_SYN = 0x02,
    TCP_ACK = 0x10,
};

typedef struct {
    uint32_t sequence;
    uint32_t acknowledged;
    uint8_t flags;
    SlBytes data;
    size_t missing; /* bytes of data that the snapshot length cut off */
} TcpSegment;

/* For TRAFFIC_TCP. */
TcpSegment tcp_parse(const Datagram *datagram);

/* The caller sets the first three members, and the rest to zero. */
typedef struct {
    void (*take)(SlBytes bytes, void *user_data);
    void (*report_gap)(void *user_data);
    void *user_data;

    bool has_begun;
    uint32_t initial; /* the sequence number of its SYN */
    uint32_t next;
    GQueue early; /* the segments that wait for an earlier one, in order */
} TcpFlow;

/* Hands over each byte once. */
void tcp_flow_add(TcpFlow *flow, const TcpSegment *segment);

/* The peer has all bytes before this. Those that the capture lacks will not be sent again. */
void tcp_flow_acknowledge(TcpFlow *flow, uint32_t acknowledged);

/* Hands over what still waits. */
void tcp_flow_finish(TcpFlow *flow);

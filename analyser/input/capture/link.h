/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Finding what a frame carries: its outermost UDP datagram, TCP segment or IP fragment. */
#pragma once

#include "simlens.h"

typedef enum {
    TRAFFIC_SIM,
    TRAFFIC_LINE_EVENT, /* a change of RST or VCC, or a discontinuity */
    TRAFFIC_SIM_ELSEWHERE,
    TRAFFIC_MADE_UP,
    TRAFFIC_CARRIER, /* of a protocol that carries SIM traffic in its messages, such as CCID */
    TRAFFIC_RADIO,
    TRAFFIC_OTHER_SUB_TYPE,
    TRAFFIC_NOT_GSMTAP,
    TRAFFIC_UDP,
    TRAFFIC_TCP,
    TRAFFIC_ICMP,
    TRAFFIC_FRAGMENT,
    TRAFFIC_USB,
    TRAFFIC_OTHER,
    TRAFFIC_SNAPPED,
    TRAFFIC_OTHER_LINK,
    TRAFFIC_KINDS,
} Traffic;

typedef struct {
    SlSender sender;
    const uint8_t *destination; /* an address as long as the sender's */
    uint16_t destination_port;
    SlBytes payload; /* for TCP, with its header */
    size_t missing;  /* how many more bytes the headers announce than the frame holds */
    bool is_gsmtap;  /* the frame says so, whatever the port */

    struct {
        uint32_t id;
        uint16_t offset;
        uint8_t protocol;
        bool is_last;
    } fragment;
} Datagram;

/*
 * What kind of traffic it is. The datagram, all zero before, is set for TRAFFIC_UDP, TRAFFIC_TCP
 * and TRAFFIC_FRAGMENT. The link type is a DLT_ or LINKTYPE_.
 */
Traffic link_find_datagram(int link_type, SlBytes frame, Datagram *datagram);

/* The same for the payload of an IP packet, whose addresses the datagram already has. */
Traffic link_find_in_transport(unsigned protocol, SlBytes segment, Datagram *datagram);

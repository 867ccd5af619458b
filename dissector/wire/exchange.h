/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Joining the packets of one exchange: GET RESPONSE and the retry after 6Cxx (TS 102 221 7.3.1). */
#pragma once

#include "wire/apdu.h"
#include "wire/packet.h"

/* A response of 64 KiB takes 256 packets, and twice that if each is asked for twice. */
#define SL_MAX_EXCHANGE_PACKETS 520
#define SL_MAX_EXCHANGE_FRAMES (SL_MAX_EXCHANGE_PACKETS * SL_MAX_PACKET_PARTS)
#define SL_MAX_RESPONSE_SIZE (65536 + 256)

/* An exchange that waits for its next packet. */
typedef struct {
    SlApdu whole;              /* its data lies in the buffers below, or in its only packet */
    uint16_t first_sw;         /* the answer to the command itself */
    uint16_t corrected_length; /* the length that a 6Cxx to the command itself named, or 0 */
    SlHeader last_header;
    uint16_t last_sw; /* unlike that of `whole`, also a 6Cxx to GET RESPONSE */
    bool waits;       /* that status word asks for another packet */
    SlExpectation expected;
    int64_t time;
    int64_t duration; /* of the command itself; see SlPacket */
    size_t packet_count;
    size_t frame_count; /* 0 once it has ended */
    uint32_t frames[SL_MAX_EXCHANGE_FRAMES];
    uint8_t *request; /* grows on demand: few cards ever get an extended command */
    size_t request_capacity;
    uint8_t response[SL_MAX_RESPONSE_SIZE];
} SlExchange;

/* When none is waiting. nullptr, or why the packet cannot be such a command. */
const char *sl_exchange_begin(SlExchange *exchange, const SlPacket *packet, SlExpectation expected);

/* Its data stays in place until the next begins. */
void sl_exchange_end(SlExchange *exchange);

void sl_exchange_clear(SlExchange *exchange);

/*
 * Takes the packet if it is the one that the exchange waits for. A GET RESPONSE that fails is not
 * taken: the command itself has succeeded, and keeps its 61xx.
 */
bool sl_exchange_extend(SlExchange *exchange, const SlPacket *packet);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reassembles the data of one BIP channel, in each direction, into messages. See card/stream.h. */
#pragma once

#include "card/event.h"

/* TS 102 223 8.59 */
typedef enum : uint8_t {
    SL_TRANSPORT_UNKNOWN,
    SL_TRANSPORT_UDP,
    SL_TRANSPORT_TCP,
    SL_TRANSPORT_TCP_SERVER,
    SL_TRANSPORT_LOCAL_UDP,
    SL_TRANSPORT_LOCAL_TCP,
} SlTransportProtocol;

typedef struct {
    SlTransportProtocol protocol;
    uint16_t port;
} SlTransport;

typedef struct {
    size_t start, end; /* the incomplete message, in the stream's buffer */
    SlTlsState tls;
} SlStreamProgress;

/* The terminal may reject SEND DATA, and the card then repeats it. So a segment is first tentative.
 */
typedef struct {
    GByteArray *buffer; /* nullptr until it is needed */
    SlStreamProgress committed;
    SlStreamProgress tentative;
} SlStream;

/* Starts as zeros. */
typedef struct {
    uint32_t id;             /* SlEvent's `connection`; 0 until it is needed */
    uint8_t remaining_count; /* the bytes in the terminal, after the last RECEIVE DATA */
    SlStream sent;
    SlStream received;
} SlConnection;

/* Discards the progress. Reassembly continues with the next segment that starts a message. */
void sl_connection_restart(SlConnection *connection);

/* Also frees the buffers. */
void sl_connection_clear(SlConnection *connection);

/* Adds `data` tentatively, and sets the `stream` and `joined` of `event`. */
void sl_connection_add_segment(SlConnection *connection, SlTransport transport, SlEvent *event,
                               SlBytes data, bool ends_datagram);

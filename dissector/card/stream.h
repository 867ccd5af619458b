/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What tracking adds to an event that carries channel data: the FETCH of SEND DATA, or the TERMINAL
 * RESPONSE to RECEIVE DATA.
 *
 * Such a piece is decoded from the beginning of a message. If that lies in an earlier piece, the
 * event's `joined` holds all from there to the end of this one.
 */
#pragma once

#include <stdint.h>

typedef enum {
    SL_STREAM_UNKNOWN,
    SL_STREAM_DNS,
    SL_STREAM_DNS_OVER_TCP, /* each message has its length before it */
    SL_STREAM_TLS,          /* a message is a record */
    SL_STREAM_HTTP,
} SlStreamProtocol;

typedef enum {
    SL_TLS_PHASE_UNKNOWN, /* before a hello, and after a loss */
    SL_TLS_CLEAR,
    SL_TLS_ENCRYPTED, /* after ChangeCipherSpec */
} SlTlsPhase;

/* One direction of a TLS connection, between two records. */
typedef struct {
    uint32_t handshake_left; /* the bytes of a handshake message that go on in the next record */
    uint8_t handshake_type;  /* of that message */
    uint8_t phase;           /* SlTlsPhase */
    uint16_t cipher_suite;   /* 0 until a ServerHello has shown it */
} SlTlsState;

typedef struct {
    SlTlsState tls;   /* before the first message */
    uint16_t port;    /* of OPEN CHANNEL; 0 if it is not known */
    uint8_t protocol; /* SlStreamProtocol */
    uint8_t failure;  /* the first of sl_dns_failures or sl_tls_alerts that it completes, or 0 */
} SlStreamPiece;

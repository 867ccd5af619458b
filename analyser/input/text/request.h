/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A log's exchanges: requests whose response is on a later line, and resets, which end them. */
#pragma once

#include "input/text/log.h"

#define MAX_OPEN_REQUESTS 256

/* The key of a form that has only one request open at a time. */
#define ONLY_REQUEST 0

typedef struct {
    uint64_t key; /* what the log pairs by: a serial number, a port, a thread */
    bool is_open;
    GByteArray *bytes;     /* the command, and then the answer */
    size_t command_length; /* once `has_answer` is set */
    bool has_answer;
    uint32_t frames[2];
    int64_t time;
    int64_t duration;
    SlSender sender;
    const char *damage;

    /* The modem builds the commands, so a request that fails shows nothing of the card. */
    bool is_indirect;
    bool is_presumed; /* see SlPacket */
    bool has_target;
    size_t aid_length;
    size_t path_length;
    uint8_t aid[SL_MAX_AID_SIZE];
    uint8_t path[2 * SL_MAX_PATH_DEPTH];
} Request;

/* An empty request that begins on this line. One that is still open under the key is abandoned. */
Request *request_open(Log *log, uint64_t key);

/* nullptr if none is open under the key. */
Request *request_find(const Log *log, uint64_t key);

/* The request whose answer begins on this line. If none is open, a damaged one. */
Request *request_answer(Log *log, uint64_t key);

void request_add(Request *request, SlBytes bytes);

/* Adds the bytes at `text`. They must be followed by the line's end, or a character of `ends`. */
void request_add_text(Log *log, Request *request, const char *text, const char *ends);

/* Adds one unbroken run of hex digits. */
void request_add_run(Log *log, Request *request, const char *text);

void request_add_status(Log *log, Request *request, uint32_t sw1, uint32_t sw2);

/* Sets the channel bits of CLA, as the layer below the log does (TS 102 221 10.1.1). */
void request_set_channel(Request *request, uint32_t channel);

/*
 * For a producer that ORs `channel` into the low nibble of CLA. For channels from 4 that overlaps
 * the secure messaging bits, so this clears the nibble first.
 */
void request_replace_channel_nibble(Request *request, uint32_t channel);

/*
 * Ends a request that failed without a status word, and reports `cause`; see log_count_refusal().
 * A command that `may_have_run` is emitted as damaged, unless the request is indirect.
 */
void request_refuse(Log *log, Request *request, const char *cause, bool may_have_run);

/* Hands the exchange over. Without an answer it is damaged or, if it is indirect, left out. */
void request_close(Log *log, Request *request);

/* Closes those of one card, or with nullptr all, in the order of their lines. */
void requests_abandon(Log *log, const SlSender *sender);

GPtrArray *requests_new(void);

/* The usual case, in which each of the two is bytes on one line. */
Request *log_command(Log *log, uint64_t key, const char *text, const char *ends);
void log_answer(Log *log, uint64_t key, const char *text, const char *ends);

/* The log says that the card was reset. Several such lines and an ATR after them are one reset. */
void log_reset(Log *log);

/* A packet that this line holds whole. `damage` is a constant, or nullptr. */
void log_packet(Log *log, SlPacketKind kind, SlBytes bytes, const char *damage);

/* The ATR at `text`. Where that has no bytes, a reset. */
void log_atr(Log *log, const char *text);

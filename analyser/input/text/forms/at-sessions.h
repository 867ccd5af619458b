/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The sessions of AT+CCHO (TS 27.007 8.45). A session's number is the modem's own handle, so each
 * is given a channel here. Every `handle` is a run of hex digits.
 */
#pragma once

#include "input/text/targets.h"

typedef struct {
    uint64_t handle;
    uint32_t used_at;                  /* a line number; 0 if the channel is free */
    char aid[2 * SL_MAX_AID_SIZE + 1]; /* empty if the log lacks its +CCHO */
    bool has_secure_channel;
    bool is_stale; /* the card may have been reset since it was opened */
} AtSession;

/* Zero-initialised. */
typedef struct {
    AtSession by_channel[SL_CHANNELS];
} AtSessions;

/* Completes `request`, which log_open_session() has returned. */
void at_sessions_open(AtSessions *self, Log *log, Request *request, const char *handle);
void at_sessions_close(AtSessions *self, const char *handle);
void at_sessions_invalidate(AtSessions *self);

/* Returns the AID in hex, which is empty if unknown. */
const char *at_sessions_get_aid(const AtSessions *self, const char *handle);

/* Sets the channel of `request`, and removes a target that the session no longer supports. */
void at_sessions_add_request(AtSessions *self, Request *request, const char *handle);

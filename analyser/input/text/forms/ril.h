/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Lines of Android's radio interface layer (RIL), which both `android` and `at` logs contain. */
#pragma once

#include "input/text/targets.h"

/* These return the text after `[0201]>` and `[0201]<`, or nullptr if the line has no such part. */
const char *ril_find_request(const char *line, uint32_t *serial);
const char *ril_find_response(const char *line, uint32_t *serial);

/* Parses the text of a SIM_IO request. The strings in `access` point into it. */
bool ril_parse_file_access(const char *request, FileAccess *access);

/* Returns true if `line` reports a modem restart, or a change of the SIM's state or power. */
bool ril_is_state_change(const char *line);

typedef struct {
    uint32_t serial;
    uint32_t ins, fid, p1, p2;
    char path[4 * SL_MAX_PATH_DEPTH + 1];
    char aid[2 * SL_MAX_AID_SIZE + 1];
} RilFileRequest;

/* The SIM_IO requests that await their response, oldest first. Zero-initialised. */
typedef struct {
    RilFileRequest requests[MAX_OPEN_REQUESTS];
    size_t count;
    RilFileRequest matched; /* owns the strings that ril_requests_complete_access() returns */
} RilRequests;

void ril_requests_read_line(RilRequests *self, const char *line);

/*
 * The reference RIL turns SIM_IO into AT+CRSM without its path and AID. Copies both to `access`
 * from the oldest matching request, and removes that. A path that `access` has is preserved.
 */
void ril_requests_complete_access(RilRequests *self, FileAccess *access);

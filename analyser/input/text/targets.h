/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Requests that name their file or application, where a sniffer would show a SELECT. */
#pragma once

#include "input/text/request.h"

/* The arguments of AT+CRSM (TS 27.007 8.18), which Android's SIM_IO shares. */
typedef struct {
    uint32_t ins, fid, p1, p2, p3;
    bool has_fid;
    bool has_p3;
    bool path_is_in_application; /* and does not start at the MF */
    /* Runs of hex digits, or nullptr. The path leads to the file's directory. */
    const char *data, *path, *aid;
} FileAccess;

Request *log_file_access(Log *log, uint64_t key, const FileAccess *access);

/*
 * For the log of an eSIM tool, which leaves out how it opened its channel and selected the ISD-R.
 * `selected` has a bit for each channel on which the log has since shown another SELECT by name.
 */
void request_aim_at_isd_r(Request *request, uint32_t *selected);

/* The same for lpac's library, which first replaces the low nibble of CLA with its channel. */
void request_adapt_from_lpac(Request *request, uint32_t *selected);

/*
 * The host asks for a channel to the application with this AID, a run of hex digits. Once that has
 * succeeded, it is handed over as the SELECT that the modem has sent.
 */
Request *log_open_session(Log *log, uint64_t key, const char *aid);
void log_session_opened(Log *log, Request *request, uint32_t channel);

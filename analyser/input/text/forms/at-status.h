/* SPDX-License-Identifier: GPL-2.0-or-later */
/* AT commands and result codes that report the state of the modem and its SIM, or an error. */
#pragma once

#include "input/text/scan.h"

constexpr size_t AT_STATUS_COUNT = 13;

/* The state of one AT port. Zero-initialised. */
typedef struct {
    bool is_queried[AT_STATUS_COUNT];
    uint32_t value_hashes[AT_STATUS_COUNT]; /* of the last response to each query, or 0 */
} AtStatus;

/*
 * Returns true if `line` indicates that the modem may have restarted, or powered down or
 * reinitialised its SIM. The response to a query such as AT+CPIN? does so only if it has changed.
 */
bool at_status_read_line(AtStatus *status, const char *line);

typedef struct {
    char text[96];         /* `+CME ERROR: 3 (operation not allowed)` */
    bool is_sim_state;     /* the SIM is absent, busy or has failed */
    bool is_before_access; /* the modem has sent nothing to the card */
} AtError;

/* Parses `+CME ERROR: CAUSE`, `+CMS ERROR: CAUSE` or Huawei's `COMMAND NOT SUPPORT` in `line`. */
bool at_parse_error(const char *line, AtError *error);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Status words: TS 102 221 clause 10.2.1 and, for class A0, TS 51.011 clause 9.4. */
#pragma once

#include "wire/apdu.h"

/* Whether the card carried the command out. */
bool sl_status_is_ok(const SlHeader *header, uint16_t sw);

/* Never nullptr. */
const char *sl_status_name(const SlHeader *header, uint16_t sw);

/* The file is there, but its access condition is not met. */
static inline bool sl_status_is_denied(uint16_t sw)
{
    return sw == 0x6982 || sw == 0x9804;
}

static inline bool sl_status_is_not_found(uint16_t sw)
{
    return sw == 0x6a82 || sw == 0x9404;
}

/* Returns true if `sw` rejects the command's class, length, offset, record number or mode. */
static inline bool sl_status_is_parameter_error(uint16_t sw)
{
    unsigned sw1 = sw >> 8;

    return sw1 == 0x67 || sw1 == 0x68 || sw1 == 0x6b || sw1 == 0x6e || sw == 0x6a83 ||
           sw == 0x6a86 || sw == 0x6a87 || sw == 0x9402;
}

/* A PIN or a PUK has no tries left. */
static inline bool sl_status_is_blocked(uint16_t sw)
{
    return sw == 0x6983 || sw == 0x9840 || sw == 0x63c0;
}

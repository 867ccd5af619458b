/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The user data header of a short message (TS 23.040 9.2.3.24). */
#pragma once

#include "codecs/gsm-alphabet.h"
#include "fields/reader.h"

#define SL_SMS_COMMAND_PACKET 0x70 /* TS 31.115 */
#define SL_SMS_RESPONSE_PACKET 0x71

/* What a header says about the user data after it. */
typedef struct {
    uint8_t security;   /* the element from 70 to 7F that it has, or 0 */
    uint8_t part;       /* of a concatenated message, from 1; otherwise 0 */
    uint8_t parts;      /* only the first of them has the security element */
    uint16_t reference; /* that the parts of a concatenated message share */
    SlShifts shifts;    /* for 7-bit text */
} SlSmsHeader;

/* Reads the header, from its length byte on, as the list `header`. */
SlSmsHeader sl_read_sms_header(SlReader *r);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The GSM 7-bit alphabet and its national shift tables (TS 23.038 clause 6.2.1 and annex A). */
#pragma once

#include <stdint.h>

/* The national language identifiers in a message's header. 0 is the default table. */
typedef struct {
    uint8_t locking;
    uint8_t single;
} SlShifts;

#define SL_NO_SHIFTS ((SlShifts){0, 0})

/* The character of a code, which may follow an escape. 0 if the code has none. */
uint16_t sl_gsm_character(SlShifts shifts, unsigned code, bool escaped);

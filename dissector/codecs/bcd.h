/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Digit strings, two digits to a byte with the first in the low half. */
#pragma once

#include "fields/reader.h"

/* What each of the values 0 to E stands for. F ends the string. */
#define SL_DIGITS_HEX "0123456789ABCDE"
#define SL_DIGITS_DIALLING "0123456789*#p?e" /* TS 31.102 table 4.4: pause, wild, RFU */

/* The digits from half-byte `first` on, in the arena. */
char *sl_bcd_digits(SlArena *arena, SlBytes bytes, size_t first, const char *alphabet);

/* A flaw at the marked bytes unless each digit is decimal, or is one of `wild`. */
void sl_expect_decimal(SlReader *r, const char *digits, const char *wild);

/*
 * Takes all the bytes that are left, and marks them. Whatever follows the filler is a flaw, and is
 * left for sl_close() to show.
 */
const char *sl_take_digits(SlReader *r, const char *alphabet);

/* Codecs for all the bytes that are left. Nothing is added if there is no digit. */
void sl_read_bcd(SlReader *r, const SlField *field); /* decimal digits */
void sl_read_iccid(SlReader *r, const SlField *field);
void sl_read_dialling_digits(SlReader *r, const SlField *field);

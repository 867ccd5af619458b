/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The alphabets of a card, to valid UTF-8.
 *
 * Bytes that are no characters are a flaw, and all of the text's bytes are then added as
 * `undecoded`. If most of it can be read, the text is added too, with U+FFFD in their place.
 */
#pragma once

#include "codecs/gsm-alphabet.h"
#include "fields/reader.h"

/* Adds packed GSM text from bytes that were just read: septets `first` to before `end`. */
void sl_add_septets(SlReader *r, const SlField *field, SlBytes bytes, size_t first, size_t end,
                    SlShifts shifts);

/* Codecs for all the bytes that are left. Nothing is added if they are all padding. */

/* An alpha field: the GSM alphabet, or one of the three UCS2 forms of TS 102 221 annex A. */
void sl_read_alpha(SlReader *r, const SlField *field);
void sl_read_gsm(SlReader *r, const SlField *field);
void sl_read_septets(SlReader *r, const SlField *field);
void sl_read_latin_1(SlReader *r, const SlField *field);
void sl_read_ucs2(SlReader *r, const SlField *field);
void sl_read_utf8(SlReader *r, const SlField *field); /* ASCII too */

/* For bytes that are usually UTF-8 but may be anything, such as an SSID: that is no flaw. */
void sl_read_utf8_or_bytes(SlReader *r, const SlField *field);

/* A name made of labels with a length each: an APN, DNN or FQDN (TS 23.003 clause 9.1). */
void sl_read_labels(SlReader *r, const SlField *field);

/* Codecs for an address of 4 or 16 bytes, as text. */
#define SL_IPV4_SIZE 4
#define SL_IPV6_SIZE 16
void sl_read_ipv4(SlReader *r, const SlField *field);
void sl_read_ipv6(SlReader *r, const SlField *field);

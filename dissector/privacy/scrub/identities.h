/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Pseudonyms for strings of decimal digits, which are valid as what they stand for. */
#pragma once

#include "fields/field.h"
#include "privacy/scrub/pseudonyms.h"

/*
 * Writes as many digits as it is given, and has the original searched for. For a `kind` that is
 * no identity of the card or the device, they are treated as a telephone number.
 */
void replace_digits(PseudonymMap *pseudonyms, SlPrivacy kind, SlBytes digits, uint8_t *pseudonym);

/*
 * By default only five digits of an IMSI are preserved. Call this before replace_digits() if the
 * MNC of `imsi` has three digits. `imsi` has at least six.
 */
void preserve_third_mnc_digit(PseudonymMap *pseudonyms, SlBytes imsi);

/* After a lost SELECT: has the content searched for if it can be that of EF.IMSI or EF.ICCID. */
void add_identity_pattern(PseudonymMap *pseudonyms, SlBytes content);

/*
 * The same for each IMSI and ICCID in the value of a public field. Not for other bytes: an ENVELOPE
 * that starts D6 07 99 01 03 82 02 82 81 has the shape of an IMSI.
 */
void add_bcd_patterns_by_shape(PseudonymMap *pseudonyms, SlBytes value);

/* The same for `digits`, which are ASCII digits, if there are as many as an IMSI has. */
void add_text_pattern_by_shape(PseudonymMap *pseudonyms, SlBytes digits);

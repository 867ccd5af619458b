/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Equipment identities. */
#pragma once

#include "fields/reader.h"

/*
 * Codecs for the value of a mobile identity (TS 24.008 clause 10.5.1.4): 8 bytes for an IMEI and 9
 * for an IMEISV. `field` is sl_field_imei, sl_field_imeisv or another text field.
 */
void sl_read_imei(SlReader *r, const SlField *field);
void sl_read_imeisv(SlReader *r, const SlField *field);

#define SL_IMEI_DIGITS 15
#define SL_IMEISV_DIGITS 16

/* The same where the types of identity have other numbers, as in 5GS. */
void sl_read_equipment_identity(SlReader *r, const SlField *field, unsigned type,
                                size_t digit_count);

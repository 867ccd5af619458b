/* SPDX-License-Identifier: GPL-2.0-or-later */
/* PLMN identities, and the other identities that many files and commands share. */
#pragma once

#include "fields/reader.h"

extern const SlField sl_field_mcc, sl_field_mnc;
extern const SlField sl_field_lac, sl_field_rac, sl_field_tac;
extern const SlField sl_field_imsi, sl_field_iccid, sl_field_imei, sl_field_imeisv;
extern const SlField sl_field_aid;

/*
 * A codec for three bytes as in TS 24.008 clause 10.5.1.3. Adds `mcc` and `mnc`, in the group
 * `field` or, if that is nullptr, in the current one. Nothing is added for FFFFFF or 000000.
 * A digit that is not decimal is a flaw, and is shown in hex.
 */
void sl_read_plmn(SlReader *r, const SlField *field);

/* The same where D stands for any digit, as in EF.OPL, or where the digits in `wild` do. */
void sl_read_wild_plmn(SlReader *r, const SlField *field);
void sl_read_plmn_with(SlReader *r, const SlField *field, const char *wild);

/* An sl_bytes_match() pattern for an entry or a record that begins with no PLMN. */
#define SL_WITHOUT_PLMN "ffffff(xx)|000000(xx)"

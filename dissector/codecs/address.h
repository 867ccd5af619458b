/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Dialling numbers and subaddresses. */
#pragma once

#include "fields/reader.h"

extern const SlField sl_field_number;

/*
 * A codec for a TON/NPI byte and the digits after it (TS 31.102 4.4.2.3, TS 102 223 8.1). Adds
 * `type_of_number`, `numbering_plan` and `number`, in the group `field` or, if that is nullptr, in
 * the current one. An international number has its plus. A TON/NPI of FF, as a control string has,
 * gives `number` alone, and erased bytes give nothing.
 */
void sl_read_address(SlReader *r, const SlField *field);

/* The same into the current group, for a number that goes on with digits from elsewhere. */
void sl_read_address_with(SlReader *r, const char *more_digits);

/*
 * A codec for an address of TS 23.040 9.1.2.5, from its length in half-bytes on. The same fields,
 * but an alphanumeric address has `name` in place of `number`.
 */
void sl_read_sms_address(SlReader *r, const SlField *field);

/* A codec for the value of a subaddress (TS 24.008 10.5.4.8). Adds the group `subaddress`. */
void sl_read_subaddress(SlReader *r, const SlField *unused);
extern const SlField sl_field_address_subaddress;

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the security contexts of GSM, UMTS, EPS and 5GS share. */
#pragma once

#include "fields/items.h"

#define SL_NO_KEY_SUMMARY "no key"

/* TS 24.301 clause 9.9.3.23 */
extern const SlValueName sl_eps_ciphering_names[], sl_eps_integrity_names[];

/* A codec for the byte that numbers a key. If it says that there is none, so does the summary. */
void sl_read_key_set(SlReader *r, const SlField *field);

/* The objects of an EPS or 5GS NAS security context, which begin with the key set and the key. */
void sl_read_security_context(SlReader *r, const SlItem *members);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Numbers that keep masked identities distinct in text for people: <IMSI 1>, <IMSI 2>. */
#pragma once

#include <glib.h>

#include "fields/field.h"

/* After this many distinct values of one field, further ones are shown as SL_MASK. */
#define SL_MAX_IDENTITY_NUMBERS 10000

typedef struct SlIdentityNumbers SlIdentityNumbers;

SlIdentityNumbers *sl_identity_numbers_new(void);
void sl_identity_numbers_free(SlIdentityNumbers *numbers); /* `numbers` may be nullptr */

/* Appends the label of `field` and the number of `value`, which counts by first appearance. */
void sl_append_identity_number(GString *out, SlIdentityNumbers *numbers, const SlField *field,
                               const char *value);

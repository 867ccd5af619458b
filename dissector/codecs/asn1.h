/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Codecs for the values of ASN.1 types, as ITU-T X.690 codes them. */
#pragma once

#include "fields/reader.h"

/* nullptr, or any other object that is only there or not: adds the flag as true. */
void sl_read_presence(SlReader *r, const SlField *field);

/* OBJECT IDENTIFIER, as text: 2.999.10. One that is broken or too large is left unread. */
void sl_read_oid(SlReader *r, const SlField *field);

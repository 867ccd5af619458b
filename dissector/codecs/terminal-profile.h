/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The toolkit facilities of a terminal (TS 102 223 and TS 31.111, clause 5.2). */
#pragma once

#include "fields/reader.h"

/*
 * A codec for all the bytes that are left. Adds `facilities` and the counts that lie between them,
 * in the group `field` or, if that is nullptr, in the current one. Facility 1 is bit 1 of byte 1.
 */
void sl_read_terminal_profile(SlReader *r, const SlField *field);

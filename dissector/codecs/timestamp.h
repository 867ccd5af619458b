/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Date, time and zone as in TS 23.040 9.2.3.11. */
#pragma once

#include "fields/reader.h"

/*
 * A codec for seven bytes, as ISO 8601 text: "2026-12-20T12:34:56+01:00". A zone of FF is left
 * out. Nothing is added if the date is all 00 or all FF, as from a sender that has no clock.
 */
void sl_read_timestamp(SlReader *r, const SlField *field);

/* Three bytes of two swapped digits each, shown as a number of seconds (TS 102 223 8.38). */
void sl_read_hours_minutes_seconds(SlReader *r, const SlField *field);

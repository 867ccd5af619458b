/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The JSON writer. Each function appends one value to `out`: a member named `key`, or an array
 * element or top-level value if `key` is nullptr. Keys are not escaped.
 *
 * The writer has no state: the last byte of `out` determines whether a comma is required. Before a
 * top-level value, `out` must therefore be empty or end with a newline.
 */
#pragma once

#include <glib.h>

#include "base/bytes.h"

void sl_json_begin_object(GString *out, const char *key);
void sl_json_end_object(GString *out);
void sl_json_begin_array(GString *out, const char *key);
void sl_json_end_array(GString *out);

/* Begins a top-level object whose first member is "type". */
void sl_json_begin_record(GString *out, const char *type);

/* `text` is valid UTF-8, or nullptr for null. */
void sl_json_add_string(GString *out, const char *key, const char *text);
void sl_json_add_null(GString *out, const char *key);
void sl_json_add_bool(GString *out, const char *key, bool value);
void sl_json_add_int(GString *out, const char *key, int64_t value);
void sl_json_add_uint(GString *out, const char *key, uint64_t value);

/* Writes null if `value` is 0. */
void sl_json_add_uint_or_null(GString *out, const char *key, uint64_t value);

/* Writes a string of two hex digits per byte, or of "xx" per byte if `is_hidden`. */
void sl_json_add_hex(GString *out, const char *key, SlBytes bytes, bool is_hidden);

/* Writes `value` as a big-endian hex string of at least `min_size` bytes (1 to 4). */
void sl_json_add_hex_uint(GString *out, const char *key, uint32_t value, size_t min_size);

/* Writes seconds with 6 or 9 decimals, or null if `nanoseconds` is negative (SL_NO_TIME). */
void sl_json_add_seconds(GString *out, const char *key, int64_t nanoseconds);

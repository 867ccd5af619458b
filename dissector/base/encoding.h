/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The encodings in which editors and spreadsheets save a text file. */
#pragma once

#include <glib.h>

#include "base/bytes.h"

/* The number of bytes that sl_detect_wide_encoding() examines. */
constexpr size_t SL_ENCODING_PREFIX_SIZE = 4;

typedef struct SlEncoding SlEncoding;

/* Recognises UTF-16 and UTF-32 by a byte-order mark or leading ASCII. Otherwise returns nullptr. */
const SlEncoding *sl_detect_wide_encoding(SlBytes prefix);

/*
 * Converts the complete characters of `input` that fit into `output`, and advances `input` past
 * them. An invalid code unit becomes U+FFFD. Returns the number of bytes written.
 */
size_t sl_convert_to_utf8(const SlEncoding *encoding, SlBytes *input, uint8_t *output,
                          size_t capacity);

/*
 * Converts a complete file, and removes its byte-order mark. NUL, a truncated character and
 * non-ASCII bytes of an 8-bit code page become U+FFFD.
 */
char *sl_text_to_utf8(SlBytes text);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The coding of BER-TLV tags and lengths (TS 101 220 7.1). fields/tlv.h builds trees with it; the
 * sl_take functions serve code that needs only a value or two, and advance `bytes` on success.
 */
#pragma once

#include <glib.h>

#include "base/bytes.h"

constexpr size_t SL_MAX_TAG_SIZE = 3;

typedef struct {
    uint32_t tag;
    SlBytes value;
} SlObject;

/* Returns the size of the tag that starts `bytes`. It may exceed their length or SL_MAX_TAG_SIZE.
 */
size_t sl_get_tag_size(SlBytes bytes);

/* Returns the size of the length field that starts with `first_byte`, or 0 if that is invalid. */
size_t sl_get_length_size(uint8_t first_byte);

/* Returns 0 for padding, and for a truncated or invalid tag. */
uint32_t sl_take_tag(SlBytes *bytes);

[[nodiscard]] bool sl_take_length(SlBytes *bytes, size_t *length);

/* `*length` may exceed the remaining bytes. */
[[nodiscard]] bool sl_take_object_header(SlBytes *bytes, uint32_t *tag, size_t *length);

/* Returns false unless `bytes` starts with a complete object. */
bool sl_take_object(SlBytes *bytes, SlObject *object);

/* Returns true if `bytes` consists of complete objects, or is empty. */
bool sl_are_objects(SlBytes bytes);

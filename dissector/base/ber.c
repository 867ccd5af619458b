/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "base/ber.h"

size_t sl_get_tag_size(SlBytes bytes)
{
    size_t size = 1;

    if (bytes.length > 0 && (bytes.data[0] & 0x1f) == 0x1f)
        for (size = 2; size <= MIN(bytes.length, SL_MAX_TAG_SIZE) && bytes.data[size - 1] & 0x80;)
            size++;
    return size;
}

size_t sl_get_length_size(uint8_t first_byte)
{
    if (first_byte < 0x80)
        return 1;
    return first_byte == 0x80 || first_byte > 0x83 ? 0 : 1U + (first_byte & 0x7f);
}

uint32_t sl_take_tag(SlBytes *bytes)
{
    size_t size = sl_get_tag_size(*bytes);

    if (size > MIN(bytes->length, SL_MAX_TAG_SIZE) || bytes->data[0] == 0xff)
        return 0;

    uint32_t tag = sl_big_endian(bytes->data, size);
    *bytes = sl_bytes_from(*bytes, size);
    return tag;
}

bool sl_take_length(SlBytes *bytes, size_t *length)
{
    size_t size = bytes->length > 0 ? sl_get_length_size(bytes->data[0]) : 0;

    if (size == 0 || size > bytes->length)
        return false;
    *length = size == 1 ? bytes->data[0] : sl_big_endian(bytes->data + 1, size - 1);
    *bytes = sl_bytes_from(*bytes, size);
    return true;
}

bool sl_take_object_header(SlBytes *bytes, uint32_t *tag, size_t *length)
{
    SlBytes remaining = *bytes;

    *tag = sl_take_tag(&remaining);
    if (!*tag || !sl_take_length(&remaining, length))
        return false;
    *bytes = remaining;
    return true;
}

bool sl_take_object(SlBytes *bytes, SlObject *object)
{
    size_t length;

    if (!sl_take_object_header(bytes, &object->tag, &length) || length > bytes->length)
        return false;
    object->value = (SlBytes){bytes->data, length};
    *bytes = sl_bytes_from(*bytes, length);
    return true;
}

bool sl_are_objects(SlBytes bytes)
{
    SlObject object;

    while (bytes.length > 0)
        if (!sl_take_object(&bytes, &object))
            return false;
    return true;
}

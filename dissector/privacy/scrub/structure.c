/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/structure.h"

#include "base/ber.h"
#include "privacy/scrub/values.h"

#define MAX_FLAG_SIZE                                                          \
    2 /* the value of an object that needs no field, such as a usage qualifier \
       */
#define CONSTRUCTED 0x20

typedef struct {
    size_t value; /* where it starts */
    size_t end;
    bool is_constructed;
} Object;

/* The tag and the length must lie before `end`. Unlike in BER, 00 and FF can be tags. */
static bool read_header(SlBytes all, size_t offset, size_t end, Object *object)
{
    SlBytes remaining = {all.data + offset, end - offset};
    size_t length;

    remaining = sl_bytes_from(remaining, MIN(sl_get_tag_size(remaining), SL_MAX_TAG_SIZE));
    if (remaining.length > 0 && sl_get_length_size(remaining.data[0]) == 0) { /* SIMPLE-TLV */
        length = remaining.data[0];
        remaining = sl_bytes_from(remaining, 1);
    } else if (!sl_take_length(&remaining, &length)) {
        return false;
    }
    *object = (Object){end - remaining.length, end - remaining.length + length,
                       all.data[offset] & CONSTRUCTED};
    return true;
}

static size_t count_loose(SlBytes all, size_t start, size_t end, size_t max_count)
{
    size_t count = 0;

    for (size_t cursor = start; cursor < end && count <= max_count; cursor++)
        count += all.data[cursor] != 0x00 && all.data[cursor] != 0xff;
    return count;
}

/* Where the tags and lengths end that begin at `at`. Each object must fit into those around it. */
static size_t skip_headers(SlBytes all, size_t cursor, size_t end)
{
    size_t limit = all.length;
    Object object;

    while (cursor < end && read_header(all, cursor, end, &object) && object.end <= limit) {
        SlBytes value = {all.data + object.value, object.end - object.value};

        if (object.end > end) { /* it contains the field that follows */
            limit = object.end;
            cursor = object.value;
        } else if (value.length <= MAX_FLAG_SIZE || is_padding(value)) {
            cursor = object.end;
        } else if (object.is_constructed && value.length <= UINT8_MAX) {
            Object inner;

            if (!read_header(all, object.value, object.end, &inner) || inner.end > object.end)
                break;
            cursor = object.value;
        } else {
            break;
        }
    }
    return cursor;
}

size_t structure_length(SlBytes all, size_t start, size_t end, size_t loose)
{
    size_t known = skip_headers(all, start, end);

    if (count_loose(all, known, end, loose) <= loose)
        return end - start;
    if (is_padding((SlBytes){all.data + start, 1}) &&
        count_loose(all, skip_headers(all, start + 1, end), end, loose) <= loose)
        return end - start;
    /* The loose bytes may come first, as a status word does before the next object. */
    for (size_t skipped = 1; skipped <= loose; skipped++) {
        size_t remaining = loose - skipped;

        if (count_loose(all, skip_headers(all, start + skipped, end), end, remaining) <= remaining)
            return end - start;
    }
    /* Text and digits begin like a tag and a length too often to trust only a beginning. */
    return 0;
}

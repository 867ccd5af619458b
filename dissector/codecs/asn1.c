/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/asn1.h"

#include <inttypes.h>

#define MAX_OID_SIZE 64

void sl_read_presence(SlReader *r, const SlField *field)
{
    sl_mark_from(r, r->start);
    sl_add_uint(r, field, true);
}

/* Clause 8.19: seven bits to a byte, and the first number holds two arcs. */
void sl_read_oid(SlReader *r, const SlField *field)
{
    SlBytes bytes = {r->data + r->position, sl_left(r)};
    const char *text = nullptr;
    uint64_t arc = 0;

    if (bytes.length == 0 || bytes.length > MAX_OID_SIZE || bytes.data[bytes.length - 1] & 0x80)
        return;
    for (size_t i = 0; i < bytes.length; i++) {
        if (arc >> (64 - 7))
            return;
        arc = arc << 7 | (bytes.data[i] & 0x7fU);
        if (bytes.data[i] & 0x80)
            continue;

        uint64_t first = MIN(arc / 40, 2);
        text = text ? sl_arena_printf(r->decoder->arena, "%s.%" PRIu64, text, arc)
                    : sl_arena_printf(r->decoder->arena, "%" PRIu64 ".%" PRIu64, first,
                                      arc - 40 * first);
        arc = 0;
    }
    sl_take(r, SL_REST);
    sl_add_text(r, field, text);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/streams/framing.h"

SL_EXPORTED_FIELD(stream, incomplete, SL_BOOL, "incomplete");

bool sl_is_printable(SlBytes bytes)
{
    for (size_t i = 0; i < bytes.length; i++)
        if (!g_ascii_isprint(bytes.data[i]))
            return false;
    return true;
}

void sl_add_printable(SlReader *r, const SlField *field, SlBytes bytes)
{
    char *text = sl_arena_alloc(r->decoder->arena, bytes.length + 1);

    memcpy(text, bytes.data, bytes.length);
    text[bytes.length] = '\0';
    sl_add_text(r, field, text);
}

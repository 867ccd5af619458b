/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/splitter.h"

void splitter_add(Splitter *splitter, SlBytes piece)
{
    if (!splitter->bytes)
        splitter->bytes = g_byte_array_new();
    if (splitter->start > 0)
        g_byte_array_remove_range(splitter->bytes, 0, (guint)splitter->start);
    splitter->start = 0;
    g_byte_array_append(splitter->bytes, piece.data, (guint)piece.length);
}

bool splitter_next(Splitter *splitter, MeasureMessage measure, SlBytes *message)
{
    for (; splitter_waits(splitter); splitter->start++) {
        SlBytes rest =
            sl_bytes_from((SlBytes){splitter->bytes->data, splitter->bytes->len}, splitter->start);
        size_t size = measure(rest);

        if (size > rest.length)
            return false;
        if (size != NO_MESSAGE) {
            *message = (SlBytes){rest.data, size};
            splitter->start += size;
            return true;
        }
        splitter->skipped++;
    }
    return false;
}

size_t splitter_take_skipped(Splitter *splitter)
{
    size_t skipped = splitter->skipped;

    splitter->skipped = 0;
    return skipped;
}

bool splitter_waits(const Splitter *splitter)
{
    return splitter->bytes && splitter->start < splitter->bytes->len;
}

void splitter_clear(Splitter *splitter)
{
    g_clear_pointer(&splitter->bytes, g_byte_array_unref);
    *splitter = (Splitter){0};
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/value.h"

#include <glib.h>

SlOverlap sl_partial_compare(SlPartialBytes known, size_t offset, SlBytes part)
{
    size_t shared = offset < known.length ? MIN(part.length, known.length - offset) : 0;
    SlOverlap overlap = shared == part.length ? SL_OVERLAP_REPEATS : SL_OVERLAP_ADDS;

    if (shared == 0)
        return overlap;
    if (!known.seen || !memchr(known.seen + offset, false, shared))
        return memcmp(known.data + offset, part.data, shared) == 0 ? overlap : SL_OVERLAP_DIFFERS;
    for (size_t i = 0; i < shared; i++)
        if (known.seen[offset + i] && known.data[offset + i] != part.data[i])
            return SL_OVERLAP_DIFFERS;
    return SL_OVERLAP_ADDS;
}

bool sl_partial_leaves_gaps(SlPartialBytes known, size_t offset, size_t length)
{
    size_t end = MIN(offset + length, known.length);

    if (offset > known.length)
        return true;
    return known.seen && (memchr(known.seen, false, offset) ||
                          memchr(known.seen + end, false, known.length - end));
}

void sl_partial_merge(SlPartialBuffer to, SlPartialBytes known, size_t offset, SlBytes part)
{
    bool must_copy = known.length > 0 && known.data != to.data;

    if (must_copy)
        memcpy(to.data, known.data, known.length);
    memset(to.data + known.length, 0xff, to.length - known.length);
    if (part.length > 0)
        memcpy(to.data + offset, part.data, part.length);
    if (!to.seen)
        return;

    if (!known.seen)
        memset(to.seen, true, known.length);
    else if (must_copy)
        memcpy(to.seen, known.seen, known.length);
    memset(to.seen + known.length, false, to.length - known.length);
    memset(to.seen + offset, true, part.length);
}

bool sl_partial_intersect(SlPartialBuffer to, SlPartialBytes known, SlPartialBytes other,
                          size_t other_size)
{
    bool has_gaps = false;

    for (size_t i = 0; i < to.length; i++) {
        bool is_kept = sl_partial_has(known, i) &&
                       (sl_partial_has(other, i) || (other_size && i >= other_size));

        to.data[i] = is_kept ? known.data[i] : 0xff;
        to.seen[i] = is_kept;
        has_gaps |= !is_kept;
    }
    return has_gaps;
}

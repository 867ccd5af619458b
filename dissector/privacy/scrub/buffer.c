/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/buffer.h"

#include "privacy/scrub/structure.h"
#include "privacy/scrub/values.h"

ScrubBuffer buffer_new(SlArena *arena, PseudonymMap *pseudonyms, SlBytes original)
{
    ScrubBuffer buffer = {.pseudonyms = pseudonyms, .original = original};

    buffer.bytes = sl_arena_alloc(arena, 2 * original.length + 1);
    buffer.dispositions = buffer.bytes + original.length;
    memset(buffer.bytes, 0xff, original.length);
    memset(buffer.dispositions, UNDECIDED, original.length);
    return buffer;
}

void buffer_keep(ScrubBuffer *buffer, size_t offset, size_t length, ByteDisposition disposition)
{
    const uint8_t *restrict original = buffer->original.data;
    uint8_t *restrict bytes = buffer->bytes, *restrict dispositions = buffer->dispositions;

    for (size_t i = offset; i < offset + length; i++) {
        bool is_undecided = dispositions[i] == UNDECIDED;

        bytes[i] = is_undecided ? original[i] : bytes[i];
        dispositions[i] = is_undecided ? (uint8_t)disposition : dispositions[i];
    }
}

void buffer_overwrite(ScrubBuffer *buffer, size_t offset, size_t length)
{
    SlBytes original = buffer_get_slice(buffer, offset, length);

    if (length == 0)
        return;
    if (buffer->path)
        overwrite_in_file(buffer->pseudonyms, buffer->path, offset, original,
                          buffer->bytes + offset);
    else
        overwrite_bytes(buffer->pseudonyms, original, buffer->bytes + offset);
    memset(buffer->dispositions + offset, is_padding(original) ? STRUCTURE : OVERWRITTEN, length);
}

static bool is_shown(const ScrubBuffer *buffer, size_t offset)
{
    return !buffer->shown || sl_value_shows(buffer->shown, offset);
}

/* Next to bytes that were not shown, a few bytes may be the half of anything. */
static bool is_truncated(const ScrubBuffer *buffer, const SlTree *tree, size_t start, size_t end)
{
    return (start > 0 && !is_shown(buffer, start - 1)) ||
           (end < buffer->original.length ? !is_shown(buffer, end)
                                          : tree->status == SL_CONTENT_PARTIAL);
}

/* Returns true if the layout has skipped the bytes from the last field up to `end`. */
static bool is_skipped_tail(const ScrubBuffer *buffer, const SlTree *tree, size_t end)
{
    return tree->status != SL_CONTENT_NONE && tree->has_passed_over &&
           end == buffer->original.length;
}

static void decide_gap(ScrubBuffer *buffer, const SlTree *tree, size_t start, size_t end)
{
    bool allows_loose_bytes =
        tree && !is_truncated(buffer, tree, start, end) && !is_skipped_tail(buffer, tree, end);
    size_t loose = allows_loose_bytes ? MAX_LOOSE_BYTES : 0;
    size_t kept = tree ? structure_length(buffer->original, start, end, loose) : 0;

    buffer_keep(buffer, start, kept, STRUCTURE);
    buffer_overwrite(buffer, start + kept, end - start - kept);
}

void buffer_add_patterns_by_shape(const ScrubBuffer *buffer)
{
    SlBytes original = buffer->original;

    for (size_t start = 0, end; start < original.length; start = end + 1) {
        for (end = start; end < original.length && g_ascii_isdigit(original.data[end]); end++)
            if (buffer->dispositions[end] != PUBLIC && buffer->dispositions[end] != STRUCTURE)
                break;
        if (end > start)
            add_text_pattern_by_shape(buffer->pseudonyms,
                                      buffer_get_slice(buffer, start, end - start));
    }
}

void buffer_finish(ScrubBuffer *buffer, const SlTree *tree)
{
    const uint8_t *dispositions = buffer->dispositions, *gap;
    size_t length = buffer->original.length;

    for (size_t end = 0;
         end < length && (gap = memchr(dispositions + end, UNDECIDED, length - end)); end++) {
        size_t start = (size_t)(gap - dispositions);

        for (end = start; end < length && dispositions[end] == UNDECIDED && is_shown(buffer, end);)
            end++;
        if (end > start)
            decide_gap(buffer, tree, start, end);
    }
    buffer_add_patterns_by_shape(buffer);
}

static void commit_extent(const ScrubBuffer *buffer, PacketStore *store, Extent extent)
{
    const uint8_t *restrict bytes = buffer->bytes + extent.offset;
    const uint8_t *restrict dispositions = buffer->dispositions + extent.offset;
    uint8_t *restrict stored_bytes = store->scrubbed.data + extent.position;
    uint8_t *restrict stored_dispositions = store->dispositions.data + extent.position;

    for (size_t i = 0; i < extent.length; i++) {
        /* A byte that an earlier event has decoded is not overwritten again. */
        if (dispositions[i] > OVERWRITTEN ||
            (dispositions[i] == OVERWRITTEN && stored_dispositions[i] <= OVERWRITTEN)) {
            stored_bytes[i] = bytes[i];
            stored_dispositions[i] = dispositions[i];
        }
    }
}

void buffer_commit(const ScrubBuffer *buffer, PacketStore *store, const GArray *extents)
{
    for (guint i = 0; i < extents->len; i++)
        if (store_matches(store, get_extent(extents, i), buffer->original))
            commit_extent(buffer, store, get_extent(extents, i));
}

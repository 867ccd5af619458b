/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "catalogue/content.h"

#include "base/ber.h"

/* Returns true if the file is known to have bytes that `content` lacks. */
static bool is_incomplete(const SlContent *content, const SlFileSpec *spec)
{
    return content->seen || (content->end != SL_END_KNOWN && spec &&
                             content->bytes.length < MAX(spec->size, spec->entry_size));
}

/*
 * Returns true if a short read looks like the whole file: it ends in padding, or with the last of
 * the objects inside the first one. Otherwise the terminal may have read only a header.
 */
static bool ends_at_boundary(SlBytes bytes)
{
    uint32_t tag;
    size_t length;

    return (bytes.length > 0 && bytes.data[bytes.length - 1] == 0xff) ||
           (sl_take_object_header(&bytes, &tag, &length) && length > bytes.length &&
            bytes.length > 0 && sl_are_objects(bytes));
}

static bool is_erased(const SlLayout *layout, const SlContent *content)
{
    /* Erased bytes further on say nothing of a beginning that was not seen. */
    if (content->seen && !content->seen[0])
        return false;
    if (!layout->ff_is_a_value && sl_bytes_erased(content->bytes))
        return true;
    return layout->erased && !content->seen && sl_bytes_match(content->bytes, layout->erased);
}

static SlContentStatus status_of(const SlDecoder *decoder, const SlLayout *layout,
                                 const SlNode *fields)
{
    if (decoder->fault)
        return SL_CONTENT_MALFORMED;
    if (decoder->partial)
        return SL_CONTENT_PARTIAL;
    return layout->ff_is_a_value || sl_node_has_values(fields) ? SL_CONTENT_DECODED
                                                               : SL_CONTENT_EMPTY;
}

SlTree sl_decode_content(SlArena *arena, const SlLayout *layout, const SlContent *content,
                         const SlSurroundings *surroundings)
{
    static const SlSurroundings nothing;
    SlTree tree = {.fields = sl_node_new_root(arena)};

    if (!surroundings)
        surroundings = &nothing;

    bool is_partial = is_incomplete(content, surroundings->spec);
    bool has_erased_prefix = layout && is_erased(layout, content);

    if (!layout || (has_erased_prefix && !is_partial)) {
        tree.status = layout ? SL_CONTENT_EMPTY : SL_CONTENT_UNKNOWN;
        tree.has_passed_over = !sl_bytes_erased(content->bytes);
        return tree;
    }

    SlDecoder decoder = {
        .arena = arena,
        .surroundings = surroundings,
        .end_is_likely =
            content->end == SL_END_LIKELY && !is_partial && ends_at_boundary(content->bytes),
        .window_start = content->window_offset,
        .window_end = content->window_offset + content->window_length,
    };
    SlReader r = sl_reader(&decoder, tree.fields, SL_IN_CONTENT, content->bytes);

    r.seen = content->seen;
    r.open_ended = content->end != SL_END_KNOWN;
    r.windowed = content->window_length > 0;
    tree.fields->summary = layout->summary;
    if (layout->read)
        layout->read(&r);
    else
        sl_read_items(&r, layout->items);
    sl_close(&r);

    /* Erased bytes have no fields. In a list, they are unused entries whatever follows. */
    if (has_erased_prefix) {
        const SlFileSpec *spec = surroundings->spec;
        bool needs_unseen_bytes =
            decoder.partial || decoder.fault ||
            (spec && (spec->size || content->bytes.length < spec->entry_size));

        return (SlTree){sl_node_new_root(arena),
                        needs_unseen_bytes ? SL_CONTENT_PARTIAL : SL_CONTENT_EMPTY,
                        .has_passed_over = !sl_bytes_erased(content->bytes)};
    }

    /* Zeros that make no sense in this layout are a file that was never filled in. */
    if (decoder.fault && !content->seen && content->bytes.length > 1 &&
        sl_bytes_match(content->bytes, SL_ZERO_FILLED))
        return (SlTree){sl_node_new_root(arena), SL_CONTENT_EMPTY, .has_passed_over = true};

    if (decoder.fault || decoder.partial)
        sl_node_prune(tree.fields);
    tree.status = status_of(&decoder, layout, tree.fields);
    tree.has_passed_over = decoder.has_passed_over;
    tree.fault = decoder.fault;
    tree.fault_offset = decoder.fault_offset;
    return tree;
}

const char *sl_content_status_name(SlContentStatus status)
{
    static const char *const names[] = {
        [SL_CONTENT_DECODED] = "decoded", [SL_CONTENT_EMPTY] = "empty",
        [SL_CONTENT_PARTIAL] = "partial", [SL_CONTENT_MALFORMED] = "malformed",
        [SL_CONTENT_UNKNOWN] = "unknown",
    };

    return names[status];
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/fields.h"

#include "privacy/policy.h"
#include "privacy/scrub/host-names.h"
#include "privacy/scrub/values.h"

/* Its layout may allow a number or a text more bytes than it needs: a length, a type, padding. */
#define SLACK 8

typedef struct {
    ScrubBuffer *buffer;
    const SlTree *tree;
    SlOrigin origin;
    const SlNode *last; /* that was replaced */
} Walk;

/*
 * A field that was decoded from elsewhere, such as a message in several records, is given the range
 * of all that it came from. It says nothing of those bytes.
 */
static bool accounts_for(const SlNode *node, SlBytes original)
{
    if (node->field->type == SL_BYTES)
        return original.length <= node->bytes.length + SLACK;
    if (node->field->type == SL_TEXT)
        return original.length <= 2 * node->text_length + SLACK;
    return original.length <= SLACK;
}

static void keep(ScrubBuffer *buffer, const SlNode *node)
{
    SlBytes original = buffer_get_slice(buffer, node->offset, node->length);

    if (!accounts_for(node, original))
        return;
    buffer_keep(buffer, node->offset, node->length, PUBLIC);
    if (node->field->type == SL_BYTES)
        add_bcd_patterns_by_shape(buffer->pseudonyms, original);
}

/* The name of a group is shown where a record has only its number. It is replaced in its file. */
static bool is_looked_up(const ScrubBuffer *buffer, const SlNode *node)
{
    return (node->field->type == SL_TEXT || node->field->type == SL_BYTES) && node->length == 1 &&
           buffer->dispositions[node->offset] == PUBLIC;
}

static void replace(ScrubBuffer *buffer, const SlNode *node, SlPrivacy method, unsigned flags)
{
    SlBytes original = buffer_get_slice(buffer, node->offset, node->length);
    uint8_t *out = buffer->bytes + node->offset;

    buffer_keep(buffer, node->offset, node->length, REPLACED);
    memset(buffer->dispositions + node->offset, REPLACED, node->length);
    if (method == SL_PRIVACY_KEEP_NESTED)
        memcpy(out, original.data, original.length);
    else if (method == SL_PRIVACY_TIMESTAMP)
        replace_time(buffer->pseudonyms, original, out);
    else if (method == SL_PRIVACY_CHANNEL_LIST)
        replace_bitmap(buffer->pseudonyms, original, out);
    else if (method == SL_PRIVACY_CDMA_IMSI)
        replace_cdma_imsi(buffer->pseudonyms, node->text, original, out);
    else if (node->field->type == SL_TEXT)
        replace_text(buffer->pseudonyms, node, method, flags & SL_SECRET, original, out);
    else if (node->field->type == SL_BYTES)
        replace_bytes(buffer->pseudonyms, original, out);
    else
        replace_integer(buffer->pseudonyms, node->number, original, out);
}

static void overwrite(const Walk *walk, const SlNode *node, SlPrivacy method)
{
    ScrubBuffer *buffer = walk->buffer;
    size_t fault = walk->tree->fault_offset;

    buffer_overwrite(buffer, node->offset, node->length);
    if (method == SL_PRIVACY_CARRIER && buffer->carriers)
        extents_add(buffer->carriers, node->offset, 0, node->length);

    /* What broke its layout goes on breaking it. */
    if (walk->tree->fault && node->field == &sl_field_undecoded && fault >= node->offset &&
        fault < node->offset + node->length)
        memset(buffer->bytes + node->offset, OPAQUE_MARKER,
               MIN(fault - node->offset + OPAQUE_MARKER_SIZE, node->length));
}

/* The entries of a list may all have the range of the whole, and then one pseudonym does for all.
 */
static bool repeats_last(const Walk *walk, const SlNode *node)
{
    const SlNode *last = walk->last;

    return last && node->length > SLACK && last->field == node->field &&
           last->offset == node->offset && last->length == node->length;
}

/* Where fields overlap, one that is replaced wins over one that is kept, whatever their order. */
static void apply_value(Walk *walk, const SlNode *node, unsigned inherited)
{
    ScrubBuffer *buffer = walk->buffer;
    SlPrivacy method = sl_node_get_policy(node, inherited).method;

    if (node->field->type == SL_TEXT && node->text_length == 0) /* it has the range of its tag */
        return;
    if (buffer->overwrites_strings && sl_is_string_value(node) &&
        (method == SL_PRIVACY_KEEP || method == SL_PRIVACY_HOST_NAME || method == SL_PRIVACY_APN))
        method = SL_PRIVACY_OPAQUE;
    if (method == SL_PRIVACY_KEEP) {
        keep(buffer, node);
    } else if (method == SL_PRIVACY_FRAMING) {
        buffer_keep(buffer, node->offset, node->length, STRUCTURE);
    } else if (method == SL_PRIVACY_ZERO_FILL) {
        memset(buffer->bytes + node->offset, 0x00, node->length);
        memset(buffer->dispositions + node->offset, OVERWRITTEN, node->length);
    } else if (method == SL_PRIVACY_HOST_NAME) {
        if (accounts_for(node, buffer_get_slice(buffer, node->offset, node->length)) &&
            !replace_host_name(buffer, node))
            replace(buffer, node, method, 0);
    } else if (method == SL_PRIVACY_APN) {
        if (!replace_apn(buffer, node))
            replace(buffer, node, method, 0);
    } else if (method == SL_PRIVACY_OPAQUE || method == SL_PRIVACY_CARRIER) {
        overwrite(walk, node, method);
    } else if (!repeats_last(walk, node) && !is_looked_up(buffer, node)) {
        replace(buffer, node, method, inherited | node->field->flags);
        walk->last = node;
    }
}

static void apply_group(Walk *walk, const SlNode *group, unsigned inherited)
{
    for (const SlNode *node = group->first; node; node = node->next) {
        if (sl_node_has_children(node))
            apply_group(walk, node, inherited | (node->is_list ? 0 : node->field->flags));
        else if (node->origin == walk->origin && node->length > 0 &&
                 (size_t)node->offset + node->length <= walk->buffer->original.length)
            apply_value(walk, node, inherited);
    }
}

void buffer_apply_fields(ScrubBuffer *buffer, const SlTree *tree, SlOrigin origin)
{
    Walk walk = {buffer, tree, origin, nullptr};

    apply_group(&walk, tree->fields, 0);
}

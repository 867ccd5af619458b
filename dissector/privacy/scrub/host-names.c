/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/host-names.h"

#include "fields/host-name.h"
#include "privacy/scrub/values.h"

static constexpr uint8_t DNS_POINTER_MARK = 0xc0;
static constexpr size_t DNS_POINTER_SIZE = 2;
static constexpr size_t MAX_KEY_LENGTH = 255;

/*
 * Replaces `length` bytes at `offset` with letters. `suffix` is the name from this label on. It is
 * part of the key, so that equal digits of an ENUM name do not get equal pseudonyms.
 */
static void replace_label(ScrubBuffer *buffer, size_t offset, size_t length, const char *suffix)
{
    const char *parent = suffix + strcspn(suffix, ".");
    g_autofree char *kind = g_ascii_strdown(parent, (gssize)strnlen(parent, MAX_KEY_LENGTH));
    g_autofree uint8_t *label = g_malloc(length);
    g_autofree UnitRange *ranges = g_new(UnitRange, length);

    for (size_t i = 0; i < length; i++) {
        label[i] = (uint8_t)g_ascii_tolower((char)buffer->original.data[offset + i]);
        ranges[i] = ANY_LETTER;
    }
    pseudonyms_get(buffer->pseudonyms, kind, (SlBytes){label, length}, ranges, length,
                   buffer->bytes + offset);
    memset(buffer->dispositions + offset, REPLACED, length);
}

/* Decides the DNS labels (RFC 1035 4.1.4) at `offset`. `name` is the complete name as text. */
static void replace_host_labels(ScrubBuffer *buffer, size_t offset, size_t max_length,
                                const char *name)
{
    SlPublicRanges ranges = sl_find_public_ranges(name);
    size_t cursor = offset, end = offset + max_length, label_start = 0;

    while (cursor < end) {
        size_t length = buffer->original.data[cursor];

        if (length == 0 || length >= DNS_POINTER_MARK) {
            length = MIN(length ? DNS_POINTER_SIZE : 1, end - cursor);
            buffer_keep(buffer, cursor, length, STRUCTURE);
            return;
        }
        buffer_keep(buffer, cursor++, 1, STRUCTURE);
        length = MIN(length, end - cursor);

        size_t label_end = label_start + strcspn(name + label_start, ".");
        if (label_start >= ranges.domain_start && label_start < label_end &&
            label_end <= ranges.domain_end)
            buffer_keep(buffer, cursor, length, PUBLIC);
        else
            replace_label(buffer, cursor, length, name + label_start);
        label_start = label_end + (name[label_end] == '.');
        cursor += length;
    }
}

/* `text` is at `offset` of the buffer. */
static void replace_plain_name(ScrubBuffer *buffer, size_t offset, const char *text)
{
    SlPublicRanges ranges = sl_find_public_ranges(text);
    size_t length = strlen(text), start = ranges.scheme_end;

    /* Without a domain, the dots are not known to separate labels. */
    while (start < ranges.domain_start) {
        size_t label_length =
            ranges.domain_start < length ? strcspn(text + start, ".@") : length - start;

        replace_label(buffer, offset + start, label_length, text + start);
        start += label_length + 1;
    }
    if (ranges.domain_end < length)
        replace_label(buffer, offset + ranges.domain_end, length - ranges.domain_end, "");
    buffer_keep(buffer, offset, length, PUBLIC);
}

/* Returns true if `bytes` are exactly a sequence of labels, with or without a terminator. */
static bool is_label_sequence(SlBytes bytes)
{
    size_t offset = 0;

    while (offset < bytes.length && bytes.data[offset] && bytes.data[offset] < DNS_POINTER_MARK)
        offset += 1U + bytes.data[offset];
    if (offset < bytes.length)
        offset += bytes.data[offset] ? DNS_POINTER_SIZE : 1;
    return offset == bytes.length;
}

bool replace_host_name(ScrubBuffer *buffer, const SlNode *node)
{
    SlBytes original = {buffer->original.data + node->offset, node->length};
    SlPublicRanges ranges = sl_find_public_ranges(node->text);

    if (sl_bytes_start_with(original, (SlBytes){(const uint8_t *)node->text, node->text_length}))
        replace_plain_name(buffer, node->offset, node->text);
    else if (ranges.domain_start == ranges.scheme_end && ranges.domain_end == node->text_length)
        buffer_keep(buffer, node->offset, node->length, PUBLIC);
    else if (is_label_sequence(original))
        replace_host_labels(buffer, node->offset, node->length, node->text);
    else
        return false;
    return true;
}

bool replace_apn(ScrubBuffer *buffer, const SlNode *node)
{
    /* As labels, the name has one more byte than its text: the length of the first label. */
    size_t text_offset = node->offset + (node->length > node->text_length);
    const uint8_t *coded = buffer->original.data + text_offset;
    size_t plmn_label_count = 0;

    if (text_offset + node->text_length != node->offset + node->length)
        return false;
    for (size_t i = 0; i < node->text_length; i++)
        if (node->text[i] != '.' && (uint8_t)node->text[i] != coded[i])
            return false;
    for (size_t start = 0, length; start < node->text_length; start += length + 1) {
        length = strcspn(node->text + start, ".");

        g_autofree char *label = g_strndup(node->text + start, length);
        if (!strpbrk(label, "0123456789") ||
            (sl_is_plmn_label(node->text + start) && ++plmn_label_count <= 2))
            continue;
        replace_text(buffer->pseudonyms, &(SlNode){.text = label, .text_length = length},
                     SL_PRIVACY_REPLACE, false, (SlBytes){coded + start, length},
                     buffer->bytes + text_offset + start);
        memset(buffer->dispositions + text_offset + start, REPLACED, length);
    }
    buffer_keep(buffer, node->offset, node->length, PUBLIC);
    return true;
}

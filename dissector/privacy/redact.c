/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/redact.h"

#include "card/remote.h"
#include "codecs/identity-shape.h"
#include "decode/remote.h"
#include "fields/host-name.h"
#include "privacy/policy.h"

/* A value of at most this many bytes is a code, a tag or a file identifier. */
static constexpr size_t MAX_CODE_SIZE = 3;

typedef enum {
    MASK_FLAGGED,
    MASK_STRINGS, /* also those for which sl_is_string_value() is true */
    MASK_ALL,
} MaskScope;

bool sl_is_untrusted_content(const SlEvent *event, const SlTree *tree)
{
    return event->has_content && (event->selection_is_doubtful || tree->fault);
}

/* The strings of an ATR and an FCP name the card's make and its files; tracking needs them. */
bool sl_is_untrusted_message(const SlEvent *event, const SlTree *tree)
{
    return tree->fault && !event->has_content && event->command &&
           !sl_event_is(event, SL_CMD_SELECT) && !sl_event_is(event, SL_CMD_STATUS);
}

/* The value of a text or bytes field; empty for other types. */
static SlBytes get_string(const SlNode *node)
{
    if (sl_node_type(node) == SL_TEXT)
        return (SlBytes){(const uint8_t *)node->text, node->text_length};
    return sl_node_type(node) == SL_BYTES ? node->bytes : (SlBytes){};
}

/* A node of an episode has no range. */
bool sl_is_string_value(const SlNode *node)
{
    SlBytes value = get_string(node);

    return value.length > 0 && (node->length ? node->length : value.length) > MAX_CODE_SIZE;
}

static size_t identity_length_at(SlBytes bytes, size_t offset)
{
    SlBytes rest = {bytes.data + offset, bytes.length - offset};
    size_t length = sl_imsi_length_at(rest);

    if (!length)
        length = sl_iccid_length_at(rest);
    return length ? length : sl_digit_text_length_at(rest);
}

static bool holds_identity(const SlNode *node)
{
    SlBytes value = get_string(node);

    for (size_t offset = 0; offset < value.length; offset++)
        if (identity_length_at(value, offset))
            return true;
    return false;
}

static bool is_empty_value(const SlNode *node)
{
    if (node->field->type == SL_BYTES)
        return node->bytes.length == 0;
    return node->field->type == SL_TEXT && node->text_length == 0;
}

static void set_masked_text(SlNode *node, const char *text)
{
    node->original_text = node->field->flags & SL_ENUMERATED ? node->text : nullptr;
    node->is_masked = true;
    node->text = text;
    node->text_length = strlen(text);
}

/* Returns false if the whole name is public. */
static bool mask_host_name(SlArena *arena, SlNode *node)
{
    SlPublicRanges ranges = sl_find_public_ranges(node->text);
    bool has_prefix = ranges.domain_start > ranges.scheme_end;
    bool has_path = node->text[ranges.domain_end] != '\0';

    if (!has_prefix && !has_path)
        return false;
    set_masked_text(node,
                    sl_arena_printf(arena, "%.*s%s%.*s%s", (int)ranges.scheme_end, node->text,
                                    has_prefix ? SL_MASK : "",
                                    (int)(ranges.domain_end - ranges.domain_start),
                                    node->text + ranges.domain_start, has_path ? SL_MASK : ""));
    return true;
}

static bool mask_value(SlArena *arena, SlNode *node, MaskScope scope, unsigned group_flags)
{
    SlPolicy policy = sl_node_get_policy(node, group_flags);
    bool is_host_name = node->field->flags & SL_HOST_NAME;
    bool masks_all = policy.is_masked || scope == MASK_ALL;

    if (node->is_masked) {
        if (masks_all && is_host_name)
            set_masked_text(node, SL_MASK);
        return true;
    }
    if (is_empty_value(node))
        return false;
    if (is_host_name && !masks_all && scope == MASK_FLAGGED)
        return mask_host_name(arena, node);
    if (!masks_all && !is_host_name && !holds_identity(node) &&
        !(scope == MASK_STRINGS && sl_is_string_value(node)))
        return false;
    set_masked_text(node, SL_MASK);
    return true;
}

/* Returns true if anything was masked. `group_flags` has the flags of the groups around `node`. */
static bool mask(SlArena *arena, SlNode *node, MaskScope scope, unsigned group_flags)
{
    bool has_masked = false;

    if (!sl_node_has_children(node))
        return mask_value(arena, node, scope, group_flags);
    for (SlNode *child = node->first; child; child = child->next)
        has_masked |=
            mask(arena, child, scope, group_flags | (node->field ? node->field->flags : 0));
    return has_masked;
}

/*
 * Replaces all fields of `group` with one masked value, since the keys and the number of entries
 * also reveal bits. The detached nodes are masked too: the caller may have pointers to them.
 */
static void withhold_fields(SlArena *arena, SlNode *group)
{
    mask(arena, group, MASK_ALL, 0);
    group->first = group->last = nullptr;
    group->summary = SL_MASK;
    set_masked_text(sl_node_add(arena, group, &sl_field_undecoded), SL_MASK);
}

static bool masks_range(const SlNode *node, size_t start, size_t end)
{
    if (!sl_node_has_children(node))
        return node->is_masked && node->offset <= start && end <= node->offset + node->length;
    for (const SlNode *child = node->first; child; child = child->next)
        if (masks_range(child, start, end))
            return true;
    return false;
}

/*
 * Text with a bad character is given twice, as text and as undecoded bytes, so masking the bytes is
 * not enough. An MCC or an MNC may stay.
 */
static bool shows_range_as_text(const SlNode *node, size_t start, size_t end)
{
    if (!sl_node_has_children(node))
        return !node->is_masked && sl_node_type(node) == SL_TEXT &&
               node->text_length > strlen("001") && node->offset < end &&
               start < node->offset + node->length;
    for (const SlNode *child = node->first; child; child = child->next)
        if (shows_range_as_text(child, start, end))
            return true;
    return false;
}

/*
 * After a lost SELECT, an IMSI is decoded by another file's layout: as a list of services, say,
 * from which it could be read back. Its first byte is only a length, or the 89 of an ICCID.
 */
static bool gives_identity_away(const SlTree *tree)
{
    for (size_t offset = 0; offset < tree->content.length; offset++) {
        size_t length = identity_length_at(tree->content, offset);

        if (length && (!masks_range(tree->fields, offset + 1, offset + length) ||
                       shows_range_as_text(tree->fields, offset + 1, offset + length)))
            return true;
        offset += length ? length - 1 : 0;
    }
    return false;
}

static void redact_tree(SlTree *tree, MaskScope scope, bool is_untrusted)
{
    SlArena *arena = sl_node_get_arena(tree->fields);
    bool has_masked = mask(arena, tree->fields, scope, 0);

    if ((is_untrusted && tree->fields->first) || gives_identity_away(tree)) {
        has_masked = true;
        withhold_fields(arena, tree->fields);
    }
    tree->bytes_are_hidden = has_masked || scope == MASK_ALL || tree->fault ||
                             tree->has_passed_over || tree->status == SL_CONTENT_PARTIAL ||
                             tree->status == SL_CONTENT_UNKNOWN;
}

void sl_redact_tree(SlTree *tree)
{
    redact_tree(tree, MASK_FLAGGED, tree->status == SL_CONTENT_MALFORMED);
}

void sl_episode_redact(SlEpisode *episode)
{
    sl_redact_tree(&(SlTree){.fields = episode->fields});
}

void sl_redact_strings(SlNode *root)
{
    mask(sl_node_get_arena(root), root, MASK_STRINGS, 0);
}

void sl_redact_whole_tree(SlTree *tree)
{
    redact_tree(tree, MASK_ALL, tree->status == SL_CONTENT_MALFORMED);
}

/* The tree of a secured packet contains that of each command in its script. */
static void redact_remote_commands(const SlEvent *event, SlNode *root)
{
    SlArena *arena = sl_node_get_arena(root);
    const SlNode *list = sl_node_find(root, &sl_field_remote_script_command);
    size_t index = 0;

    for (SlNode *group = list ? list->first : nullptr; group; group = group->next) {
        const SlEvent *command = sl_remote_command(event, index++);
        SlNode *fields = group->last;

        if (!sl_node_has_children(fields))
            continue;

        SlTree tree = sl_decode_tree(arena, command).tree;
        if (sl_is_untrusted_content(command, &tree) || sl_is_untrusted_message(command, &tree))
            withhold_fields(arena, fields);
    }
}

/* Whether the event's tree accounts for its bytes. */
static bool is_understood(const SlEvent *event)
{
    if (!event->command)
        return event->type != SL_EVENT_DAMAGED;
    if (event->has_content)
        return !sl_event_is(event, SL_CMD_INCREASE);
    /* A block means nothing alone, and refused content is never decoded. */
    return event->command->decode && !sl_is_secured(event->header.cla) &&
           event->joined.length == 0 && !sl_event_is_read(event) && !sl_event_is_update(event);
}

void sl_redact_event(const SlEvent *event, SlDecoded *decoded)
{
    MaskScope scope = event->was_ciphered                              ? MASK_ALL
                      : sl_is_untrusted_message(event, &decoded->tree) ? MASK_STRINGS
                                                                       : MASK_FLAGGED;

    if (event->remote)
        redact_remote_commands(event, decoded->tree.fields);
    redact_tree(&decoded->tree, scope, sl_is_untrusted_content(event, &decoded->tree));
    if (!is_understood(event))
        decoded->tree.bytes_are_hidden = true;
}

void sl_append_raw(GString *out, SlBytes bytes, bool hidden)
{
    if (!hidden) {
        sl_append_hex(out, bytes);
        return;
    }

    char *at = sl_string_room(out, 2 * bytes.length);
    memset(at, 'x', 2 * bytes.length);
    sl_string_end_at(out, at + 2 * bytes.length);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "nodes.h"

#include "fields.h"
#include "remote.h"

/* A list up to this length needs no subtree of its own to keep its neighbours in sight. */
#define SHORT_LIST 3

static proto_item *add_item(proto_tree *tree, const SlNode *node, Place at)
{
    int hf = fields_ids(node->field)->hf;

    switch (node->field->type) {
    case SL_GROUP:
        return proto_tree_add_item(tree, hf, at.tvb, at.offset, at.length, ENC_NA);
    case SL_INT:
        return proto_tree_add_int64(tree, hf, at.tvb, at.offset, at.length, node->integer);
    case SL_BOOL:
        return proto_tree_add_boolean(tree, hf, at.tvb, at.offset, at.length, node->number != 0);
    case SL_BYTES:
        return proto_tree_add_bytes_with_length(tree, hf, at.tvb, at.offset, at.length,
                                                node->bytes.data, (int)node->bytes.length);
    case SL_TEXT:
        return proto_tree_add_string(tree, hf, at.tvb, at.offset, at.length, node->text);
    default:
        if (fields_is_wide(node->field))
            return proto_tree_add_uint64(tree, hf, at.tvb, at.offset, at.length, node->number);
        return proto_tree_add_uint(tree, hf, at.tvb, at.offset, at.length, (uint32_t)node->number);
    }
}

/* The label is the terminal's, with the number that a filter needs beside an enumeration's name. */
static void set_label(proto_item *item, GString *label, const SlNode *node)
{
    const SlField *field = node->field;

    sl_append(label, field->label);
    if (node->position) {
        sl_append_char(label, ' ');
        sl_append_uint(label, node->position);
    }
    sl_append(label, ": ");

    size_t start = label->len;
    sl_append_value(label, node, nullptr);
    if (label->len == start)
        g_string_truncate(label, start - strlen(": "));
    if (field->type == SL_ENUM && sl_value_name(field->names, node->number))
        g_string_append_printf(label, field->flags & SL_HEX ? " (0x%02x)" : " (%u)",
                               (unsigned)node->number);
    proto_item_set_text(item, "%s", label->str);
}

static void add_node(proto_tree *tree, Places *places, const SlNode *node)
{
    proto_item *item =
        add_item(tree, node, places_find(places, node->origin, node->offset, node->length));

    if (nodes_are_shown(tree))
        set_label(item, frame_text(places->frame), node);
    if (node->field->type != SL_GROUP)
        return;

    proto_tree *subtree = proto_item_add_subtree(item, fields_ids(node->field)->group_ett);
    const Frame *frame = places->frame;

    nodes_add(subtree, places, node);
    if (node->field == &sl_field_remote_script_command)
        remote_add_command(subtree, frame,
                           sl_remote_command(frame->record.event, places->commands_shown++));
}

static proto_tree *fold(proto_tree *tree, Places *places, const SlNode *list, size_t count)
{
    size_t start = list->first->offset, end = start;
    GString *label = frame_text(places->frame);

    for (const SlNode *entry = list->first; entry; entry = entry->next) {
        if (entry->origin != list->first->origin)
            continue;
        start = MIN(start, entry->offset);
        end = MAX(end, (size_t)entry->offset + entry->length);
    }

    Place at = places_find(places, list->first->origin, start, end - start);
    g_string_printf(label, "%s, %zu entries: ", list->field->label, count);
    sl_append_summary(label, list, nullptr);
    return proto_tree_add_subtree(tree, at.tvb, at.offset, at.length,
                                  fields_ids(list->field)->list_ett, nullptr, label->str);
}

static void add_list(proto_tree *tree, Places *places, const SlNode *list, bool is_alone)
{
    size_t count = 0;

    for (const SlNode *entry = list->first; entry; entry = entry->next)
        count++;
    if (count > SHORT_LIST && !is_alone && nodes_are_shown(tree))
        tree = fold(tree, places, list, count);
    nodes_add(tree, places, list);
}

void nodes_add(proto_tree *tree, Places *places, const SlNode *group)
{
    for (const SlNode *node = group->first; node; node = node->next) {
        if (node->is_list)
            add_list(tree, places, node, node == group->first && !node->next);
        else
            add_node(tree, places, node);
    }
}

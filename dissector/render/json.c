/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "render/json.h"

static void add_members(GString *out, const SlNode *group)
{
    for (const SlNode *child = group->first; child; child = child->next)
        sl_json_add_node(out, sl_node_key(child), child);
}

static void add_numbered(GString *out, const char *key, uint64_t number, const char *name)
{
    sl_json_begin_object(out, key);
    sl_json_add_uint(out, "number", number);
    sl_json_add_string(out, "name", name);
    sl_json_end_object(out);
}

/* The entries of a bit table are in ascending order, so each search resumes at `cursor`. */
static const char *find_next_name(const SlNode *entry, const SlValueName **cursor)
{
    for (const SlValueName *name = *cursor; name->name; name++) {
        if (name->value == entry->number) {
            *cursor = name;
            return name->name;
        }
    }
    return sl_value_name(entry->field->names, entry->number);
}

static void add_positioned(GString *out, const SlNode *entry)
{
    sl_json_begin_object(out, nullptr);
    sl_json_add_uint(out, "position", entry->position);
    if (sl_node_has_children(entry))
        add_members(out, entry);
    else
        sl_json_add_node(out, sl_node_key(entry), entry);
    sl_json_end_object(out);
}

static void add_list(GString *out, const char *key, const SlNode *list)
{
    const SlValueName *cursor = list->field->names;

    sl_json_begin_array(out, key);
    for (const SlNode *entry = list->first; entry; entry = entry->next) {
        if (entry->position)
            add_positioned(out, entry);
        else if (sl_node_type(entry) == SL_NUMBERED)
            add_numbered(out, nullptr, entry->number, find_next_name(entry, &cursor));
        else
            sl_json_add_node(out, nullptr, entry);
    }
    sl_json_end_array(out);
}

static void add_enum(GString *out, const char *key, const SlNode *node)
{
    const char *name = sl_value_name(node->field->names, node->number);

    if (name)
        sl_json_add_string(out, key, name);
    else
        sl_json_add_uint(out, key, node->number);
}

void sl_json_add_node(GString *out, const char *key, const SlNode *node)
{
    if (node->is_list) {
        add_list(out, key, node);
        return;
    }

    switch (sl_node_type(node)) {
    case SL_GROUP:
        sl_json_begin_object(out, key);
        add_members(out, node);
        sl_json_end_object(out);
        break;
    case SL_UINT:
        sl_json_add_uint(out, key, node->number);
        break;
    case SL_INT:
        sl_json_add_int(out, key, node->integer);
        break;
    case SL_BOOL:
        sl_json_add_bool(out, key, node->number);
        break;
    case SL_ENUM:
        add_enum(out, key, node);
        break;
    case SL_NUMBERED:
        add_numbered(out, key, node->number, sl_value_name(node->field->names, node->number));
        break;
    case SL_BYTES:
        sl_json_add_hex(out, key, node->bytes, false);
        break;
    case SL_TEXT:
        sl_json_add_string(out, key, node->text);
        break;
    }
}

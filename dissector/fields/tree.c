/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/tree.h"

static SlNode *new_node(SlArena *arena, const SlField *field)
{
    SlNode *node = sl_arena_alloc(arena, sizeof(SlNode));

    memset(node, 0, sizeof(SlNode));
    node->field = field;
    return node;
}

static SlNode *append(SlNode *parent, SlNode *node)
{
    if (parent->last)
        parent->last->next = node;
    else
        parent->first = node;
    parent->last = node;
    return node;
}

typedef struct {
    SlNode node;
    SlArena *arena;
} Root;

SlNode *sl_node_new_root(SlArena *arena)
{
    Root *root = sl_arena_alloc(arena, sizeof(Root));

    memset(&root->node, 0, sizeof(SlNode));
    root->arena = arena;
    return &root->node;
}

SlArena *sl_node_get_arena(const SlNode *root)
{
    g_assert(!root->field);
    return ((const Root *)root)->arena;
}

SlNode *sl_node_list(SlArena *arena, SlNode *group, const SlField *field)
{
    if (group->last && group->last->field == field)
        return group->last;
    for (SlNode *child = group->first; child; child = child->next)
        if (child->field == field)
            return child;

    SlNode *list = append(group, new_node(arena, field));
    list->is_list = true;
    return list;
}

SlNode *sl_node_add(SlArena *arena, SlNode *group, const SlField *field)
{
    SlNode *parent = field->plural ? sl_node_list(arena, group, field) : group;

    return append(parent, new_node(arena, field));
}

static bool may_enter(const SlNode *child)
{
    return sl_node_has_children(child) && !(child->field->flags & SL_ENCLOSED);
}

const SlNode *sl_node_find_child(const SlNode *group, const SlField *field)
{
    const SlNode *child = group->first;

    while (child && child->field != field)
        child = child->next;
    return child;
}

const SlNode *sl_node_find(const SlNode *group, const SlField *field)
{
    if (!group || !sl_node_has_children(group))
        return nullptr;

    const SlNode *found = sl_node_find_child(group, field);
    for (const SlNode *child = group->first; child && !found; child = child->next)
        found = may_enter(child) ? sl_node_find(child, field) : nullptr;
    return found;
}

static bool has_key(const SlNode *node, const char *key, size_t length)
{
    const SlField *field = node->field;

    if (node->is_list)
        return field->plural[0] == key[0] && strncmp(field->plural, key, length) == 0 &&
               field->plural[length] == '\0';
    return field->key_length == length && memcmp(field->key, key, length) == 0;
}

const SlNode *sl_node_find_key(const SlNode *group, const char *key, size_t length)
{
    for (const SlNode *child = group->first; child; child = child->next)
        if (has_key(child, key, length))
            return child;
    for (const SlNode *child = group->first; child; child = child->next) {
        const SlNode *found = may_enter(child) ? sl_node_find_key(child, key, length) : nullptr;

        if (found)
            return found;
    }
    return nullptr;
}

void sl_node_prune(SlNode *group)
{
    SlNode **link = &group->first;

    group->last = nullptr;
    while (*link) {
        SlNode *child = *link;

        if (sl_node_has_children(child))
            sl_node_prune(child);
        if (sl_node_has_children(child) && !child->first) {
            *link = child->next;
        } else {
            group->last = child;
            link = &child->next;
        }
    }
}

bool sl_node_has_values(const SlNode *node)
{
    if (!sl_node_has_children(node))
        return true;
    for (const SlNode *child = node->first; child; child = child->next)
        if (sl_node_has_values(child))
            return true;
    return false;
}

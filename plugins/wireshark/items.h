/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Adding the plugin's own fields. One that has no bytes is marked as generated. */
#pragma once

#include "fields.h"
#include "places.h"

static inline proto_item *items_mark(proto_item *item, Place at)
{
    if (at.length == 0)
        proto_item_set_generated(item);
    return item;
}

static inline proto_item *items_add_text(proto_tree *tree, OwnField field, Place at,
                                         const char *text)
{
    return items_mark(
        proto_tree_add_string(tree, own_ids.hf[field], at.tvb, at.offset, at.length, text), at);
}

static inline proto_item *items_add_number(proto_tree *tree, OwnField field, Place at,
                                           uint32_t number)
{
    return items_mark(
        proto_tree_add_uint(tree, own_ids.hf[field], at.tvb, at.offset, at.length, number), at);
}

static inline void items_add_flag(proto_tree *tree, OwnField field, Place at, bool value)
{
    items_mark(proto_tree_add_boolean(tree, own_ids.hf[field], at.tvb, at.offset, at.length, value),
               at);
}

/* Adds nothing for frame 0. */
static inline proto_item *items_add_link(proto_tree *tree, OwnField field, const Frame *frame,
                                         uint32_t target)
{
    return target ? items_add_number(tree, field, places_nowhere(frame), target) : nullptr;
}

static inline proto_tree *items_subtree(proto_item *item, OwnSubtree subtree)
{
    return proto_item_add_subtree(item, own_ids.ett[subtree]);
}

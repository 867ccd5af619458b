/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "changes.h"

#include "items.h"

typedef struct {
    const Frame *frame;
    proto_tree *tree;
    size_t count;
} Changes;

/* The texts are nullptr for a side that does not have the field. */
static void add_change(Changes *changes, const char *field, const char *before, const char *after)
{
    Place nowhere = places_nowhere(changes->frame);
    proto_item *item = items_add_text(changes->tree, HF_PREVIOUS_CHANGED, nowhere, field);
    proto_tree *tree = items_subtree(item, ETT_CHANGE);

    if (before && after)
        proto_item_set_text(item, "%s: %s \u2192 %s", field, before, after);
    else
        proto_item_set_text(item, "%s %s: %s", field, after ? "added" : "removed",
                            after ? after : before);
    if (before)
        items_add_text(tree, HF_PREVIOUS_OLD, nowhere, before);
    if (after)
        items_add_text(tree, HF_PREVIOUS_NEW, nowhere, after);
    changes->count++;
}

static const char *value_text(const Frame *frame, const SlNode *node)
{
    if (!node)
        return nullptr;
    sl_append_value(frame_text(frame), node, nullptr);
    return wmem_strdup(frame->pinfo->pool, frame->text->str);
}

static void take_change(const SlChange *change, void *user_data)
{
    Changes *changes = user_data;

    add_change(changes, change->field, value_text(changes->frame, change->before),
               value_text(changes->frame, change->after));
}

static const char *hex_text(const Frame *frame, SlBytes bytes)
{
    sl_append_hex(frame_text(frame), bytes);
    return wmem_strdup(frame->pinfo->pool, frame->text->str);
}

void changes_add(proto_tree *tree, const Frame *frame, const SlEvent *event)
{
    SlReplacement replacement;

    if (!sl_event_replacement(frame->arena, event, &replacement))
        return;

    proto_item *item = items_add_link(tree, HF_PREVIOUS_FRAME, frame,
                                      sl_journal_frame_of_label(frame->journal, replacement.frame));
    if (!replacement.differs) {
        proto_item_append_text(item, ", unchanged");
        return;
    }

    Changes changes = {frame, item ? items_subtree(item, ETT_PREVIOUS) : tree, 0};
    sl_compare_trees(replacement.before, replacement.after, take_change, &changes);
    if (changes.count == 0)
        add_change(&changes, "data", hex_text(frame, replacement.old_bytes),
                   hex_text(frame, replacement.new_bytes));
    proto_item_append_text(item, ", %zu %s", changes.count,
                           changes.count == 1 ? "change" : "changes");
}

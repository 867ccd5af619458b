/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/compare.h"

#include "base/align.h"
#include "base/hash.h"

constexpr int MAX_ALIGNMENT_EDITS = 512;

typedef struct {
    GString *field;
    SlChangeHandler handler;
    void *user_data;
    unsigned flags; /* of the field that is being compared, and its groups */
} Comparison;

static void compare_nodes(Comparison *comparison, const SlNode *before, const SlNode *after);

void sl_append_field_key(GString *field, const SlNode *member)
{
    if (field->len > 0)
        sl_append_char(field, '.');
    sl_append(field, sl_node_key(member));
}

void sl_append_field_position(GString *field, const SlNode *entry, size_t index)
{
    sl_append_char(field, '[');
    sl_append_uint(field, sl_node_type(entry) == SL_NUMBERED ? entry->number
                          : entry->position                  ? entry->position
                                                             : index + 1);
    sl_append_char(field, ']');
}

uint64_t sl_hash_node(uint64_t seed, const SlNode *node)
{
    uint64_t hash = sl_hash_word(seed, node ? (uintptr_t)node->field : 0);

    if (!node)
        return hash;
    if (sl_node_has_children(node)) {
        for (const SlNode *child = node->first; child; child = child->next)
            hash = sl_hash_node(hash, child);
        return sl_hash_word(hash, 0); /* delimits the children */
    }
    if (sl_node_type(node) == SL_BYTES)
        return sl_hash_view(hash, node->bytes);
    return sl_node_type(node) == SL_TEXT ? sl_hash_text(hash, node->text)
                                         : sl_hash_word(hash, node->number);
}

/* `index` is that of `after` in its list, or of `before` if `after` is nullptr. */
static void compare_entries(Comparison *comparison, const SlNode *before, const SlNode *after,
                            size_t index)
{
    size_t length = comparison->field->len;

    sl_append_field_position(comparison->field, after ? after : before, index);
    compare_nodes(comparison, before, after);
    g_string_truncate(comparison->field, length);
}

/* Equal numbers of unmatched entries are compared in pairs; otherwise they are removed or added. */
static void compare_hunk(Comparison *comparison, const SlNode **entries[SL_SIDES],
                         const SlHunk *hunk)
{
    size_t a = hunk->start[SL_SIDE_A] + hunk->equal, b = hunk->start[SL_SIDE_B] + hunk->equal;
    bool is_paired = hunk->changed[SL_SIDE_A] == hunk->changed[SL_SIDE_B] &&
                     entries[SL_SIDE_A][a]->field->type != SL_NUMBERED;

    for (size_t i = 0; !is_paired && i < hunk->changed[SL_SIDE_A]; i++)
        compare_entries(comparison, entries[SL_SIDE_A][a + i], nullptr, a + i);
    for (size_t i = 0; i < hunk->changed[SL_SIDE_B]; i++)
        compare_entries(comparison, is_paired ? entries[SL_SIDE_A][a + i] : nullptr,
                        entries[SL_SIDE_B][b + i], b + i);
}

static void compare_lists(Comparison *comparison, const SlNode *before, const SlNode *after)
{
    const SlNode *first[SL_SIDES] = {before ? before->first : nullptr,
                                     after ? after->first : nullptr};
    const SlNode **entries[SL_SIDES];
    g_autoptr(SlArena) arena = sl_arena_new();
    SlAlignInput input = {.max_edits = MAX_ALIGNMENT_EDITS};

    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        size_t count = 0;

        for (const SlNode *node = first[side]; node; node = node->next)
            count++;

        uint64_t *tokens = sl_arena_alloc(arena, count * sizeof(uint64_t));
        entries[side] = sl_arena_alloc(arena, count * sizeof(SlNode *));
        input.tokens[side] = tokens;
        for (const SlNode *node = first[side]; node; node = node->next) {
            entries[side][input.count[side]] = node;
            tokens[input.count[side]++] = sl_hash_node(0, node);
        }
    }

    g_auto(SlAlignment) alignment = sl_align(&input);
    for (SlHunk hunk = {}; sl_alignment_next_hunk(&alignment, &hunk);)
        compare_hunk(comparison, entries, &hunk);
}

static void compare_members(Comparison *comparison, const SlNode *either, const SlNode *before,
                            const SlNode *after)
{
    size_t length = comparison->field->len;
    unsigned flags = comparison->flags;

    comparison->flags |= either->field->flags;
    sl_append_field_key(comparison->field, either);
    if (either->is_list)
        compare_lists(comparison, before, after);
    else
        compare_nodes(comparison, before, after);
    comparison->flags = flags;
    g_string_truncate(comparison->field, length);
}

static void compare_groups(Comparison *comparison, const SlNode *before, const SlNode *after)
{
    for (const SlNode *child = before->first; child; child = child->next)
        compare_members(comparison, child, child, sl_node_find_child(after, child->field));
    for (const SlNode *child = after->first; child; child = child->next)
        if (!sl_node_find_child(before, child->field))
            compare_members(comparison, child, nullptr, child);
}

static void compare_nodes(Comparison *comparison, const SlNode *before, const SlNode *after)
{
    if (before && after && sl_node_has_children(before))
        compare_groups(comparison, before, after);
    else if (sl_hash_node(0, before) != sl_hash_node(0, after))
        comparison->handler(&(SlChange){comparison->field->str, before, after, comparison->flags},
                            comparison->user_data);
}

void sl_compare_trees(const SlNode *before, const SlNode *after, SlChangeHandler handler,
                      void *user_data)
{
    g_autoptr(GString) field = g_string_new(nullptr);
    Comparison comparison = {field, handler, user_data, 0};

    compare_groups(&comparison, before, after);
}

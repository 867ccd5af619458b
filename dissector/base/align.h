/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Computes a common subsequence of two token arrays, as diff(1) does, in linear time. */
#pragma once

#include <glib.h>
#include <stdint.h>

#include "base/side.h"

typedef struct {
    const uint64_t *tokens[SL_SIDES];
    size_t count[SL_SIDES];
    /* The edit script is minimal if it has at most this many edits. Time grows with the value. */
    int max_edits;
    /* May be nullptr. Lets entries `a` and `b` match although their tokens differ. */
    bool (*are_equivalent)(size_t a, size_t b, const void *user_data);
    const void *user_data;
} SlAlignInput;

/* The nth match in A pairs with the nth in B. Each array ends with an extra false. */
typedef struct {
    bool *is_matched[SL_SIDES];
    size_t count[SL_SIDES];
} SlAlignment;

SlAlignment sl_align(const SlAlignInput *input);
void sl_alignment_clear(SlAlignment *alignment);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlAlignment, sl_alignment_clear)

/* From `start`, `equal` entries that both sides have, then `changed` unmatched entries on each. */
typedef struct {
    size_t start[SL_SIDES];
    size_t equal;
    size_t changed[SL_SIDES];
} SlHunk;

/*
 * Advances `hunk`, which is zero before the first call. Returns false if the new hunk has no
 * changed entries: it is then the last, and has the common suffix.
 */
bool sl_alignment_next_hunk(const SlAlignment *alignment, SlHunk *hunk);

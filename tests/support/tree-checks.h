/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Bytes in, and assertions on a decoded tree. */
#pragma once

#include "catalogue/content.h"

/* Hex with any spaces; `ff*9` repeats a byte and 'text' stands for its ASCII bytes. */
GBytes *test_hex(const char *text);
SlBytes test_view(GBytes *bytes);

/* The tree as JSON with ' in place of ", as the tests write it. */
char *test_tree_json(const SlNode *tree);
char *test_tree_summary(const SlNode *tree);

/*
 * What holds for every tree: keys are unique in their group, text is valid UTF-8, it can be
 * formatted, and each range lies within sizes[origin].
 */
void test_assert_tree_is_sound(const SlNode *tree, const size_t *sizes);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Aligning runs of tokens. */
#include "base/align.h"

#define MAX_SHORT 40

/* Asserts that the matches pair equal tokens, and counts them. */
static size_t count_matches(const SlAlignInput *input)
{
    g_auto(SlAlignment) alignment = sl_align(input);
    size_t count = 0;
    SlHunk hunk = {};

    for (bool has_more = true; has_more; count += hunk.equal) {
        has_more = sl_alignment_next_hunk(&alignment, &hunk);
        for (size_t i = 0; i < hunk.equal; i++)
            g_assert_cmpuint(input->tokens[SL_SIDE_A][hunk.start[SL_SIDE_A] + i], ==,
                             input->tokens[SL_SIDE_B][hunk.start[SL_SIDE_B] + i]);
    }
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        g_assert_cmpuint(hunk.start[side] + hunk.equal, ==, input->count[side]);
    return count;
}

static size_t longest_common(const SlAlignInput *input)
{
    size_t table[MAX_SHORT + 1][MAX_SHORT + 1] = {0};

    for (size_t a = 0; a < input->count[SL_SIDE_A]; a++)
        for (size_t b = 0; b < input->count[SL_SIDE_B]; b++)
            table[a + 1][b + 1] = input->tokens[SL_SIDE_A][a] == input->tokens[SL_SIDE_B][b]
                                      ? table[a][b] + 1
                                      : MAX(table[a][b + 1], table[a + 1][b]);
    return table[input->count[SL_SIDE_A]][input->count[SL_SIDE_B]];
}

static void test_shortest(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    uint64_t tokens[SL_SIDES][MAX_SHORT];

    for (int round = 0; round < 2000; round++) {
        SlAlignInput input = {{tokens[SL_SIDE_A], tokens[SL_SIDE_B]}, .max_edits = 2 * MAX_SHORT};

        for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
            input.count[side] = (size_t)g_rand_int_range(random, 0, MAX_SHORT + 1);
            for (size_t i = 0; i < MAX_SHORT; i++)
                tokens[side][i] = (uint64_t)g_rand_int_range(random, 0, 2 + round % 6);
        }
        g_assert_cmpuint(count_matches(&input), ==, longest_common(&input));

        /* With too little effort, it is still an alignment. */
        input.max_edits = 1 + round % 5;
        g_assert_cmpuint(count_matches(&input), <=, longest_common(&input));
    }
}

static void test_insertions_beyond_the_effort(void)
{
    enum {
        BLOCK = 1000
    };
    static uint64_t a[3 * BLOCK], b[3 * BLOCK];

    /* A is x y u, and B is v x y. */
    for (size_t i = 0; i < 3 * BLOCK; i++) {
        a[i] = i < 2 * BLOCK ? i : i + 10 * BLOCK;
        b[i] = i < BLOCK ? i + 20 * BLOCK : i - BLOCK;
    }
    g_assert_cmpuint(
        count_matches(&(SlAlignInput){{a, b}, {3 * BLOCK, 3 * BLOCK}, .max_edits = 16}), ==,
        2 * BLOCK);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/align/shortest", test_shortest);
    g_test_add_func("/align/insertions-beyond-the-effort", test_insertions_beyond_the_effort);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The values of an entry must not depend on frame numbers, which may repeat or fall. */
#include "analysis/diff/value-history.h"

/* Reads 0011 and then 2233, a byte with each command. */
static void test_frames_are_labels(gconstpointer frames)
{
    static const uint8_t bytes[] = {0x00, 0x11, 0x22, 0x33};
    const uint32_t *frame = frames;
    ValueHistory history = {0};

    for (uint32_t i = 0; i < sizeof(bytes); i++)
        sl_value_history_add(&history, &(ContentAccess){.bytes = {bytes + i, 1},
                                                        .offset = i % 2,
                                                        .position = {i + 1, frame[i]}});
    sl_value_history_finish(&history);

    g_assert_cmpuint(history.values->len, ==, 2);
    for (size_t i = 0; i < history.values->len; i++) {
        const Value *value = history.values->pdata[i];

        g_assert_cmpmem(value->bytes, value->length, bytes + 2 * i, 2);
        g_assert_cmpuint(sl_diff_get_value_frame(value, 0, 2), ==, frame[2 * i + 1]);
    }
    sl_value_history_clear(&history);
}

/* Reads 0011, and then 00 and 33. The 00 of the first value must stay in it. */
static void test_change_within_one_frame(void)
{
    static const uint8_t before[] = {0x00, 0x11}, after[] = {0x00, 0x33};
    ValueHistory history = {0};

    sl_value_history_add(&history, &(ContentAccess){.bytes = {before, 2}, .position = {1, 7}});
    sl_value_history_add(&history, &(ContentAccess){.bytes = {after, 1}, .position = {2, 7}});
    sl_value_history_add(&history,
                         &(ContentAccess){{after + 1, 1}, .offset = 1, .position = {3, 7}});
    sl_value_history_finish(&history);

    g_assert_cmpuint(history.values->len, ==, 2);

    const Value *first = history.values->pdata[0], *second = history.values->pdata[1];
    g_assert_cmpmem(first->bytes, first->length, before, 2);
    g_assert_cmpmem(second->bytes, second->length, after, 2);
    sl_value_history_clear(&history);
}

int main(int argc, char **argv)
{
    static const uint32_t repeating[] = {7, 7, 7, 7}, falling[] = {9, 8, 7, 6};

    g_test_init(&argc, &argv, nullptr);
    g_test_add_data_func("/value-history/repeating-frames", repeating, test_frames_are_labels);
    g_test_add_data_func("/value-history/falling-frames", falling, test_frames_are_labels);
    g_test_add_func("/value-history/change-within-one-frame", test_change_within_one_frame);
    return g_test_run();
}

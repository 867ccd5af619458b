/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Runs every topic's scripts as they are, and again with bytes changed at random. */
#include "commands/cases.h"

#define SEED 7816
#define ROUNDS_PER_SCRIPT 40

SL_REGISTRY(scripts, CommandCases);

typedef struct {
    GRand *random;
    SlArena *arena;
    SlSenders *senders;
} Mutator;

static size_t topic_count(void)
{
    return ((uintptr_t)scripts_end - (uintptr_t)scripts_begin) / sizeof(CommandCases);
}

static void check_soundness(const SlEvent *event, void *user_data)
{
    Mutator *mutator = user_data;
    SlDecoded decoded = sl_decode_event(mutator->arena, event);
    const size_t sizes[] = {decoded.content.length, SL_HEADER_SIZE, event->request.length,
                            event->response.length, event->joined.length};

    test_assert_tree_is_sound(decoded.tree.fields, sizes);
    sl_arena_reset(mutator->arena);
}

static void feed_mutated(const SlPacket *original, const char *, void *user_data)
{
    Mutator *mutator = user_data;
    SlPacket packet = *original;
    g_autofree uint8_t *bytes = g_memdup2(packet.payload.data, packet.payload.length);

    if (packet.payload.length > 0 && g_rand_boolean(mutator->random))
        bytes[g_rand_int(mutator->random) % packet.payload.length] ^= g_rand_int(mutator->random);
    packet.payload.data = bytes;
    sl_senders_feed(mutator->senders, &packet);
}

static void test_mutated_scripts(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autoptr(SlArena) arena = sl_arena_new();
    Mutator mutator = {random, arena, nullptr};

    for (const CommandCases *topic = scripts_begin; topic < scripts_begin + topic_count();
         topic++) {
        for (size_t i = 0; i < topic->count * ROUNDS_PER_SCRIPT; i++) {
            mutator.senders =
                sl_senders_new(test_catalogue(), SL_TRACK_LATEST, check_soundness, &mutator);
            test_each_packet(topic->scripts[i % topic->count].script, feed_mutated, &mutator);
            sl_senders_flush(mutator.senders);
            sl_senders_free(mutator.senders);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (const CommandCases *topic = scripts_begin; topic < scripts_begin + topic_count();
         topic++) {
        g_autofree char *path = g_strconcat("commands/", topic->topic, nullptr);

        test_add_scripts(path, topic->scripts, topic->count);
    }
    g_test_add_func("/commands/all/mutated-scripts", test_mutated_scripts);
    return g_test_run();
}

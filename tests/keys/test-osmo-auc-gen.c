/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Seeded keys and challenges, with Osmocom's osmo-auc-gen as the network. */
#include "keys/algorithms.h"
#include "keys/hex.h"
#include "keys/verify.h"
#include "support/run.h"

#define ROUNDS 12

static const char *random_hex(SlArena *arena, GRand *random)
{
    uint8_t bytes[16];

    for (size_t i = 0; i < sizeof(bytes); i++)
        bytes[i] = (uint8_t)g_rand_int(random);
    return to_hex(arena, bytes, sizeof(bytes));
}

/* From a line such as "RES:\t0123". */
static const char *value_of(SlArena *arena, const char *output, const char *name)
{
    const char *start = strstr(output, sl_arena_printf(arena, "\n%s:\t", name));

    g_assert_nonnull(start);
    start = strchr(start, '\t') + 1;
    return sl_arena_printf(arena, "%.*s", (int)strcspn(start, "\n"), start);
}

/* The network's tool cannot make an AUTS, but it verifies one. */
static SlBytes auts_for(SlArena *arena, SlSubscription *subscription, SlBytes rand, uint64_t sqn)
{
    SlMacInput input = {SL_MAC_S, .size = 8};
    uint8_t *auts = sl_arena_alloc(arena, SL_SQN_SIZE + SL_MAX_OUTPUT_SIZE);
    SlOutputs outputs;

    for (size_t i = 0; i < SL_SQN_SIZE; i++)
        auts[i] = input.sqn[i] = (uint8_t)(sqn >> 8 * (SL_SQN_SIZE - 1 - i));
    g_assert_true(subscription->algorithm != SL_MILENAGE || sl_derive_opc(subscription));
    g_assert_true(sl_compute_outputs(subscription, rand.data, &outputs));
    g_assert_true(sl_compute_mac(subscription, rand.data, &input, auts + SL_SQN_SIZE));
    sl_xor_into(auts, outputs.ak_star, SL_SQN_SIZE);
    return (SlBytes){auts, SL_SQN_SIZE + input.size};
}

static void play_round(SlAlgorithm algorithm, GRand *random)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    const char *k = random_hex(arena, random), *op = random_hex(arena, random);
    const char *rand = random_hex(arena, random);
    uint64_t sqn = (uint64_t)g_rand_int_range(random, 2, G_MAXINT32) << 12;
    const char *tool = sl_arena_printf(arena, "osmo-auc-gen -3 -a %s -k %s -O %s -r %s -f %04x",
                                       algorithm == SL_MILENAGE ? "milenage" : "xor", k, op, rand,
                                       g_rand_int(random) & 0xffff);
    g_autofree char *output = test_output("%s -s %" G_GUINT64_FORMAT, tool, sqn);
    g_autoptr(SlKeys) file = keys_from(sl_arena_printf(arena, "Ki,OP\n%s,%s\n", k, op));
    const SlCardKeys *keys = sl_keys_for_card(file, "", "");
    SlAuthentication seen = {from_hex(arena, rand),
                             from_hex(arena, value_of(arena, output, "AUTN")),
                             .res = from_hex(arena, value_of(arena, output, "RES"))};
    SlVerdict verdict = sl_verify_authentication(keys, &seen);

    g_assert_cmpint(verdict.network.use, ==, SL_USES_ROW);
    g_assert_cmpint(verdict.network.algorithm, ==, algorithm);
    g_assert_cmpint(verdict.card.use, ==, SL_USES_ROW);
    g_assert_cmpuint(verdict.network.sqn, ==,
                     g_ascii_strtoull(value_of(arena, output, "SQN"), nullptr, 10));

    SlAuthentication gsm = {seen.rand, .sres = from_hex(arena, value_of(arena, output, "SRES")),
                            .kc = from_hex(arena, value_of(arena, output, "Kc"))};
    g_assert_cmpint(sl_verify_authentication(keys, &gsm).card.use, ==, SL_USES_ROW);

    SlSubscription subscription = {algorithm, .k = from_hex(arena, k)};
    memcpy(subscription.opc, from_hex(arena, op).data, 16);
    seen.res.length = 0;
    seen.auts = auts_for(arena, &subscription, seen.rand, sqn + 77);

    g_autofree char *resynchronised =
        test_output("%s -A %s", tool, to_hex(arena, seen.auts.data, seen.auts.length));
    g_assert_cmpuint(g_ascii_strtoull(value_of(arena, resynchronised, "SQN.MS"), nullptr, 10), ==,
                     sqn + 77);
    g_assert_cmpuint(sl_verify_authentication(keys, &seen).card.sqn, ==, sqn + 77);
}

static void test_rounds(gconstpointer algorithm)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(35206);

    for (int i = 0; i < ROUNDS; i++)
        play_round(GPOINTER_TO_INT(algorithm), random);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("osmo-auc-gen");
    g_test_add_data_func("/osmo-auc-gen/milenage", GINT_TO_POINTER(SL_MILENAGE), test_rounds);
    g_test_add_data_func("/osmo-auc-gen/xor", GINT_TO_POINTER(SL_TEST_ALGORITHM), test_rounds);
    return g_test_run();
}

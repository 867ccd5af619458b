/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The test sets of TS 35.207 for Milenage, and those of TS 35.233 that run Keccak once for TUAK. */
#include "keys/algorithms.h"
#include "keys/hex.h"
#include "keys/verify.h"

typedef struct {
    const char *name;
    SlAlgorithm algorithm;
    const char *k, *op, *rand, *sqn, *amf;
    const char *opc, *f1, *f1_star, *f2, *f3, *f4, *f5, *f5_star;
} TestSet;

static const TestSet sets[] = {
    {"milenage-1", SL_MILENAGE, "465b5ce8b199b49faa5f0a2ee238a6bc",
     "cdc202d5123e20f62b6d676ac72cb318", "23553cbe9637a89d218ae64dae47bf35", "ff9bb4d0b607", "b9b9",
     "cd63cb71954a9f4e48a5994e37a02baf", "4a9ffac354dfafb3", "01cfaf9ec4e871e9", "a54211d5e3ba50bf",
     "b40ba9a3c58b2a05bbf0d987b21bf8cb", "f769bcd751044604127672711c6d3441", "aa689c648370",
     "451e8beca43b"},
    {"milenage-3", SL_MILENAGE, "fec86ba6eb707ed08905757b1bb44b8f",
     "dbc59adcb6f9a0ef735477b7fadf8374", "9f7c8d021accf4db213ccff0c7f71a6a", "9d0277595ffc", "725c",
     "1006020f0a478bf6b699f15c062e42b3", "9cabc3e99baf7281", "95814ba2b3044324", "8011c48c0c214ed2",
     "5dbdbb2954e8f3cde665b046179a5098", "59a92d3b476a0443487055cf88b2307b", "33484dc2136b",
     "deacdd848cc6"},
    {"milenage-4", SL_MILENAGE, "9e5944aea94b81165c82fbf9f32db751",
     "223014c5806694c007ca1eeef57f004f", "ce83dbc54ac0274a157c17f80d017bd6", "0b604a81eca8", "9e09",
     "a64a507ae1a2a98bb88eb4210135dc87", "74a58220cba84c49", "ac2cc74a96871837", "f365cd683cd92e96",
     "e203edb3971574f5a94b0d61b816345d", "0c4524adeac041c4dd830d20854fc46b", "f0b9c08ad02e",
     "6085a86c6f63"},
    {"milenage-5", SL_MILENAGE, "4ab1deb05ca6ceb051fc98e77d026a84",
     "2d16c5cd1fdf6b22383584e3bef2a8d8", "74b0cd6031a1c8339b2b6ce2b8c4a186", "e880a1b580b6", "9f07",
     "dcf07cbd51855290b92a07a9891e523e", "49e785dd12626ef2", "9e85790336bb3fa2", "5860fc1bce351e7e",
     "7657766b373d1c2138f307e3de9242f9", "1c42e960d89b8fa99f2744e0708ccb53", "31e11a609118",
     "fe2555e54aa9"},
    {"tuak-1", SL_TUAK, "ab*16", "55*32", "42*16", "111111111111", "ffff",
     "bd04d9530e87513c5d837ac2ad954623a8e2330c115305a73eb45d1f40cccbff", "f9a54e6aeaa8618d",
     "e94b4dc6c7297df3", "657acd64", "d71a1e5c6caffe986a26f783e5c78be1",
     "be849fa2564f869aecee6f62d4337e72", "719f1e9b9054", "e7af6b3d0e38"},
    {"tuak-2", SL_TUAK, "fffefdfcfbfaf9f8f7f6f5f4f3f2f1f0efeeedecebeae9e8e7e6e5e4e3e2e1e0",
     "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f",
     "0123456789abcdef0123456789abcdef", "0123456789ab", "abcd",
     "305425427e18c503c8a4b294ea72c95d0c36c6c6b29d0c65de5974d5977f8524",
     "c0b8c2d4148ec7aa5f1d78a97e4d1d58", "ef81af7290f7842c6ceafa537fa0745b", "e9d749dc4eea0035",
     "a4cb6f6529ab17f8337f27baa8234d47", "2274155ccf4199d5e2abcbf621907f90", "480a9345cc1e",
     "f84eb338848c"},
    {"tuak-3", SL_TUAK, "fffefdfcfbfaf9f8f7f6f5f4f3f2f1f0efeeedecebeae9e8e7e6e5e4e3e2e1e0",
     "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f",
     "0123456789abcdef0123456789abcdef", "0123456789ab", "abcd",
     "305425427e18c503c8a4b294ea72c95d0c36c6c6b29d0c65de5974d5977f8524",
     "d97b75a1776065271b1e212bc3b1bf173f438b21e6c64a55a96c372e085e5cc5",
     "427bbf07c6e3a86c54f8c5216499f3909a6fd4a164c9fe235b1550258111b821", "07021c73e7635c7d",
     "4d59ac796834eb85d11fa148a5058c3c",
     "126d47500136fdc5ddfd14f19ebf16749ce4b6435323fbb5715a3a796a6082bd", "1d6622c4e59a",
     "f84eb338848c"},
    {"tuak-4", SL_TUAK, "b8da837a50652d6ac7c97da14f6acc61",
     "0952be13556c32ebc58195d9dd930493e12a9003669988ffde5fa1f0fe35cc01",
     "6887e55425a966bd86c9661a5fa72be8", "0dea2ee2c5af", "df1e",
     "2bc16eb657a68e1f446f08f57c0efb1d493527a2e652ce281eb6ca0e4487760a",
     "749214087958dd8f58bfcdf869d8ae3f", "619e865afe80e382aee13063f9dfb56d",
     "4041ce438e3e38e8aa96562eed83ac43", "3e3bc01bea0cd914c4c2c83ce2d92757",
     "666a8e6f577b1aa77b7fd53cebb8a3d6", "1f880d005119", "45e617d77fe5"},
    {"tuak-5", SL_TUAK, "1574ca56881d05c189c82880f789c9cd4244955f4426aa2b69c29f15770e5aa5",
     "e59f6eb10ea406813f4991b0b9e02f181edf4c7e17b480f66d34da35ee88c95e",
     "c570aac68cde651fb1e3088322498bef", "c89bb71f3a41", "297d",
     "3c6052e41532a28a47aa3cbb89f223e8f3aaa976aecd48bc3e7d6165a55eff62", "d7340dad02b4cb01",
     "c6021e2e66accb15", "84d89b41db1867ffd4c7ba1d82163f4d526a20fbae5418fbb526940b1eeb905c",
     "d419676afe5ab58c1d8bee0d43523a4d2f52ef0b31a4676a0c334427a988fe65",
     "205533e505661b61d05cc0eac87818f4", "d7b3d2d4980a", "ca9655264986"},
};

#define assert_hex(bytes, expected) \
    g_assert_cmpstr(to_hex(arena, (bytes), strlen(expected) / 2), ==, (expected))

static void test_functions(gconstpointer data)
{
    const TestSet *set = data;
    g_autoptr(SlArena) arena = sl_arena_new();
    SlBytes op = from_hex(arena, set->op), rand = from_hex(arena, set->rand);
    SlSubscription subscription = {
        set->algorithm, from_hex(arena, set->k), .res_size = (uint8_t)(strlen(set->f2) / 2),
        .ck_size = (uint8_t)(strlen(set->f3) / 2), .ik_size = (uint8_t)(strlen(set->f4) / 2)};
    SlMacInput input = {SL_MAC_A, .size = strlen(set->f1) / 2};
    uint8_t mac[SL_MAX_OUTPUT_SIZE];
    SlOutputs outputs;

    memcpy(subscription.opc, op.data, op.length);
    g_assert_true(sl_derive_opc(&subscription));
    assert_hex(subscription.opc, set->opc);

    memcpy(input.sqn, from_hex(arena, set->sqn).data, SL_SQN_SIZE);
    memcpy(input.amf, from_hex(arena, set->amf).data, SL_AMF_SIZE);
    g_assert_true(sl_compute_mac(&subscription, rand.data, &input, mac));
    assert_hex(mac, set->f1);
    input.kind = SL_MAC_S;
    g_assert_true(sl_compute_mac(&subscription, rand.data, &input, mac));
    assert_hex(mac, set->f1_star);

    g_assert_true(sl_compute_outputs(&subscription, rand.data, &outputs));
    assert_hex(outputs.res, set->f2);
    assert_hex(outputs.ck, set->f3);
    assert_hex(outputs.ik, set->f4);
    assert_hex(outputs.ak, set->f5);
    assert_hex(outputs.ak_star, set->f5_star);
}

/* The same set as a network and a card would send it, against a keys file with either column. */
static void test_verdict(gconstpointer data)
{
    const TestSet *set = data;
    g_autoptr(SlArena) arena = sl_arena_new();
    uint64_t sqn = g_ascii_strtoull(set->sqn, nullptr, 16);
    uint64_t concealed = sqn ^ g_ascii_strtoull(set->f5, nullptr, 16);
    SlAuthentication seen = {
        from_hex(arena, set->rand),
        from_hex(arena, sl_arena_printf(arena, "%012" G_GINT64_MODIFIER "x%s%s", concealed,
                                        set->amf, set->f1)),
        .res = from_hex(arena, set->f2),
    };
    SlBytes k = from_hex(arena, set->k);

    for (int derived = 0; derived < 2; derived++) {
        SlBytes value = from_hex(arena, derived ? set->opc : set->op);
        g_autoptr(SlKeys) keys = keys_from(sl_arena_printf(
            arena, "K,%sOP%s\n%s,%s", set->algorithm == SL_TUAK ? "T" : "", derived ? "C" : "",
            to_hex(arena, k.data, k.length), to_hex(arena, value.data, value.length)));
        SlVerdict verdict = sl_verify_authentication(sl_keys_for_card(keys, "", ""), &seen);

        g_assert_cmpint(verdict.network.use, ==, SL_USES_ROW);
        g_assert_cmpint(verdict.network.algorithm, ==, set->algorithm);
        g_assert_cmpuint(verdict.network.sqn, ==, sqn);
        g_assert_cmpint(verdict.card.use, ==, SL_USES_ROW);

        /* Any bit of AUTN counts. */
        for (size_t i = 0; i < seen.autn.length; i++) {
            uint8_t *byte = (uint8_t *)seen.autn.data + i;

            *byte ^= 1 << i % 8;
            verdict = sl_verify_authentication(sl_keys_for_card(keys, "", ""), &seen);
            g_assert_cmpint(verdict.network.use, ==, SL_USES_OTHER_KEY);
            *byte ^= 1 << i % 8;
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(sets); i++) {
        g_autofree char *functions = g_strconcat("/algorithms/functions/", sets[i].name, nullptr);
        g_autofree char *verdict = g_strconcat("/algorithms/verdict/", sets[i].name, nullptr);

        g_test_add_data_func(functions, &sets[i], test_functions);
        g_test_add_data_func(verdict, &sets[i], test_verdict);
    }
    return g_test_run();
}

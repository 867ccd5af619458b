/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "keys/hex.h"
#include "keys/unpack.h"

#define SELECT_MF "00a40004023f00"

#define PYSIM_KEYS                                                       \
    "KIC2,KID2,KIC3,KID3\n"                                              \
    "200102030405060708090a0b0c0d0e0f,201102030405060708090a0b0c0d0e0f," \
    "300102030405060708090a0b0c0d0e0f,301102030405060708090a0b0c0d0e0f"

#define KIC_8 "00020406080a0c0e"
#define KID_8 "80828486888a8c8e"
#define KIC_24 KIC_8 "10121416181a1c1e20222426282a2c2e"
#define KID_24 KID_8 "90929496989a9c9ea0a2a4a6a8aaacae"
#define OWN_KEYS                                                                         \
    "KIC1,KID1,KIC2,KID2,KIC15,KID15\n" KIC_8 "," KID_8 "," KIC_24 "," KID_24 "," KIC_24 \
    "30323436383a3c3e," KID_24 "b0b2b4b6b8babcbe"

#define AES_192 \
    "00281116192222b0000172266294bdcf5b44391d3eb982619ae5b3f3fbc3bb6969850457610c629a1861"
#define NO_CHECKSUM "00180d14112200b0000148f733f2af61f8598151cb6b7f30d8d4"

/* Each command holds SELECT_MF. */
typedef struct {
    const char *name;
    const char *keys;
    const char *command;
    const char *response;
    const char *answer;
    uint64_t counter;
} Vector;

static const Vector vectors[] = {
    /* From the tests of Osmocom's pySim, with the answers of real cards. */
    {"pysim-3des", PYSIM_KEYS,
     "00201506193535b00011ae733256918d050b87c94fbfe12e4dc402f262c41cf67f2f",
     "001c12b000118bb989492c632529326a2f4681feb37c825bc9021c9f6d0b", "016132", 0},
    {"pysim-3des-clear-receipt", PYSIM_KEYS,
     "00201506093535b00011c49ac91ab8159ba5b83a54fb6385e0a5e31694f8b215fafc",
     "001612b0001100000000000000b5bcd6353a421fae016132", "016132", 0},
    {"pysim-3des-plain-receipt", PYSIM_KEYS,
     "00201506013535b000113190be334900f52b025f3f7eddfe868e96ebf310023b7769",
     "000e0ab0001100000000000000016132", "016132", 0},
    {"pysim-aes-128", PYSIM_KEYS,
     "00281506192222b00011e87cceebb2d93083011ce294f93fc4d8de80da1abae8c37ca3e72ec4432e5058",
     "002412b00011ebc6b497e2cad7aedf36ace0e3a29b38853f0fe9ccde81913be5702b73abce1f", "016132", 0},

    /* What pySim lacks. These were made with OpenSSL's ciphers, and zlib's and Python's CRCs. */
    {"des", OWN_KEYS, "00201516191111b000013f1e2ac23838611c8c772ac3cce12ac7b6b2e6f756edca54",
     "001c12b00001008984a4b36abbc559e39291a450a971feff0abf04d45e76", "019000", 7},
    {"des-ecb-short-checksum", OWN_KEYS,
     "00201116191d11b000012335e0d0473ee04d63d4174d31dbac1b2d285e4c2d270396",
     "00140eb00001ce14d602a77d4f3f0c06f8a2e7b75e43", "019000", 7},
    {"3des-three-keys", OWN_KEYS,
     "00201516192929b000013cdc9d603cde56e0ceba5745a06106c8ae083bde9830e3d1",
     "001c12b00001d30d6c9d4cdaa5b6a0d44f2f50eed193cf63d1da7dcddfa9", "019000", 7},
    {"3des-weak-keys",
     "KIC1,KID1\n01010101010101010101010101010101,00000000000000000000000000000000",
     "00201516191515b0000168783cff1a36d83c22dfa8de803987b4cbfbbe5b4bfac712", .counter = 7},
    {"aes-192-short-checksum", OWN_KEYS, AES_192, "00140eb000018ffd7c107bf01664b67f784f0e2cd6d4",
     "019000", 7},
    {"aes-256-last-key-set", OWN_KEYS,
     "0028151619f2f2b00001dc0fa87d88bc10a5fd94302241db204646c6e4a69ccc534271c9f2f9af6c8180",
     "002412b00001398b33a85a284b8421a7bd6c7bfde68b79a17f485624d45a1735e3817cfc5364", "019000", 7},
    {"crc-16", nullptr, "00170f11050001b00001000000000700865c00a40004023f00",
     "00100cb0000100000000070000e3f4019000", "019000", 7},
    {"crc-32", nullptr, "00191111050005b00001000000000700ecb952b700a40004023f00",
     "00120eb0000100000000070000a4e25104019000", "019000", 7},
    {"des-with-crc", OWN_KEYS,
     "00201115151105b00001e8e43788bd23894633b8ec66573b40bdff286a84ddc2375c",
     "00140eb00001e097a86a193fd884ff454d3d09c87459", "019000", 7},
    {"second-row", "KIC2,KID2\n" KIC_24 "," KID_24 "\n" KID_24 "," KIC_24, AES_192, .counter = 7},
};

static void assert_unpacked(SlArena *arena, SlUnpacked packet, const char *message,
                            uint64_t counter, bool has_checksum)
{
    g_assert_cmpint(packet.state, ==, SL_UNPACKED);
    g_assert_cmpstr(to_hex(arena, packet.message.data, packet.message.length), ==, message);
    g_assert_cmpuint(packet.counter, ==, counter);
    g_assert_cmpint(packet.checksum, ==, has_checksum ? SL_CHECKSUM_VALID : SL_CHECKSUM_UNCHECKED);
}

static void test_vector(gconstpointer data)
{
    const Vector *vector = data;
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(SlKeys) file = vector->keys ? keys_from(vector->keys) : nullptr;
    const SlCardKeys *keys = file ? sl_keys_for_card(file, "", "") : nullptr;
    SlBytes bytes = from_hex(arena, vector->command);
    SlUnpacked command = sl_unpack_command(arena, keys, bytes);

    assert_unpacked(arena, command, SELECT_MF, vector->counter, true);
    if (vector->response)
        assert_unpacked(
            arena,
            sl_unpack_response(arena, keys, command.security, from_hex(arena, vector->response)),
            vector->answer, vector->counter, command.security.spi & SL_SPI_RECEIPT_INTEGRITY);

    /* The checksum covers every byte, and a packet that is cut short gives nothing. */
    for (size_t i = 0; i < bytes.length; i++) {
        SlBytes changed = from_hex(arena, vector->command);

        ((uint8_t *)changed.data)[i] ^= 0x40;
        g_assert_cmpint(sl_unpack_command(arena, keys, changed).checksum, !=, SL_CHECKSUM_VALID);
        g_assert_cmpint(sl_unpack_command(arena, keys, (SlBytes){bytes.data, i}).state, ==,
                        SL_UNPACK_INCOMPLETE);
    }
}

static SlUnpackState state_of(const char *keys, const char *packet)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(SlKeys) file = keys_from(keys);
    SlUnpacked result =
        sl_unpack_command(arena, sl_keys_for_card(file, "", ""), from_hex(arena, packet));

    g_assert_true((result.state == SL_UNPACKED) == (result.message.length > 0));
    return result.state;
}

static void test_states(void)
{
    g_assert_cmpint(state_of("KIC1,KID2\n" KIC_24 "," KID_24, AES_192), ==, SL_UNPACK_NO_KEY);
    g_assert_cmpint(state_of("KIC2,KID2\n" KID_24 "," KID_24, AES_192), ==, SL_UNPACK_WRONG_KIC);
    g_assert_cmpint(state_of("KIC2,KID2\n" KIC_8 "," KID_24, AES_192), ==, SL_UNPACK_WRONG_KIC);
    g_assert_cmpint(state_of("KIC2,KID2\n" KIC_24 "," KIC_24, AES_192), ==, SL_UNPACK_WRONG_KID);
    g_assert_cmpint(state_of("KIC2\n" KIC_24, AES_192), ==, SL_UNPACKED);
    g_assert_cmpint(state_of(OWN_KEYS, NO_CHECKSUM), ==, SL_UNPACKED);
    g_assert_cmpint(state_of(OWN_KEYS, "00180d14112000b00001 11*16"), ==, SL_UNPACK_NO_CIPHER);
    g_assert_cmpint(state_of(OWN_KEYS, "00170d14112200b00001 11*15"), ==, SL_UNPACK_INCOMPLETE);

    /* No checksum and a counter past 2^32: three bytes of padding confirm the key, and one cannot.
     */
    g_assert_cmpint(state_of(OWN_KEYS, "00180d14012200b00001be27646e53234a379d512c5dc82ed746"), ==,
                    SL_UNPACKED);
    g_assert_cmpint(state_of(OWN_KEYS, "00180d14012200b00001c5a2f7d3a8ac7b73e5b9a557caad4639"), ==,
                    SL_UNPACK_UNCONFIRMED);
}

/* With a checksum no wrong key gets through, and without one hardly any. */
static void test_wrong_keys(void)
{
    unsigned passed = 0;

    for (unsigned i = 0; i < 3000; i++) {
        g_autofree char *keys = g_strdup_printf("KIC2,KID2\n%048x," KID_24, i);

        g_assert_cmpint(state_of(keys, AES_192), !=, SL_UNPACKED);
        passed += state_of(keys, NO_CHECKSUM) == SL_UNPACKED;
    }
    g_assert_cmpuint(passed, <=, 4);
}

static void test_unsecured_refusal(void)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    SlUnpacked response = sl_unpack_response(arena, nullptr, (SlPacketSecurity){0x1619, 0x15, 0x15},
                                             from_hex(arena, "000b0a b00001 0000000000 00 01"));

    assert_unpacked(arena, response, "", 0, false);
    g_assert_cmpuint(response.status, ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(vectors); i++) {
        g_autofree char *name = g_strconcat("/unpack/", vectors[i].name, nullptr);

        g_test_add_data_func(name, &vectors[i], test_vector);
    }
    g_test_add_func("/unpack/states", test_states);
    g_test_add_func("/unpack/wrong-keys", test_wrong_keys);
    g_test_add_func("/unpack/unsecured-refusal", test_unsecured_refusal);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * An event must read the same whenever it is decoded. test_play() compares decoding at once with
 * decoding after the whole script, so these scripts change what one file looks up in another.
 */
#include "support/session.h"

#define SEED 31102
#define ROUNDS 60
#define STEPS 60

#define SELECT_IN_PHONEBOOK "00a4080c06 7f105f3a"
#define PBR SELECT_IN_PHONEBOOK "4f30 9000\n"

/* Twenty digits, and more in record 1 of EF.EXT1 (TS 31.102 4.4.2.3 and 4.4.2.4). */
#define LONG_NUMBER "0e 0b81 11*10 ff01 9000"

static void test_shared_extension_file(void)
{
    test_play("atr\n" PBR "00b201040c a804c0024f3a aa04c2024f4a 9000\n"
              "00b202040c a804c0024f3b aa04c2024f4a 9000\n" SELECT_IN_PHONEBOOK "4f4a 9000\n"
              "00b201040d 020122 ff*10 9000\n" SELECT_IN_PHONEBOOK "4f3b 9000\n"
              "00b20104" LONG_NUMBER " => ~'1111111111111111111122'\n" PBR
              "00b203040c a804c0024f3c aa04c2024f4b 9000\n" SELECT_IN_PHONEBOOK "4f4b 9000\n"
              "00b201040d 020133 ff*10 9000\n" SELECT_IN_PHONEBOOK "4f3b 9000\n"
              "00b20104" LONG_NUMBER " => ~'1111111111111111111122'\n" SELECT_IN_PHONEBOOK
              "4f3c 9000\n"
              "00b20104" LONG_NUMBER " => ~'1111111111111111111133'");
}

static void test_extension_file_of_another_record(void)
{
    test_play("atr\n" PBR "00b201040c a804c0024f3a aa04c2024f4a 9000\n"
              "00b202040c a804c0024f3b ff*6 9000\n" SELECT_IN_PHONEBOOK "4f4a 9000\n"
              "00b201040d 020122 ff*10 9000\n" SELECT_IN_PHONEBOOK "4f3b 9000\n"
              "00b20104" LONG_NUMBER " => ~'chain':'not seen'");
}

static void append_random_step(GString *script, GRand *random)
{
    const char *access = g_rand_boolean(random) ? "00b2" : "00dc";
    int one = g_rand_int_range(random, 0, 3), other = g_rand_int_range(random, 0, 3);
    int record = g_rand_int_range(random, 1, 4);

    switch (g_rand_int_range(random, 0, 12)) {
    case 0:
        g_string_append(script, "usim\n");
        break;
    case 1: /* REFRESH with the file change of EF.PBR */
        g_string_append(script,
                        "8012000016 d014 8103010101 82028182 9209 01 3f007f105f3a4f30 9000\n");
        break;
    case 2:
        g_string_append_printf(script, "ef 2fe2 98000121436587092%df8\n", one / 2);
        break;
    case 3:
        g_string_append_printf(script, "ef 7fff/6fad 0000000%d\nef 7fff/6f07 080910101032547698\n",
                               2 + one % 2);
        break;
    case 4:
    case 5:
    case 6:
        g_string_append_printf(script, PBR "%s%02x040c a804c0024f3%x aa04c2024f4%x 9000\n", access,
                               record, 0xa + one, 0xa + other);
        break;
    case 7:
    case 8:
        g_string_append_printf(script,
                               SELECT_IN_PHONEBOOK "4f4%x 9000\n%s01040d 0201%d%d ff*10 9000\n",
                               0xa + one, access, one, other);
        break;
    default:
        g_string_append_printf(script, SELECT_IN_PHONEBOOK "4f3%x 9000\n%s%02x04" LONG_NUMBER "\n",
                               0xa + one, access, record);
    }
}

static void test_random_phonebooks(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);

    for (unsigned round = 0; round < ROUNDS; round++) {
        g_autoptr(GString) script = g_string_new("usim\n");

        for (unsigned step = 0; step < STEPS; step++)
            append_random_step(script, random);
        test_play(script->str);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/two-passes/shared-extension-file", test_shared_extension_file);
    g_test_add_func("/two-passes/extension-file-of-another-record",
                    test_extension_file_of_another_record);
    g_test_add_func("/two-passes/random-phonebooks", test_random_phonebooks);
    return g_test_run();
}

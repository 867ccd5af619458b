/* SPDX-License-Identifier: GPL-2.0-or-later */
/* --keys on the command line, with the sample that has a keys file. */
#include "support/run.h"

#define KEYS "--keys $TRACES/lab-card.csv "
#define TRACE " $TRACES/lab-card.pcapng"

/* What the sample's secured packet holds, and its first sequence number. */
#define SCRIPT "00a4000c026f7b00d600000300f190"
#define SQN "1000032"

static const char *const commands[] = {
    "--all -v",
    "--json",
    "check",
    "check --json",
    "files -v",
    "files --json",
    "diff $TRACES/attach-good.txt",
    "diff --sequence $TRACES/attach-good.txt",
};

static void test_no_key_is_shown(void)
{
    g_autofree char *found = test_output("tr , '\\n' <$TRACES/lab-card.csv | grep -E '^.{32}$'");
    g_auto(GStrv) keys = g_strsplit(g_strchomp(found), "\n", -1);

    g_assert_cmpuint(g_strv_length(keys), ==, 4);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_auto(TestRun) run = test_shell("simlens %s " KEYS TRACE " 2>&1", commands[i]);
        g_autofree char *output = g_ascii_strup(run.out, -1);

        g_assert_cmpint(run.status, <, 2);
        for (char **key = keys; *key; key++) {
            g_autofree char *half = g_ascii_strup(*key, 16);

            g_assert_null(strstr(output, half));
        }
    }
}

static void test_redaction(void)
{
    g_autofree char *open = test_output("simlens --json " KEYS TRACE);

    test_assert_contains(open, SCRIPT);
    test_assert_contains(open, "\"sqn\":" SQN);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_auto(TestRun) run = test_shell("simlens %s --redact " KEYS TRACE, commands[i]);

        g_assert_cmpint(run.status, <, 2);
        g_assert_null(strstr(run.out, "00f190"));
        g_assert_null(strstr(run.out, "001-09"));
        g_assert_null(strstr(run.out, SQN));
    }
}

static void test_every_subcommand_takes_it(void)
{
    g_autofree char *lacking =
        test_output("for name in $(simlens --help | sed -n 's/^  \\([a-z]*\\)  .*/\\1/p'); do "
                    "simlens $name --help | grep -q -e --keys=FILE && echo ok || echo $name; "
                    "done | sort -u");

    g_assert_cmpstr(lacking, ==, "ok\nscrub\n"); /* which overwrites all that is ciphered */
}

static void test_pipe(void)
{
    g_autofree char *output = test_output(
        "iconv -t UTF-16 $TRACES/lab-card.csv | simlens --json --keys /dev/stdin" TRACE);

    test_assert_contains(output, "\"mac_valid\":true");
}

#define TRANSPORT_KEY "000102030405060708090a0b0c0d0e0f"

/* The sample's keys as pySim stores them; `openssl enc` gave the ciphertexts. */
static void test_encrypted_columns(void)
{
    test_write(
        "keys.csv.encr",
        "\"ICCID\",\"KI\",\"OPC\",\"UICC_SCP02_KIC1\",\"UICC_SCP02_KID1\"\n"
        "8900101234567890128,82916286ee3bf17274b425ab2cce7f91,cd63cb71954a9f4e48a5994e37a02baf,"
        "70929dab135a628c53c0baa637fbda1e,9bd1d7528ec7db4788f7cd90705c87cf\n",
        -1);

    g_autofree char *expected = test_output("simlens --json " KEYS TRACE);
    g_autofree char *output =
        test_output("simlens --json --keys keys.csv.encr --column-key KI:" TRANSPORT_KEY
                    " --column-key UICC_SCP02:" TRANSPORT_KEY TRACE);
    test_assert_contains(output, SCRIPT);
    g_assert_cmpstr(output, ==, expected);
    test_assert_trouble("simlens check --keys keys.csv.encr" TRACE, "columns are encrypted",
                        nullptr);
    test_assert_trouble("simlens --column-key KI:" TRANSPORT_KEY TRACE, "needs --keys", nullptr);
}

static void test_trouble(void)
{
    g_auto(TestRun) run = test_shell("simlens --keys 465b5ce8b199b49faa5f0a2ee238a6bc" TRACE);

    test_assert_contains(run.err, "give a file's name, not a key");
    g_assert_null(strstr(run.err, "465b"));

    test_write("bad.csv", "Ki\n1234\n", -1);
    test_assert_trouble("simlens --keys bad.csv" TRACE,
                        "the keys file bad.csv: row 2, column 1 (Ki)", nullptr);
    test_assert_trouble("simlens --keys none" TRACE, "cannot read the keys file none: No such",
                        nullptr);
    test_assert_trouble("simlens --keys ." TRACE, "Is a directory", nullptr);
    test_assert_trouble("simlens --keys" TRACE TRACE, "must begin with a header", nullptr);
    test_assert_trouble("simlens " KEYS KEYS TRACE, "--keys takes one file", nullptr);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/keys-option/no-key-is-shown", test_no_key_is_shown);
    g_test_add_func("/keys-option/redaction", test_redaction);
    g_test_add_func("/keys-option/every-subcommand", test_every_subcommand_takes_it);
    g_test_add_func("/keys-option/pipe", test_pipe);
    g_test_add_func("/keys-option/encrypted-columns", test_encrypted_columns);
    g_test_add_func("/keys-option/trouble", test_trouble);
    return g_test_run();
}

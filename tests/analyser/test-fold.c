/* SPDX-License-Identifier: GPL-2.0-or-later */
/* --fold and --no-fold. */
#include "support/run.h"

typedef struct {
    const char *name;
    const char *script;   /* its first frame is 3 */
    const char *expected; /* the lines after the reset */
    const char *options;
} Case;

#define SMSR "00a4000c02 6f47 9000\n"
#define EMPTY(record) "00b2" record "041e 00 ff*29 9000\n"
#define ABSENT(fid) "00a4000c02" fid "6a82\n"
#define STATUS "80f2000c00 9000\n"
#define READ "0 READ RECORD ADF.USIM/EF.SMSR "
#define RUN SMSR EMPTY("01") EMPTY("02") EMPTY("03")
#define FOLDED "4 " READ "#1-3 (empty) [3 commands, to frame 6]\n"

static const Case cases[] = {
    {"records", RUN, .expected = FOLDED},
    {"one-record", SMSR EMPTY("01"), .expected = "4 " READ "#1 (empty)\n"},
    {"record-left-out", RUN EMPTY("05"), .expected = FOLDED "7 " READ "#5 (empty)\n"},
    {"hidden-commands-between", SMSR EMPTY("01") STATUS SMSR EMPTY("02"),
     .expected = "4 " READ "#1-2 (empty) [2 commands, to frame 7]\n"},
    {"other-line-between", RUN "00b205041e 6a83\n" EMPTY("04"),
     .expected = FOLDED "7 " READ "#5 6a83 record not found\n8 " READ "#4 (empty)\n"},
    {"update-after-reads", RUN "00dc04041e 00 ff*29 9000",
     .expected = FOLDED "7 0 UPDATE RECORD ADF.USIM/EF.SMSR #4 (empty)\n"},
    {"other-file", RUN "00a4000c02 6f4e 9000\n00b204040d ff*13 9000",
     .expected = FOLDED "8 0 READ RECORD ADF.USIM/EF.EXT5 #4 (empty)\n"},
    {"parts-of-a-file",
     "00a4000402 6f7b 620c 82024121 83026f7b 8002000c 9000\n00b0000006 ff*6 9000\n00b0000606 ff*6 9000",
     .expected = "4 0 READ BINARY ADF.USIM/EF.FPLMN @0-11 (empty) [2 commands, to frame 5]\n"},
    {"refused-selects", ABSENT("6f99") ABSENT("6f99") ABSENT("6f98") "00a4000c02 6f98 6982",
     .expected = "3 0 SELECT ADF.USIM/6f99 6a82 file not found [2 commands, to frame 4]\n"
                 "5 0 SELECT ADF.USIM/6f98 6a82 file not found\n"
                 "6 0 SELECT ADF.USIM/6f98 6982 security status not satisfied\n"},
    {"last-option-wins", SMSR EMPTY("01") EMPTY("02"),
     .expected = "4 " READ "#1 (empty)\n5 " READ "#2 (empty)\n", "--no-fold"},
};

static void write_trace(const char *script)
{
    g_autofree char *whole = g_strconcat("usim\n", script, nullptr);

    test_write_script("t", whole);
}

static void test_case(gconstpointer data)
{
    const Case *test = data;

    write_trace(test->script);

    g_autofree char *output = test_output("simlens --fold %s t | sed '1d; s/^ *//' | tr -s ' '",
                                          test->options ? test->options : "");
    g_assert_cmpstr(output, ==, test->expected);
}

static void test_default(void)
{
    write_trace(RUN);

    g_autofree char *counts =
        test_output("simlens t | grep -c SMSR; simlens --fold --json t | grep -c SMSR.*empty;"
                    "script -qec 'simlens t' /dev/null </dev/null | grep -c SMSR;"
                    "script -qec 'simlens --no-fold t' /dev/null </dev/null | grep -c SMSR");
    g_assert_cmpstr(counts, ==, "3\n3\n1\n3\n");
}

/* EF.UST is mandatory, so that it is absent is a finding. */
static void test_findings_stay(void)
{
    write_trace(ABSENT("6f38") ABSENT("6f38") ABSENT("6f38"));

    g_autofree char *plain = test_output("simlens t | grep '^        [a-z]*: '");
    g_autofree char *folded = test_output("simlens --fold t | grep '^        [a-z]*: '");
    test_assert_contains(plain, "EF.UST");
    g_assert_cmpstr(folded, ==, plain);
}

/* The writer keeps the pipe open until the line has come out. */
static void test_silent_pipe(void)
{
    write_trace(RUN);

    g_autofree char *output = test_output(
        ": >out; (cat t; for i in $(seq 200); do grep -q SMSR out && break; sleep 0.1; done; "
        "cp out seen) | simlens --fold - >out; cat seen");
    test_assert_contains(output, "#1-3 (empty)");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/fold/", cases[i].name, nullptr);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/fold/default", test_default);
    g_test_add_func("/fold/findings-stay", test_findings_stay);
    g_test_add_func("/fold/silent-pipe", test_silent_pipe);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Which application of one trace `simlens diff` takes for which of the other. */
#include "support/run.h"
#include "support/session.h"

typedef struct {
    const char *name;
    const char *a, *b;    /* scripts */
    const char *expected; /* stderr, then the lines without frames */
    const char *options;
} Case;

#define OTHER_USIM_AID "a0000000871002ffffffff8907090001"
#define APPLICATION(channel, aid) channel "a4040c10" aid "9000\n"
#define READ_ON(channel, fid, length, hex) \
    channel "a4080c04 7fff" fid "9000\n" channel "b00000" length hex "9000\n"
#define IMSI(last) READ_ON("00", "6f07", "09", "0809101010325476" last)
#define UST READ_ON("00", "6f38", "02", "0300")
#define IST(services) READ_ON("01", "6f07", "01", services)
#define DOMAIN(channel) READ_ON(channel, "6f03", "03", "800161")
#define FIRST APPLICATION("00", TEST_USIM_AID)
#define SECOND APPLICATION("00", OTHER_USIM_AID)
#define ISIM_ON_1 "0070000001 01 9000\n" APPLICATION("01", TEST_ISIM_AID)

#define INFERRED(channel, name)                                                   \
    "simlens: b starts late: 7fff on channel " channel " is inferred to be " name \
    ", from its files\n"
#define OTHER_IMSI "ADF.USIM/EF.IMSI imsi: 001010123456789 -> 001010123456781"

static const Case cases[] = {
    {"late/same", "usim\n" UST IMSI("98"), UST IMSI("98"), .expected = INFERRED("0", "ADF.USIM")},
    {"late/differs", "usim\n" UST IMSI("98"), UST IMSI("18"),
     .expected = INFERRED("0", "ADF.USIM") OTHER_IMSI " (path inferred)\n"},
    {"late/ignored-by-name", "usim\n" UST IMSI("98"), UST IMSI("18"),
     .expected = INFERRED("0", "ADF.USIM"), "--ignore EF.IMSI"},
    {"late/sequence", FIRST UST, UST,
     .expected = INFERRED("0", "ADF.USIM") "--- a\n+++ b\n@@\n- 1 SELECT ADF.USIM by AID\n",
     "--sequence --context 0"},
    {"late/an-application-on-each-channel", "usim\n" ISIM_ON_1 IMSI("98") IST("01"),
     IMSI("18") IST("01"),
     .expected =
         INFERRED("0", "ADF.USIM") INFERRED("1", "ADF.ISIM") OTHER_IMSI " (path inferred)\n"},
    {"late/told-by-a-file-alone", "isim\n" DOMAIN("00"), DOMAIN("02"),
     .expected = INFERRED("2", "ADF.ISIM")},
    {"late/named-later", "usim\n" UST IMSI("98"), UST IMSI("98") "usim\n" IMSI("98"),
     .expected = INFERRED("0", "ADF.USIM")},
    {"late/changed-before-it-is-named", "usim\n" IMSI("98") IMSI("18"),
     IMSI("98") "usim\n" IMSI("18"), .expected = INFERRED("0", "ADF.USIM")},
    {"late/both", IMSI("98"), IMSI("18"), .expected = "7fff/6f07 byte @8: 98 -> 18\n"},
    {"late/could-be-an-isim", "usim\n" IMSI("98"), IST("01"),
     .expected = "7fff/6f07 read only in B\nADF.USIM/EF.IMSI read only in A\n"},
    {"late/is-no-usim", "usim\n" IMSI("98"), IMSI("98") DOMAIN("00"),
     .expected = "7fff/6f03 read only in B\n7fff/6f07 read only in B\n"
                 "ADF.USIM/EF.IMSI read only in A\n"},
    {"late/could-be-either-usim", "atr\n" FIRST UST SECOND "00a4000c02 6f38 9000", UST,
     .expected =
         "7fff/6f38 read only in B\nADF.USIM/EF.UST read only in A [AID " TEST_USIM_AID "]\n"},
    {"late/not-after-a-reset", "usim\n" UST, "atr\n" UST,
     .expected = "7fff/6f38 read only in B\nADF.USIM/EF.UST read only in A\n"},

    {"other-card", FIRST IMSI("98"), SECOND IMSI("18"), .expected = OTHER_IMSI "\n"},
    {"partial-aid", FIRST IMSI("98"), "00a4040c07 a0000000871002 9000\n" IMSI("18"),
     .expected = OTHER_IMSI "\n"},
    {"two-usims/in-another-order", FIRST IMSI("98") SECOND IMSI("18"),
     SECOND IMSI("18") FIRST IMSI("98"), .expected = ""},
    {"two-usims/one-differs", FIRST IMSI("98") SECOND IMSI("98"),
     FIRST IMSI("98") SECOND IMSI("18"), .expected = OTHER_IMSI " [AID " OTHER_USIM_AID "]\n"},
    {"two-usims/one-is-used", FIRST IMSI("98") SECOND IMSI("18"), SECOND IMSI("18"),
     .expected = "ADF.USIM/EF.IMSI read only in A [AID " TEST_USIM_AID "]\n"},
    {"refused-aid", "00a4040c10" TEST_USIM_AID "6a82\n" SECOND IMSI("98"), FIRST IMSI("98"),
     .expected = "ADF.USIM select only in A: 6a82 file not found [AID " TEST_USIM_AID "]\n"},
};

static void test_case(gconstpointer data)
{
    const Case *test = data;

    test_write_script("a", test->a);
    test_write_script("b", test->b);

    g_autofree char *output =
        test_output("simlens diff %s a b 2>&1 | sed -E 's/^ [ 0-9-]{12}//' | tr -s ' '",
                    test->options ? test->options : "");
    g_assert_cmpstr(output, ==, test->expected);
}

static void test_json(void)
{
    test_write_script("a",
                      "atr\n" FIRST UST IMSI("98") ISIM_ON_1 APPLICATION("01", OTHER_USIM_AID));
    test_write_script("b", UST IMSI("18"));

    g_auto(TestRun) run = test_shell("simlens diff --json a b");
    test_assert_contains(run.out, "\"aid\":\"" TEST_USIM_AID "\",\"path_inferred\":true");

    g_autofree char *quiet = test_output("simlens diff --quiet a b; echo $?");
    g_assert_cmpstr(quiet, ==, "1\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/diff/applications/", cases[i].name, nullptr);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/diff/applications/json", test_json);
    return g_test_run();
}

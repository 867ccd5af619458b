/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `simlens check` */
#include "support/run.h"

#define FAULTY "$TRACES/attach-faulty.pcapng"
#define MALFORMED "rec 7fff/6f3b 0c 81 21 ff*11\n"
#define WHOLE_TEXT "801200000f d00d 8103012180 82028102 8d020441 9000\n"
#define CUT_TEXT "801200000f d00d 8103012180 82028102 8d050441 9000\n"

static void assert_run(const char *line, int status, const char *out)
{
    g_auto(TestRun) run = test_shell("%s", line);

    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpstr(run.out, ==, out);
    g_assert_cmpint(run.status, ==, status);
}

static void test_samples(void)
{
    assert_run("for name in attach-good usim-start-up classic-sim; do "
               "simlens check $TRACES/$name.pcapng || exit; done",
               0, "");
    assert_run("simlens check --json $TRACES/toolkit-imsi-switch.pcapng | jq -r .id", 0,
               "network_rejection\nrefresh_names_caution_file\n");
    assert_run("simlens check --json " FAULTY " | jq -r '\"\\(.id) \\(.count)\"'", 0,
               "mnc_length_invalid 1\nservice_file_missing 1\nauthentication_failed 2\n");
}

static void test_advice_suits_input(void)
{
    test_write("host", "AT+CSIM=10,\"00B0000002\"\n+CSIM: 8,\"01xx9000\"\nOK\n", -1);
    test_write("sniffer", "TPDU: 00 a4 00 0c 02 3f 00 90 00\nTPDU (incomplete): 00 b0 00\n", -1);
    assert_run("for log in host sniffer; do simlens check --json $log 2>/dev/null | "
               "jq -r '\"\\(.id) \\(.advice | test(\"contacts\"))\"'; done",
               0, "packet_damaged false\npacket_damaged true\n");
}

static void test_formats(void)
{
    test_write_script("log", "usim\n0020000100 63c1\nusim\n0020000100 63c1\n0020008100 63c1\n");
    assert_run(
        "simlens check - <log", 1,
        "    3  warning  pin_last_try (TS 102 221 11.1.9.1.2), 2 times up to frame 6\n"
        "       PIN1 has one try left.\n"
        "       One more wrong value blocks it. Make sure that no program sends a stored PIN at each start,\n"
        "       and then enter the right one.\n"
        "    7  warning  pin_last_try (TS 102 221 11.1.9.1.2)\n"
        "       PIN2 has one try left.\n");
    assert_run(
        "simlens check --json log | head -n 1", 0,
        "{\"id\":\"pin_last_try\",\"severity\":\"warning\","
        "\"clause\":\"TS 102 221 11.1.9.1.2\","
        "\"advice\":\"One more wrong value blocks it. Make sure that no program sends a stored PIN at each start, and then enter the right one.\","
        "\"message\":\"PIN1 has one try left.\","
        "\"frame\":3,\"last_frame\":6,\"count\":2}\n");
}

/* Exchanges that decode without a finding are cached, which must not hide those that have one. */
static void test_malformed_messages(void)
{
    test_write_script("log", "usim\n" WHOLE_TEXT CUT_TEXT WHOLE_TEXT CUT_TEXT);
    assert_run(
        "simlens check --json log | jq -c 'select(.id == \"message_malformed\") | [.frame, .count]'",
        0, "[4,2]\n");
}

/* A plain SEND DATA is not decoded, which must not hide one that is malformed. */
static void test_malformed_around_channel_data(void)
{
    test_write_script("log", "usim\n"
                             "8012000010 d00e 8103014301 82028121 3603010203 9000\n"
                             "8012000010 d00e 8103014301 82028121 3603040506 9000\n"
                             "8012000012 d010 8103014301 82028121 3603040506 0505 9000\n"
                             "8012000012 d010 8103014301 82028121 3603070809 0505 9000\n");
    assert_run(
        "simlens check --json log | jq -c 'select(.id == \"message_malformed\") | [.frame, .count]'",
        0, "[5,2]\n");
}

static void test_ignore(void)
{
    assert_run("simlens check --ignore mnc_length_invalid --ignore service_file_missing "
               "--ignore authentication_failed " FAULTY,
               0, "");
    assert_run("simlens check --ignore mnc_length_invalid " FAULTY " >out", 1, "");
    test_assert_trouble("simlens check --ignore mnc " FAULTY, "there is no rule mnc", nullptr);
}

static void test_rules(void)
{
    assert_run("simlens check --rules | grep ^pin_b | tr -s ' '", 0,
               "pin_blocked error A PIN or PUK is blocked (TS 102 221 11.1.9.1.2)\n");
    assert_run("simlens check --rules --json | jq -s 'map(.id) | . == unique and length > 20'", 0,
               "true\n");
    test_assert_trouble("simlens check", "either TRACE or --rules", nullptr);
    test_assert_trouble("simlens check --rules " FAULTY, "either TRACE or --rules", nullptr);
}

/* The second EF.LOCI is the same bytes, but now the card has said that there are no more. */
static void test_agrees_with_decode(void)
{
    test_write_script("log", "usim\n" MALFORMED MALFORMED "ef 7fff/6f7e 01020304\n"
                             "00a4000402 6f7e 620c 82024121 83026f7e 80020004 9000\n"
                             "00b0000004 01020304 9000\n");
    assert_run("simlens check --json log | jq -c '[.frame, .count]'", 0, "[4,2]\n[9,1]\n[10,1]\n");
    assert_run("simlens decode --json log | jq 'select(.findings != []).frame'", 0,
               "4\n6\n9\n10\n");
}

static void test_cut_short(void)
{
    g_auto(TestRun) run = test_shell("head -c -9 " FAULTY " | simlens check -");

    g_assert_cmpint(run.status, ==, 2);
    test_assert_contains(run.out, "mnc_length_invalid");
    test_assert_contains(run.err, "cut short");
}

static void test_limit(void)
{
    g_autoptr(GString) script = g_string_new("atr\n");

    for (unsigned fid = 0x1000; fid < 0x1000 + 1002; fid++)
        g_string_append_printf(
            script, "00a4080402 %04x 6208 82024121 8302%04x 9000\n00b0000001 6986\n", fid, fid);
    test_write_script("log", script->str);

    g_auto(TestRun) run = test_shell("simlens check --json log | grep -c selection_lost");
    g_assert_cmpstr(run.out, ==, "1000\n");
    test_assert_contains(run.err, "2 are not listed");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_add_func("/check/samples", test_samples);
    g_test_add_func("/check/advice-suits-input", test_advice_suits_input);
    g_test_add_func("/check/formats", test_formats);
    g_test_add_func("/check/malformed-messages", test_malformed_messages);
    g_test_add_func("/check/malformed-around-channel-data", test_malformed_around_channel_data);
    g_test_add_func("/check/ignore", test_ignore);
    g_test_add_func("/check/rules", test_rules);
    g_test_add_func("/check/agrees-with-decode", test_agrees_with_decode);
    g_test_add_func("/check/cut-short", test_cut_short);
    g_test_add_func("/check/limit", test_limit);
    return g_test_run();
}

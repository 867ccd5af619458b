/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A converted trace gives the events of its input, and its file is whole or absent. */
#include "analyser/capture/frames.h"

/* The cause of damage goes into a packet comment, which simlens does not read. */
#define MEANING \
    "| jq -c 'del(.source, .frame, .frames, .damage, (select(.damage) | .findings[].message))'"

static const char modem_log[] = "AT+CRSM=176,28423,0,0,9\n"
                                "+CRSM: 144,0,\"080910101032547698\"\nOK\n"
                                "AT+CRSM=176,28423,0,0,9\n"
                                "+CRSM: 144,0,\"080910101032547698\"\nOK\n"
                                "AT+CRSM=176,28438,0,0,0,,\"3F007FFF\"\n"
                                "+CRSM: 106,130\nOK\n";

/* Gives the events, which are the same for both. */
static const char *assert_converts(const char *input)
{
    g_auto(TestRun) run =
        test_shell("simlens convert --force %s -o out && simlens diff %s out", input, input);
    g_auto(TestRun) before = test_shell("simlens --json %s " MEANING, input);
    g_auto(TestRun) after = test_shell("simlens --json out " MEANING);

    g_assert_cmpint(run.status, ==, 0);
    g_assert_cmpstr(run.out, ==, "");
    g_assert_cmpstr(after.out, ==, before.out);
    return text("%s", after.out);
}

static void test_capture(void)
{
    test_assert_contains(assert_converts("$TRACES/usim-start-up.pcapng"), "EF.IMSI");
}

static void test_targets(void)
{
    test_write("modem.log", modem_log, -1);

    const char *events = assert_converts("modem.log");
    test_assert_contains(events, "\"path_inferred\":true");
    g_assert_null(strstr(events, "SELECT"));
}

/* In a sniffer's trace these commands break rules; a host's log may just not show the rest. */
static void test_host_log(void)
{
    test_write_script("sniffed", "usim\nef 7fff/6f07 080910101032547698\n80f2010c00 9000");
    test_write("host.log",
               "-- RESET\n-> 00a4040c10 " TEST_USIM_AID
               "\n<- 9000:\n-> 00a4080c04 7fff6f07\n<- 9000:\n"
               "-> 00b0000009\n<- 9000: 080910101032547698\n-> 80f2010c00\n<- 9000:\n",
               -1);
    assert_converts("host.log");

    g_auto(TestRun) sniffed = test_shell("simlens check --json sniffed");
    g_autofree char *converted = test_output("simlens check --json out");
    test_assert_contains(sniffed.out, "initialisation_incomplete");
    g_assert_cmpstr(converted, ==, "");
}

static void test_apdu_forms(void)
{
    const char *log = text("> 00a4080402 2f05 00\n< 6204 82024121 9000\n" /* a closing Le */
                           "> 00440000\n< 9000\n"                         /* four bytes */
                           "> 00b00000 00012c\n< %s 9000\n"
                           "> 00d60000 00012c %s\n< 9000\n"
                           "> 00b00000 000000\n< %s 9000\n" /* more than a datagram holds */
                           "> 00b0000002\n",
                           slice("656e ff*298", 0, 300), slice("6465 ff*298", 0, 300),
                           slice("6465 ff*65534", 0, 65536));

    test_write("pairs.log", log, -1);
    assert_converts("pairs.log");

    g_auto(TestRun) run =
        test_shell("simlens --json out | jq -r '.damage // (.data | length / 2)'");
    g_assert_cmpstr(run.out, ==, "2\n0\n300\n300\n65536\nit was damaged in the original trace\n");
}

/* Two SIMtraces; the first loses the end of a SELECT. */
static void test_cards_and_gaps(void)
{
    static const char *const transfers[] = {
        "05 0304 00*4 1700 00*4 0900" SELECT_PL "9000",
        "06 0304 00*4 1700 00*4 0900" SELECT_PL "9000",
        "05 0304 00*4 1700 00*4 0900 00a4",
        "05 0304 00*4 1700 00*4 0900" READ_2 "656e 9000",
        "06 0304 00*4 1700 00*4 0900" READ_2 "656e 9000",
    };

    capture_begin(189);
    for (size_t i = 0; i < G_N_ELEMENTS(transfers); i++) {
        const char *data = slice(transfers[i], 1, SIZE_MAX);

        capture_add(text("00*8 430382 %.2s 0100 2d00 00*16 %s 00*12 %s", transfers[i],
                         little(size_of(data), 4), data));
    }
    capture_end();

    g_auto(TestRun) run = test_shell("simlens convert capture -o - | simlens --json - | "
                                     "jq -r '.source + \" \" + (.damage // .path // \"?\")'");
    g_assert_cmpstr(run.out, ==,
                    "127.0.0.1:4729 MF/EF.PL\n127.0.0.2:4729 MF/EF.PL\n"
                    "127.0.0.1:4729 the capture has a gap here\n127.0.0.1:4729 ?\n"
                    "127.0.0.2:4729 MF/EF.PL\n");
}

static void assert_folder(const char *expected)
{
    g_autofree char *names = test_output("ls -A folder");

    g_assert_cmpstr(names, ==, expected);
}

static void test_overwriting(void)
{
    test_write("modem.log", modem_log, -1);
    g_free(test_output("rm -rf folder; mkdir folder; echo old >folder/out; chmod 644 folder/out"));
    test_assert_trouble("simlens convert modem.log -o folder/out", "--force overwrites it",
                        nullptr);
    test_assert_trouble("echo nonsense | simlens convert - --force -o folder/out", "stdin",
                        nullptr);
    test_assert_trouble("simlens convert modem.log --force -o ./modem.log", "it is the input",
                        nullptr);
    test_assert_trouble("simlens convert modem.log --force -o folder", "Is a directory", nullptr);
    test_assert_trouble("simlens convert modem.log", "needs -o FILE", nullptr);
    test_assert_trouble("simlens convert modem.log --redact -o folder/new", "takes no --redact",
                        nullptr);

    g_autofree char *kept = test_output("cat folder/out");
    g_autofree char *mode =
        test_output("ln -s out folder/link; simlens convert modem.log --force -o folder/link"
                    " && stat -c %%a folder/out");
    g_assert_cmpstr(kept, ==, "old\n");
    g_assert_cmpstr(mode, ==, "600\n");
    assert_folder("link\nout\n");
}

static void test_failures(void)
{
    g_free(test_output("rm -rf folder; mkdir folder; cp $TRACES/usim-start-up.pcapng in"));
    test_assert_trouble("head -c -9 in | simlens convert - -o folder/out", "cut short", nullptr);
    test_assert_trouble("ulimit -f 2; simlens convert in -o folder/out", "File too large", nullptr);
    test_assert_trouble("simlens convert in -o /dev/full", "No space left", nullptr);
    test_assert_trouble("simlens convert in -o missing/out", "No such file", nullptr);
    assert_folder("");
}

/* The input is a pipe that stays open, so the command waits with its draft half written. */
#define WHILE_CONVERTING(action)                                              \
    "rm -rf folder pipe; mkdir folder; mkfifo pipe; "                         \
    "simlens convert pipe -o folder/out & exec 3>pipe; "                      \
    "cat $TRACES/usim-start-up.pcapng >&3; ls -A folder | cut -c -9; " action \
    "; exec 3>&-; wait $!"

static void test_interruptions(void)
{
    g_auto(TestRun) killed = test_shell(WHILE_CONVERTING("kill -TERM $!"));

    g_assert_cmpstr(killed.out, ==, ".simlens-\n");
    g_assert_cmpint(killed.status, ==, 128 + 15);
    assert_folder("");

    test_assert_trouble(WHILE_CONVERTING("echo theirs >folder/out"), "--force overwrites it",
                        ".simlens-");
    assert_folder("out\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/convert/capture", test_capture);
    g_test_add_func("/convert/targets", test_targets);
    g_test_add_func("/convert/host-log", test_host_log);
    g_test_add_func("/convert/apdu-forms", test_apdu_forms);
    g_test_add_func("/convert/cards-and-gaps", test_cards_and_gaps);
    g_test_add_func("/convert/overwriting", test_overwriting);
    g_test_add_func("/convert/failures", test_failures);
    g_test_add_func("/convert/interruptions", test_interruptions);
    return g_test_run();
}

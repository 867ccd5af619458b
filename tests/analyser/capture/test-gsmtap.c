/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The GSMTAP header: sub-types, the sigrok decoder's extensions, and the notes of simlens. */
#include "analyser/capture/frames.h"

#define APDU(payload) "020404 00*9 00 000000 " payload
#define FLAGGED_APDU(payload) "020404 00*9 00 000001 " payload
#define ATR "020404 00*9 01 000000 " TEST_ATR
#define PPS_REQUEST "020404 00*9 02 000000 ff109679"
#define PPS_RESPONSE "020404 00*9 03 000000 ff109679"
#define RST(payload) "020404 00*9 10 000000 " payload
#define VCC(payload) "020404 00*9 11 000000 " payload
#define DISCONTINUITY "020404 40 00*4 534c4e53 ff 000000"

#define SELECT APDU(SELECT_PL "9000")
#define READ APDU(READ_2 "656e 9000")
#define SELECT_EVENT "SELECT MF/EF.PL 2f05\n"
#define BAD_FCS_EVENT "the sniffer reports a parity or synchronisation error (BAD_FCS)\n"

#define ADD_DATAGRAMS(...) add_datagrams((const char *[]){__VA_ARGS__, nullptr})

static constexpr unsigned LINKTYPE_RAW = 101;

static void add_datagrams(const char *const *datagrams)
{
    for (; *datagrams; datagrams++)
        capture_add(text("4500 %04zx 00*4 4011 0000 7f000001 7f000001 9c40 1279 %04zx 0000 %s",
                         28 + size_of(*datagrams), 8 + size_of(*datagrams), *datagrams));
}

static void assert_output(const char *line, const char *expected)
{
    g_auto(TestRun) run = test_shell("%s", line);

    g_assert_cmpint(run.status, ==, 0);
    g_assert_cmpstr(run.out, ==, expected);
}

static void assert_rewritten_events(const char *expected)
{
    static const char *const subcommands[] = {"convert", "scrub"};

    for (size_t i = 0; i < G_N_ELEMENTS(subcommands); i++)
        assert_output(text("simlens %s capture -o - | simlens --json - | "
                           "jq -r '\"\\(.frame) \\(.path // .type)\"' | paste -sd,",
                           subcommands[i]),
                      expected);
}

static void test_deactivation(void)
{
    /* A line event without a valid direction may have been a deactivation too. */
    static const char *const deactivations[] = {
        VCC("000000"), RST("010000"), RST("010001 003d0900"), RST(""), VCC("020000"), DISCONTINUITY,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(deactivations); i++) {
        capture_begin(LINKTYPE_RAW);
        ADD_DATAGRAMS(SELECT, deactivations[i], READ, SELECT, READ);
        g_assert_cmpstr(events(), ==, SELECT_EVENT READ_OF_UNKNOWN_FILE PL_EVENTS);
        assert_rewritten_events("1 MF/EF.PL,3 command,4 MF/EF.PL,5 MF/EF.PL\n");
    }
}

static void test_deactivation_ends_exchange(void)
{
    capture_begin(LINKTYPE_RAW);
    ADD_DATAGRAMS(APDU("00a4080402 2f05 6106"), VCC("000000"),
                  APDU("00c0000006 620482024121 9000"));
    capture_end();
    assert_output("simlens --json capture | jq -c .frames", "[1]\n[3]\n");
}

/* The decoder debounces the lines, so it can report an activation after the first commands. */
static void test_start_up(void)
{
    capture_begin(LINKTYPE_RAW);
    ADD_DATAGRAMS(VCC("000000"), RST("010000"), VCC("010100"), ATR, PPS_REQUEST, PPS_RESPONSE,
                  APDU("00a4000c02 2f05 9000"), RST("000101 003d0900"), VCC("010100"), READ,
                  RST("010000"), VCC("000000"));
    g_assert_cmpstr(events(), ==, RESET_EVENT "pps\npps\n" PL_EVENTS);
    assert_output("simlens check --json capture 2>&1", "");
}

static void test_only_line_events(void)
{
    capture_begin(LINKTYPE_RAW);
    ADD_DATAGRAMS(VCC("010100"), VCC("000000"));
    capture_end();
    test_assert_trouble("simlens capture", "it holds 2 packets of RST or VCC events", nullptr);
}

static void test_bad_fcs(void)
{
    /* The packet looks like a STATUS, but the parity error may be in its INS. */
    capture_begin(LINKTYPE_RAW);
    ADD_DATAGRAMS(SELECT, FLAGGED_APDU("80f2000c00 9000"), READ);
    g_assert_cmpstr(events(), ==, SELECT_EVENT BAD_FCS_EVENT READ_OF_UNKNOWN_FILE);
    assert_rewritten_events("1 MF/EF.PL,2 damaged,3 command\n");
    assert_output("simlens convert capture -o - | simlens --json - | jq -r '.damage // empty'",
                  BAD_FCS_EVENT);

    /* Byte 15 is no flag if the sender fills the radio fields, or if it ends a command length. */
    capture_begin(LINKTYPE_RAW);
    ADD_DATAGRAMS("020404 ff*9 00 ff*3 " SELECT_PL "9000",
                  "020404 00*5 534c4e53 00 000005" READ_2 "656e 9000");
    g_assert_cmpstr(events(), ==, PL_EVENTS);
}

static void test_pps_direction(void)
{
    capture_begin(LINKTYPE_RAW);
    ADD_DATAGRAMS(ATR, PPS_RESPONSE, ATR, PPS_REQUEST, PPS_RESPONSE, SELECT);
    capture_end();
    assert_output("simlens convert capture -o - |" PPS_SUB_TYPES, "03,02,03\n");
    assert_output("simlens scrub capture -o - |" PPS_SUB_TYPES, "03,02,03\n");
}

/* `convert` and `scrub` of simlens 0.1.0 wrote these files. Do not regenerate them. */
static void test_stored_captures(void)
{
    static const struct {
        const char *name, *events;
    } captures[] = {
        {"convert-at", "2 MF/ADF.USIM/EF.IMSI 080910101032547698\n4 MF/EF.PL 656e\n"},
        {"scrub-scriptor", "1 MF/EF.PL 2f05\n2 MF/EF.PL 656e\n3 MF/EF.PL 6465\n"},
        {"convert-sniffer",
         "1 reset " TEST_ATR "\n2 pps ff109679\n3 pps ff109679\n4 MF/EF.PL 2f05\n"
         "5 the sniffer says that it is incomplete 00b00000\n6 MF/EF.PL 656e\n"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(captures); i++)
        assert_output(text("simlens --json $SOURCE/tests/analyser/capture/stored/%s.pcapng | "
                           "jq -r '\"\\(.frame) \\(.damage // .path // .type) \\(.data)\"'",
                           captures[i].name),
                      captures[i].events);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/gsmtap/deactivation", test_deactivation);
    g_test_add_func("/gsmtap/deactivation-ends-exchange", test_deactivation_ends_exchange);
    g_test_add_func("/gsmtap/start-up", test_start_up);
    g_test_add_func("/gsmtap/only-line-events", test_only_line_events);
    g_test_add_func("/gsmtap/bad-fcs", test_bad_fcs);
    g_test_add_func("/gsmtap/pps-direction", test_pps_direction);
    g_test_add_func("/gsmtap/stored-captures", test_stored_captures);
    return g_test_run();
}

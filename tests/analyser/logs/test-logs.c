/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Text logs, in each producer's form and as mail and Windows change them. */
#include "support/run.h"
#include "support/session.h"

#define MEANING "| jq -c 'del(.time, .frame, .frames)'"

#define CLEAN "3b00\n00a40804022fe26108\n00c0000008620682024121880090 00\n00b0000002980091 0a\n"
#define SELECT "00 a4 08 04 02 2f e2 61 08"
#define RESPONSE "00 c0 00 00 08 62 06 82 02 41 21 88 00 90 00"
#define READ "00 b0 00 00 02 98 00 91 0a"

#define SNIFFER                                                                                  \
    "simtrace2-sniff - Phone-SIM card communication sniffer \n"                                  \
    "(C) 2010-2017 by Harald Welte <laforge@gnumonks.org>\n"                                     \
    "Using USB device 1d50:60e3 Path=1-2 Addr=12\nEntering main loop\n"                          \
    "Card state change: reset asserted\nCard state change: reset de-asserted\n"                  \
    "ATR: 3b 00 \nFi/Di switched to 512/32\nTPDU: " SELECT " \nTPDU: " RESPONSE " \nTPDU: " READ \
    " \n"

static const struct {
    const char *name;
    const char *text;
    const char *filter;
} forms[] = {
    {"simtrace2-sniff", SNIFFER, "cat"},
    {"pysniff",
     "[12:00:01.250]ATR: 3b00\n[12:00:01.260] TPDU: " SELECT "\n[0012.250]TPDU: " RESPONSE
     "\n[0012.260] TPDU: " READ,
     "cat"},
    {"simtrace", "ATR APDU: 3b 00\nAPDU: " SELECT "\nAPDU: (15):  " RESPONSE "\nAPDU: " READ "\n",
     "cat"},
    {"pysim",
     "-- RESET\nATR: 3b00\n-> 00a4080402 2fe2\n<- 6108: \n"
     "2026-01-02 10:00:00 INFO pySim.transport: -> 00c0000008 \n"
     "2026-01-02 10:00:00 INFO pySim.transport: <- 9000: 6206820241218800\n"
     "-> 00b0000002    <- 910a: 9800\n",
     "cat"},
    {"c-array", CLEAN, "sed 's/ //; s/../0x&, /g'"},
    {"bom", CLEAN, "{ printf '\\357\\273\\277'; cat; }"},
    {"utf-16", SNIFFER, "sed 's/$/\\r/' | iconv -t UTF-16"},
    {"utf-16be-unmarked", CLEAN, "iconv -t UTF-16BE"},
    {"utf-32", CLEAN, "iconv -t UTF-32"},
    {"utf-16-gzip", SNIFFER, "iconv -t UTF-16 | gzip"},
    {"utf-16-lone-surrogate", CLEAN, "{ printf '\\377\\376\\0\\330\\n\\0'; iconv -t UTF-16LE; }"},
    {"utf-16-truncated", CLEAN, "{ iconv -t UTF-16; printf x; }"},
    {"utf-16-longer-than-the-buffer", CLEAN,
     "{ yes \U0001f600\u20ac | head -n 100000; cat; } | iconv -f UTF-8 -t UTF-16 | dd obs=4099 status=none"},
    {"leading-nul", CLEAN, "{ printf '\\0\\n'; cat; }"},
    {"crlf", SNIFFER, "sed 's/$/\\r/'"},
    {"cr", SNIFFER, "tr '\\n' '\\r'"},
    {"upper-case", SNIFFER, "tr a-z A-Z"},
    {"tabs", SNIFFER, "tr ' ' '\\t'"},
    {"colons", CLEAN, "sed 's/ //; s/../&:/g; s/:$//'"},
    {"no-break-spaces", SNIFFER, "sed 's/ /\\xc2\\xa0/g'"},
    {"colours", SNIFFER, "sed 's/^/\\x1b[1;32m/; s/: /:\\x1b[0m /; s/$/\\x1b[K/'"},
    {"quoted", SNIFFER, "sed 's/^/> > /'"},
    {"blank-lines", SNIFFER, "sed G"},
    {"chatter", CLEAN,
     "sed 'a\\\nHere is the ATR: it looks odd -> bad card?\\\n2026-12-20 00:00:01\\\n00:00:01\\\n"
     "add\\\n-----\\\n20261220120001\\\nGr\\xfc\\xdfe'"},
    {"gzip", SNIFFER, "gzip"},
};

static void test_form(gconstpointer data)
{
    size_t i = GPOINTER_TO_SIZE(data);

    test_write("clean", CLEAN, -1);
    test_write("log", forms[i].text, -1);

    g_autofree char *clean = test_output("simlens --json clean " MEANING);
    g_autofree char *events =
        test_output("cat log | %s | simlens --json - " MEANING, forms[i].filter);
    test_assert_contains(clean, "\"sw\":\"910a\"");
    test_assert_contains(clean, "\"path\":\"MF/EF.ICCID\"");
    g_assert_cmpstr(events, ==, clean);
}

static void assert_events(const char *log, const char *query, const char *expected)
{
    test_write("log", log, -1);

    g_autofree char *events = test_output("simlens --json log | jq -cj '%s'", query);
    g_assert_cmpstr(events, ==, expected);
}

static void test_frames_are_lines(void)
{
    assert_events(SNIFFER, ".frames", "[7][9,10][11]");
    assert_events("\r\n\r\n-> 00b0000001\r\n<- 6982:\r\n", ".frames", "[3,4]");
    assert_events("x\r\r\n" READ "\r\r\n" READ "\r\r\n", ".frames", "[2][3]");
    assert_events(READ "\r\r" READ "\r", ".frame > 1", "falsetrue");
}

static void test_times(void)
{
    assert_events("[23:59:59.5]" READ "\n[00:00:00.25]" READ "\n" READ, "[.time]",
                  "[86399.5][86400.25][null]");
}

static void test_flags(void)
{
    assert_events("TPDU (incomplete): 00 b0 00\n"
                  "TPDU (malformed, checksum error): " READ "\n"
                  "TPDU: " READ "\n",
                  "[.damage]",
                  "[\"the sniffer says that it is incomplete\"]"
                  "[\"the sniffer says that it is malformed\"][null]");
}

static void test_reset_without_atr(void)
{
    assert_events("Card state change: card inserted\n00a4000c022f059000\n-- RESET\n",
                  "[.type, .path]", "[\"reset\",null][\"command\",\"MF/EF.PL\"][\"reset\",null]");
}

static void test_unreadable(void)
{
    static const char *const lines[] = {"TPDU: 00 a4 00 0c 02 2f e 90 00", "00a4000c022fe290o0",
                                        "00a4000c022fe2900", "APDU: a0 a4 zz"};

    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_auto(TestRun) run = test_shell("printf '00a4080c022f059000\\n\\n%%s\\n" READ "' '%s' | "
                                         "simlens --json - | jq -cj '[.type, .path]'",
                                         lines[i]);

        test_assert_contains(run.err, "stdin: line 3 looks like traffic but cannot be read");
        g_assert_cmpstr(run.out, ==,
                        "[\"command\",\"MF/EF.PL\"][\"damaged\",null][\"command\",null]");
    }
}

static void test_notice_order(void)
{
    test_write("log", READ "\n" READ "\n00a4000c022fe290o0\n", -1);

    g_autofree char *order = test_output(
        "simlens --json --format hex log 2>&1 | grep -o 'READ BINARY\\|line 3 looks' | uniq");
    g_assert_cmpstr(order, ==, "READ BINARY\nline 3 looks\n");
}

/* The pipe stays open until the first line is printed, so a filter that buffers would hang. */
static void test_filters_stream(void)
{
    g_autofree char *line = test_output("mkfifo reply && { echo " READ
                                        " | iconv -t UTF-16 | gzip; cat reply >first; :; } |"
                                        "timeout 60 simlens --all - | head -n 1 >reply; cat first");

    test_assert_contains(line, "READ BINARY");
}

static void test_endless_line(void)
{
    test_assert_trouble("{ echo " READ "; yes 00 | tr -d '\\n'; } | simlens -",
                        "line 2 is longer than 262144 characters", "READ BINARY");
    test_assert_trouble("simlens /dev/zero", "nor a text log", nullptr);
}

/* The second line is written only once the first has come out, so buffering would hang. */
static void test_streams(void)
{
    g_autofree char *lines = test_output(
        "mkfifo back && { echo 00a4080402 2fe2 6108; read -r line <back; echo \"$line\" >first; } |"
        "timeout 60 simlens --all - | { read -r line; echo \"$line\" >back; }; cat first");

    test_assert_contains(lines, "EF.ICCID");
}

/* A card that only answers its reset must be seen while the sniffer still runs. */
static void test_streams_before_the_form_is_known(void)
{
    g_autofree char *lines = test_output(
        "mkfifo seen && { echo 'ATR: 3b 00'; read -r _ <seen; printf -- '-> 00a4000c02 2f05\\n<- "
        "9000:\\n'; } | timeout 60 simlens --all - | { read -r line; echo >seen; echo \"$line\"; cat; }");

    test_assert_contains(lines, "RESET");
    test_assert_contains(lines, "EF.PL");
}

static void test_format(void)
{
    test_write("log", "TPDU: " READ "\nTPDU: " READ "\n> 00 a4 08 0c 02 2f 05\n< 90 00\n", -1);

    g_auto(TestRun) run = test_shell("simlens --all --format scriptor log");
    test_assert_contains(run.out, "EF.PL");
    g_assert_null(strstr(run.out, "READ"));
    test_assert_trouble("simlens --format at log", "with --format at, none of its 4 lines",
                        nullptr);
    test_assert_trouble(
        "printf 'AT+CRSM=176,12258\\n+CRSM: 144,0,98xx' | simlens - >/dev/null 2>err || "
        "{ tail -n 1 err >&2; exit 2; }",
        "form at, but no exchange in it is whole", nullptr);
    test_assert_trouble("simlens --format csv log", "--format takes one of android, at, ", nullptr);
}

static void test_no_verdict_without_a_command(void)
{
    test_write("good", READ, -1);
    test_write("damaged", "00b0000009 aa 9000\n", -1);
    test_write("foreign", "ATR: 3b00\nsend 00B0000002\nreceive 9000\n", -1);
    test_write("quiet", "# only a reset\n3b00\n", -1);
    test_assert_trouble("simlens check damaged >findings",
                        "no command could be read; it has 1 damaged event", nullptr);
    test_assert_trouble("simlens diff good foreign", "it has 1 reset, 2 lines of something else",
                        nullptr);
    g_free(test_output("simlens check quiet"));
}

static void test_convert_reports_no_command(void)
{
    test_write("foreign", "ATR: 3b00\nsend 00B0000002\nreceive 9000\n", -1);

    g_auto(TestRun) run = test_shell("simlens convert --force foreign -o foreign.pcapng");
    test_assert_contains(run.err, "no command could be read; 2 lines skipped");
    g_assert_cmpint(run.status, ==, 0);
}

/* Byte 12 of the GSMTAP header is the sub-type: 1 ATR, 2 PPS request, 3 PPS response. */
static void test_convert_sub_types(void)
{
    static const char *const logs[] = {
        "ATR: 3b00\nPPS: ff11957b\nATR: 3b00\nPPS: ff11957b\nPPS: ff00ff\nTPDU: " READ,
        "3b00\nff11957b\n3b00\nff11957b\nff00ff\n" READ,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(logs); i++) {
        test_write("log", logs[i], -1);

        g_autofree char *sub_types =
            test_output("simlens convert log -o - | od -An -v -tx1 | tr -d '\\n' | "
                        "grep -o '53 4c 4e 53 ..' | cut -c14 | paste -sd,");
        g_assert_cmpstr(sub_types, ==, "1,2,1,2,3,0\n");
    }
}

/* Returns the path of a READ BINARY that follows a SELECT of EF.PL and the `lines`. */
static char *get_path_after(const char *lines)
{
    g_autofree char *log =
        g_strconcat("AT+CSIM=14,\"00A4080C022F05\"\n+CSIM: 4,\"9000\"\nOK\n", lines,
                    "\nAT+CSIM=10,\"00B0000002\"\n+CSIM: 8,\"656E9000\"\n", nullptr);

    test_write("log", log, -1);
    return test_output(
        "simlens check log >/dev/null && simlens convert log -o - | simlens diff log - >/dev/null && "
        "simlens --json log | jq -sj 'select(length == 2)[1].path'");
}

static void test_modem_restart(void)
{
    static const char *const restarts[] = {
        "AT+CFUN=1,1\nOK",
        "at+cfun=0\nOK\nAT+CFUN=1",
        "AT+CMEE=2;+CFUN=16",
        "RDY",
        "RX: APP RDY␍␊",
        "+CPIN: READY",
        "+CPIN: NOT READY",
        "AT+CPIN?\n+CPIN: SIM REMOVED",
        "AT+CPIN?\n+CME ERROR: 10",
        "AT+CPIN?\n+CPIN: SIM PIN\nAT+CPIN?\n+CPIN: READY",
        "AT+CPIN?\n+CPIN: READY\nOK\n+CPIN: READY",
        "AT+CPIN=\"0000\"",
        "AT+QPOWD=1",
        "NORMAL POWER DOWN",
        "AT#REBOOT",
        "AT!RESET␍␊",
        "AT^SMSO",
        "^SYSSTART",
        "#QSS: 0",
        "+QSIMSTAT: 1,0",
        "+QIND: PB DONE",
        "+SIM: Removed",
        "%XSIM: 1",
        "[ttyUSB3/at] <-- '<CR><LF>R'\n[ttyUSB3/at] <-- 'DY<CR><LF>'",
        "D RILJ: [UNSL]< UNSOL_RESPONSE_SIM_STATUS_CHANGED [PHONE0]",
    };
    static const char *const others[] = {
        "AT+CFUN?\n+CFUN: 1\nOK",
        "AT+CFUN=?\n+CFUN: (0,1,4),(0,1)",
        "AT+CPWROFF=?\nOK",
        "AT+CPIN?\n+CPIN: READY\nOK\nAT+CPIN?\n+CPIN: READY",
        "AT#QSS=1\nAT#QSS?\n#QSS: 1,1",
        "AT+CPINR\n+CPINR: SIM PIN,3,3",
        "+CREG: 1",
        "sturdy",
        "AT+CSQ\n+CME ERROR: 100",
        "[modem1/ttyUSB7/at] <-- '<CR><LF>RDY<CR><LF>'",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(restarts) + G_N_ELEMENTS(others); i++) {
        bool is_restart = i < G_N_ELEMENTS(restarts);
        const char *lines = is_restart ? restarts[i] : others[i - G_N_ELEMENTS(restarts)];
        g_autofree char *path = get_path_after(lines);

        g_test_message("after %s", lines);
        g_assert_cmpstr(path, ==, is_restart ? "null" : "MF/EF.PL");
    }
}

static void test_xml_on_one_line(void)
{
    g_autofree char *count = test_output(
        "{ echo '<tracedata>'; for i in $(seq 250); do sed '1,2d;$d' "
        "$SOURCE/tests/analyser/logs/samples/xti.log; done; echo '</tracedata>'; } | tr -d '\\n' | "
        "simlens - | grep -c 8900101234567890128");

    g_assert_cmpstr(count, ==, "250\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autofree char *name = g_strconcat("/logs/form/", forms[i].name, nullptr);

        g_test_add_data_func(name, GSIZE_TO_POINTER(i), test_form);
    }
    g_test_add_func("/logs/frames-are-lines", test_frames_are_lines);
    g_test_add_func("/logs/times", test_times);
    g_test_add_func("/logs/flags", test_flags);
    g_test_add_func("/logs/reset-without-atr", test_reset_without_atr);
    g_test_add_func("/logs/unreadable", test_unreadable);
    g_test_add_func("/logs/notice-order", test_notice_order);
    g_test_add_func("/logs/filters-stream", test_filters_stream);
    g_test_add_func("/logs/endless-line", test_endless_line);
    g_test_add_func("/logs/streams", test_streams);
    g_test_add_func("/logs/streams-before-the-form-is-known",
                    test_streams_before_the_form_is_known);
    g_test_add_func("/logs/format", test_format);
    g_test_add_func("/logs/no-verdict-without-a-command", test_no_verdict_without_a_command);
    g_test_add_func("/logs/convert-reports-no-command", test_convert_reports_no_command);
    g_test_add_func("/logs/convert-sub-types", test_convert_sub_types);
    g_test_add_func("/logs/modem-restart", test_modem_restart);
    g_test_add_func("/logs/xml-on-one-line", test_xml_on_one_line);
    return g_test_run();
}

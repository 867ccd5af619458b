/* SPDX-License-Identifier: GPL-2.0-or-later */
/* --redact: no secret of the sample traces comes out, in any spelling or subcommand. */
#include "streams/traffic.h"
#include "support/run.h"
#include "support/session.h"

typedef enum {
    DIGITS,
    TEXT,
    BYTES
} Kind;

typedef struct {
    Kind kind;
    const char *value;
} Secret;

static const Secret secrets[] = {
    {DIGITS, "1010123456789"}, /* IMSIs, from their third digit, which begins a byte's high half */
    {DIGITS, "1010000000123"},
    {DIGITS, "1021234567890"},
    {DIGITS, "890010123456789012"}, /* ICCIDs */
    {DIGITS, "890010123456789013"},
    {DIGITS, "1555555010"},
    {DIGITS, "1555555011"},
    {TEXT, "Alice"},
    {TEXT, "hello"},
    {TEXT, "SWITCH 2"},
    {TEXT, "alice"},
    {TEXT, "@ims"},
    {BYTES, "31323334"},                         /* the PIN */
    {BYTES, "e8329bfd06"},                       /* "hello", packed */
    {BYTES, "a54211d5e3ba50bf"},                 /* RES */
    {BYTES, "b40ba9a3c58b2a05bbf0d987b21bf8cb"}, /* CK */
    {BYTES, "f769bcd751044604127672711c6d3441"}, /* IK */
    {BYTES, "eae4be823af9a08b"},                 /* Kc */
    {BYTES, "46f8416a"},                         /* SRES */
    {BYTES, "11223344"},                         /* TMSIs */
    {BYTES, "0a0b0c0d"},
    {BYTES, "c0000001"},
};

static const char *const commands[] = {
    "decode --all -v $trace",
    "decode --json $trace",
    "files -v $trace",
    "files --json $trace",
    "check $trace",
    "check --json $trace",
    "diff $trace $TRACES/attach-faulty.pcapng",
    "diff --json $TRACES/usim-start-up.pcapng $trace",
    "diff --sequence $trace $TRACES/classic-sim.pcapng",
    "diff --sequence --json $TRACES/toolkit-imsi-switch.pcapng $trace",
};

static char *swapped(const char *digits)
{
    char *text = g_strndup(digits, strlen(digits) & ~1U);

    for (size_t i = 0; text[i]; i += 2) {
        text[i] = digits[i + 1];
        text[i + 1] = digits[i];
    }
    return text;
}

static char *hex_of(const char *text, const char *before_each)
{
    GString *hex = g_string_new(nullptr);

    for (; *text; text++)
        g_string_append_printf(hex, "%s%02x", before_each, *text);
    return g_string_free(hex, FALSE);
}

/* How many of its spellings the output holds. */
static unsigned count_spellings(const char *output, const Secret *secret)
{
    g_autoptr(GPtrArray) spellings = g_ptr_array_new_with_free_func(g_free);
    unsigned count = 0;

    g_ptr_array_add(spellings, g_strdup(secret->value));
    g_ptr_array_add(spellings, g_ascii_strup(secret->value, -1));
    if (secret->kind != BYTES) {
        g_ptr_array_add(spellings, hex_of(secret->value, ""));
        g_ptr_array_add(spellings, hex_of(secret->value, "00"));
    }
    if (secret->kind == DIGITS) {
        g_ptr_array_add(spellings, swapped(secret->value));
        g_ptr_array_add(spellings, swapped(secret->value + 1));
    }
    for (guint i = 0; i < spellings->len; i++)
        count += strstr(output, spellings->pdata[i]) != nullptr;
    return count;
}

/* The ATR of the classic SIM happens to hold the bytes of a TMSI. */
static char *output_of(const char *command, const char *option)
{
    return test_output("for trace in $TRACES/*.pcapng; do simlens %s %s; [ $? -lt 2 ] || exit 1; "
                       "done 2>&1 | sed 's/11223344556677//g'",
                       command, option);
}

static void test_secrets_are_there(void)
{
    g_autofree char *output = output_of("decode --json $trace", "");

    for (size_t i = 0; i < G_N_ELEMENTS(secrets); i++)
        if (count_spellings(output, &secrets[i]) == 0)
            g_test_fail_printf("no sample holds %s", secrets[i].value);
}

static void test_secrets_are_gone(gconstpointer command)
{
    g_autofree char *output = output_of(command, "--redact");

    g_assert_cmpstr(output, !=, "");
    g_assert_null(strstr(output, "--help"));
    for (size_t i = 0; i < G_N_ELEMENTS(secrets); i++)
        if (count_spellings(output, &secrets[i]) > 0)
            g_test_fail_printf("it shows %s", secrets[i].value);
}

static void test_the_rest_stays(void)
{
    g_autofree char *text =
        test_output("simlens --redact $TRACES/usim-start-up.pcapng | tr -s ' '");
    g_autofree char *json =
        test_output("simlens --redact --json -f EF.AD -f EF.ICCID "
                    "$TRACES/usim-start-up.pcapng | jq -r 'select(.content).data'");

    test_assert_contains(text, "EF.IMSI <IMSI 1> (001-01)\n");
    test_assert_contains(text, "EF.SPN Test Mobile\n");
    g_assert_cmpstr(json, ==, "xxxxxxxxxxxxxxxxxxxx\n00000002\n");
}

/* Bytes that were not understood may be anything. */
static void test_undecoded_bytes(void)
{
    test_write_script("log", "usim\n"
                             "ef 7fff/6f99 5ec2e7\n"
                             "ef 7fff/6fad 00000002 0000 5ec2e7\n"
                             "rec 7fff/6f3c 00 5ec2e7 ff*172\n"
                             "rec 7fff/6fce 0000 5ec2e7 ff*4\n"
                             "00d68b0103 5ec2e7 9000\n"
                             "00d6870003 5ec2e7 6982\n"
                             "80ee000003 5ec2e7 9000\n"
                             "00c0000003 5ec2e7 9000\n"
                             "0cb0000003 5ec2e7 9000\n"
                             "00b0000009 5ec2e7\n"
                             "00a4040c10 a0000005591010ffffffff8900000100 9000\n"
                             "80e2110003 5ec2e7 9000");

    g_autofree char *plain = test_output("simlens --json log | grep -c 5ec2e7");
    g_autofree char *output = test_output(
        "for way in 'decode -v' 'decode --json' 'files -v' 'files --json'; do "
        "simlens $way --redact log 2>&1; done; simlens explain --redact EF.ICCID 5ec2e7");
    g_assert_cmpstr(plain, ==, "11\n");
    g_assert_cmpstr(strstr(output, "5ec2e7"), ==, nullptr);
}

/* After a lost SELECT, an identity is decoded by the layout of the file before. */
static void test_identity_in_another_file(void)
{
    test_write_script("log", "usim\n"
                             "ef 7fff/6f38 080910101032547698\n"
                             "ef 7fff/6f7b 080910101032547698\n"
                             "ef 7fff/6f3e 980001214365870921f8\n"
                             "ef 7fff/6f56 ff 980001214365870921f8\n"
                             "ef 7fff/6f46 080910101032547698\n"
                             "ef 7fff/6f46 00 '001010123456789' ff");

    g_autofree char *raw = test_output("simlens --redact --json log | jq -r 'select(.content).data'"
                                       " | tr -d 'x\\n'");
    g_autofree char *values =
        test_output("{ simlens --redact --json log | jq 'select(.content).fields'; "
                    "simlens files --redact --json log | jq '.. | objects | .fields // empty'; } | "
                    "jq -r 'del(.. | .position?) | .. | strings, numbers' | sort -u");

    g_assert_cmpstr(raw, ==, "");
    g_assert_cmpstr(values, ==, "<redacted>\n");
}

static void write_filled_script(const char *name, const char *script)
{
    g_autofree char *filled = test_fill_lengths(script);

    test_write_script(name, filled);
}

/* The output of every subcommand for the trace `log`, in lower case. */
static char *run_all_subcommands(const char *option)
{
    test_write_script("other", "usim\nef 7fff/6f7b ff*12");
    return test_output("{ for subcommand in 'decode -v' 'decode --json' 'files -v' 'files --json' "
                       "check 'summary --all' 'summary --json' 'report -o -' 'diff other' "
                       "'diff --json other' 'diff --sequence other' 'diff --summary other'; do "
                       "simlens $subcommand %s log; done; } 2>&1 | tr A-Z a-z",
                       option);
}

static void assert_is_masked_everywhere(const char *script, const char *value)
{
    write_filled_script("log", script);

    g_autofree char *plain = run_all_subcommands("");
    g_autofree char *redacted = run_all_subcommands("--redact");
    test_assert_contains(plain, value);
    if (strstr(redacted, value))
        g_test_fail_printf("--redact shows %s of %s", value, script);
}

static void test_malformed_content(void)
{
    assert_is_masked_everywhere("usim\nef 7fff/6f7b 135792 5d1c9e4b72a8306f", "317-29");
    assert_is_masked_everywhere(
        "usim\nef 7fff/6f7b ff*12\n00d600000c 135792 5d1c9e4b72a8306f ff 9000", "317-29");
    assert_is_masked_everywhere("usim\nef 7fff/6f46 00 'Quincy' ff 'x' ff*8", "quincy");
    assert_is_masked_everywhere(
        "usim\n80c20000(d1{82028381 8b{44 04812143 7f f6 62100100000000(027000 "
        "[0d 0000 0000 b00001 0000000001 00 00a4000c026f46 00d60000(00 'Quincy' ff 'x' ff*8)])}}) "
        "9000",
        "quincy");

    g_autofree char *explained =
        test_output("simlens explain --redact EF.FPLMN 1357925d1c9e4b72a8306f");
    test_assert_contains(explained, "<redacted>, malformed at offset");
    g_assert_null(strstr(explained, "317"));
}

/* The content is valid as EF.GID1, but it is that of EF.LOCI. */
static void test_doubtful_selection(void)
{
    assert_is_masked_everywhere(
        "usim\nef 7fff/6f3e ffff\n00b000000b ffffffff 00f110 5d1c ff 00 9000", "5d1c");

    g_autofree char *scrubbed =
        test_output("simlens scrub log -o - 2>/dev/null | simlens --json -");
    g_assert_null(strstr(scrubbed, "00f1105d1c"));
}

/* The length of the APN also covers the password that follows it. */
static void test_malformed_command(void)
{
    assert_is_masked_everywhere(
        "usim" FETCHED("4001", "82028182 350103 39020578 47(('iot') ('quincy')) 0d7f04"), "quincy");
}

static void test_host_names(void)
{
#define LOOK_UP                                                                                   \
    "usim" OPEN(UDP_53) SENT("1234 0100 0001 0000 0000 0000 ('quincy') ('example') ('com') 00" A) \
        CLOSE
    assert_is_masked_everywhere("usim" OPEN(TCP_443) SENT(TLS(
                                    "16", HELLO_WITH("0000 [[00 ['quincy.example.com']]]"))) CLOSE,
                                "quincy");
    assert_is_masked_everywhere(
        "usim" OPEN(TCP_443) RECEIVE("'HTTP/1.1 403 Quincy is barred' 0d0a 0d0a"), "quincy");
    assert_is_masked_everywhere(LOOK_UP, "quincy");

    g_autofree char *summary = test_output("simlens summary --all --redact log");
    test_assert_contains(summary, "look-up of <redacted>.example.com");
}

static void test_application_label(void)
{
    assert_is_masked_everywhere(
        "atr\n00a4040008 a000000151000000 -> 6f(84(a000000151000000) a5(50('quincy'))) 9000",
        "quincy");
}

static void test_number_in_apn(void)
{
#define OPEN_WITH_APN(labels) \
    "usim" FETCHED("4001", "82028182 350103 39020578 47(" labels ")") ANSWERED("4001", "00", "")
    assert_is_masked_everywhere(OPEN_WITH_APN("('7391826') ('iot')"), "7391826");

    write_filled_script("log", OPEN_WITH_APN("('iot739182') ('mnc001') ('mcc001') ('gprs')"));
    g_autofree char *text = test_output("simlens --redact log");
    test_assert_contains(text, "iot739182.mnc001.mcc001.gprs");
}

static void test_empty_values(void)
{
    write_filled_script("log", FETCHED("4100", "82028121 0500") FETCHED("2100", "82028102 8d0104"));

    g_autofree char *plain = test_output("simlens -v log; simlens --json log");
    g_autofree char *redacted = test_output("simlens --redact -v log; simlens --redact --json log");
    g_assert_cmpstr(redacted, ==, plain);
}

static void test_distinct_identities(void)
{
#define FIRST_IMSI "usim\nef 7fff/6f07 080910103719482605\n"
#define SECOND_IMSI "usim\nef 7fff/6f07 080910105028374619\n"
    test_write_script("both", FIRST_IMSI SECOND_IMSI FIRST_IMSI "ef 2fe2 980001719381645270f1");
    test_write_script("first", FIRST_IMSI);
    test_write_script("second", SECOND_IMSI);

    g_autofree char *text = test_output("simlens --redact both | grep -o '<.*>' | tr -d '\n'");
    g_autofree char *summary = test_output("simlens summary --redact both");
    g_autofree char *diff = test_output("simlens diff --redact first second || true");
    g_autofree char *json =
        test_output("{ simlens --redact --json both; simlens summary --redact --json both; "
                    "simlens diff --sequence --redact --json first second; } | "
                    "grep -o '<[^>]*>' | sort -u");

    g_assert_cmpstr(text, ==, "<IMSI 1><IMSI 2><IMSI 1><ICCID 1>");
    test_assert_contains(summary, "<IMSI 1>, <IMSI 2>\n");
    test_assert_contains(summary, "changes to <IMSI 2>");
    test_assert_contains(diff, "<IMSI 1> -> <IMSI 2>");
    g_assert_cmpstr(json, ==, "<redacted>\n");
}

/* One trace is damaged, one has no known format and one does not exist. */
static void test_file_names(void)
{
    test_write_script("quincy-1", "usim\nef 7fff/6fad 00000002\n00b0000009 5ec2e7");
    test_write("quincy-2", "nothing\n", -1);
    test_write_script("other", "usim\nef 7fff/6fad 00000003");

    g_autofree char *output = test_output(
        "for trace in quincy-1 ./quincy-2 quincy-3; do for subcommand in decode files check summary "
        "'decode --source 9' 'report -o -' 'report -o - other' 'diff other' "
        "'diff --sequence other' 'diff --summary other'; do "
        "simlens $subcommand --redact $trace; done; done 2>&1 | "
        "grep -a -e quincy -e '^+++ ' -e '^simlens: '");

    test_assert_contains(output, "+++ trace 2\n");
    test_assert_contains(output, "simlens: trace 1: 1 damaged event");
    g_assert_cmpstr(strstr(output, "quincy"), ==, nullptr);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/redact/secrets-are-there", test_secrets_are_there);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *name = g_strdup_printf("/redact/secrets-are-gone/%zu", i + 1);

        g_test_add_data_func(name, commands[i], test_secrets_are_gone);
    }
    g_test_add_func("/redact/the-rest-stays", test_the_rest_stays);
    g_test_add_func("/redact/undecoded-bytes", test_undecoded_bytes);
    g_test_add_func("/redact/identity-in-another-file", test_identity_in_another_file);
    g_test_add_func("/redact/doubtful-selection", test_doubtful_selection);
    g_test_add_func("/redact/malformed-content", test_malformed_content);
    g_test_add_func("/redact/malformed-command", test_malformed_command);
    g_test_add_func("/redact/host-names", test_host_names);
    g_test_add_func("/redact/application-label", test_application_label);
    g_test_add_func("/redact/number-in-apn", test_number_in_apn);
    g_test_add_func("/redact/empty-values", test_empty_values);
    g_test_add_func("/redact/distinct-identities", test_distinct_identities);
    g_test_add_func("/redact/file-names", test_file_names);
    return g_test_run();
}

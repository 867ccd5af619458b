/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `simlens summary` */
#include "support/run.h"

#define MODEM "$TRACES/modem-esim.pcapng"
#define WRONG_MAC "0088008122 10 11*16 10 22*16 9862\n"
#define SERVICE(status) "80c200000c d60a 990103 82028281 9b01" status " 9000\n"

static void assert_fits(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    g_assert_cmpuint(g_strv_length(lines) - 1, <=, 50);
    for (char **line = lines; *line; line++)
        g_assert_cmpint(g_utf8_strlen(*line, -1), <=, 120);
}

static char *summary_of(const GString *script)
{
    test_write_script("log", script->str);

    char *text = test_output("simlens summary log");
    assert_fits(text);
    return text;
}

static void test_sample(void)
{
    g_autofree char *text = test_output("simlens summary " MODEM);

    assert_fits(text);
    test_assert_contains(text, "302 packets in 12 min, 2 resets, none damaged\n");
    test_assert_contains(text, "IMSI      001010123456789, 001021234567890\n");
    test_assert_contains(text, "Network   registered on 001-01, 001-02\n");
    test_assert_contains(text, "about every 120 s");
    g_assert_null(strstr(text, "TIMER MANAGEMENT"));

    g_autofree char *all =
        test_output("simlens summary --all " MODEM " | grep -c 'TIMER MANAGEMENT'");
    g_assert_cmpstr(all, ==, "7\n");
}

static void test_a_cycle_through_imsis(void)
{
    g_autoptr(GString) script =
        g_string_new("usim\nef 7fff/6f07 080910101032547698\n80f2010c00 9000\n");

    for (int i = 0; i < 16; i++)
        g_string_append_printf(
            script, SERVICE("02") SERVICE("01") "ef 7fff/6f07 0809102021436587%d9\n", i % 4);

    g_autofree char *text = summary_of(script);
    test_assert_contains(text, "Network   never registered; limited service at the end\n");
    test_assert_contains(text,
                         "    6  | No service\n"
                         "    7  | Limited service\n"
                         "    9  | The IMSI changes to 001021234567890\n"
                         "       ` these 3 steps come 16 times, through 4 IMSIs, up to frame 69\n");
}

/* Steps wait in a buffer for a cycle to show. It may begin anywhere in that. */
static void test_a_cycle_after_other_steps(void)
{
    for (int others = 60; others < 76; others++) {
        g_autoptr(GString) script = g_string_new(nullptr);

        for (int i = 0; i < others; i++)
            g_string_append_printf(
                script, "80c2000015 d613 990103 82028281 9b0100 9307 00f1%02d 1234 0001 9000\n", i);
        for (int round = 0; round < 3; round++)
            g_string_append(script, SERVICE("02") WRONG_MAC SERVICE("01"));

        g_autofree char *text = summary_of(script);
        g_autofree char *line =
            g_strdup_printf("these 3 steps come 3 times, up to frame %d\n", others + 9);
        test_assert_contains(text, line);
    }
}

static void test_a_ragged_cycle(void)
{
    g_autoptr(GString) script =
        g_string_new("usim\nef 7fff/6f07 080910101032547698\n80f2010c00 9000\n");

    /* The round numbered i loses its service i times, so no two rounds are alike. */
    for (int i = 0; i < 24; i++) {
        for (int loss = 0; loss < i; loss++)
            g_string_append(script, loss % 3 ? SERVICE("02") SERVICE("01") : WRONG_MAC);
        g_string_append_printf(script, "ef 7fff/6f07 0809102021436587%d9\n", i % 4);
    }

    g_autofree char *text = summary_of(script);
    test_assert_contains(text,
                         "The IMSI changes to 001021234567890 [24 times in all, through 4 IMSIs, ");
}

/* Whatever is not shown is counted, so that the numbers add up to the episodes of the JSON. */
static void test_what_is_cut_is_counted(void)
{
    g_autoptr(GString) script = g_string_new("usim\n");

    for (int i = 0; i < 1000; i++)
        g_string_append_printf(
            script,
            "801200000f d00d 8103012180 82028102 8d020441 9000\n801400000c 8103012180 82028281 830100 9000\n"
            "801200001e d01c 8103014001 82028182 350103 39020578 3c0302%04x 3e0521c0000201 9000\n"
            "801400000d 8103014001 82028281 83023a01 9000\n",
            i);
    g_string_append(script, WRONG_MAC);

    g_autofree char *text = summary_of(script);
    g_autofree char *counted = test_output(
        "simlens summary log | sed -n '/^Timeline/,$p' | awk '/^ *[0-9]+  / { n++ } /^Left out/ { gsub(\",\", \"\"); n += $3 } END { print n }'");
    g_autofree char *episodes = test_output("simlens summary --json log | grep -c '\"episode\"'");

    g_assert_cmpstr(episodes, ==, "2002\n");
    g_assert_cmpstr(counted, ==, episodes);
    test_assert_contains(text, "the card finds the network's MAC wrong");
}

static void test_many_identities(void)
{
    g_autoptr(GString) script = g_string_new("usim\n");

    for (int i = 0; i < 40; i++)
        g_string_append_printf(script, "ef 7fff/6f07 0809102021436587%02d\n", i);

    g_autofree char *text = summary_of(script);
    g_autofree char *listed = test_output(
        "simlens summary --json log | jq -c 'select(.type == \"overview\") | [(.imsis | length), .lists_cut]'");
    test_assert_contains(text, " and over 22 more\n");
    g_assert_cmpstr(listed, ==, "[32,true]\n");
}

static void test_json(void)
{
    g_autofree char *channels =
        test_output("simlens summary --json " MODEM
                    " | jq -r 'select(.kind == \"data_channel\").outcome' | xargs");
    g_autofree char *findings = test_output("simlens summary --json " MODEM
                                            " | jq -c 'select(.type == \"finding\") | del(.type)'");
    g_autofree char *checked = test_output("simlens check --json " MODEM " | jq -c .");

    g_assert_cmpstr(channels, ==, "ok ok failed failed failed failed\n");
    g_assert_cmpstr(findings, !=, "");
    g_assert_cmpstr(findings, ==, checked);
}

static void test_redact(void)
{
    g_autofree char *text = test_output(
        "for form in '' --all --json; do simlens summary --redact $form " MODEM "; done");

    test_assert_contains(text, "IMSI      <IMSI 1>, <IMSI 2>\n");
    g_assert_null(strstr(text, "1234567"));
    g_assert_null(strstr(text, "105217"));
}

static void test_trouble(void)
{
    test_assert_trouble("simlens summary nowhere", "nowhere", nullptr);
    test_assert_trouble("head -c 5000 " MODEM " | simlens summary -", "cut short", "Start-up");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_add_func("/summary/sample", test_sample);
    g_test_add_func("/summary/a-cycle-through-imsis", test_a_cycle_through_imsis);
    g_test_add_func("/summary/a-cycle-after-other-steps", test_a_cycle_after_other_steps);
    g_test_add_func("/summary/a-ragged-cycle", test_a_ragged_cycle);
    g_test_add_func("/summary/what-is-cut-is-counted", test_what_is_cut_is_counted);
    g_test_add_func("/summary/many-identities", test_many_identities);
    g_test_add_func("/summary/json", test_json);
    g_test_add_func("/summary/redact", test_redact);
    g_test_add_func("/summary/trouble", test_trouble);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The command line of `decode`, and its text. */
#include "support/run.h"
#include "support/session.h"

#define SAMPLE "$TRACES/usim-start-up.pcapng"

static void test_lines(void)
{
    test_write_script("log", "usim\nef 7fff/6f07 080910101032547698\n00a4000c02 6f99 6a82\n"
                             "80f2000c00 9000\nrec 7fff/6f98 aabb");

    g_autofree char *text = test_output("simlens log | tail -n +2");
    g_autofree char *all = test_output("simlens decode --all log | wc -l");
    g_assert_cmpstr(text, ==,
                    "    4  0  READ BINARY    ADF.USIM/EF.IMSI          001010123456789 (MCC 001)\n"
                    "    5  0  SELECT         ADF.USIM/6f99             6a82 file not found\n"
                    "    8  0  READ RECORD    ADF.USIM/6f98             #1 aabb\n");
    g_assert_cmpstr(all, ==, "8\n");
}

static void test_verbose(void)
{
    g_autofree char *text = test_output("simlens -v --file ef.imsi " SAMPLE);

    test_assert_contains(text, "\n        IMSI: 001010123456789\n");
    test_assert_contains(text, ": 001\n");
}

static void test_filters(void)
{
    static const char *const filters[][2] = {
        {"--file 'EF.*PSLOCI'", "MF/ADF.USIM/EF.EPSLOCI MF/ADF.USIM/EF.PSLOCI "},
        {"--file 2fe2 --file EF.PL", "MF/EF.ICCID MF/EF.PL "},
        {"--file DF.TELECOM/*/EF.A?N", "MF/DF.TELECOM/DF.PHONEBOOK/EF.ADN "},
        {"--channel 1 --file '*IMP*'", "MF/ADF.ISIM/EF.IMPI MF/ADF.ISIM/EF.IMPU "},
        {"--channel 0 --file ADF.ISIM", ""},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(filters); i++) {
        g_autofree char *paths = test_output(
            "simlens --json %s " SAMPLE " | jq -r .path | sort -u | tr '\\n' ' '", filters[i][0]);

        g_assert_cmpstr(paths, ==, filters[i][1]);
    }
}

static void test_colour(void)
{
    g_autofree char *piped = test_output("simlens " SAMPLE);
    g_autofree char *terminal =
        test_output("TERM=xterm NO_COLOR= script -qec 'simlens " SAMPLE "' /dev/null </dev/null");
    g_autofree char *refused =
        test_output("TERM=xterm NO_COLOR=1 script -qec 'simlens " SAMPLE "' /dev/null </dev/null");

    g_assert_null(strchr(piped, '\033'));
    test_assert_contains(terminal, "\033[36mEF.ICCID\033[0m");
    test_assert_contains(refused, "EF.ICCID");
    g_assert_null(strchr(refused, '\033'));
}

static void test_progress(void)
{
    test_write("slow",
               "for i in $(seq 25); do echo 80f2000c009000; sleep 0.1; done | simlens check -", -1);

    g_autofree char *piped = test_output("sh slow");
    g_autofree char *terminal = test_output("script -qec 'sh slow' /dev/null </dev/null");
    g_assert_cmpstr(piped, ==, "");
    test_assert_contains(terminal, "\rsimlens: reading, ");
    g_assert_true(g_str_has_suffix(terminal, "\r\033[K"));
}

static void test_text_stays_text(void)
{
    test_write_script("log", "usim\nef 7fff/6f46 00 80 001b 0025 006e 0022 202e 000a ff*3");

    g_autofree char *text = test_output("simlens -v log");
    g_autofree char *json = test_output("simlens --json log | jq -j '.fields | .. | strings'");
    test_assert_contains(text, "\\x1b%n\"\\u202e\\n\n");
    test_assert_contains(json, "\033%n\"\u202e\n");
}

static void test_operator_names(void)
{
    test_write_script("log", "usim\nef 7fff/6f7b 00f110 00f120 00f130 000110");
    test_write(
        "providers",
        "<provider><name>Reseller</name><network-id mcc=\"001\" mnc=\"01\"/></provider>\n"
        "<provider primary=\"true\"><name>A &amp; B</name><name xml:lang=\"x\">C</name>\n"
        "<gsm><network-id mcc=\"001\" mnc=\"01\"/><apn><name>Web</name></apn></gsm></provider>\n"
        "<!-- <provider><name>Gone</name><network-id mcc=\"001\" mnc=\"03\"/> -->\n"
        "<provider><name>One</name><network-id mcc=\"001\" mnc=\"02\"/></provider>\n"
        "<provider><name>Two</name><network-id mcc=\"001\" mnc=\"02\"/></provider>\n",
        -1);

    g_autofree char *text = test_output(
        "install -D providers data/mobile-broadband-provider-info/serviceproviders.xml && "
        "XDG_DATA_DIRS=$PWD/data simlens log");
    test_assert_contains(text, "001-01 A & B; 001-02 One/Two; 001-03; 001-010\n");
}

static void test_failed_output(void)
{
    g_autofree char *status = test_output(
        "{ yes 00b0000001ff9000 | simlens -; echo $? >status; } | head -n 1 >/dev/null; cat status");

    g_assert_cmpstr(status, ==, "0\n");
    test_assert_trouble("simlens " SAMPLE " >/dev/full", "cannot write the output: No space",
                        nullptr);
}

static void test_usage(void)
{
    g_autofree char *version = test_output("simlens --version");
    g_autofree char *helps = test_output(
        "for name in $(simlens --help | sed -n '/^Subcommands/,/^$/s/^  \\([a-z]*\\).*/\\1/p'); do "
        "simlens $name --help | grep -c \"^Usage: simlens $name\\|^Example\"; done | sort -u");

    g_assert_cmpstr(version, ==, "simlens " SIMLENS_VERSION "\n");
    g_assert_cmpstr(helps, ==, "2\n");
    test_assert_trouble("simlens", "give a trace", nullptr);
    test_assert_trouble("simlens decode", "decode needs TRACE", nullptr);
    test_assert_trouble("simlens decod x", "decod is neither a subcommand nor a file", nullptr);
    test_assert_trouble("simlens decode x y", "y is one argument too many", nullptr);
    test_assert_trouble("simlens --json summary x", "comes first, as in `simlens summary", nullptr);
    test_assert_trouble("simlens --jsn x", "Unknown option --jsn", nullptr);
    test_assert_trouble("simlens --channel 20 x", "from 0 to 19", nullptr);
    test_assert_trouble("simlens --port 0 x", "from 1 to 65535", nullptr);
}

static void test_misspelt_files(void)
{
    g_autofree char *notices =
        test_output("{ simlens --file EF.IMIS --file 'DF.5GS/EF.*LOCI' --file 6f99 " SAMPLE
                    "; simlens files -f IMSI " SAMPLE
                    "; simlens diff --only EF.LOC/status --ignore imsi " SAMPLE " " SAMPLE
                    "; } 2>&1 >/dev/null");

    g_assert_cmpstr(
        notices, ==,
        "simlens: --file: no known file is named EF.IMIS; `simlens catalogue` lists them\n"
        "simlens: --file: no known file is named IMSI; try EF.IMSI\n"
        "simlens: --only: no known file is named EF.LOC; `simlens catalogue` lists them\n");
}

#define READ_END "00b0000402 f120 9000\n"

/* The second network of EF.FPLMN begins in byte 3, so the same bytes 4 and 5 can be another. */
static void test_same_piece_of_other_content(void)
{
    test_write("pieces",
               "00a4080c04 7f206f7b 9000\n00b0000004 00f11000 9000\n" READ_END READ_END READ_END
               "00d6000301 99 9000\n" READ_END,
               -1);

    g_autofree char *networks = test_output("simlens pieces | grep -o '@4 .*'");
    g_assert_cmpstr(networks, ==, "@4 001-02\n@4 001-02\n@4 001-02\n@4 991-02\n");
}

/* Each is what its text makes, has every frame in one event, and no packet that is damaged. */
static void test_samples(void)
{
    g_autofree char *faults = test_output(
        "for text in $TRACES/*.txt; do capture=${text%%.txt}.pcapng; "
        "$SOURCE/scripts/make-trace $text made && cmp made $capture; "
        "simlens --json $capture | jq -s '(map(.frames[]) | select(. != [range(1; length + 1)])), "
        "(.[] | select(.damage or .command == \"UNKNOWN\" or .content == \"unknown\"))'; done");

    g_assert_cmpstr(faults, ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/decode/lines", test_lines);
    g_test_add_func("/decode/verbose", test_verbose);
    g_test_add_func("/decode/filters", test_filters);
    g_test_add_func("/decode/colour", test_colour);
    g_test_add_func("/decode/progress", test_progress);
    g_test_add_func("/decode/text-stays-text", test_text_stays_text);
    g_test_add_func("/decode/operator-names", test_operator_names);
    g_test_add_func("/decode/failed-output", test_failed_output);
    g_test_add_func("/decode/misspelt-files", test_misspelt_files);
    g_test_add_func("/decode/usage", test_usage);
    g_test_add_func("/decode/same-piece-of-other-content", test_same_piece_of_other_content);
    g_test_add_func("/decode/samples", test_samples);
    return g_test_run();
}

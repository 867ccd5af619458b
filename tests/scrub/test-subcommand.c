/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `simlens scrub` as its user meets it: its files, its errors, and the samples' stories. */
#include "support/run.h"

#define SHAPE "| jq -c '[.frames, .time, .command, .path, .sw, .content, [.findings[].id]]'"
#define STORY "| jq -c '[.type, .kind, .frame, .outcome, .id, .registered]'"
#define IMSIS "| jq -r '.fields.imsi // empty' | sort -u"

static void assert_same(const char *command, const char *a, const char *b, const char *filter)
{
    g_auto(TestRun) before = test_shell("simlens %s %s %s", command, a, filter);
    g_auto(TestRun) after = test_shell("simlens %s %s %s", command, b, filter);

    g_assert_cmpstr(before.out, !=, "");
    g_assert_cmpstr(after.out, ==, before.out);
}

static void assert_succeeds(const char *line)
{
    g_auto(TestRun) run = test_shell("%s", line);

    g_assert_cmpstr(run.status == 0 ? "" : run.err, ==, "");
    g_assert_cmpint(run.status, ==, 0);
}

static void test_samples(void)
{
    g_autofree char *names = test_output("cd $TRACES && ls *.pcapng");
    g_auto(GStrv) list = g_strsplit(g_strchomp(names), "\n", -1);

    assert_succeeds("simlens scrub $TRACES/*.pcapng -o all");
    for (char **name = list; *name; name++) {
        g_autofree char *original = g_strconcat("$TRACES/", *name, nullptr);
        g_autofree char *scrubbed = g_strconcat("all/", *name, nullptr);

        assert_same("--json", original, scrubbed, SHAPE);
        assert_same("summary --json", original, scrubbed, STORY);
    }
}

static void test_stand_ins_of_a_run(void)
{
    assert_succeeds(
        "simlens scrub $TRACES/attach-good.pcapng - -o a -o b <$TRACES/attach-good.pcapng"
        " && simlens diff a b && simlens scrub $TRACES/attach-good.pcapng -o - >c");

    g_autofree char *original = test_output("simlens --json $TRACES/attach-good.pcapng" IMSIS);
    g_autofree char *one_run = test_output("simlens --json a" IMSIS);
    g_autofree char *another = test_output("simlens --json c" IMSIS);

    g_assert_cmpmem(one_run, 5, original, 5);
    g_assert_cmpstr(one_run, !=, original);
    g_assert_cmpstr(one_run, !=, another);
}

static void test_diff_holds(void)
{
    assert_succeeds(
        "simlens scrub $TRACES/attach-good.pcapng $TRACES/attach-faulty.pcapng -o two/");
    assert_same("diff --json", "$TRACES/attach-good.pcapng $TRACES/attach-faulty.pcapng",
                "two/attach-good.pcapng two/attach-faulty.pcapng",
                "| jq -c '[.type, .path, .field]'");
}

static void test_log(void)
{
    test_write("modem.log",
               "AT+CRSM=176,28423,0,0,9\n+CRSM: 144,0,\"080910103719482605\"\nOK\n"
               "AT+CSIM=14,\"80770000021A2B\"\n+CSIM: 4,\"9000\"\nOK\n",
               -1);

    g_auto(TestRun) run = test_shell("simlens scrub modem.log -o log && simlens log");
    g_assert_cmpstr(run.err, ==,
                    "simlens: log: 2 packets; 8 bytes replaced by stand-ins, 2 overwritten as not "
                    "understood (in 1 packet)\n");
    test_assert_contains(run.out, "EF.IMSI          00101");
    g_assert_null(strstr(run.out, "391846250"));
}

#define READ_IMSI(slot, content)                                           \
    "+CLOGSIMAPDUTD: SIM SLOT:" slot ",TX Data APDU: 00A4080C047F206F07\n" \
    "+CLOGSIMAPDURD: SIM SLOT:" slot ",RX Data APDU: 9000\n"               \
    "+CLOGSIMAPDUTD: SIM SLOT:" slot ",TX Data APDU: 00B0000009\n"         \
    "+CLOGSIMAPDURD: SIM SLOT:" slot ",RX Data APDU: " content "9000\n"

/* The first and the third have the same IMSI, 001010173918462. */
static void test_several_cards(void)
{
    test_write("cards.log",
               READ_IMSI("1", "080910101037194826") READ_IMSI("2", "080910105028374619")
                   READ_IMSI("3", "080910101037194826"),
               -1);
    assert_succeeds("simlens scrub cards.log -o cards");

    g_autofree char *verdict = test_output(
        "simlens --json cards | jq -sc 'map(select(.content)) | [map(.source[:9]), "
        "(map(.fields.imsi) | .[0] == .[2], .[0] != .[1], .[0] != \"001010173918462\")]'");
    g_assert_cmpstr(verdict, ==, "[[\"127.0.0.1\",\"127.0.0.2\",\"127.0.0.3\"],true,true,true]\n");
}

static void test_identities_in_file_names(void)
{
    test_write_script("in", "usim");
    assert_succeeds("cp in 8900101739184625071.log && cp in 'bad_+1 555-550-1739.log' && "
                    "cp in fw-2.14.log && simlens scrub 89*.log bad*.log fw*.log -o named/");

    g_autofree char *names = test_output("LC_ALL=C ls named");
    g_assert_cmpstr(names, ==, "bad_+trace2.pcapng\nfw-2.14.pcapng\ntrace1.pcapng\n");
}

static void test_mnc_length_from_another_trace(void)
{
    test_write_script("short", "usim\nef 7fff/6f07 080910103719482605");
    test_write_script("full", "usim\nef 7fff/6f07 080910103719482605\nef 7fff/6fad 00000003");
    assert_succeeds("simlens scrub short full -o mnc/");

    g_autofree char *first = test_output("simlens --json mnc/short.pcapng" IMSIS);
    g_autofree char *second = test_output("simlens --json mnc/full.pcapng" IMSIS);
    g_assert_true(g_str_has_prefix(first, "001017"));
    g_assert_cmpstr(first, ==, second);
}

/* 2 MB of packets lie between an IMSI in EF.GID1 and the read of EF.IMSI that identifies it. */
static void test_spooled_trace(void)
{
    g_autoptr(GString) script =
        g_string_new("usim\nef 7fff/6f3e 3719482605\nef 7fff/6f3f ff*250\n");

    for (int i = 0; i < 8000; i++)
        g_string_append(script, "00b00000fa ff*250 9000\n");
    g_string_append(script, "ef 7fff/6f07 080910103719482605");
    test_write_script("large", script->str);
    assert_succeeds(
        "mkdir spools && cat large | TMPDIR=spools simlens scrub - -o large.pcapng && rmdir spools");
    assert_same("--all --json", "large", "large.pcapng", "| jq -c '[.path, .sw]'");

    g_autofree char *json =
        test_output("simlens --json large.pcapng --file EF.GID1 --file EF.IMSI");
    test_assert_contains(json, "\"imsi\":\"00101");
    g_assert_null(strstr(json, "3719482605"));

    test_assert_trouble("TMPDIR=missing simlens scrub large -o unwritten", "missing/simlens-",
                        nullptr);
    assert_succeeds("! test -e unwritten");
}

static void test_refusals(void)
{
    test_write_script("in", "usim");
    test_write("junk", "nothing\n", -1);
    test_write("taken", "kept", -1);
    test_assert_trouble("simlens scrub in", "needs -o FILE", nullptr);
    test_assert_trouble("simlens scrub in -o taken", "--force overwrites it", nullptr);
    test_assert_trouble("simlens scrub --force in junk -o junk -o x", "it is the input", nullptr);
    test_assert_trouble("simlens scrub in in -o x.pcapng", "one -o FILE for each trace", nullptr);
    test_assert_trouble("simlens scrub in in -o folder", "two traces would be written", nullptr);
    test_assert_trouble("simlens scrub in junk -o x -o y", "junk: ", nullptr);
    test_assert_trouble("simlens scrub --source 1 in -o x", "takes no --source", nullptr);
    test_assert_trouble("simlens scrub --keys $TRACES/lab-card.csv in -o x", "takes no --keys",
                        nullptr);
    assert_succeeds("! test -e x && ! test -e folder && test $(cat taken) = kept");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_add_func("/scrub/samples", test_samples);
    g_test_add_func("/scrub/stand-ins-of-a-run", test_stand_ins_of_a_run);
    g_test_add_func("/scrub/diff-holds", test_diff_holds);
    g_test_add_func("/scrub/log", test_log);
    g_test_add_func("/scrub/several-cards", test_several_cards);
    g_test_add_func("/scrub/identities-in-file-names", test_identities_in_file_names);
    g_test_add_func("/scrub/mnc-length-from-another-trace", test_mnc_length_from_another_trace);
    g_test_add_func("/scrub/spooled-trace", test_spooled_trace);
    g_test_add_func("/scrub/refusals", test_refusals);
    return g_test_run();
}

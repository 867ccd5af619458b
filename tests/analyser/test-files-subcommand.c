/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `simlens files` */
#include "support/run.h"

#define SCRIPT                                                             \
    "usim\n"                                                               \
    "00a4000402 6f7b 620f 82024121 83026f7b 8002000c 880168 9000\n"        \
    "00b000000c ff*12 9000\n"                                              \
    "00d6000303 00f110 9000\n"                                             \
    "00d6000003 00f120 6982\n"                                             \
    "00a4000402 6f99 6211 8205 4221 0002 03 83026f99 80020006 8800 9000\n" \
    "00b2010402 aabb 9000\n00b2030402 ccdd 9000\n00b2030402 ccdd 9000\n"   \
    "00a4000c02 6f46 6a82\n"                                               \
    "00b08b0a01 01 9000\n"                                                 \
    "ef 2fe2 980001214365870921f8\n"

static void assert_query(const char *options, const char *query, const char *expected)
{
    g_autofree char *result = test_output(
        "simlens files --json %s log 2>said | jq -cj '%s' | tr '\"' \\'", options, query);

    g_assert_cmpstr(result, ==, expected);
}

static void test_tree(void)
{
    test_write_script("log", SCRIPT);

    g_autofree char *tree = test_output("simlens files log | tr -s ' '");
    g_assert_cmpstr(tree, ==,
                    "FILE ID STRUCTURE SIZE SEEN READS UPDATES FAILED VALUE\n"
                    "MF 3f00 directory\n"
                    "|- EF.ICCID 2fe2 transparent 10 B 1 8900101234567890128\n"
                    "`- ADF.USIM 7fff application\n"
                    " |- EF.SPN 6f46 absent 1\n"
                    " |- EF.FPLMN 6f7b transparent 12 all 1 1 1 001-01\n"
                    " |- EF.LOCI 6f7e transparent 1 B 1 not updated (partial)\n"
                    " `- 6f99 6f99 linear fixed 3 x 2 2 rec 3 #1 aabb\n"
                    " #3 ccdd\n");
}

static void test_json(void)
{
    test_write_script("log", SCRIPT);
    assert_query("-f EF.FPLMN", "[.size, .seen_bytes, .complete, .reads, .updates, .failures]",
                 "[12,12,true,1,1,1]");
    assert_query("-f EF.FPLMN",
                 ".values[] | [.frame, .data, .content, (.fields | .. | .mnc? // empty)]",
                 "[5,'ffffff00f110ffffffffffff','decoded','01']");
    assert_query("-f 6f99", "[.record_count, .record_length, .complete, .values[].record]",
                 "[3,2,false,1,3]");
    assert_query("-f EF.LOCI", ".values[0].data", "....................01");
    assert_query("", "select(.present != true).path", "MF/ADF.USIM/EF.SPN");
}

static void test_at_frame(void)
{
    test_write_script("log", SCRIPT);
    assert_query("--at 4 -f EF.*", "[.path, .initial, .updates]",
                 "['MF/ADF.USIM/EF.FPLMN',true,0]");
    assert_query("--at 5 -f EF.*", "[.initial, .updates]", "[false,1]");
    test_assert_trouble("simlens files --at x log", "--at takes a frame number", nullptr);
}

static void test_stale_after_refresh(void)
{
    test_write_script("log", "usim\nef 7fff/6f07 080910101032547698\n"
                             "8012000014 d012 8103010101 82028182 9207 01 3f007fff6f07 9000\n"
                             "801400000c 8103010101 82028281 830100 9000");
    assert_query("-f EF.IMSI", "[.stale, .values[0].fields.imsi]", "[true,'001010123456789']");
    assert_query("-f EF.IMSI --at 4", ".stale", "false");
}

static void test_another_card(void)
{
    test_write_script("log", SCRIPT "atr\nef 2fe2 980001214365870931f6");
    assert_query("", "[.path, .reads]", "['MF',0]['MF/EF.ICCID',1]");

    g_autofree char *said = test_output("cat said");
    test_assert_contains(said, "the card from frame 17 on; --at 16 shows the one before");
}

static void test_no_stale_value_of_another_card(void)
{
    test_write_script("log", SCRIPT "atr\nef 2fe2 980001214365870931f6\n"
                                    "usim\n00a4000c02 6f7b 9000");
    assert_query("-f EF.FPLMN", "[.present, .stale, .values]", "[true,false,[]]");
}

static void test_logical_interfaces(void)
{
    test_write_script("log", "atr\n"
                             "00b0850002 'en' 9000\n"
                             "807c010100 9000\n"
                             "00b0850002 'de' 9000");

    g_autofree char *json = test_output(
        "simlens files --json -f EF.PL log | jq -c '[.lsi, .values[0].data]' | tr '\"' \"'\"");
    g_autofree char *text = test_output("simlens files log");

    g_assert_cmpstr(json, ==, "[null,'656e']\n[1,'6465']\n");
    test_assert_contains(text, "\nLSI 1\nFILE");
}

static void test_cut_short(void)
{
    test_assert_trouble("head -c 2001 $TRACES/usim-start-up.pcapng | simlens files -", "cut short",
                        "8900101234567890128");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/files-subcommand/tree", test_tree);
    g_test_add_func("/files-subcommand/json", test_json);
    g_test_add_func("/files-subcommand/at-frame", test_at_frame);
    g_test_add_func("/files-subcommand/stale-after-refresh", test_stale_after_refresh);
    g_test_add_func("/files-subcommand/another-card", test_another_card);
    g_test_add_func("/files-subcommand/no-stale-value-of-another-card",
                    test_no_stale_value_of_another_card);
    g_test_add_func("/files-subcommand/cut-short", test_cut_short);
    g_test_add_func("/files-subcommand/logical-interfaces", test_logical_interfaces);
    return g_test_run();
}

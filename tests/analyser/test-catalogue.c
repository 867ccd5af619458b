/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `explain`, `catalogue` and --map. */
#include "support/run.h"

#define MAP                                                                         \
    "# The operator's own files\n[ADF.USIM/6F99]\nname = EF.IMSI2\nlayout = IMSI\n" \
    "sfi = 0x16\n\n[MF/7f40/6f01]\nname=EF.Secret\ndescription=Ours\n"              \
    "[7f40]\nname=DF.Operator\n[f00102030405/6f01]\nlayout=EF.ICCID\n"

static void test_explain(void)
{
    static const char *const ways[][2] = {
        {"EF.IMSI 080910101032547698", "MF/ADF.USIM/EF.IMSI"},
        {"ef.imsi 08 09 10 10 10 32 54 76 98", "MF/ADF.USIM/EF.IMSI"},
        {"EF_IMSI 08:09:10:10:10:32:54:76:98", "MF/ADF.USIM/EF.IMSI"},
        {"imsi '0x08,0x09, 0X10 1010325476 98'", "MF/ADF.USIM/EF.IMSI"},
        {"MF/DF.GSM/EF.IMSI 0x080910101032547698", "MF/DF.GSM/EF.IMSI"},
        {"3F00/7F20/6F07 080910101032547698", "MF/DF.GSM/EF.IMSI"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_autofree char *result =
            test_output("simlens explain --json %s | jq -j '.fields.imsi, .path'", ways[i][0]);
        g_autofree char *expected = g_strconcat("001010123456789", ways[i][1], nullptr);

        g_assert_cmpstr(result, ==, expected);
    }

    g_autofree char *text = test_output("simlens explain EF.ICCID 980001214365870921f8");
    g_assert_cmpstr(text, ==, "EF.ICCID  8900101234567890128\n  ICCID: 8900101234567890128\n");
}

static void test_explain_misuse(void)
{
    test_assert_trouble("simlens explain EF.NONE 00", "no file or layout is named EF.NONE",
                        nullptr);
    test_assert_trouble("simlens explain DF.GSM 00", "MF/DF.GSM is a directory", nullptr);
    test_assert_trouble("simlens explain EF.IMSI 0809g0", "pairs of hex digits, at \"g0\"",
                        nullptr);
    test_assert_trouble("simlens explain EF.IMSI 080", "pairs of hex digits, at \"0\"", nullptr);
    test_assert_trouble("simlens explain EF.IMSI ''", "no bytes", nullptr);
}

static void test_catalogue(void)
{
    g_autofree char *row = test_output("simlens catalogue ADF.USIM/EF.SPN | tail -n 1 | tr -s ' '");
    g_autofree char *json = test_output("simlens catalogue --json 7fff/6fc5 | "
                                        "jq -cj '[.path, .structure, .services, .layout]'");

    g_assert_true(g_str_has_prefix(
        row, "MF/ADF.USIM/EF.SPN 3f00/7fff/6f46 - transparent 19 TS 31.102 4.2.12 spn "));
    g_assert_cmpstr(json, ==, "[\"MF/ADF.USIM/EF.PNN\",\"linear fixed\",[45],\"pnn\"]");
    test_assert_trouble("simlens catalogue EF.NONE", "no file matches EF.NONE", nullptr);
}

static void test_map(void)
{
    static const char *const savings[] = {"cat", "sed 's/$/\\r/' | iconv -t UTF-16",
                                          "sed '1s/^/\\xef\\xbb\\xbf/; s/$/ \\t/'"};

    test_write("clean.map", MAP, -1);
    test_write_script("log", "usim\n00b0960009 080910101032547698 9000\nef 7f40/6f01 aa\n"
                             "00a4040c06 f00102030405 9000\nef 7fff/6f01 980001214365870921f8");
    for (size_t i = 0; i < G_N_ELEMENTS(savings); i++) {
        g_autofree char *reads =
            test_output("cat clean.map | %s >map; simlens --map map --json log | "
                        "jq -r 'select(.content) | .path, .fields.imsi // .fields.iccid'",
                        savings[i]);

        g_assert_cmpstr(reads, ==,
                        "MF/ADF.USIM/EF.IMSI2\n001010123456789\nMF/DF.Operator/EF.Secret\nnull\n"
                        "MF/f00102030405/6f01\n8900101234567890128\n");
    }
}

static void test_map_mistakes(void)
{
    static const char *const mistakes[][2] = {
        {"[7f40]\n\nname EF.X\n", "map: line 3 is neither"},
        {"# \xfc\n[6f01]\ndescription=Gr\xfcn\n", "line 3 is not UTF-8"},
        {"name=EF.X\n", "line 1 comes before any [path]"},
        {"[6f01]\nname=A\nname=B\n", "line 3 repeats name"},
        {"[6f01]\nname=A\n[6f01]\n", "line 3 repeats [6f01]"},
        {"[6f01]\n", "[6f01]: it has no name"},
        {"[6f01]\nnmae=A\n", "[6f01]: key nmae: the keys are"},
        {"[6f01]\nlayout=none\n", "key layout: there is no layout named none"},
        {"[6f01]\nname=a/b\n", "key name: a name has"},
        {"[6f01]\nname=EF.ICCID\n", "MF/EF.ICCID is there already"},
        {"[6f01]\nsfi=31\n", "key sfi: 31 is not a number from 1 to 30"},
        {"[6f01]\nstructure=ring\n", "key structure: ring is not one of"},
        {"[DF.NONE/6f01]\nname=A\n", "DF.NONE is neither a file in MF"},
        {"[7fff/6f01]\nname=A\n", "7fff may be any application"},
        {"[EF.ICCID/6f01]\nname=A\n", "MF/EF.ICCID is not a directory"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(mistakes); i++) {
        test_write("map", mistakes[i][0], -1);
        test_assert_trouble("simlens catalogue --map map", mistakes[i][1], nullptr);
    }
    test_assert_trouble("simlens catalogue --map none", "cannot read the map none: No such",
                        nullptr);
    test_assert_trouble("simlens catalogue --map /dev/zero", "at most 1048576 bytes", nullptr);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/explain/spellings", test_explain);
    g_test_add_func("/explain/misuse", test_explain_misuse);
    g_test_add_func("/catalogue/rows", test_catalogue);
    g_test_add_func("/map/names-and-layouts", test_map);
    g_test_add_func("/map/mistakes", test_map_mistakes);
    return g_test_run();
}

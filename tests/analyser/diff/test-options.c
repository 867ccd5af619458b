/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The options, output forms, inputs and limits of `simlens diff`. */
#include "support/run.h"

#define PAIR "$TRACES/attach-good.pcapng $TRACES/attach-faulty.pcapng"

static void assert_output(const char *line, const char *expected)
{
    g_autofree char *output = test_output("(%s) | tr -s ' ' | tr '\"' \\'", line);

    g_assert_cmpstr(output, ==, expected);
}

static void assert_names(const char *options, const char *expected)
{
    g_autofree char *names =
        test_output("simlens diff --json %s " PAIR " | jq -r '.field // .access' | xargs", options);

    g_assert_cmpstr(g_strchomp(names), ==, expected);
}

static void test_json(void)
{
    test_write_script("a", "usim\n00b08b0005 00000001 00 9000\n00b08b0506 f110 0001 ff 00 9000\n"
                           "rec 7fff/6f99 aabb\n00b0870009 6982");
    test_write_script("b", "usim\nrec 7fff/6f99 aacc\n00b08b000b 00000001 00f110 0002 ff 00 9000");
    assert_output("simlens diff --json a b",
                  "{'type':'access','path':'MF/ADF.USIM/EF.IMSI','fids':'3f00/7fff/6f07',"
                  "'only_in':'a','access':'read','a':{'frame':7,'sw':'6982',"
                  "'status':'security status not satisfied','ok':false},'b':null}\n"
                  "{'type':'field','path':'MF/ADF.USIM/EF.LOCI','fids':'3f00/7fff/6f7e',"
                  "'only_in':null,'field':'lai.lac','a':{'frame':4,'value':1},"
                  "'b':{'frame':5,'value':2}}\n"
                  "{'type':'bytes','path':'MF/ADF.USIM/6f99','fids':'3f00/7fff/6f99',"
                  "'only_in':null,'record':1,'offset':1,'length':1,'a':{'frame':6,'value':'bb'},"
                  "'b':{'frame':4,'value':'cc'}}\n");
}

static void test_globs(void)
{
    assert_names("", "iccid read read imsi services[124] plmns[1] mnc_length select");
    assert_names("--only EF.UST --only 6fad", "services[124] mnc_length");
    assert_names("--ignore DF.5GS --ignore 'ef.i*'", "services[124] plmns[1] mnc_length select");
    assert_names("--only 'services[124]' --only EF.AD/mnc_length", "services[124] mnc_length");
    assert_names("--only plmns.mnc", "plmns[1]");
    assert_names("--only ADF.USIM --ignore services --ignore read",
                 "imsi plmns[1] mnc_length select");
    assert_names("--only 'services[12]'", "");
}

static void test_inputs(void)
{
    assert_output("simlens diff -q " PAIR "; echo $?", "1\n");
    assert_output("simlens diff -q --sequence " PAIR "; echo $?", "1\n");
    assert_output("gzip <$TRACES/attach-good.txt | simlens diff - $TRACES/attach-good.pcapng &&"
                  "simlens diff --sequence $TRACES/attach-good.txt - <$TRACES/attach-good.pcapng;"
                  "echo $?",
                  "0\n");
    test_assert_trouble("simlens diff - -", "only one of the traces can be stdin", nullptr);
    test_assert_trouble("simlens diff a", "diff needs A B", nullptr);
    test_assert_trouble("simlens diff --context -1 " PAIR, "--context takes a number from 0",
                        nullptr);
    test_assert_trouble("simlens diff $TRACES/attach-good.txt nowhere", "nowhere: No such",
                        nullptr);
    test_assert_trouble("head -c 3001 $TRACES/attach-good.pcapng | "
                        "simlens diff --only EF.LOCI $TRACES/attach-good.txt -",
                        "stdin: ", "read only in A");
}

static void test_senders(void)
{
    /* The second sender's port, 53001, goes into each UDP header of the faulty trace. */
    g_autofree char *made = test_output(
        "python3 -c 'import sys; a, b = (open(name, \"rb\").read() for name in sys.argv[1:]);"
        "sys.stdout.buffer.write(a + b.replace(bytes.fromhex(\"cf081279\"),"
        "bytes.fromhex(\"cf091279\")))' " PAIR " >both");

    test_assert_trouble("simlens diff both both", "several senders: 1 (127.0.0.1:53000), 2",
                        nullptr);
    assert_output("simlens diff --source 1 both $TRACES/attach-good.pcapng; echo $?", "0\n");
    assert_output("simlens diff --source-a 1 --source-b :53001 --only EF.AD both both | cut -c14-",
                  "ADF.USIM/EF.AD mnc_length: 2 -> 15\n");
}

static void test_redact(void)
{
    static const char *const modes[] = {"", "--json", "--sequence", "--sequence --json"};

    test_write_script("a", "usim\n0020000108 '7351' ff*4 9000\nef 7fff/6f07 080910101032547698\n"
                           "ef 7fff/6f99 c0ffee\nrec 7fff/6f40 'Alice' 03 81 6587 ff*10\n"
                           "ef 7fff/5fc0/4f99 00\n00b09d0002 beef 9000");
    test_write_script("b", "usim\n0020000108 '7352' ff*4 9000\nef 7fff/6f07 080910101032547699\n"
                           "ef 7fff/6f99 decade\nrec 7fff/6f40 'Alicf' 03 81 6588 ff*10");
    for (size_t i = 0; i < G_N_ELEMENTS(modes); i++) {
        g_autofree char *counts = test_output(
            "simlens diff %s a b >plain; simlens diff --redact %s a b >masked;"
            "for f in plain masked; do grep -qiE '735|373335|23456|325476|c0ffee|decade|alic|"
            "416c69|567|658|beef' $f; echo $?; done; test $(wc -l <plain) = $(wc -l <masked)",
            modes[i], modes[i]);

        g_assert_cmpstr(counts, ==, "0\n1\n");
    }
    assert_output("simlens diff --redact --only EF.IMSI --only 6f99 a b | cut -c14-",
                  "ADF.USIM/EF.IMSI imsi: <IMSI 1> -> <IMSI 2>\n"
                  "ADF.USIM/6f99 bytes @0-2: xxxxxx -> xxxxxx\n");
}

static void test_sequence(void)
{
    test_write_script("a", "usim\nef 7fff/6f97 01\nef 7fff/6f98 02\n80f2000c00 9000\n"
                           "ef 7fff/6f99 03\n00b0000001 03 9000\n00b0000001 03 9110");
    test_write_script("b", "usim\nef 7fff/6f97 04\nef 7fff/6f98 02\n00a4000c02 6f99 9000\n"
                           "00b0000001 03 9000\n00b0000001 03 9000\n00b0000001 03 9000\n"
                           "80f2020c00 9000");
    assert_output("simlens diff --sequence --context 1 a b | cut -c1-60 | sed 's/ by .*//'",
                  "--- a\n+++ b\n@@\n"
                  " 3 3 SELECT ADF.USIM/6f97 \n"
                  "- 4 READ BINARY ADF.USIM/6f97 01\n"
                  "+ 4 READ BINARY ADF.USIM/6f97 04\n"
                  " 5 5 SELECT ADF.USIM/6f98 \n"
                  "@@\n"
                  " 11 10 READ BINARY ADF.USIM/6f99 03\n"
                  "+ 11 STATUS ADF.USIM appli\n");
    assert_output("simlens diff --sequence --json --ignore STATUS a b | head -1",
                  "{'type':'command','path':'MF/ADF.USIM/6f97','fids':'3f00/7fff/6f97',"
                  "'only_in':'a','command':'READ BINARY','a':{'frame':4,'summary':'01',"
                  "'bytes':'00b0000001 -> 01 9000'},'b':null}\n");
    assert_output("simlens diff --sequence --only 6f98 a b; echo $?", "0\n");
}

static void test_sequence_shows_hidden_difference(void)
{
    test_write_script("a", "usim\n00b08b000b 00000001 00f110 0001 ff 00 9000");
    test_write_script("b", "usim\n00b08b000b 00000001 00f110 0001 ff 80 9000");
    assert_output("simlens diff --sequence a b | grep -o '....... 9000]'",
                  "001ff00 9000]\n001ff80 9000]\n");
}

static void test_sequence_without_volatile(void)
{
    test_write_script("a", "usim\n0088008122 10 11*16 10 22*6 8000 33*8 9862\n"
                           "00d68b000b ffffffff 00f110 0001 ff 00 9000");
    test_write_script("b", "usim\n0088008122 10 44*16 10 55*6 8000 66*8 9862\n"
                           "00d68b000b 00000002 00f110 0001 ff 00 9000");
    assert_output("simlens diff --sequence --json a b | wc -l", "4\n");
    assert_output("simlens diff --sequence --ignore-volatile a b; echo $?", "0\n");
}

static void write_counter(const char *name, unsigned first, unsigned count, const char *prelude)
{
    g_autoptr(GString) log = g_string_new("00a4080c022f999000\n");

    g_string_append(log, prelude);
    for (unsigned i = 0; i < count; i++)
        g_string_append_printf(log, "00d6000002%04x9000\n", first + i);
    test_write(name, log->str, -1);
}

static void test_long_succession(void)
{
    write_counter("a", 0, 3000, "");
    write_counter("b", 5000, 3000, "");
    assert_output("simlens diff --json a b | jq -r .count | uniq -c", " 100 null\n 1 2900\n");
    assert_output("sed 's/0207d09000/02ffff9000/' a | simlens diff a -",
                  " 2002 2002 2f99 bytes @0-1: 07d0 -> ffff\n");
}

static void test_memory_limit(void)
{
    /* Each value reaches to the last offset there is. */
    write_counter("a", 0, 2000, "00b07fff01aa9000\n");
    test_assert_trouble("simlens diff a a", "passes the limit of 256 MiB at frame", nullptr);
    assert_output("simlens diff --ignore 2f99 a a; echo $?", "0\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/diff/json", test_json);
    g_test_add_func("/diff/globs", test_globs);
    g_test_add_func("/diff/inputs", test_inputs);
    g_test_add_func("/diff/senders", test_senders);
    g_test_add_func("/diff/redact", test_redact);
    g_test_add_func("/diff/sequence", test_sequence);
    g_test_add_func("/diff/sequence-shows-hidden-difference",
                    test_sequence_shows_hidden_difference);
    g_test_add_func("/diff/sequence-without-volatile", test_sequence_without_volatile);
    g_test_add_func("/diff/long-succession", test_long_succession);
    g_test_add_func("/diff/memory-limit", test_memory_limit);
    return g_test_run();
}

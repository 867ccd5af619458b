/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `simlens diff --summary` */
#include "support/run.h"

#define STARTED "usim\nef 7fff/6f07 080910101032547698\n80f2010c00 9000\n"
#define CHALLENGE "0088008122 10 11*16 10 22*16 "
#define SERVICE(status) "80c200000c d60a 990103 82028281 9b01" status " 9000\n"

static char *summary_of(const char *a, const char *b, int status)
{
    test_write_script("a", a);
    test_write_script("b", b);

    g_auto(TestRun) run = test_shell("simlens diff --summary a b");
    g_auto(GStrv) lines = g_strsplit(run.out, "\n", -1);

    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpint(run.status, ==, status);
    g_assert_cmpuint(g_strv_length(lines) - 1, <=, 50);
    for (char **line = lines; *line; line++)
        g_assert_cmpint(g_utf8_strlen(*line, -1), <=, 120);
    return g_steal_pointer(&run.out);
}

static void test_stories_part(void)
{
    g_autofree char *text =
        summary_of(STARTED SERVICE("02") SERVICE("00"),
                   STARTED SERVICE("02") CHALLENGE "9862\n" CHALLENGE "9862\n", 0);

    test_assert_contains(text, "The stories part after 2 steps\n"
                               "  A     7  Normal service\n"
                               "  B     7  Authentication (3G/EPS/5G) fails");
    test_assert_contains(text, "MAC wrong [2 times]\n\nProblems only in B\n    7  error ");
    test_assert_contains(text, "Files  no difference\n");
}

static void test_values_do_not_part_stories(void)
{
    g_autofree char *text =
        summary_of(STARTED CHALLENGE "9862\n",
                   "usim\nef 7fff/6f07 080910202143658709\n80f2010c00 9000\n" CHALLENGE
                   "9862\n" CHALLENGE "9862\n",
                   1);

    test_assert_contains(text, "The stories are alike\n");
    test_assert_contains(text, "imsi: 001010123456789 -> 001021234567890\n");
    g_assert_null(strstr(text, "Problems"));
}

static void test_gravest_files_first(void)
{
    g_autofree char *text = summary_of(
        "usim\nef 2fe2 980001214365870921f8\nef 2f05 656e\nef 7fff/6f78 0001\nef 7fff/6fd9 00f110\n",
        "usim\nef 2fe2 980001214365870931f6\nef 2f05 6465\nef 7fff/6f78 0002\n00a4080c04 7fff6fd9 6a82\n",
        1);
    g_autofree char *names =
        test_output("simlens diff --summary a b | sed '1,/^Files/d' | awk '{ print $1 }' | xargs");

    test_assert_contains(text, "classes[0]: 0 (ordinary) -> (none) [and 1 more]\n");
    g_assert_cmpstr(names, ==, "ADF.USIM/EF.EHPLMN ADF.USIM/EF.ACC EF.PL EF.ICCID\n");
}

static void test_many_files(void)
{
    g_autoptr(GString) a = g_string_new("usim\n");
    g_autoptr(GString) b = g_string_new("usim\n");

    for (int i = 0; i < 100; i++) {
        g_string_append_printf(a, "ef 7fff/61%02x 01\nef 7fff/62%02x 01\n", i, i);
        g_string_append_printf(b, "ef 7fff/61%02x 02\n", i);
    }

    g_autofree char *text = summary_of(a->str, b->str, 1);
    g_autofree char *counted = test_output(
        "simlens diff --summary a b | awk '/01 -> 02/ { n++ } /in another/ { n += $6 } END { print n }'");
    test_assert_contains(text, "  only A reads 100 files: 6200, 6201, ");
    g_assert_cmpstr(counted, ==, "100\n");
}

static void test_options(void)
{
    g_auto(TestRun) run = test_shell(
        "simlens diff --summary --redact $TRACES/attach-good.pcapng $TRACES/modem-esim.pcapng");

    g_assert_cmpint(run.status, ==, 1);
    test_assert_contains(run.out, "<redacted>");
    g_assert_null(strstr(run.out, "1234567"));
    test_assert_trouble("simlens diff --summary --json a b", "does not go with --json", nullptr);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/diff-summary/stories-part", test_stories_part);
    g_test_add_func("/diff-summary/values-do-not-part-stories", test_values_do_not_part_stories);
    g_test_add_func("/diff-summary/gravest-files-first", test_gravest_files_first);
    g_test_add_func("/diff-summary/many-files", test_many_files);
    g_test_add_func("/diff-summary/options", test_options);
    return g_test_run();
}

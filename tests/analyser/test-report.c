/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `simlens report` as a command. tests/page/ has the page itself. */
#include "support/run.h"

#define GOOD "$TRACES/attach-good.pcapng"

static void test_output_file(void)
{
    g_autofree char *mode = test_output(
        "simlens report " GOOD " -o page.html && stat -c %%a page.html && tail -n 1 page.html");

    g_assert_cmpstr(mode, ==, "600\n</html>\n");
    test_assert_trouble("simlens report " GOOD " -o page.html", "--force", nullptr);
    test_assert_trouble("simlens report " GOOD, "needs -o", nullptr);
    test_assert_trouble("cp " GOOD " b && simlens report " GOOD " b --force -o b",
                        "it is the input", nullptr);
}

static void test_bad_input(void)
{
    test_assert_trouble("simlens report nowhere -o none.html", "nowhere", nullptr);
    test_assert_trouble("simlens report " GOOD " nowhere -o none.html", "nowhere", nullptr);
    test_assert_trouble("head -c 3000 " GOOD " | simlens report - -o cut.html", "cut short",
                        nullptr);

    g_autofree char *found =
        test_output("ls | grep -c none; grep -c '\"type\":\"trouble\"' cut.html");
    g_assert_cmpstr(found, ==, "0\n1\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/report/output-file", test_output_file);
    g_test_add_func("/report/bad-input", test_bad_input);
    return g_test_run();
}

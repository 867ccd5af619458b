/* SPDX-License-Identifier: GPL-2.0-or-later */
/* No output replaces an input or another output of the same run. */
#include "support/run.h"

#define TRACE "00a4000c02 2fe2 9000\n00b000000a 980001000000000000f1 9000\n"
#define KEYS \
    "ICCID,Ki,OPC\n8900100000000000001,000102030405060708090a0b0c0d0e0f,101112131415161718191a1b1c1d1e1f\n"
#define MAP "# no private files\n"
#define LIVE "simlens live --listen 127.0.0.1:0 --duration 0.01"

static void create_inputs(void)
{
    g_free(test_output("rm -rf ./*; mkdir directory; ln -s directory directory-link"));
    test_write("trace", TRACE, -1);
    test_write("keys", KEYS, -1);
    test_write("map", MAP, -1);
}

static void assert_inputs_unchanged(void)
{
    g_autofree char *content = test_output("cat trace keys map");

    g_assert_cmpstr(content, ==, TRACE KEYS MAP);
}

static void test_inputs(void)
{
    static const struct {
        const char *command, *input, *message;
    } cases[] = {
        {"simlens report trace -o", "trace", "it is the input"},
        {"simlens report - <trace -o", "trace", "it is the input"},
        {"simlens report /dev/stdin <trace -o", "trace", "it is the input"},
        {"simlens report trace --keys keys -o", "keys", "it is the keys file"},
        {"simlens report trace --keys /dev/stdin <keys -o", "keys", "it is the keys file"},
        {"simlens report trace --map /dev/null --map map -o", "map", "it is the map"},
        {"simlens convert - <trace -o", "trace", "it is the input"},
        {"simlens convert trace --keys keys -o", "keys", "it is the keys file"},
        {"simlens convert trace --map map -o", "map", "it is the map"},
        {"simlens scrub - <trace -o", "trace", "it is the input"},
        {"simlens scrub trace --map map -o", "map", "it is the map"},
        {LIVE " --keys keys -w", "keys", "it is the keys file"},
        {LIVE " --map map -w", "map", "it is the map"},
    };
    static const char *const outputs[] = {"$input",      "./$input",      "directory/../$input",
                                          "$PWD/$input", "symbolic-link", "hard-link"};

    create_inputs();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        for (size_t j = 0; j < G_N_ELEMENTS(outputs); j++) {
            g_autofree char *line = g_strdup_printf(
                "input=%s; rm -f symbolic-link hard-link; ln -s $input symbolic-link; "
                "ln $input hard-link; %s %s --force",
                cases[i].input, cases[i].command, outputs[j]);

            test_assert_trouble(line, cases[i].message, nullptr);
        }
    }
    assert_inputs_unchanged();
}

static void test_output_directory(void)
{
    create_inputs();
    test_assert_trouble("ln map directory/trace.pcapng; "
                        "simlens scrub trace --map map --force -o directory-link/",
                        "it is the map", nullptr);
    test_assert_trouble("cp trace directory/a.pcapng; "
                        "simlens scrub directory/a.pcapng --force -o directory-link/",
                        "it is the input", nullptr);
    assert_inputs_unchanged();
}

static void test_redirected_stdout(void)
{
    create_inputs();
    test_assert_trouble("simlens trace >>trace", "to stdout: it is the input", nullptr);
    test_assert_trouble("simlens convert - -o - <trace 1<>trace", "it is the input", nullptr);
    test_assert_trouble("simlens summary trace --keys keys 1<>keys", "it is the keys", nullptr);
    test_assert_trouble("simlens catalogue --map map >>map", "it is the map", nullptr);
    test_assert_trouble(LIVE " --force -w ./events >events", "it is stdout", nullptr);
    assert_inputs_unchanged();
}

static void test_duplicate_outputs(void)
{
    static const char *const options[] = {
        "-o directory/out -o ./directory//out",
        "-o directory/out -o directory-link/out",
        "-o directory/out -o $PWD/directory/../directory/out",
        "-o directory/out -o link-to-link",
        "-o directory/link -o directory/out",
    };

    create_inputs();
    g_free(test_output("ln -s out directory/link; ln -s $PWD/directory/link link-to-link"));
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++) {
        g_autofree char *line =
            g_strconcat("simlens scrub --force trace trace ", options[i], nullptr);

        test_assert_trouble(line, "two traces would be written", nullptr);
        g_free(test_output("! test -e directory/out && echo old >directory/out"));
        test_assert_trouble(line, "two traces would be written", nullptr);
        g_free(test_output("grep -qx old directory/out && rm directory/out"));
    }
    test_assert_trouble("simlens scrub --force trace trace -o - -o out >out",
                        "two traces would be written", nullptr);
}

static void test_distinct_outputs(void)
{
    create_inputs();
    g_free(test_output("cp trace copy; ln -s cycle cycle; "
                       "simlens scrub --force trace trace trace trace -o out -o directory/out "
                       "-o copy -o cycle 2>/dev/null && test -s out && test -s directory/out && "
                       "! cmp -s trace copy"));
    assert_inputs_unchanged();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/protected-files/inputs", test_inputs);
    g_test_add_func("/protected-files/output-directory", test_output_directory);
    g_test_add_func("/protected-files/redirected-stdout", test_redirected_stdout);
    g_test_add_func("/protected-files/duplicate-outputs", test_duplicate_outputs);
    g_test_add_func("/protected-files/distinct-outputs", test_distinct_outputs);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The tables of base/registry.h survive --gc-sections. The arguments name the linkers with which
 * meson.build has linked the programs again.
 */
#include "support/run.h"

/* Between them, these read every table: fields, layouts, rules, files, commands and the toolkit. */
static char *print_tables(const char *lister, const char *simlens)
{
    return test_output("cd '%s' && %s && %s catalogue --json && "
                       "for trace in \"$TRACES\"/*.pcapng; do %s --json \"$trace\" || exit; done",
                       g_test_get_dir(G_TEST_BUILT), lister, simlens, simlens);
}

static void test_linker(gconstpointer linker)
{
    g_autofree char *lister = g_strconcat("tests/tooling/list-library-", linker, nullptr);
    g_autofree char *simlens = g_strconcat("tests/tooling/simlens-", linker, nullptr);
    g_autofree char *usual = print_tables("tests/surface/list-library", "simlens");
    g_autofree char *relinked = print_tables(lister, simlens);

    test_assert_contains(usual, "\"path\":\"MF/ADF.USIM/EF.IMSI\"");
    test_write("usual", usual, -1);
    test_write("relinked", relinked, -1);

    /* The order of a table is the linker's choice. */
    g_autofree char *differences =
        test_output("sort -o usual usual && sort relinked | diff usual - | head");
    g_assert_cmpstr(differences, ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (int i = 1; i < argc; i++) {
        g_autofree char *path = g_strconcat("/linkers/", argv[i], nullptr);

        g_test_add_data_func(path, argv[i], test_linker);
    }
    return g_test_run();
}

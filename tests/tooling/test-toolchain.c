/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The version checks of scripts/packages.sh, and scripts/install-toolchain, with mock tools. */
#include "support/run.h"

typedef struct {
    const char *name;
    const char *function;
    const char *tool;
    const char *mock_script;
    const char *expected_error; /* nullptr if the version is accepted */
} Case;

static const Case cases[] = {
    {"gcc-15", "check_gcc_version", "cc", "echo 15.2.0",
     "GCC 16 or later is required, but cc has version 15.2.0"},
    {"gcc-9", "check_gcc_version", "cc", "echo 9", "but cc has version 9"},
    {"gcc-16", "check_gcc_version", "cc", "echo 16.1.0", nullptr},
    {"gcc-17", "check_gcc_version", "cc", "echo 17", nullptr},
    {"gcc-missing", "check_gcc_version", "cc", "exit 127", "but cc is not installed"},
    {"gcc-from-CC", "export CC=gcc-16; check_gcc_version", "gcc-16", "echo 12",
     "but gcc-16 has version 12"},
    {"node-24", "check_node_version", "node", "echo v24.21.0",
     "Node.js 26 or later is required, but node has version 24.21.0"},
    {"node-26", "check_node_version", "node", "echo v26.0.0", nullptr},
    {"node-missing", "check_node_version", "node", "exit 127", "but node is not installed"},
};

static void test_version_check(gconstpointer data)
{
    const Case *test = data;
    g_auto(TestRun) run =
        test_shell("printf '#!/bin/sh\\n%s\\n' >mock && install -D mock %s/%s && "
                   "PATH=$PWD/%s:$PATH && unset CC && . \"$SOURCE/scripts/packages.sh\" && %s",
                   test->mock_script, test->name, test->tool, test->name, test->function);

    g_assert_cmpint(run.status, ==, test->expected_error ? 2 : 0);
    if (test->expected_error) {
        test_assert_contains(run.err, test->expected_error);
        test_assert_contains(run.err, "scripts/install-toolchain");
    }
}

/* A prefix for a shell command. The mock micromamba fails without using the network. */
#define WITH_FAILING_MICROMAMBA                                       \
    "printf '#!/bin/sh\\necho mock failure >&2; exit 2\\n' >mock && " \
    "install -D mock bin/micromamba && PATH=$PWD/bin:$PATH "

static void test_existing_directory_is_preserved(void)
{
    g_free(test_output("mkdir existing"));
    test_assert_trouble(WITH_FAILING_MICROMAMBA "\"$SOURCE/scripts/install-toolchain\" existing",
                        "existing exists", nullptr);
    g_free(test_output("test -d existing"));
}

static void test_failed_installation_is_removed(void)
{
    test_assert_trouble(WITH_FAILING_MICROMAMBA "\"$SOURCE/scripts/install-toolchain\" failed",
                        "mock failure", nullptr);
    g_free(test_output("test ! -e failed"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/toolchain/", cases[i].name, nullptr);

        g_test_add_data_func(path, &cases[i], test_version_check);
    }
    g_test_add_func("/toolchain/existing-directory", test_existing_directory_is_preserved);
    g_test_add_func("/toolchain/failed-installation", test_failed_installation_is_removed);
    return g_test_run();
}

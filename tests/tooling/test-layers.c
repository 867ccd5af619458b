/* SPDX-License-Identifier: GPL-2.0-or-later */
/* scripts/check-layers, on trees of one file with one include. */
#include "support/run.h"

typedef struct {
    const char *name;
    const char *file;
    const char *header;
    const char *complaint; /* nullptr if the include is allowed */
} Case;

static const Case cases[] = {
    {"downwards", "dissector/analysis/a.c", "card/card.h", nullptr},
    {"same-folder", "dissector/card/a.c", "card/card.h", nullptr},
    {"upwards", "dissector/card/a.h", "analysis/rules/checks.h",
     "dissector/card/a.h:1: includes analysis/rules/checks.h, but card/ may include only lower layers"},
    {"sideways", "dissector/wire/a.c", "catalogue/map.h", "only lower layers"},
    {"upwards-from-a-subfolder", "dissector/commands/toolkit/a.c", "trace/tracker.h",
     "only lower layers"},
    {"the-public-header", "dissector/base/a.c", "simlens.h", "only lower layers"},
    {"private-header", "analyser/a.c", "card/card.h", "only simlens.h of the library"},
    {"public-header", "plugins/wireshark/a.c", "simlens.h", nullptr},
    {"loose-file", "dissector/a.c", "base/bytes.h", "it lies in no layer"},
    {"state-in-decoding", "dissector/decode/a.c", "card/file-state.h",
     "decoding must not see tracking state"},
    {"state-in-tracking", "dissector/sessions/a.c", "card/file-state.h", nullptr},
};

static void test_case(gconstpointer data)
{
    const Case *test = data;
    g_auto(TestRun) run = test_shell("echo '#include \"%s\"' >line && install -D line %s/%s && "
                                     "python3 \"$SOURCE/scripts/check-layers\" %s",
                                     test->header, test->name, test->file, test->name);

    g_assert_cmpint(run.status, ==, test->complaint ? 1 : 0);
    if (test->complaint)
        test_assert_contains(run.err, test->complaint);
}

static void test_cycle(void)
{
    g_auto(TestRun) run = test_shell("mkdir -p cycle/dissector/card && cd cycle/dissector/card && "
                                     "echo '#include \"card/b.h\"' >a.c && "
                                     "echo '#include \"card/a.h\"' >b.h && "
                                     "python3 \"$SOURCE/scripts/check-layers\" ../..");

    g_assert_cmpint(run.status, ==, 1);
    test_assert_contains(run.err, "include cycle: dissector/card/");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/layers/", cases[i].name, nullptr);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/layers/cycle", test_cycle);
    return g_test_run();
}

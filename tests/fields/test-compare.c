/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Comparing two decoded trees. */
#include "support/session.h"

typedef struct {
    const char *name;
    const char *file;
    const char *before, *after;
    const char *expected; /* each field after + if added, - if removed, ~ if changed; ! if secret */
} Case;

static const Case cases[] = {
    {"equal", "EF.FPLMN", "00f120", "00f120", .expected = ""},
    {"inserted", "EF.FPLMN", "00f120 00f130 ffffff", "00f120 00f140 00f130",
     .expected = "+plmns[2] "},
    {"removed", "EF.FPLMN", "00f120 00f130", "00f130 ffffff", .expected = "-plmns[1] "},
    {"changed", "EF.FPLMN", "00f120 00f130", "00f120 00f140", .expected = "~plmns[2].mnc "},
    {"moved", "EF.FPLMN", "00f120 00f130 00f140", "00f130 00f140 00f120",
     .expected = "-plmns[1] +plmns[3] "},
    {"from-empty", "EF.FPLMN", "ff*6", "ffffff 00f120", .expected = "+plmns[2] "},
    {"numbered", "EF.UST", "05", "06", .expected = "-services[1] +services[2] "},
    {"flags", "EF.Keys", "01 11*32", "02 22*16 11*16", .expected = "~ksi ~ck! "},
    {"swapped", "EF.FPLMN", "00f120 00f130", "00f130 00f120", .expected = "-plmns[1] +plmns[2] "},
};

static void take_change(const SlChange *change, void *changes)
{
    g_string_append_printf(changes, "%s%s%s ",
                           !change->before  ? "+"
                           : !change->after ? "-"
                                            : "~",
                           change->field, change->flags & SL_SECRET ? "!" : "");
}

static const SlNode *decode(SlArena *arena, const char *file, GBytes *bytes)
{
    const SlFileSpec *spec = sl_catalogue_find_file(test_catalogue(), file)->spec;

    return sl_decode_content(arena, spec->layout, &(SlContent){.bytes = test_view(bytes)}, nullptr)
        .fields;
}

static void test_case(gconstpointer data)
{
    const Case *test = data;
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GString) changes = g_string_new(nullptr);
    g_autoptr(GBytes) before = test_hex(test->before);
    g_autoptr(GBytes) after = test_hex(test->after);

    sl_compare_trees(decode(arena, test->file, before), decode(arena, test->file, after),
                     take_change, changes);
    g_assert_cmpstr(changes->str, ==, test->expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/compare/", cases[i].name, nullptr);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Plays each family's scripts, and holds them and the manual against the list of rules. */
#include "checks/scripts.h"

static const Family *const families[] = {
    &content_family,  &initialisation_family, &security_family, &services_family, &tracking_family,
    &networks_family, &refusals_family,       &resets_family,   &toolkit_family,  &keys_family};

static bool is_expected(const char *relation, const char *id)
{
    g_autofree char *pattern = g_strdup_printf("finding%s%s\\b", relation, id);

    for (size_t i = 0; i < G_N_ELEMENTS(families); i++)
        for (size_t j = 0; j < families[i]->count; j++)
            if (g_regex_match_simple(pattern, families[i]->scripts[j].script, G_REGEX_DEFAULT,
                                     G_REGEX_MATCH_DEFAULT))
                return true;
    return false;
}

static void test_each_rule_is_tested(void)
{
    for (size_t i = 0; i < sl_rule_count(); i++) {
        const char *id = sl_rules()[i].id;

        if (!is_expected("=", id) || !is_expected("!=", id))
            g_test_fail_printf("%s needs a script that fires it and one that does not", id);
        if (!sl_rules()[i].advice)
            g_test_fail_printf("%s needs advice", id);
    }
}

static void test_manual(void)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "docs", "findings.md", nullptr);
    g_autofree char *text = nullptr;

    g_assert_true(g_file_get_contents(path, &text, nullptr, nullptr));
    for (size_t i = 0; i < sl_rule_count(); i++) {
        const SlRule *rule = &sl_rules()[i];
        g_autofree char *row = g_strdup_printf("\n| `%s` | %s | %s |", rule->id,
                                               sl_severity_name(rule->severity), rule->clause);

        if (!strstr(text, row))
            g_test_fail_printf("docs/findings.md lacks the row %s", row + 1);
    }

    g_auto(GStrv) pieces = g_regex_split_simple("^\\| `\\w+` \\| (?:info|warning|error) \\|", text,
                                                G_REGEX_MULTILINE, G_REGEX_MATCH_DEFAULT);
    g_assert_cmpuint(g_strv_length(pieces) - 1, ==, sl_rule_count());
}

static void append_findings(const SlEvent *event, void *text)
{
    g_autoptr(SlArena) arena = sl_arena_new();

    for (const SlFinding *at = sl_decode_event(arena, event).findings; at; at = at->next)
        g_string_append_printf(text, "%u %s\n", event->frames[0], at->rule->id);
}

static void feed(const SlPacket *packet, const char *, void *senders)
{
    sl_senders_feed(senders, packet);
}

/* The frame and the rule of each. */
static char *findings_of(const char *script, const SlCatalogue *catalogue)
{
    GString *text = g_string_new(nullptr);
    g_autoptr(SlSenders) senders =
        sl_senders_new(catalogue, SL_TRACK_LATEST, append_findings, text);

    test_each_packet(script, feed, senders);
    sl_senders_flush(senders);
    return g_string_free(text, FALSE);
}

static SlCatalogue *catalogue_with_other_names(void)
{
    SlCatalogue *catalogue = sl_catalogue_new();
    g_autoptr(GString) map = g_string_new(nullptr);
    g_autoptr(GError) error = nullptr;
    unsigned number = 0;

    /* A directory is renamed after its files, so that their paths still hold. */
    for (const SlEntry *entry = sl_catalogue_root(catalogue); (entry = sl_entry_walk(entry));) {
        g_autofree char *group = g_strdup_printf("[%s]\nname = Other%u\n", entry->path, ++number);

        if (entry->spec->fid)
            g_string_prepend(map, group);
    }
    sl_catalogue_load_map(catalogue, (SlBytes){(const uint8_t *)map->str, map->len}, &error);
    g_assert_no_error(error);
    g_assert_null(sl_catalogue_find_file(catalogue, "EF.IMSI"));
    return catalogue;
}

static void test_names_do_not_matter(void)
{
    g_autoptr(SlCatalogue) renamed = catalogue_with_other_names();

    for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
        for (size_t j = 0; j < families[i]->count; j++) {
            g_autofree char *usual = findings_of(families[i]->scripts[j].script, test_catalogue());
            g_autofree char *other = findings_of(families[i]->scripts[j].script, renamed);

            g_assert_cmpstr(other, ==, usual);
        }
    }
}

/* A host's log lacks the modem's own commands, so it proves no order and no absence. */
static void test_partial_input(void)
{
    static const char *const needs_all_traffic =
        "\\b(imsi_changed_\\w+|initialisation_incomplete|service_not_available|pin_not_verified|"
        "proactive_command_not_\\w+|terminal_response_slow|reset_loop|reset_missing|start_up_repeats)\\b";

    for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
        for (size_t j = 0; j < families[i]->count; j++) {
            g_autofree char *script =
                g_strconcat("host\n", families[i]->scripts[j].script, nullptr);
            g_autofree char *findings = findings_of(script, test_catalogue());

            if (g_regex_match_simple(needs_all_traffic, findings, G_REGEX_DEFAULT,
                                     G_REGEX_MATCH_DEFAULT))
                g_test_fail_printf("%s: %s", families[i]->scripts[j].name, findings);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++)
        test_add_scripts(families[i]->name, families[i]->scripts, families[i]->count);
    g_test_add_func("/rules/each-is-tested", test_each_rule_is_tested);
    g_test_add_func("/rules/manual", test_manual);
    g_test_add_func("/rules/names-do-not-matter", test_names_do_not_matter);
    g_test_add_func("/rules/partial-input", test_partial_input);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Each form of log: its sample in every spelling, and the oddities of its producers. */
#include "analyser/logs/cases.h"
#include "support/run.h"
#include "support/seeds.h"
#include "support/session.h"

#define SAMPLES "$SOURCE/tests/analyser/logs/samples"

static void append_member(GString *out, const char *json, const char *key, const char *prefix)
{
    g_autofree char *value = test_json_member(json, key);

    if (strcmp(value, "null") != 0)
        g_string_append_printf(out, "%s%s", prefix,
                               value + (g_str_has_prefix(value, "MF/") ? 3 : 0));
}

static bool has_member(const char *json, const char *key)
{
    g_autofree char *value = test_json_member(json, key);

    return strcmp(value, "null") != 0;
}

static char *list_events(const char *output, bool shows_times)
{
    g_auto(GStrv) lines = g_strsplit(output, "\n", -1);
    GString *out = g_string_new(nullptr);

    for (char **json = lines; *json && **json; json++) {
        if (has_member(*json, "channel")) {
            append_member(out, *json, "channel", "");
            append_member(out, *json, "command", " ");
            append_member(out, *json, "path", " ");
            g_string_append(out, has_member(*json, "path_inferred") ? "?" : "");
            append_member(out, *json, "sw", " ");
        } else {
            append_member(out, *json, "type", "");
        }
        if (has_member(*json, "content"))
            append_member(out, *json, "data", " ");
        if (shows_times)
            append_member(out, *json, "time", " @");
        g_string_append_c(out, '\n');
    }
    return g_string_free(out, FALSE);
}

static void test_case(gconstpointer data)
{
    const LogCase *wanted = data;

    test_write("log", wanted->log, -1);

    g_auto(TestRun) run = test_shell("simlens --json log");
    g_autofree char *events = list_events(run.out, strchr(wanted->events, '@'));
    g_assert_cmpstr(events, ==, wanted->events);
    g_assert_cmpint(run.status, ==, wanted->events[0] && !wanted->is_error ? 0 : 2);
    if (wanted->json)
        test_assert_contains(run.out, wanted->json);
    if (wanted->message)
        test_assert_contains(run.err, wanted->message);
    else
        g_assert_cmpstr(run.err, ==, "");
    test_keep_seed("input", (SlBytes){(const uint8_t *)wanted->log, strlen(wanted->log)});
}

static const struct {
    const char *filter;
    bool needs_markers; /* plain hex and XML cannot stand behind a prefix */
} spellings[] = {
    {.filter = "sed 's/$/\\r/' | iconv -t UTF-16"},
    {.filter = "{ printf '\\357\\273\\277'; tr '\\n' '\\r'; }"},
    {.filter = "tr a-z A-Z"},
    {.filter = "sed 's/ /\\xc2\\xa0/g; G'"},
    {.filter = "sed 's/^/\\x1b[1;32m/; s/: /:\\x1b[0m /; s/$/\\x1b[K/'"},
    {.filter = "sed 's/^/    /'"},
    {.filter =
         "{ printf 'Hi, the ATR is odd -> bad card?\\n001010123456789\\n```\\n'; cat; } | gzip"},
    {.filter = "sed 's/^/> > /'"},
    {.filter = "sed 's/^/Jan 15 12:00:01 host tool[812]: /'", .needs_markers = true},
    {.filter = "sed 's/^/2025-01-15T12:00:01.250+01:00 /'", .needs_markers = true},
    {.filter = "sed 's/^/[2025-01-15 12:00:01] /'", .needs_markers = true},
};

/* Every sample reads EF.ICCID and is refused an update of EF.PL. Its name begins with its form's.
 */
static void test_sample(gconstpointer name)
{
    const char *form = g_str_has_prefix(name, "at-") ? "at" : name;
    g_autofree char *output =
        test_output("cp " SAMPLES "/%s.log log && simlens --json log", (const char *)name);
    g_autofree char *forced = test_output("simlens --json --format %s log", form);
    g_autofree char *events = list_events(output, false);

    test_assert_contains(events, "0 READ BINARY EF.ICCID 9000 980001214365870921f8\n");
    test_assert_contains(events, "0 UPDATE BINARY EF.PL 6982\n");
    g_assert_null(strstr(events, "damaged"));
    g_assert_cmpstr(forced, ==, output);

    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        if (spellings[i].needs_markers && (strcmp(form, "hex") == 0 || strcmp(form, "xti") == 0))
            continue;

        g_auto(TestRun) run = test_shell("cat log | %s | simlens --json -", spellings[i].filter);
        g_autofree char *respelt = list_events(run.out, false);
        if (strcmp(respelt, events) != 0)
            g_printerr("after %s: %s\n", spellings[i].filter, run.err);
        g_assert_cmpstr(respelt, ==, events);
    }
}

static void add_cases(const char *group, const LogCase *cases)
{
    for (; cases->name; cases++) {
        g_autofree char *path = g_strconcat("/log-forms/", group, "/", cases->name, nullptr);

        g_test_add_data_func(g_strdelimit(path, " ", '-'), cases, test_case);
    }
}

int main(int argc, char **argv)
{
    static const char *const samples[] = {
        "android",  "at",       "at-modemmanager", "at-ofono",  "cardem", "clog",  "gppro",
        "hex",      "lpac",     "lpac-stdio",      "openeuicc", "pcscd",  "pysim", "remsim",
        "scriptor", "simtrace", "softsim",         "xti",
    };

    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autofree char *path = g_strconcat("/log-forms/sample/", samples[i], nullptr);

        g_test_add_data_func(path, samples[i], test_sample);
    }
    add_cases("at", at_cases);
    add_cases("hosts", host_cases);
    add_cases("recognition", recognition_cases);
    add_cases("restarts", restart_cases);
    add_cases("sniffers", sniffer_cases);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "support/run.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "support/seeds.h"
#include "support/session.h"

static char *scratch;

static void remove_scratch(void)
{
    const char *command[] = {"rm", "-rf", scratch, nullptr};

    g_spawn_sync(nullptr, (char **)command, nullptr, G_SPAWN_SEARCH_PATH, nullptr, nullptr, nullptr,
                 nullptr, nullptr, nullptr);
    g_free(scratch);
}

const char *test_scratch(void)
{
    if (!scratch) {
        scratch = g_dir_make_tmp("simlens-XXXXXX", nullptr);
        g_assert_nonnull(scratch);
        atexit(remove_scratch);
    }
    return scratch;
}

void test_write(const char *name, const void *bytes, gssize length)
{
    g_autofree char *path = g_build_filename(test_scratch(), name, nullptr);

    test_keep_seed(strstr(name, "map") ? "map" : "input",
                   (SlBytes){bytes, length < 0 ? strlen(bytes) : (size_t)length});
    g_assert_true(g_file_set_contents(path, bytes, length, nullptr));
}

static void append_packet(const SlPacket *packet, const char *, void *text)
{
    sl_append_hex(text, packet->payload);
    sl_append_char(text, '\n');
}

void test_write_script(const char *name, const char *script)
{
    g_autoptr(GString) text = g_string_new(nullptr);

    test_each_packet(script, append_packet, text);
    test_write(name, text->str, -1);
}

void test_require(const char *tool)
{
    g_autofree char *path = g_find_program_in_path(tool);

    if (!path) {
        printf("1..0 # SKIP %s is not installed\n", tool);
        exit(EXIT_SUCCESS);
    }
}

void test_run_clear(TestRun *run)
{
    g_clear_pointer(&run->out, g_free);
    g_clear_pointer(&run->err, g_free);
}

G_GNUC_PRINTF(1, 0) static TestRun run_line(const char *format, va_list arguments)
{
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    g_autofree char *path =
        g_strconcat(g_test_get_dir(G_TEST_BUILT), "/analyser:", g_getenv("PATH"), nullptr);
    g_autofree char *traces = g_test_build_filename(G_TEST_DIST, "traces", nullptr);
    g_auto(GStrv) environment = g_get_environ();
    const char *command[] = {"/bin/sh", "-c", line, nullptr};
    TestRun run = {0};

    environment = g_environ_setenv(environment, "PATH", path, TRUE);
    environment = g_environ_setenv(environment, "TRACES", traces, TRUE);
    environment = g_environ_setenv(environment, "SOURCE", g_test_get_dir(G_TEST_DIST), TRUE);
    environment = g_environ_setenv(environment, "XDG_DATA_DIRS", test_scratch(), TRUE);
    g_assert_true(g_spawn_sync(test_scratch(), (char **)command, environment, G_SPAWN_DEFAULT,
                               nullptr, nullptr, &run.out, &run.err, &run.status, nullptr));
    run.status = WIFEXITED(run.status) ? WEXITSTATUS(run.status) : 128 + WTERMSIG(run.status);
    return run;
}

TestRun test_shell(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    TestRun run = run_line(format, arguments);
    va_end(arguments);
    return run;
}

char *test_output(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_auto(TestRun) run = run_line(format, arguments);
    va_end(arguments);
    if (!g_regex_match_simple("\\A(simlens: .*: [0-9]+ damaged events?\n)+\\z", run.err, 0, 0))
        g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpint(run.status, ==, 0);
    return g_steal_pointer(&run.out);
}

void test_assert_trouble(const char *line, const char *message, const char *output)
{
    g_auto(TestRun) run = test_shell("%s", line);

    g_assert_cmpint(run.status, ==, 2);
    test_assert_contains(run.err, message);
    if (output)
        test_assert_contains(run.out, output);
    else
        g_assert_cmpstr(run.out, ==, "");
}

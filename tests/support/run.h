/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Running the real programs, on files in a scratch folder. */
#pragma once

#include <glib.h>

typedef struct {
    int status; /* the exit status, or 128 and the signal's number */
    char *out;
    char *err;
} TestRun;

void test_run_clear(TestRun *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TestRun, test_run_clear)

/*
 * Runs a line of `sh` in the scratch folder. `simlens` is on its PATH, and $TRACES and $SOURCE
 * name the project's folders. No database of operators is found unless the line sets
 * XDG_DATA_DIRS.
 */
TestRun test_shell(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Gives the stdout of a line that must succeed, with at most a count of damage on stderr. */
char *test_output(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The line exits with 2, says `message`, and has printed `output` (nullptr for nothing) before. */
void test_assert_trouble(const char *line, const char *message, const char *output);

/* Skips the whole program unless the tool is installed. For main(), before g_test_run(). */
void test_require(const char *tool);

/* The scratch folder, which goes when the program ends. */
const char *test_scratch(void);

/* Writes a file there. A length of -1 takes a string. */
void test_write(const char *name, const void *bytes, gssize length);

/* Writes a script of support/session.h there, as a log in plain hex. */
void test_write_script(const char *name, const char *script);

/* A failure shows both strings. */
#define test_assert_contains(text, part) \
    g_assert_cmpstr(strstr((text), (part)) ? (part) : (text), ==, (part))

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/progress.h"

#include <glib.h>
#include <stdio.h>
#include <unistd.h>

#define QUIET_TIME G_TIME_SPAN_SECOND

static gint64 first_drawing; /* 0 while the clock is not running */
static bool is_shown;

void progress_show(uint64_t done, uint64_t total)
{
    gint64 now = g_get_monotonic_time();

    if (first_drawing == 0)
        first_drawing = now + QUIET_TIME;
    if (now < first_drawing || !isatty(STDERR_FILENO))
        return;

    if (total > 0)
        fprintf(stderr, "\rsimlens: reading, %u%%\033[K", (unsigned)MIN(done * 100 / total, 100));
    else
        fprintf(stderr, "\rsimlens: reading, %" G_GUINT64_FORMAT " MB\033[K", done / 1000000);
    is_shown = true;
}

void progress_clear(void)
{
    if (is_shown)
        fputs("\r\033[K", stderr);
    is_shown = false;
    first_drawing = 0;
}

void progress_yield_to_output(void)
{
    /* A pipe may end on the same terminal, through a pager or a filter. */
    if (lseek(STDOUT_FILENO, 0, SEEK_CUR) < 0 || isatty(STDOUT_FILENO))
        progress_clear();
}

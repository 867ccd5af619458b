/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "notice.h"

#include <stdio.h>

#include "output/progress.h"

static TextSink *notice_output;

void notice_set_output(TextSink *output)
{
    notice_output = output;
}

static void flush_output(void)
{
    if (notice_output)
        text_sink_flush(notice_output);
}

void notice(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *valid = g_utf8_make_valid(message, -1);
    g_autoptr(GString) line = g_string_new("simlens: ");
    sl_append_escaped(line, valid);
    sl_append_char(line, '\n');
    flush_output();
    progress_clear();
    fputs(line->str, stderr);
}

static void prepare_to_wait(bool is_idle)
{
    flush_output();
    if (is_idle)
        progress_clear();
}

const InputObserver console_observer = {notice, progress_show, prepare_to_wait};

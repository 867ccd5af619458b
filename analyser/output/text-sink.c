/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/text-sink.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

#include "output/progress.h"
#include "simlens.h"

constexpr size_t FLUSH_SIZE = (size_t)64 * 1024;

TextSink *text_sink_new(TextWriteFunc write_func, void *user_data)
{
    TextSink sink = {g_string_sized_new(FLUSH_SIZE), .write = write_func, .user_data = user_data};

    return g_memdup2(&sink, sizeof(sink));
}

/* Does not use stdio, which discards its buffer if a non-blocking descriptor returns EAGAIN. */
static int write_to_stdout(const char *text, size_t length, void *)
{
    progress_yield_to_output();
    for (size_t offset = 0; offset < length;) {
        ssize_t written = write(STDOUT_FILENO, text + offset, length - offset);

        if (written >= 0)
            offset += (size_t)written;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = STDOUT_FILENO, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

TextSink *text_sink_new_for_stdout(void)
{
    return text_sink_new(write_to_stdout, nullptr);
}

void text_sink_free(TextSink *sink)
{
    g_string_free(sink->buffer, TRUE);
    g_free(sink);
}

void text_sink_flush(TextSink *sink)
{
    if (sink->buffer->len > 0 && text_sink_is_open(sink))
        sink->write_error = sink->write(sink->buffer->str, sink->buffer->len, sink->user_data);
    g_string_truncate(sink->buffer, 0);
}

void text_sink_end_line(TextSink *sink)
{
    g_string_append_c(sink->buffer, '\n');
    if (sink->buffer->len >= FLUSH_SIZE)
        text_sink_flush(sink);
}

void text_sink_set_colour(TextSink *sink, Colour colour)
{
    static const char *const codes[] = {
        [COLOUR_PLAIN] = "\033[0m", [COLOUR_DIM] = "\033[2m",    [COLOUR_BOLD] = "\033[1m",
        [COLOUR_RED] = "\033[31m",  [COLOUR_GREEN] = "\033[32m", [COLOUR_YELLOW] = "\033[33m",
        [COLOUR_CYAN] = "\033[36m",
    };

    if (sink->has_colour)
        g_string_append(sink->buffer, codes[colour]);
}

void text_sink_append_column(TextSink *sink, const char *text, size_t width, Colour colour)
{
    size_t length = strlen(text);
    bool is_coloured = colour != COLOUR_PLAIN && length > 0;

    if (is_coloured)
        text_sink_set_colour(sink, colour);
    sl_append_len(sink->buffer, text, length);
    if (is_coloured)
        text_sink_set_colour(sink, COLOUR_PLAIN);
    for (; length < width; length++)
        g_string_append_c(sink->buffer, ' ');
}

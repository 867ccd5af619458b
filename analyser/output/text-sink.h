/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A buffered destination for lines of text, with optional colours. */
#pragma once

#include <glib.h>

typedef enum {
    COLOUR_PLAIN,
    COLOUR_DIM,
    COLOUR_BOLD,
    COLOUR_RED,
    COLOUR_GREEN,
    COLOUR_YELLOW,
    COLOUR_CYAN,
} Colour;

/* Writes all `length` bytes. Returns 0 or an errno value. */
typedef int (*TextWriteFunc)(const char *text, size_t length, void *user_data);

typedef struct {
    GString *buffer; /* callers append the current line to it */
    bool has_colour;
    TextWriteFunc write;
    void *user_data;
    int write_error; /* the first errno value, or 0; later text is discarded */
} TextSink;

TextSink *text_sink_new(TextWriteFunc write_func, void *user_data);
TextSink *text_sink_new_for_stdout(void);

/* Does not flush. */
void text_sink_free(TextSink *sink);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TextSink, text_sink_free)

/* Appends a newline, and flushes if the buffer has reached 64 KiB. */
void text_sink_end_line(TextSink *sink);
void text_sink_flush(TextSink *sink);

/* Returns false after a write error, including EPIPE. Callers should then stop processing. */
static inline bool text_sink_is_open(const TextSink *sink)
{
    return sink->write_error == 0;
}

/* Sets the colour of the following text. Does nothing unless `has_colour` is set. */
void text_sink_set_colour(TextSink *sink, Colour colour);

/* Appends `text` (printable ASCII) in `colour`, padded with spaces to `width`. */
void text_sink_append_column(TextSink *sink, const char *text, size_t width, Colour colour);

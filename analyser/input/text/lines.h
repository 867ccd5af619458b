/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The lines of a text log, as plain lower-case ASCII however it was saved. */
#pragma once

#include "input/stream.h"

/* Characters. The longest packet that can be decoded takes three quarters of it. */
#define MAX_LINE_LENGTH ((size_t)256 * 1024)

typedef struct {
    Stream *stream;
    uint32_t number;
    bool is_cut; /* the line is too long, and the next call gives more of it */
    bool after_cr;
    bool ends_with_cr; /* lines have been seen to end in a CR alone */
    GString *line;
} Lines;

/* False if the input does not begin like text. */
bool lines_open(Lines *lines, Stream *stream);
void lines_clear(Lines *lines);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lines, lines_clear)

/*
 * False at the end. Terminal codes and byte-order marks are gone, any space is ' ', and other
 * non-ASCII is '?'.
 */
bool lines_next(Lines *lines);

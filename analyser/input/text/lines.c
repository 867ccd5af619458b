/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/lines.h"

#define SNIFFED_SIZE 64
#define ESCAPE 0x1b

bool lines_open(Lines *lines, Stream *stream)
{
    *lines = (Lines){.stream = stream, .line = g_string_new(nullptr)};
    stream_convert_to_utf8(stream);

    SlBytes prefix = stream_peek(stream, 1);
    size_t control_count = 0;

    for (size_t i = 0; i < MIN(prefix.length, SNIFFED_SIZE); i++)
        control_count += prefix.data[i] < '\a';
    return control_count < 2;
}

void lines_clear(Lines *lines)
{
    if (lines->line)
        g_string_free(lines->line, TRUE);
}

/* The last character of the terminal code that begins at `escape`. */
static const char *end_of_escape(const char *escape)
{
    const char *at = escape + 1;

    if (*at == '[')
        at += 1 + strspn(at + 1, "0123456789:;<=>? ");
    else if (*at == ']')
        at += strcspn(at, "\a\033");
    else if (*at == '(')
        at++;
    return *at && *at != ESCAPE ? at : at - 1;
}

static void normalise(GString *line)
{
    char *out = line->str;

    for (const char *at = line->str; *at; at++) {
        unsigned char c = (unsigned char)*at;

        if (c >= ' ' && c < 0x7f) {
            *out++ = (char)(c >= 'A' && c <= 'Z' ? c | 0x20 : c);
        } else if (c == ESCAPE) {
            at = end_of_escape(at);
        } else if (strncmp(at, "\xef\xbb\xbf", 3) == 0) {
            at += 2;
        } else if (c < ' ' || c == 0xa0) {
            *out++ = ' ';
        } else if (c != 0xc2) { /* in UTF-8, C2 A0 is the no-break space */
            *out++ = '?';
        }
    }
    sl_string_end_at(line, out);
}

/* Takes what has arrived, up to the line's end. True if that was reached. */
static bool take_characters(Lines *lines, SlBytes bytes)
{
    size_t count = MIN(bytes.length, 4096);
    char *out = sl_string_room(lines->line, count);
    bool has_ended = false;
    size_t i;

    for (i = 0; i < count && !has_ended; i++) {
        uint8_t c = bytes.data[i];

        /* A CR is a line's end only if it is neither doubled nor the first half of CRLF. */
        if (c == '\n' || c == '\r')
            has_ended = !lines->after_cr || (c == '\r' && lines->ends_with_cr);
        else
            *out++ = (char)(c == 0 ? ' ' : c);
        if (lines->after_cr && c != '\r')
            lines->ends_with_cr = c != '\n';
        lines->after_cr = c == '\r';
    }
    sl_string_end_at(lines->line, out);
    stream_skip(lines->stream, i);
    return has_ended;
}

bool lines_next(Lines *lines)
{
    g_string_truncate(lines->line, 0);
    lines->number += !lines->is_cut;
    for (;;) {
        SlBytes bytes = stream_peek(lines->stream, 1);

        if (bytes.length == 0 && lines->line->len == 0)
            return false;

        bool has_ended = bytes.length == 0 || take_characters(lines, bytes);
        if (has_ended || lines->line->len > MAX_LINE_LENGTH) {
            lines->is_cut = !has_ended;
            normalise(lines->line);
            return true;
        }
    }
}

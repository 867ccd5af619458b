/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/streams/http.h"

#define VERSION_PREFIX "HTTP/1."
#define VERSION_SIZE 8
#define STATUS_CODE_SIZE 3
#define CONTENT_LENGTH "content-length:"

SL_FIELD(http, message, SL_GROUP, "HTTP message", .plural = "http_messages",
         .summary = "HTTP [{method} {target}|{status_code}[ {reason}]][ ({incomplete})]");
SL_FIELD(http, method, SL_TEXT, "Method");
SL_FIELD(http, target, SL_TEXT, "Target", .flags = SL_IDENTITY);
SL_FIELD(http, version, SL_TEXT, "Version");
SL_FIELD(http, status_code, SL_UINT, "Status code");
SL_FIELD(http, reason, SL_TEXT, "Reason", .flags = SL_IDENTITY);

static SlBytes bytes_of(const char *text)
{
    return (SlBytes){(const uint8_t *)text, strlen(text)};
}

/* Whether the bytes agree with a first word, as far as they go. */
static bool may_begin_message(SlBytes bytes)
{
    static const char *const words[] = {VERSION_PREFIX, "GET ",     "POST ",  "PUT ",     "HEAD ",
                                        "DELETE ",      "OPTIONS ", "PATCH ", "CONNECT ", "TRACE "};

    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        if (sl_bytes_start_with(bytes, bytes_of(words[i])) ||
            sl_bytes_start_with(bytes_of(words[i]), bytes))
            return true;
    return false;
}

/* The line comes without its ending, which may be a bare LF (clause 2.2). */
static bool take_line(SlBytes *rest, SlBytes *line)
{
    const uint8_t *end = rest->length > 0 ? memchr(rest->data, '\n', rest->length) : nullptr;

    if (!end)
        return false;
    *line = (SlBytes){rest->data, (size_t)(end - rest->data)};
    *rest = sl_bytes_from(*rest, line->length + 1);
    line->length -= line->length > 0 && end[-1] == '\r';
    return true;
}

/* Clause 4: "HTTP/1.1 200 OK" */
static bool is_status_line(SlBytes line)
{
    SlBytes code = sl_bytes_from(line, VERSION_SIZE + 1);

    return sl_bytes_start_with(line, bytes_of(VERSION_PREFIX)) && code.length >= STATUS_CODE_SIZE &&
           line.data[VERSION_SIZE] == ' ' && g_ascii_isdigit(code.data[0]) &&
           g_ascii_isdigit(code.data[1]) && g_ascii_isdigit(code.data[2]) &&
           (code.length == STATUS_CODE_SIZE || code.data[STATUS_CODE_SIZE] == ' ');
}

/* Clause 3: "POST /path HTTP/1.1" */
static bool is_request_line(SlBytes line)
{
    if (line.length <= VERSION_SIZE)
        return false;

    size_t end_of_target = line.length - VERSION_SIZE - 1;
    return memchr(line.data, ' ', end_of_target) &&
           sl_bytes_start_with(sl_bytes_from(line, end_of_target), bytes_of(" " VERSION_PREFIX));
}

static bool has_content_length_name(SlBytes line)
{
    return line.length >= strlen(CONTENT_LENGTH) &&
           g_ascii_strncasecmp((const char *)line.data, CONTENT_LENGTH, strlen(CONTENT_LENGTH)) ==
               0;
}

/* 0 for another line of the header. A length past any limit is not read to its end. */
static size_t content_length_in(SlBytes line)
{
    size_t at = strlen(CONTENT_LENGTH), length = 0;

    if (!has_content_length_name(line))
        return 0;
    for (; at < line.length && length <= G_MAXUINT16; at++)
        if (g_ascii_isdigit(line.data[at]))
            length = length * 10 + (size_t)g_ascii_digit_value((char)line.data[at]);
    return length;
}

SlFraming sl_frame_http(SlBytes bytes)
{
    SlBytes rest = bytes, line;
    size_t body_size = 0;

    if (!may_begin_message(bytes))
        return (SlFraming){SL_NO_MESSAGE, 0};
    if (!take_line(&rest, &line))
        return (SlFraming){SL_TOO_SHORT_TO_TELL, 0};
    if (!sl_is_printable(line) || !(is_status_line(line) || is_request_line(line)))
        return (SlFraming){SL_NO_MESSAGE, 0};

    while (take_line(&rest, &line)) {
        if (line.length == 0)
            return (SlFraming){SL_WHOLE_MESSAGE, bytes.length - rest.length +
                                                     (body_size <= rest.length ? body_size : 0)};
        if (body_size == 0)
            body_size = content_length_in(line);
    }
    return (SlFraming){SL_PART_OF_MESSAGE, 0};
}

/* Reads a text, and the space after it if there is one. */
static void read_word(SlReader *r, const SlField *field, size_t size)
{
    sl_add_printable(r, field, sl_take(r, size));
    if (sl_more(r))
        sl_skip_framing(r, 1);
}

static void read_status_line(SlReader *line)
{
    unsigned code = 0;

    read_word(line, &f_http_version, VERSION_SIZE);

    SlBytes digits = sl_take(line, STATUS_CODE_SIZE);
    for (size_t i = 0; i < digits.length; i++)
        code = code * 10 + (unsigned)g_ascii_digit_value((char)digits.data[i]);
    sl_add_uint(line, &f_http_status_code, code);
    sl_record_framing(line, 1);
    if (sl_left(line) > 1) {
        sl_skip(line, 1);
        read_word(line, &f_http_reason, SL_REST);
    }
}

static void read_request_line(SlReader *line)
{
    size_t method_size = 0;

    while (g_ascii_isupper(sl_peek(line, method_size)))
        method_size++;
    read_word(line, &f_http_method, method_size);
    read_word(line, &f_http_target, SL_ALL_BUT(VERSION_SIZE + 1));
    read_word(line, &f_http_version, SL_REST);
}

/* Returns true if `line` is a Content-Length header with only digits and spaces as its value. */
static bool is_content_length(SlBytes line)
{
    size_t offset = strlen(CONTENT_LENGTH);

    while (offset < line.length && (g_ascii_isdigit(line.data[offset]) || line.data[offset] == ' '))
        offset++;
    return offset == line.length && has_content_length_name(line);
}

/* `r` is at the ending of the first line. The framing is each line ending, and Content-Length. */
static void read_header_framing(SlReader *r)
{
    SlBytes remaining = sl_rest(r), line;

    for (bool is_first = true; take_line(&remaining, &line); is_first = false) {
        (is_content_length(line) ? sl_skip_framing : sl_skip)(r, line.length);
        sl_skip_framing(r, sl_left(r) - remaining.length);
        if (line.length == 0 && !is_first)
            return;
    }
}

void sl_read_http(SlReader *r, bool is_whole)
{
    SlBytes rest = sl_rest(r), text = {rest.data, 0};

    take_line(&rest, &text);
    sl_enter(r, &f_http_message);
    if (!is_whole)
        sl_add_uint(r, &sl_field_stream_incomplete, true);

    SlReader line = sl_open(r, text.length);
    (is_status_line(text) ? read_status_line : read_request_line)(&line);
    if (r->decoder->records_framing)
        read_header_framing(r);
}

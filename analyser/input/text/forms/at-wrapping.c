/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/forms/at-wrapping.h"

#include "input/text/forms/at-syntax.h"

#define SHORTEST_WRAPPED_RUN 32

static bool ends_in(const char *text, size_t length, const char *end)
{
    return length >= strlen(end) && memcmp(text + length - strlen(end), end, strlen(end)) == 0;
}

static bool ends_in_fields(const char *text)
{
    const char *name = strrchr(text, '+'), *quote = strrchr(text, '"');
    AtMessage message;

    if (!name || !at_parse(name, &message))
        return false;
    if (!*scan_spaces(message.arguments))
        return !message.is_request;
    return quote && quote > name && strchr(",= ", quote[-1]) &&
           !*scan_spaces(quote + 1 + scan_hex_digits(quote + 1));
}

static bool ends_in_long_run(const char *text, size_t length)
{
    size_t start = length;

    while (start > 0 && g_ascii_isxdigit(text[start - 1]))
        start--;
    return length - start >= SHORTEST_WRAPPED_RUN && start > 0 && text[start - 1] == ',' &&
           strstr(text, "+c");
}

LineBreak at_find_break(const char *text)
{
    size_t length = strlen(text);
    const char *quote = strrchr(text, '\'');

    if (ends_in(text, length, "="))
        return BREAK_SOFT;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    if (quote && (ends_in(text, (size_t)(quote - text), "--> ") ||
                  ends_in(text, (size_t)(quote - text), "<-- ")))
        return BREAK_IN_PREFIX;
    if (ends_in(text, length, ": >") || ends_in(text, length, ": <") ||
        ends_in(text, length, "-->") || ends_in(text, length, "<--"))
        return BREAK_IN_PREFIX;
    if (ends_in_fields(text))
        return BREAK_IN_FIELDS;
    return ends_in_long_run(text, length) ? BREAK_POSSIBLE : BREAK_NONE;
}

static bool has_own_arrow(const char *text)
{
    return strstr(text, ": <") || strstr(text, ": >") || strstr(text, "<--") || strstr(text, "-->");
}

bool at_join(GString *line, const char *next)
{
    LineBreak kind = at_find_break(line->str);

    next += strspn(next, "> ");

    char after_digits = next[scan_hex_digits(next)];
    if (kind == BREAK_SOFT) {
        g_string_truncate(line, line->len - 1);
    } else if (has_own_arrow(next) ||
               (kind == BREAK_POSSIBLE && *scan_spaces(next + scan_hex_digits(next))) ||
               (kind == BREAK_IN_FIELDS && after_digits && !strchr(",\"\\=", after_digits))) {
        return false;
    } else {
        sl_trim_spaces(line, 0);
        if (line->len > 0 && strchr("<>-", line->str[line->len - 1]))
            sl_append_char(line, ' ');
    }
    sl_append(line, next);
    return true;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "summary/page.h"

#define CUT_MARK "..."

void page_end_line(Page *page)
{
    text_sink_end_line(page->sink);
    if (page->lines_left > 0 && !page->is_endless)
        page->lines_left--;
}

void page_heading(Page *page, const char *heading, const char *remark)
{
    text_sink_append_column(page->sink, heading, 0, COLOUR_BOLD);
    g_string_append_printf(page->sink->buffer, "%s%s", *remark ? "  " : "", remark);
    page_end_line(page);
}

/* The end of the longest start of the text that fits. */
static const char *fit(const char *text, size_t columns)
{
    for (; *text; text = g_utf8_next_char(text)) {
        size_t width = g_unichar_iswide(g_utf8_get_char(text)) ? 2 : 1;

        if (width > columns)
            break;
        columns -= width;
    }
    return text;
}

/* The same, but at a space if there is one. */
static const char *fit_words(const char *text, size_t columns)
{
    const char *end = fit(text, columns), *space = end;

    while (*end && space > text && *space != ' ')
        space--;
    return space > text ? space : end;
}

static size_t columns_left(size_t taken)
{
    return PAGE_COLUMNS - MIN(taken, PAGE_COLUMNS);
}

/* `out` is nullptr for only the count of lines. The last line is not ended. */
static size_t wrap(GString *out, size_t indent, const char *text, const char *ending,
                   size_t most_lines)
{
    size_t lines = 1, last_columns = columns_left(indent + strlen(ending));

    for (; *fit(text, last_columns) && lines < most_lines; lines++) {
        const char *end = fit_words(text, columns_left(indent));

        if (out)
            g_string_append_printf(out, "%.*s\n%*s", (int)(end - text), text, (int)indent, "");
        text = end + strspn(end, " ");
    }
    if (out && *fit(text, last_columns)) {
        sl_append_len(
            out, text,
            (size_t)(fit(text, last_columns - MIN(last_columns, strlen(CUT_MARK))) - text));
        text = CUT_MARK;
    }
    if (out) {
        sl_append(out, text);
        sl_append(out, *text ? ending : ending + strspn(ending, " "));
    }
    return lines;
}

size_t page_count_lines(size_t indent, const char *text, const char *ending, size_t most_lines)
{
    return wrap(nullptr, indent, text, ending, most_lines);
}

void page_print(Page *page, size_t indent, const char *text, const char *ending, size_t most_lines)
{
    if (page->is_endless) {
        sl_append(page->sink->buffer, text);
        sl_append(page->sink->buffer, ending);
    } else {
        size_t lines = wrap(page->sink->buffer, indent, text, ending, most_lines);

        page->lines_left -= MIN(lines - 1, page->lines_left);
    }
    page_end_line(page);
}

static void append_thousands(GString *out, uint64_t number)
{
    if (number < 1000) {
        sl_append_uint(out, number);
        return;
    }
    append_thousands(out, number / 1000);
    sl_append_char(out, ',');
    sl_append_padded(out, number % 1000, 3, '0');
}

void append_count(GString *out, uint64_t count, const char *noun)
{
    append_thousands(out, count);
    g_string_append_printf(out, " %s%s", noun, count == 1 ? "" : "s");
}

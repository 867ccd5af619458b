/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "support/lengths.h"

/* Copies up to the bracket that closes the current one, or the end. */
static const char *fill(GString *out, const char *text)
{
    while (*text && !strchr(")]}", *text)) {
        char opening = *text++;

        if (!strchr("([{", opening)) {
            g_string_append_c(out, opening);
            continue;
        }

        g_autoptr(GString) inner = g_string_new(nullptr);
        text = fill(inner, text) + 1;

        g_autoptr(GBytes) bytes = test_hex(inner->str);
        size_t length = g_bytes_get_size(bytes);
        bool is_long_ber = opening == '{' && length > 0x7f;

        g_assert_true(opening == '[' || length <= 0xff);
        g_string_append_printf(out, " %s%0*zx %s ", is_long_ber ? "81" : "", opening == '[' ? 4 : 2,
                               length, inner->str);
    }
    return text;
}

char *test_fill_lengths(const char *script)
{
    g_auto(GStrv) lines = g_strsplit(script, "\n", -1);
    GString *out = g_string_new(nullptr);

    for (char **line = lines; *line; line++) {
        g_auto(GStrv) halves = g_strsplit(*line, "=>", 2);

        if (halves[0])
            g_assert_cmpstr(fill(out, halves[0]), ==, "");
        if (halves[0] && halves[1])
            g_string_append_printf(out, "=>%s", halves[1]);
        g_string_append(out, line[1] ? "\n" : "");
    }
    return g_string_free(out, FALSE);
}

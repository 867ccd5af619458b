/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "base/append.h"

void sl_string_grow(GString *out, size_t size)
{
    size_t length = out->len;

    g_string_set_size(out, length + size);
    g_string_truncate(out, length);
}

void sl_append_padded(GString *out, uint64_t value, size_t width, char fill)
{
    char digits[sizeof("18446744073709551615")], *end = digits + sizeof(digits), *start = end;

    do
        *--start = (char)('0' + value % 10);
    while (value /= 10);

    size_t length = (size_t)(end - start);
    for (; width > length; width--)
        g_string_append_c(out, fill);
    sl_append_len(out, start, length);
}

void sl_append_hex(GString *out, SlBytes bytes)
{
    static const char digits[] = "0123456789abcdef";
    char *cursor = sl_string_room(out, 2 * bytes.length);

    for (size_t i = 0; i < bytes.length; i++) {
        *cursor++ = digits[bytes.data[i] >> 4];
        *cursor++ = digits[bytes.data[i] & 0x0f];
    }
    sl_string_end_at(out, cursor);
}

void sl_append_hex16(GString *out, uint16_t value)
{
    const uint8_t bytes[] = {(uint8_t)(value >> 8), (uint8_t)value};

    sl_append_hex(out, (SlBytes){bytes, sizeof(bytes)});
}

static bool needs_escape(gunichar c)
{
    GUnicodeType type = g_unichar_type(c);

    return type == G_UNICODE_CONTROL || type == G_UNICODE_FORMAT ||
           type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR;
}

void sl_append_escaped(GString *out, const char *text)
{
    for (;; text = g_utf8_next_char(text)) {
        size_t plain = 0;

        while (text[plain] >= ' ' && text[plain] <= '~' && text[plain] != '\\')
            plain++;
        sl_append_len(out, text, plain);
        text += plain;
        if (*text == '\0')
            return;

        gunichar c = g_utf8_get_char(text);
        if (c == '\\' || c == '\n' || c == '\r')
            sl_append(out, c == '\\' ? "\\\\" : c == '\n' ? "\\n" : "\\r");
        else if (!needs_escape(c))
            g_string_append_unichar(out, c);
        else if (c < 0x80)
            g_string_append_printf(out, "\\x%02x", c);
        else
            g_string_append_printf(out, "\\u%04x", c);
    }
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "render/json-writer.h"

#include "base/append.h"
#include "privacy/redact.h"

static void begin_value(GString *out, const char *key)
{
    size_t key_length = key ? strlen(key) : 0;
    char *cursor = sl_string_room(out, key_length + strlen(",\"\":"));

    if (out->len > 0 && cursor[-1] != '\n' && cursor[-1] != '{' && cursor[-1] != '[')
        *cursor++ = ',';
    if (key) {
        *cursor++ = '"';
        cursor = stpcpy(cursor, key);
        *cursor++ = '"';
        *cursor++ = ':';
    }
    sl_string_end_at(out, cursor);
}

void sl_json_begin_object(GString *out, const char *key)
{
    begin_value(out, key);
    g_string_append_c(out, '{');
}

void sl_json_end_object(GString *out)
{
    g_string_append_c(out, '}');
}

void sl_json_begin_array(GString *out, const char *key)
{
    begin_value(out, key);
    g_string_append_c(out, '[');
}

void sl_json_end_array(GString *out)
{
    g_string_append_c(out, ']');
}

void sl_json_begin_record(GString *out, const char *type)
{
    sl_json_begin_object(out, nullptr);
    sl_json_add_string(out, "type", type);
}

/* The C1 controls (C2 80 to C2 9F) are escaped too, because JSON is often printed to a terminal. */
static bool needs_escape(const uint8_t *text)
{
    if (*text > '"' && *text < 0x7f)
        return *text == '\\';
    return *text < 0x20 || *text == '"' || *text == 0x7f || (*text == 0xc2 && text[1] < 0xa0);
}

void sl_json_add_string(GString *out, const char *key, const char *text)
{
    if (!text) {
        sl_json_add_null(out, key);
        return;
    }

    begin_value(out, key);
    g_string_append_c(out, '"');
    for (;; text = g_utf8_next_char(text)) {
        size_t length = 0;

        while (!needs_escape((const uint8_t *)text + length))
            length++;
        sl_append_len(out, text, length);
        text += length;
        if (*text == '\0')
            break;
        if (*text == '"' || *text == '\\')
            g_string_append_printf(out, "\\%c", *text);
        else
            g_string_append_printf(out, "\\u%04x", g_utf8_get_char(text));
    }
    g_string_append_c(out, '"');
}

void sl_json_add_null(GString *out, const char *key)
{
    begin_value(out, key);
    sl_append(out, "null");
}

void sl_json_add_bool(GString *out, const char *key, bool value)
{
    begin_value(out, key);
    sl_append(out, value ? "true" : "false");
}

void sl_json_add_int(GString *out, const char *key, int64_t value)
{
    begin_value(out, key);
    g_string_append_printf(out, "%" G_GINT64_FORMAT, value);
}

void sl_json_add_uint(GString *out, const char *key, uint64_t value)
{
    begin_value(out, key);
    sl_append_uint(out, value);
}

void sl_json_add_uint_or_null(GString *out, const char *key, uint64_t value)
{
    if (value)
        sl_json_add_uint(out, key, value);
    else
        sl_json_add_null(out, key);
}

void sl_json_add_hex(GString *out, const char *key, SlBytes bytes, bool is_hidden)
{
    begin_value(out, key);
    g_string_append_c(out, '"');
    sl_append_raw(out, bytes, is_hidden);
    g_string_append_c(out, '"');
}

void sl_json_add_hex_uint(GString *out, const char *key, uint32_t value, size_t min_size)
{
    uint32_t big_endian = GUINT32_TO_BE(value);
    size_t size = MAX(min_size, (g_bit_storage(value) + 7) / 8);

    sl_json_add_hex(out, key, (SlBytes){(const uint8_t *)(&big_endian + 1) - size, size}, false);
}

void sl_json_add_seconds(GString *out, const char *key, int64_t nanoseconds)
{
    if (nanoseconds < 0) {
        sl_json_add_null(out, key);
        return;
    }

    uint64_t fraction = (uint64_t)(nanoseconds % SL_SECOND);
    sl_json_add_uint(out, key, (uint64_t)(nanoseconds / SL_SECOND));
    g_string_append_c(out, '.');
    if (fraction % 1000)
        sl_append_padded(out, fraction, 9, '0');
    else
        sl_append_padded(out, fraction / 1000, 6, '0');
}

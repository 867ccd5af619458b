/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Number formatting, escaping and the JSON writer. */
#include "base/append.h"
#include "base/arena.h"
#include "render/json-writer.h"

static void test_numbers(void)
{
    for (uint64_t power = 1; power <= UINT64_MAX / 10; power *= 10) {
        for (uint64_t value = power * 10 - 2; value < power * 10 + 2; value++) {
            g_autoptr(GString) text = g_string_new(nullptr);
            g_autofree char *expected = g_strdup_printf(
                "%" G_GUINT64_FORMAT " %05" G_GUINT64_FORMAT, (guint64)value, (guint64)value);

            sl_append_uint(text, value);
            sl_append_char(text, ' ');
            sl_append_padded(text, value, 5, '0');
            g_assert_cmpstr(text->str, ==, expected);
        }
    }
}

static void test_escapes(void)
{
    for (gunichar c = 1; c < 0x100; c++) {
        g_autoptr(GString) alone = g_string_append_unichar(g_string_new(nullptr), c);
        g_autoptr(GString) escaped = g_string_new(nullptr);

        sl_append_escaped(escaped, alone->str);
        g_assert_true((escaped->str[0] == '\\') ==
                      (c == '\\' || c == 0xad || g_unichar_iscntrl(c)));
    }
}

static void test_formats(void)
{
    g_autoptr(SlArena) arena = sl_arena_new();

    g_assert_cmpstr(sl_arena_printf(arena, "%s at %zu, %u.", "%n", (size_t)300, 0U), ==,
                    "%n at 300, 0.");
    for (size_t length = 250; length < 260; length++) {
        g_autofree char *text = g_strnfill(length, 'a');

        g_assert_cmpstr(sl_arena_printf(arena, "%s", text), ==, text);
    }
}

static void test_json_writer(void)
{
    g_autoptr(GString) out = g_string_new(nullptr);

    sl_json_begin_record(out, "a");
    sl_json_begin_array(out, "list");
    sl_json_begin_object(out, nullptr);
    sl_json_end_object(out);
    sl_json_add_string(out, nullptr, "{[");
    sl_json_add_int(out, nullptr, -1);
    sl_json_add_uint_or_null(out, nullptr, 0);
    sl_json_end_array(out);
    sl_json_add_string(out, "text", "\"\\\n\x7f\xc2\x9b\xc2\xa3");
    sl_json_add_hex(out, "pin", (SlBytes){(const uint8_t *)"12", 2}, true);
    sl_json_add_hex_uint(out, "sw", 0, 2);
    sl_json_add_hex_uint(out, "tag", 0x19f70, 1);
    sl_json_end_object(out);
    g_string_append_c(out, '\n');
    sl_json_begin_array(out, nullptr);
    sl_json_add_seconds(out, nullptr, 1'000'002'000);
    sl_json_add_seconds(out, nullptr, 3);
    sl_json_add_seconds(out, nullptr, -1);
    sl_json_end_array(out);
    g_assert_cmpstr(out->str, ==,
                    "{\"type\":\"a\",\"list\":[{},\"{[\",-1,null],"
                    "\"text\":\"\\\"\\\\\\u000a\\u007f\\u009b\xc2\xa3\","
                    "\"pin\":\"xxxx\",\"sw\":\"0000\",\"tag\":\"019f70\"}\n"
                    "[1.000002,0.000000003,null]");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/text/numbers", test_numbers);
    g_test_add_func("/text/escapes", test_escapes);
    g_test_add_func("/text/formats", test_formats);
    g_test_add_func("/text/json-writer", test_json_writer);
    return g_test_run();
}

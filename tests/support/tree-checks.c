/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "support/tree-checks.h"

#include "fields/summary.h"
#include "render/json.h"

GBytes *test_hex(const char *text)
{
    GByteArray *bytes = g_byte_array_new();

    while (*text) {
        if (*text == ' ') {
            text++;
        } else if (*text == '\'') {
            size_t length = strcspn(++text, "'");

            g_assert_cmpint(text[length], ==, '\'');
            g_byte_array_append(bytes, (const guint8 *)text, length);
            text += length + 1;
        } else {
            if (!g_ascii_isxdigit(text[0]) || !g_ascii_isxdigit(text[1]))
                g_error("not hex: %s", text);

            guint8 byte = g_ascii_xdigit_value(text[0]) << 4 | g_ascii_xdigit_value(text[1]);
            char *end = (char *)text + 2;
            for (guint64 n = *end == '*' ? g_ascii_strtoull(end + 1, &end, 10) : 1; n > 0; n--)
                g_byte_array_append(bytes, &byte, 1);
            text = end;
        }
    }

    /* An exact allocation, so that ASan sees a read past the end. */
    GBytes *exact = g_bytes_new(bytes->data, bytes->len);
    g_byte_array_unref(bytes);
    return exact;
}

SlBytes test_view(GBytes *bytes)
{
    return (SlBytes){g_bytes_get_data(bytes, nullptr), g_bytes_get_size(bytes)};
}

char *test_tree_json(const SlNode *tree)
{
    GString *out = g_string_new(nullptr);

    sl_json_add_node(out, nullptr, tree);
    return g_strdelimit(g_string_free(out, FALSE), "\"", '\'');
}

char *test_tree_summary(const SlNode *tree)
{
    GString *out = g_string_new(nullptr);

    sl_append_summary(out, tree, nullptr);
    return g_string_free(out, FALSE);
}

static void check_children(const SlNode *parent, const size_t *sizes)
{
    for (const SlNode *node = parent->first; node; node = node->next) {
        const char *filter = node->field->filter;

        for (const SlNode *later = node->next; later && !parent->is_list; later = later->next)
            if (strcmp(sl_node_key(node), sl_node_key(later)) == 0)
                g_error("%s: its key stands twice in one group", filter);
        if (!node->is_list && (size_t)node->offset + node->length > sizes[node->origin])
            g_error("%s: its range lies outside the input", filter);
        if (sl_node_has_children(node))
            check_children(node, sizes);
        else if (node->field->type == SL_TEXT && !g_utf8_validate(node->text, -1, nullptr))
            g_error("%s: its text is not UTF-8", filter);
    }
}

void test_assert_tree_is_sound(const SlNode *tree, const size_t *sizes)
{
    check_children(tree, sizes);

    g_autofree char *json = test_tree_json(tree);
    g_autofree char *summary = test_tree_summary(tree);
    g_assert_true(g_utf8_validate(json, -1, nullptr));
    g_assert_true(g_utf8_validate(summary, -1, nullptr));
    g_assert_null(strpbrk(summary, "\n\r\x1b"));
}

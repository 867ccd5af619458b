/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Redaction masks the value of every field that is flagged secret or personal, and of no other. */
#include "simlens.h"
#include "support/tree-checks.h"

/* Each of these shows as DIGITS in JSON and in a summary. */
#define DIGITS "73519"
#define NUMBER 73519
static const uint8_t bytes[] = {0x73, 0x51, 0x90};

static const SlField plain_group = {.key = "group", .key_length = 5, .label = "Group"};
static const SlField plain_text = {
    .key = "text", .key_length = 4, .type = SL_TEXT, .label = "Text"};

static void add_value(SlArena *arena, SlNode *group, const SlField *field)
{
    SlNode *node = sl_node_add(arena, group, field);

    if (field->type == SL_GROUP) {
        /* The flag of a group must reach a field that has none, however deep. */
        node->summary = "{text}";
        add_value(arena, sl_node_add(arena, node, &plain_group), &plain_text);
    } else if (field->type == SL_TEXT) {
        node->text = DIGITS;
        node->text_length = strlen(DIGITS);
    } else if (field->type == SL_BYTES) {
        node->bytes = (SlBytes){bytes, sizeof(bytes)};
    } else {
        node->number = field->type == SL_BOOL ? 1 : NUMBER;
    }
}

static char *json_and_summary(const SlNode *tree)
{
    g_autofree char *json = test_tree_json(tree);
    g_autofree char *summary = test_tree_summary(tree);

    return g_strconcat(json, " ", summary, nullptr);
}

static bool is_masked(const char *text)
{
    g_autofree char *in_hex = g_strdup_printf("%x", NUMBER);
    g_autofree char *lower_case = g_ascii_strdown(text, -1);

    return strstr(text, SL_MASK) && !strstr(text, DIGITS) && !strstr(lower_case, in_hex);
}

static void check_field(SlArena *arena, const SlField *field)
{
    SlTree tree = {.fields = sl_node_new_root(arena), .status = SL_CONTENT_DECODED};

    add_value(arena, tree.fields, field);
    if (field->plural)
        add_value(arena, tree.fields, field);

    g_autofree char *before = json_and_summary(tree.fields);
    sl_redact_tree(&tree);
    g_autofree char *after = json_and_summary(tree.fields);

    if (!(field->flags & (SL_SECRET | SL_IDENTITY | SL_HOST_NAME))) {
        if (tree.bytes_are_hidden || strcmp(before, after) != 0)
            g_test_fail_printf("%s has no flag, but is masked", field->filter);
    } else if (!is_masked(after)) {
        g_test_fail_printf("%s shows %s", field->filter, after);
    } else if (!tree.bytes_are_hidden) {
        g_test_fail_printf("%s leaves its raw bytes to be seen", field->filter);
    }
}

static void test_every_field(void)
{
    SlArena *arena = sl_arena_new();

    g_assert_cmpuint(sl_field_count(), >, 0);
    for (size_t i = 0; i < sl_field_count(); i++)
        check_field(arena, &sl_fields()[i]);
    sl_arena_free(arena);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/masking/every-field", test_every_field);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "render/labelled-json.h"

#include "render/event-json.h"

typedef struct {
    GString *out;
    GString *text;
    const SlTextStyle *style;
    unsigned used_origins; /* a bit for each */
} Writer;

static void append_members(Writer *writer, const SlNode *group);

static void append_field(Writer *writer, const SlNode *node)
{
    GString *out = writer->out, *text = g_string_assign(writer->text, node->field->label);
    bool is_group = sl_node_has_children(node);

    if (node->position)
        sl_append_uint(g_string_append_c(text, ' '), node->position);
    sl_json_begin_array(out, nullptr);
    sl_json_add_string(out, nullptr, text->str);

    g_string_truncate(text, 0);
    if (node->is_list)
        sl_append(text, "none");
    else if (!is_group || (node->first && (node->summary || node->field->summary)))
        sl_append_value(text, node, writer->style);
    sl_json_add_string(out, nullptr, text->str);
    sl_json_add_uint(out, nullptr, node->origin);
    sl_json_add_uint(out, nullptr, node->offset);
    sl_json_add_uint(out, nullptr, node->length);
    writer->used_origins |= (unsigned)(node->length > 0) << node->origin;

    if (is_group && node->first) {
        sl_json_begin_array(out, nullptr);
        append_members(writer, node);
        sl_json_end_array(out);
    }
    sl_json_end_array(out);
}

/* The entries of a list stand in its place. */
static void append_members(Writer *writer, const SlNode *group)
{
    for (const SlNode *node = group->first; node; node = node->next) {
        if (node->is_list && node->first)
            append_members(writer, node);
        else
            append_field(writer, node);
    }
}

void sl_append_labelled_members(GString *out, const SlEvent *event, const SlDecoded *decoded,
                                const SlTextStyle *style)
{
    g_autoptr(GString) text = g_string_new(nullptr);
    Writer writer = {out, text, style, 0};

    sl_json_begin_array(out, "fields");
    append_members(&writer, decoded->tree.fields);
    sl_json_end_array(out);
    sl_json_begin_array(out, "bytes");

    /* A read of a whole file would show the same bytes twice, as response and as content. */
    bool shows_content = writer.used_origins & 1U << SL_IN_CONTENT;
    for (SlOrigin origin = SL_IN_CONTENT; origin <= SL_IN_JOINED; origin++) {
        SlBytes bytes = sl_bytes_of_origin(event, decoded->content, origin);
        bool is_shown = writer.used_origins & 1U << origin ||
                        (origin == SL_IN_HEADER && event->command) ||
                        ((origin == SL_IN_REQUEST || origin == SL_IN_RESPONSE) &&
                         !(shows_content && sl_bytes_equal(bytes, decoded->content)));

        sl_json_add_hex(out, nullptr, is_shown ? bytes : (SlBytes){nullptr, 0},
                        decoded->tree.bytes_are_hidden && origin != SL_IN_HEADER);
    }
    sl_json_end_array(out);
}

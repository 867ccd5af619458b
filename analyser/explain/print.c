/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "explain/print.h"

#include "output/text.h"

static void print_json(TextSink *sink, const Subject *subject, const SlTree *tree)
{
    GString *out = sink->buffer;

    if (subject->type) {
        sl_json_begin_record(out, subject->type);
    } else {
        sl_json_begin_object(out, nullptr);
        sl_json_add_string(out, "path", subject->entry ? subject->entry->path : nullptr);
        sl_json_add_string(out, "layout", sl_layout_name(subject->layout));
    }
    sl_json_add_hex(out, "data", subject->bytes, tree->bytes_are_hidden);
    sl_json_add_tree_members(out, tree);
    sl_json_end_object(out);
    text_sink_end_line(sink);
}

void print_subject(const Settings *settings, const Subject *subject, const SlTree *tree)
{
    if (settings->json) {
        print_json(settings->output, subject, tree);
        return;
    }
    text_sink_append_column(settings->output, subject->title, 0, COLOUR_CYAN);
    sl_append(settings->output->buffer, COLUMN_GAP);
    sl_append_content_summary(settings->output->buffer, tree, subject->bytes, &settings->style);
    text_sink_end_line(settings->output);
    print_tree(settings->output, tree->fields, 2, &settings->style);
}

void print_content(const Settings *settings, const Subject *subject)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    SlSurroundings surroundings = {.spec = subject->entry ? subject->entry->spec : nullptr};
    SlTree tree = sl_decode_content(arena, subject->layout, &(SlContent){.bytes = subject->bytes},
                                    &surroundings);

    tree.content = subject->bytes;
    if (settings->redact)
        sl_redact_tree(&tree);
    print_subject(settings, subject, &tree);
}

void print_status_word(const Settings *settings, uint16_t sw)
{
    /* Only a classic SIM has 94XX, and 9FXX. */
    const SlHeader header = {.cla = sw >> 8 == 0x94 || sw >> 8 == 0x9f ? 0xa0 : 0x00};
    const char *name = sl_status_name(&header, sw);
    GString *out = settings->output->buffer;

    if (settings->json) {
        sl_json_begin_record(out, "status");
        sl_json_add_hex_uint(out, "sw", sw, SL_STATUS_SIZE);
        sl_json_add_string(out, "status", name);
        sl_json_end_object(out);
    } else {
        text_sink_append_column(settings->output, "Status word", 0, COLOUR_CYAN);
        g_string_append_printf(out, COLUMN_GAP "%04x %s", sw, name);
    }
    text_sink_end_line(settings->output);
}

bool print_files_with(const Settings *settings, uint16_t fid)
{
    GString *out = settings->output->buffer;
    bool is_found = false;

    for (const SlEntry *entry = sl_catalogue_root(settings->catalogue); entry && fid;
         entry = sl_entry_walk(entry)) {
        if (entry->spec->fid != fid)
            continue;
        if (settings->json) {
            sl_json_begin_record(out, "file");
            sl_json_add_string(out, "path", entry->path);
            sl_json_add_string(out, "fids", entry->fids);
            sl_json_add_string(out, "description", entry->spec->description);
            sl_json_end_object(out);
        } else {
            g_string_append_printf(out, "%04x" COLUMN_GAP "%u" COLUMN_GAP, fid, fid);
            text_sink_append_column(settings->output,
                                    entry->path + (entry->parent ? strlen("MF/") : 0), PATH_WIDTH,
                                    COLOUR_CYAN);
            sl_append(out, COLUMN_GAP);
            sl_append_escaped(out, entry->spec->description ? entry->spec->description : "");
        }
        text_sink_end_line(settings->output);
        is_found = true;
    }
    return is_found;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/rules/family.h"

#include "card/file-tree.h"
#include "commands/toolkit/fields.h"
#include "fields/summary.h"

#define USUAL_PHRASE_SIZE 120

SlFileHistory *sl_file_history(SlChecks *checks, const SlFile *file)
{
    if (file->index >= checks->file_histories->len)
        g_array_set_size(checks->file_histories, file->index + 1);
    return &g_array_index(checks->file_histories, SlFileHistory, file->index);
}

bool sl_is_first_report(SlChecks *checks, const SlRule *rule, const SlFile *file)
{
    size_t pair = file->index * sl_rule_count() + (size_t)(rule - sl_rules());

    return g_hash_table_add(checks->reported, GSIZE_TO_POINTER(pair));
}

const SlFile *sl_child_with_role(SlChecks *checks, const SlFile *directory, SlRole role)
{
    const SlEntry *entry = directory ? sl_entry_child_with_role(directory->entry, role) : nullptr;

    return entry ? sl_card_known_child(checks->card, directory, entry->spec->fid) : nullptr;
}

int sl_byte_at(const SlValue *value, size_t offset)
{
    if (!sl_value_shows(value, offset))
        return -1;
    return value->bytes[offset];
}

bool sl_has_current_content(SlChecks *checks, const SlFile *file)
{
    return file && sl_is_current(checks, sl_file_history(checks, file)->first_content_at);
}

const char *sl_node_phrase(SlChecks *checks, const SlNode *node)
{
    g_autoptr(GString) text = g_string_sized_new(USUAL_PHRASE_SIZE);

    sl_append_summary(text, node, nullptr);
    return sl_arena_printf(checks->card->arena, "%s", text->str);
}

const char *sl_status_phrase(SlChecks *checks, const SlEvent *event, uint16_t sw)
{
    return sl_arena_printf(checks->card->arena, "%04x (%s)", sw,
                           sl_status_name(&event->header, sw));
}

const char *sl_result_phrase(SlChecks *checks, const SlEvent *terminal_response)
{
    SlDecoder decoder = {.arena = checks->card->arena};
    SlReader r = sl_reader(&decoder, sl_node_new_root(decoder.arena), SL_IN_REQUEST,
                           sl_toolkit_object(terminal_response, SL_TAG_RESULT));

    sl_read_toolkit_result(&r, &sl_field_toolkit_result);
    return sl_node_phrase(checks, r.group);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/commands.h"

#include "analysis/decode.h"
#include "analysis/diff/values.h"
#include "base/hash.h"

#define MAX_ALIGNMENT_EDITS 512
#define COMMAND_OVERHEAD 48 /* bytes needed to list and align a command */

CommandList *sl_command_list_new(const Report *report)
{
    CommandList *list = g_new0(CommandList, 1);

    list->report = report;
    list->all = g_array_new(FALSE, FALSE, sizeof(Command));
    list->distinct = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, nullptr);
    return list;
}

void sl_command_list_free(CommandList *list)
{
    g_array_unref(list->all);
    g_hash_table_unref(list->distinct);
    g_free(list);
}

/* TS 102 221 11.1.2.2: any other P1 indicates an application state to the card. */
static bool is_polling(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_STATUS) && event->header.p1 == 0 && event->ok;
}

/* 91XX, 61XX and 9FXX mean success, and only indicate pending data. */
static uint16_t normalise_status(const SlEvent *event)
{
    unsigned sw1 = event->sw >> 8;

    return sw1 == 0x91 || sw1 == 0x61 || sw1 == 0x9f ? COMMON_SW_OK : event->sw;
}

/* The command, its file and its status. Neither the channel nor the addressing mode is included. */
static uint64_t hash_without_data(const SlEvent *event)
{
    uint64_t digest = sl_hash_word(event->type, (uintptr_t)event->damage);

    if (!event->command)
        return digest;
    digest = sl_hash_word(digest, (uint32_t)event->header.ins << 16 | normalise_status(event));
    if (event->execution)
        digest = sl_hash_word(digest, event->execution);
    if (event->file)
        digest = sl_hash_text(digest, event->file->fids);

    if (event->file && (event->record || event->offset != SL_NO_OFFSET))
        return sl_hash_word(digest, (uint64_t)event->record << 32 | event->offset);
    if (event->file && sl_event_is(event, SL_CMD_SELECT))
        return digest;
    return sl_hash_word(digest,
                        (uint32_t)event->header.p1 << 8 |
                            (sl_event_is(event, SL_CMD_MANAGE_CHANNEL) ? 0 : event->header.p2));
}

/* `selected` is the filter's result for `tree`; it is zero without a filter. */
static uint64_t compute_token(CommandList *list, const SlEvent *event, const SlTree *tree,
                              FilterResult selected)
{
    uint64_t base = hash_without_data(event);
    bool is_decoded = event->has_content
                          ? tree->status == SL_CONTENT_DECODED || tree->status == SL_CONTENT_EMPTY
                          : selected.selected_count > 0;

    if (sl_event_is(event, SL_CMD_MANAGE_CHANNEL))
        return base;
    if (event->file && sl_event_is(event, SL_CMD_SELECT)) {
        if (!event->ok || event->response.length == 0)
            return base;
        return selected.excluded_count > 0 ? sl_hash_word(base, selected.digest)
                                           : sl_hash_view(base, event->response);
    }
    /* Under a filter, compare fields instead of bytes, as long as the fields cover all bytes. */
    if (selected.excluded_count > 0 ||
        (sl_filter_is_active(list->report->filter) && is_decoded && !tree->has_passed_over &&
         !tree->fault && (event->has_content || event->joined.length == 0)))
        return sl_hash_word(base, selected.digest);
    return sl_hash_view(sl_hash_view(base, event->request), event->response);
}

/*
 * The tree to filter. A record, or a read from offset 0, is decoded from its own bytes, so that it
 * does not matter what else the trace has read.
 */
static SlTree get_comparable_tree(SlArena *arena, const SlEvent *event, const SlDecoded *decoded)
{
    SlBytes bytes = sl_event_content_bytes(event);
    uint32_t length = (uint32_t)bytes.length;

    if (!event->has_content || !event->file || (!event->record && event->offset != 0))
        return decoded->tree;
    return sl_diff_decode_value(arena, event->file, event->record,
                                &(Value){.bytes = (uint8_t *)bytes.data,
                                         .length = length,
                                         .size = event->record ? length : event->file_size});
}

static DistinctCommand *new_distinct_command(CommandList *list, const SlEvent *event,
                                             const Application *application, uint64_t identity)
{
    const Report *report = list->report;
    Subject subject = {event->file, sl_event_title(event)};
    g_autoptr(GString) text = g_string_new(nullptr);
    g_autoptr(GString) bytes = g_string_new(nullptr);
    FilterResult selected = {0};

    sl_arena_reset(report->arena);

    SlDecoded decoded = sl_decode_event(report->arena, event);
    SlTree tree = decoded.tree;
    if (sl_filter_is_active(report->filter)) {
        tree = get_comparable_tree(report->arena, event, &decoded);
        selected = sl_filter_node(report->filter, subject, "", 0, tree.fields);
    }

    uint64_t token = compute_token(list, event, &tree, selected);
    if (report->options.describe_command)
        report->options.describe_command(event, &decoded, text, bytes, report->options.user_data);
    g_string_append_len(g_string_append_c(text, '\0'), bytes->str, (gssize)bytes->len);

    DistinctCommand *distinct = g_malloc(sizeof(DistinctCommand) + text->len + 1);
    *distinct = (DistinctCommand){
        .identity = identity,
        .token = token,
        .is_selected =
            selected.selected_count > 0 || sl_filter_selects(report->filter, subject, "", 0),
        .path_is_inferred = event->path_is_inferred,
        .file = event->file,
        .application = application,
        .title = subject.command,
        .path = sl_event_short_path(event),
    };
    memcpy(distinct->texts, text->str, text->len + 1);
    g_hash_table_add(list->distinct, distinct);
    list->memory += sizeof(DistinctCommand) + text->len + COMMAND_OVERHEAD;
    return distinct;
}

void sl_command_list_add_event(CommandList *list, const SlEvent *event,
                               const Application *application)
{
    if (is_polling(event) ||
        sl_filter_ignores(list->report->filter, (Subject){event->file, sl_event_title(event)}))
        return;

    uint64_t identity = sl_hash_word(hash_without_data(event), (uintptr_t)event->file);
    identity = sl_hash_word(sl_hash_word(identity, (uintptr_t)event->command), event->sw);
    identity = sl_hash_view(identity, (SlBytes){(const uint8_t *)&event->header, SL_HEADER_SIZE});
    identity = sl_hash_view(sl_hash_view(identity, event->request), event->response);
    identity = sl_hash_view(identity, event->joined);
    identity =
        sl_hash_word(sl_hash_word(identity, (uintptr_t)application), event->path_is_inferred);
    identity = sl_hash_word(identity, event->was_ciphered);

    const DistinctCommand *distinct = g_hash_table_lookup(list->distinct, &identity);
    if (!distinct)
        distinct = new_distinct_command(list, event, application, identity);
    if (distinct->is_selected) {
        g_array_append_vals(list->all, &(Command){distinct, event->frames[0]}, 1);
        list->memory += COMMAND_OVERHEAD;
    }
}

static uint64_t *compute_tokens(const CommandList *list)
{
    uint64_t *tokens = g_new(uint64_t, list->all->len + 1);

    for (guint i = 0; i < list->all->len; i++) {
        const DistinctCommand *distinct = g_array_index(list->all, Command, i).distinct;

        tokens[i] =
            sl_hash_text(distinct->token, distinct->application ? distinct->application->key : "");
    }
    return tokens;
}

bool sl_compare_command_lists(const SlDiffOptions *options, CommandList *const lists[SL_SIDES])
{
    g_autofree uint64_t *a = compute_tokens(lists[SL_SIDE_A]);
    g_autofree uint64_t *b = compute_tokens(lists[SL_SIDE_B]);
    SlAlignInput input = {{a, b},
                          {lists[SL_SIDE_A]->all->len, lists[SL_SIDE_B]->all->len},
                          .max_edits = MAX_ALIGNMENT_EDITS};
    bool differs = input.count[SL_SIDE_A] != input.count[SL_SIDE_B] ||
                   memcmp(a, b, input.count[SL_SIDE_A] * sizeof(uint64_t)) != 0;

    if (!differs || !options->handle_hunk)
        return differs;

    g_auto(SlAlignment) alignment = sl_align(&input);
    SlHunk hunk = {};
    for (bool has_more = true; has_more;) {
        has_more = sl_alignment_next_hunk(&alignment, &hunk);
        has_more &= options->handle_hunk(&hunk, options->user_data);
    }
    return true;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "decode/remote.h"

#include "card/remote.h"
#include "wire/status.h"

/* Where an event of its own has a key for the same thing, the field has that key. */
SL_EXPORTED_FIELD(remote, script_command, SL_GROUP, "Remote command", .plural = "commands",
                  .flags = SL_ENCLOSED, .summary = "{command}[ {path}][: {fields}]");
SL_FIELD(remote, command, SL_TEXT, "Command");
SL_FIELD(remote, header, SL_BYTES, "Header");
SL_FIELD(remote, execution, SL_ENUM, "Execution",
         .names = SL_NAMES({SL_EXECUTED, "executed"}, {SL_UNCONFIRMED, "not confirmed"},
                           {SL_NOT_EXECUTED, "not executed"}));
SL_FIELD(remote, sw, SL_TEXT, "Status word");
SL_FIELD(remote, status, SL_TEXT, "Status");
SL_FIELD(remote, ok, SL_BOOL, "Carried out");
SL_FIELD(remote, path, SL_TEXT, "Path");
SL_FIELD(remote, fids, SL_TEXT, "File identifiers");
SL_FIELD(remote, path_inferred, SL_BOOL, "Path is inferred");
SL_FIELD(remote, sfi, SL_UINT, "Short file identifier");
SL_FIELD(remote, offset, SL_UINT, "Offset");
SL_FIELD(remote, record, SL_UINT, "Record");
SL_FIELD(remote, tag, SL_TEXT, "Tag");
SL_FIELD(remote, data, SL_BYTES, "Data", .flags = SL_SECRET);
SL_FIELD(remote, content, SL_TEXT, "Content");
SL_FIELD(remote, fault, SL_TEXT, "Fault");
SL_FIELD(remote, fields, SL_GROUP, "Fields", .flags = SL_ENCLOSED);
SL_FIELD(deciphered, fields, SL_GROUP, "Deciphered fields", .flags = SL_SECRET | SL_ENCLOSED);

static SlRange data_range(const SlRemoteCommand *command)
{
    const SlEvent *event = &command->event;
    SlBytes data = event->has_content      ? sl_event_content_bytes(event)
                   : event->request.length ? event->request
                                           : event->response;
    SlRange range = data.data == event->request.data ? command->request : command->response;

    return (SlRange){range.offset, (uint32_t)data.length};
}

/* Makes the ranges count in the script. Bytes that the command did not carry are cut off. */
static void move_ranges(SlNode *group, const SlRemoteCommand *command)
{
    const SlEvent *event = &command->event;

    for (SlNode *node = group->first; node; node = node->next) {
        SlRange within = node->origin == SL_IN_HEADER     ? command->whole
                         : node->origin == SL_IN_REQUEST  ? command->request
                         : node->origin == SL_IN_RESPONSE ? command->response
                                                          : data_range(command);
        /* Where those bytes begin in the file, or in the joined blocks. */
        size_t first = 0;

        if (node->origin == SL_IN_CONTENT && event->offset != SL_NO_OFFSET)
            first = event->offset;
        else if (node->origin == SL_IN_CONTENT || node->origin == SL_IN_JOINED)
            first = event->joined.length - MIN(event->joined.length, within.length);

        size_t start = CLAMP(node->offset, first, first + within.length);
        size_t end = CLAMP((size_t)node->offset + node->length, start, first + within.length);

        node->origin = SL_IN_JOINED;
        node->offset = (uint32_t)(within.offset + start - first);
        node->length = (uint32_t)(end - start);
        if (sl_node_has_children(node))
            move_ranges(node, command);
    }
}

static void add_outcome(SlReader *r, const SlRemoteCommand *command)
{
    const SlEvent *event = &command->event;

    sl_add_uint(r, &f_remote_execution, event->execution);
    if (command->has_status) {
        sl_add_printf(r, &f_remote_sw, "%04x", event->sw);
        sl_add_text(r, &f_remote_status, sl_status_name(&event->header, event->sw));
    }
    if (event->execution == SL_EXECUTED)
        sl_add_uint(r, &f_remote_ok, event->ok);
}

static void add_place(SlReader *r, const SlEvent *event)
{
    if (event->file) {
        sl_add_text(r, &f_remote_path, event->file->path);
        sl_add_text(r, &f_remote_fids, event->file->fids);
    }
    if (event->path_is_inferred)
        sl_add_uint(r, &f_remote_path_inferred, true);
    if (event->sfi)
        sl_add_uint(r, &f_remote_sfi, event->sfi);
    if (event->offset != SL_NO_OFFSET)
        sl_add_uint(r, &f_remote_offset, event->offset);
    if (event->record)
        sl_add_uint(r, &f_remote_record, event->record);
    if (event->tag)
        sl_add_printf(r, &f_remote_tag, "%02x", event->tag);
}

static void add_tree(SlReader *r, const SlRemoteCommand *command, const SlTree *tree)
{
    SlRange data = data_range(command);

    if (data.length > 0) {
        r->mark = data.offset;
        r->mark_length = data.length;
        sl_add_bytes(r, &f_remote_data, (SlBytes){r->data + data.offset, data.length});
    }
    if (tree->status)
        sl_add_text(r, &f_remote_content, sl_content_status_name(tree->status));
    if (tree->fault)
        sl_add_text(r, &f_remote_fault, tree->fault);
    if (!tree->status && !tree->fields->first)
        return;

    move_ranges(tree->fields, command);
    sl_enter(r, command->event.was_ciphered ? &f_deciphered_fields : &f_remote_fields);
    r->group->first = tree->fields->first;
    r->group->last = tree->fields->last;
    r->group->summary = tree->fields->summary;
}

SlDecoded sl_decode_tree_with_commands(SlArena *arena, const SlEvent *event)
{
    SlDecoded decoded = sl_decode_tree(arena, event);
    SlDecoder decoder = {.arena = arena};
    SlDecodeFault **tail = decoded.faults ? &decoded.faults->next : &decoded.faults;

    for (size_t i = 0; i < sl_remote_command_count(event); i++) {
        const SlRemoteCommand *command = &event->remote->commands[i];
        SlDecoded own = sl_decode_tree(arena, &command->event);
        SlReader all = sl_reader(&decoder, decoded.tree.fields, SL_IN_JOINED, event->joined);

        sl_skip(&all, command->whole.offset);

        SlReader r = sl_open_group(&all, &sl_field_remote_script_command, command->whole.length);
        sl_take(&r, MIN(command->whole.length, SL_HEADER_SIZE));
        sl_add_text(&r, &f_remote_command, command->event.command->name);
        sl_add_bytes(&r, &f_remote_header,
                     (SlBytes){(const uint8_t *)&command->event.header, SL_HEADER_SIZE});
        add_outcome(&r, command);
        add_place(&r, &command->event);
        add_tree(&r, command, &own.tree);

        *tail = own.faults;
        if (own.faults)
            tail = &own.faults->next;
    }
    return decoded;
}

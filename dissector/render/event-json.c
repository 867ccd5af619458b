/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "render/event-json.h"

#include "wire/status.h"

void sl_json_add_source(GString *out, const SlSource *source)
{
    if (source && source->name[0])
        sl_json_add_string(out, "source", source->name);
}

void sl_append_event_json_origin(GString *out, const SlEvent *event)
{
    sl_json_begin_record(out, sl_event_type_name(event->type));
    sl_json_add_uint(out, "frame", event->frames[0]);
    sl_json_begin_array(out, "frames");
    for (uint32_t i = 0; i < event->frame_count; i++)
        sl_json_add_uint(out, nullptr, event->frames[i]);
    sl_json_end_array(out);
    sl_json_add_seconds(out, "time", event->time);
    sl_json_add_source(out, event->source);
}

static void add_position(GString *out, const SlEvent *event)
{
    if (event->lsi)
        sl_json_add_uint(out, "lsi", event->lsi);
    if (event->sfi)
        sl_json_add_uint(out, "sfi", event->sfi);
    if (event->offset != SL_NO_OFFSET)
        sl_json_add_uint(out, "offset", event->offset);
    if (event->record)
        sl_json_add_uint(out, "record", event->record);
    if (event->tag)
        sl_json_add_hex_uint(out, "tag", event->tag, 1);
    if (event->related_frame)
        sl_json_add_uint(out, "related_frame", event->related_frame);
}

static void add_command(GString *out, const SlEvent *event)
{
    sl_json_add_uint(out, "channel", event->channel);
    sl_json_add_string(out, "command", event->command->name);
    sl_json_add_hex(out, "header", (SlBytes){(const uint8_t *)&event->header, SL_HEADER_SIZE},
                    false);
    sl_json_add_hex_uint(out, "sw", event->sw, SL_STATUS_SIZE);
    sl_json_add_string(out, "status", sl_status_name(&event->header, event->sw));
    sl_json_add_bool(out, "ok", event->ok);
    sl_json_add_string(out, "path", event->file ? event->file->path : nullptr);
    sl_json_add_string(out, "fids", event->file ? event->file->fids : nullptr);
    if (event->is_ambiguous)
        sl_json_add_bool(out, "ambiguous", true);
    if (event->path_is_inferred)
        sl_json_add_bool(out, "path_inferred", true);
    if (event->application)
        sl_json_add_string(out, "application", event->application->name);
    add_position(out, event);
}

static void add_data(GString *out, const SlEvent *event, bool hidden)
{
    SlBytes data = event->has_content      ? sl_event_content_bytes(event)
                   : event->request.length ? event->request
                                           : event->response;

    if (data.length > 0)
        sl_json_add_hex(out, "data", data, hidden);
    if (event->request.length > 0 && event->request.data != data.data)
        sl_json_add_hex(out, "request", event->request, hidden);
    if (event->response.length > 0 && event->response.data != data.data)
        sl_json_add_hex(out, "response", event->response, hidden);
}

void sl_json_add_tree_members(GString *out, const SlTree *tree)
{
    if (tree->status)
        sl_json_add_string(out, "content", sl_content_status_name(tree->status));
    if (tree->status || tree->fields->first)
        sl_json_add_node(out, "fields", tree->fields);
    if (tree->fault) {
        sl_json_begin_object(out, "fault");
        sl_json_add_uint(out, "offset", tree->fault_offset);
        sl_json_add_string(out, "reason", tree->fault);
        sl_json_end_object(out);
    }
}

static void add_findings(GString *out, const SlFinding *findings)
{
    sl_json_begin_array(out, "findings");
    for (const SlFinding *finding = findings; finding; finding = finding->next) {
        sl_json_begin_object(out, nullptr);
        sl_json_add_string(out, "id", finding->rule->id);
        sl_json_add_string(out, "severity", sl_severity_name(finding->rule->severity));
        sl_json_add_string(out, "message", finding->message);
        sl_json_add_string(out, "clause", finding->rule->clause);
        sl_json_end_object(out);
    }
    sl_json_end_array(out);
}

void sl_append_event_json(GString *out, const SlEvent *event, const SlDecoded *decoded)
{
    sl_append_event_json_origin(out, event);
    sl_append_event_json_meaning(out, event, decoded);
}

void sl_append_event_json_meaning(GString *out, const SlEvent *event, const SlDecoded *decoded)
{
    if (event->command)
        add_command(out, event);
    if (event->damage)
        sl_json_add_string(out, "damage", event->damage);
    add_data(out, event, decoded->tree.bytes_are_hidden);
    sl_json_add_tree_members(out, &decoded->tree);
    add_findings(out, decoded->findings);
    sl_json_end_object(out);
}

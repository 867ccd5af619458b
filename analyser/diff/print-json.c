/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A JSON object for each difference. */
#include "diff/print.h"

static void begin_record(GString *out, const char *type, const SlDifference *difference)
{
    static const char *const side_keys[] = {
        [SL_SIDE_A] = "a", [SL_SIDE_B] = "b", [SL_NO_SIDE] = nullptr};
    const SlFile *file = difference->file;

    sl_json_begin_record(out, type);
    sl_json_add_string(out, "path", file ? file->path : nullptr);
    sl_json_add_string(out, "fids", file ? file->fids : nullptr);
    sl_json_add_string(out, "only_in", side_keys[difference->only_in]);
    if (difference->distinguishing_aid.length > 0)
        sl_json_add_hex(out, "aid", difference->distinguishing_aid, false);
    if (difference->path_is_inferred)
        sl_json_add_bool(out, "path_inferred", true);
}

static void add_side(const Settings *settings, const char *key, SlDifferenceType type,
                     const SlDifferenceSide *side)
{
    GString *out = settings->output->buffer;

    if (!side->frame) {
        sl_json_add_null(out, key);
        return;
    }
    sl_json_begin_object(out, key);
    sl_json_add_uint(out, "frame", side->frame);
    if (side->is_remote)
        sl_json_add_bool(out, "remote", true);
    if (side->header) {
        sl_json_add_hex_uint(out, "sw", side->sw, 2);
        sl_json_add_string(out, "status", sl_status_name(side->header, side->sw));
        sl_json_add_bool(out, "ok", side->ok);
    }
    if (side->node)
        sl_json_add_node(out, "value", side->node);
    else if (side->bytes.length > 0)
        sl_json_add_hex(out, "value", side->bytes, settings->redact);
    else if (type != SL_DIFFERENCE_ACCESS)
        sl_json_add_uint_or_null(out, "value", side->number);
    sl_json_end_object(out);
}

void print_difference_as_json(const SlDifference *difference, void *user_data)
{
    static const char *const types[] = {[SL_DIFFERENCE_FIELD] = "field",
                                        [SL_DIFFERENCE_BYTES] = "bytes",
                                        [SL_DIFFERENCE_SIZE] = "size",
                                        [SL_DIFFERENCE_ACCESS] = "access",
                                        [SL_DIFFERENCE_MORE] = "more"};
    const Settings *settings = user_data;
    GString *out = settings->output->buffer;

    begin_record(out, types[difference->type], difference);
    if (difference->record)
        sl_json_add_uint(out, "record", difference->record);
    if (difference->tag)
        sl_json_add_hex_uint(out, "tag", difference->tag, 1);

    if (difference->type == SL_DIFFERENCE_BYTES) {
        sl_json_add_uint(out, "offset", difference->offset);
        sl_json_add_uint(out, "length", difference->count);
    } else if (difference->type == SL_DIFFERENCE_MORE) {
        sl_json_add_uint(out, "count", difference->count);
    } else {
        sl_json_add_string(out, difference->type == SL_DIFFERENCE_ACCESS ? "access" : "field",
                           difference->name);
    }
    add_side(settings, "a", difference->type, &difference->sides[SL_SIDE_A]);
    add_side(settings, "b", difference->type, &difference->sides[SL_SIDE_B]);
    sl_json_end_object(out);
    text_sink_end_line(settings->output);
}

void print_command_as_json(TextSink *sink, const SlDiffCommand *command, SlSideIndex side)
{
    GString *out = sink->buffer;

    begin_record(out, "command",
                 &(SlDifference){.file = command->file,
                                 .only_in = side,
                                 .distinguishing_aid = command->distinguishing_aid,
                                 .path_is_inferred = command->path_is_inferred});
    sl_json_add_string(out, "command", command->title);
    if (side == SL_SIDE_B)
        sl_json_add_null(out, "a");
    sl_json_begin_object(out, side == SL_SIDE_A ? "a" : "b");
    sl_json_add_uint_or_null(out, "frame", command->frame);
    sl_json_add_string(out, "summary", command->summary);
    sl_json_add_string(out, "bytes", command->bytes);
    sl_json_end_object(out);
    if (side == SL_SIDE_A)
        sl_json_add_null(out, "b");
    sl_json_end_object(out);
    text_sink_end_line(sink);
}

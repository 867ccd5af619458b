/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "decode/decode.h"

#include "card/wrapping.h"
#include "decode/wrapped.h"
#include "wire/atr.h"

typedef struct {
    const SlFile *file;
    SlSequence at;
    bool *was_asked; /* may be nullptr */
} Place;

static SlBytes look_up(const void *data, SlRole role, unsigned record)
{
    const Place *place = data;
    const SlValue *value = sl_related_value(place->file, role, record, place->at);
    SlBytes bytes = sl_value_bytes(value);

    if (place->was_asked)
        *place->was_asked = true;
    if (value && value->has_gaps)
        bytes.length = strnlen((const char *)sl_value_seen(value), value->length);
    return bytes;
}

static SlTree decode_in_place(SlArena *arena, Place place, unsigned record,
                              const SlContent *content)
{
    const SlFile *file = place.file;
    const SlFileSpec *spec = sl_file_spec(file);
    SlSurroundings surroundings = {spec,    record, file ? file->link_type : 0,
                                   look_up, &place, file ? file->fid : 0};
    SlTree tree = sl_decode_content(arena, spec ? spec->layout : nullptr, content, &surroundings);

    tree.content = content->bytes;
    return tree;
}

/* A file of `size` bytes, of which the trace has shown `known`, and `part` at `offset`. */
static SlContent whole_file(SlArena *arena, size_t size, SlPartialBytes known, size_t offset,
                            SlBytes part)
{
    size = MAX(MIN(size, SL_MAX_TRANSPARENT_SIZE), MAX(known.length, offset + part.length));
    if (size == part.length)
        return (SlContent){.bytes = part};
    if (size == known.length && part.length == 0)
        return (SlContent){.bytes = {known.data, size}, .seen = known.seen};

    SlPartialBuffer all = {sl_arena_alloc(arena, size), sl_arena_alloc(arena, size), size};

    sl_partial_merge(all, known, offset, part);
    return (SlContent){.bytes = {all.data, size}, .seen = all.seen};
}

SlTree sl_decode_value(SlArena *arena, const SlFile *file, uint32_t key, const SlValue *value,
                       uint32_t file_size, SlSequence at)
{
    const SlFileSpec *spec = sl_file_spec(file);
    SlContent content =
        whole_file(arena, key ? 0 : file_size, sl_value_partial(value), 0, (SlBytes){0});

    content.end = key || file_size ? SL_END_KNOWN : SL_END_UNKNOWN;
    return decode_in_place(arena, (Place){file, at, nullptr},
                           spec && sl_has_records(spec->structure) ? key : 0, &content);
}

static SlContent content_of(SlArena *arena, const SlEvent *event)
{
    SlBytes carried = sl_event_content_bytes(event);
    const SlValue *value = event->value;

    if (event->offset == SL_NO_OFFSET)
        return (SlContent){.bytes = event->joined.length ? event->joined : carried,
                           .end = event->end};

    SlContent content =
        value ? whole_file(arena, event->file_size, sl_value_partial(value), 0, (SlBytes){0})
              : whole_file(arena, event->file_size, (SlPartialBytes){0}, event->offset, carried);
    content.end = event->end;
    content.window_offset = event->offset;
    content.window_length = carried.length;
    return content;
}

static SlDecodeFault *new_fault(SlArena *arena, const SlEvent *event, const SlTree *tree)
{
    SlDecodeFault *fault = sl_arena_alloc(arena, sizeof(SlDecodeFault));

    *fault = (SlDecodeFault){event, tree->fault, tree->fault_offset, nullptr};
    return fault;
}

static void decode_access(SlArena *arena, const SlEvent *event, SlDecoded *decoded)
{
    const SlFileSpec *spec = sl_file_spec(event->file);
    bool is_block = sl_event_is(event, SL_CMD_RETRIEVE_DATA) || sl_event_is(event, SL_CMD_SET_DATA);

    if (!spec || !spec->layout || (is_block && event->joined.length == 0)) {
        decoded->tree.fields = sl_node_new_root(arena);
        decoded->tree.status = spec && spec->layout ? SL_CONTENT_PARTIAL : SL_CONTENT_UNKNOWN;
        return;
    }

    SlContent content = content_of(arena, event);
    decoded->content = content.bytes;
    decoded->tree =
        decode_in_place(arena, (Place){event->file, event->sequence, &decoded->used_other_files},
                        event->record, &content);

    /* Where the end or the file is only likely, the trace does not prove the fault. */
    if (decoded->tree.fault && content.end != SL_END_LIKELY && !event->selection_is_doubtful)
        decoded->faults = new_fault(arena, event, &decoded->tree);
}

static void decode_command(SlDecoder *decoder, const SlEvent *event, SlNode *root)
{
    SlBytes header = {(const uint8_t *)&event->header, SL_HEADER_SIZE};
    SlCommandReaders readers = {
        .event = event,
        .header = sl_reader(decoder, root, SL_IN_HEADER, header),
        .request = sl_reader(decoder, root, SL_IN_REQUEST, event->request),
        .response = sl_reader(decoder, root, SL_IN_RESPONSE, event->response),
        .joined = sl_reader(decoder, root, SL_IN_JOINED, event->joined),
    };

    event->command->decode(&readers);
    sl_close(&readers.request);
    sl_close(&readers.response);
}

static void decode_clear_parts(SlDecoder *decoder, const SlEvent *event, SlNode *root)
{
    SlReader response = sl_reader(decoder, root, SL_IN_RESPONSE, event->response);
    SlEvent clear = *event;

    sl_keep_clear_parts(&clear);
    if (event->command->decode && !sl_event_is_hidden(event))
        decode_command(decoder, &clear, root);
    if (event->wrapping.mac_size)
        sl_decode_wrapping(decoder, event, root);
    if (event->is_ambiguous)
        sl_read(&response, &sl_field_undecoded, SL_REST);
}

static void decode_signal(SlDecoder *decoder, const SlEvent *event, SlNode *root)
{
    SlReader r = sl_reader(decoder, root, SL_IN_RESPONSE, event->response);

    if (event->type == SL_EVENT_RESET)
        sl_read_atr(&r);
    else
        sl_read_pps(&r);
    sl_close(&r);
}

SlDecoded sl_decode_tree(SlArena *arena, const SlEvent *event)
{
    SlDecoded decoded = {};

    if (event->has_content) {
        decode_access(arena, event, &decoded);
        return decoded;
    }

    SlDecoder decoder = {.arena = arena, .event = event};
    SlNode *root = sl_node_new_root(arena);

    if (sl_event_is_partly_clear(event))
        decode_clear_parts(&decoder, event, root);
    else if (event->command && event->command->decode && !sl_is_secured(event->header.cla))
        decode_command(&decoder, event, root);
    else if (!event->command && event->type != SL_EVENT_DAMAGED && event->response.length > 0)
        decode_signal(&decoder, event, root);
    decoded.tree = (SlTree){.fields = root,
                            .fault = decoder.fault,
                            .fault_offset = decoder.fault_offset,
                            .has_passed_over = decoder.has_passed_over};
    if (decoder.fault) {
        sl_node_prune(root);
        decoded.faults = new_fault(arena, event, &decoded.tree);
    }
    return decoded;
}

SlBytes sl_bytes_of_origin(const SlEvent *event, SlBytes content, SlOrigin origin)
{
    switch (origin) {
    case SL_IN_CONTENT:
        return content;
    case SL_IN_HEADER:
        return (SlBytes){(const uint8_t *)&event->header, SL_HEADER_SIZE};
    case SL_IN_REQUEST:
        return event->request;
    case SL_IN_RESPONSE:
        return event->response;
    default:
        return event->joined;
    }
}

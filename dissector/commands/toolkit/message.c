/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/toolkit/message.h"

#include "commands/toolkit/fields.h"
#include "commands/toolkit/names.h"
#include "commands/toolkit/topic.h"

#define COMMAND_CONTAINER 0x72
#define ENVELOPE_CONTAINER 0xde
#define TAG_ENVELOPE_TYPE 0x10
#define COMPREHENSION_FLAG 0x80

SL_FIELD(toolkit, command_number, SL_UINT, "Command number", .flags = SL_VOLATILE);
SL_EXPORTED_FIELD(toolkit, command_type, SL_ENUM, "Command", .names = sl_toolkit_commands,
                  .flags = SL_HEX);
SL_FIELD(toolkit, qualifier, SL_UINT, "Qualifier", .flags = SL_HEX);
SL_FIELD(toolkit, envelope_type, SL_ENUM, "Envelope", .names = sl_toolkit_envelopes,
         .flags = SL_HEX);
SL_FIELD(toolkit, event, SL_ENUM, "Event", .names = sl_toolkit_events, .plural = "events",
         .flags = SL_HEX);
SL_FIELD(toolkit, source, SL_ENUM, "Source", .names = sl_toolkit_devices, .flags = SL_HEX);
SL_FIELD(toolkit, destination, SL_ENUM, "Destination", .names = sl_toolkit_devices,
         .flags = SL_HEX);
SL_FIELD(toolkit, encapsulated, SL_GROUP, "Encapsulated message");
SL_FIELD(toolkit, response, SL_GROUP, "Response");
SL_FIELD(toolkit, response_data, SL_BYTES, "Response data", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(toolkit, proprietary_data, SL_BYTES, "Proprietary data", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);

static void read_details(SlReader *r, const SlField *first)
{
    sl_read(r, first, 1);
    sl_read(r, &sl_field_toolkit_command_type, 1);
    sl_read(r, &f_toolkit_qualifier, 1);
}

static void read_devices(SlReader *r, const SlField *first)
{
    sl_read(r, first, 1);
    sl_read(r, &f_toolkit_destination, 1);
}

static const SlItem objects[] = {
    {&f_toolkit_command_number, .tag = SL_TAG_COMMAND_DETAILS, .codec = read_details},
    {&f_toolkit_source, .tag = SL_TAG_DEVICES, .codec = read_devices},
    {&f_toolkit_event, .tag = SL_TAG_EVENT_LIST, .size = 1, .repeat = SL_TO_THE_END,
     .optional = true},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x05, .summary = SL_COMMAND_SUMMARY ": [{events}|no events]"},
};
SL_TOOLKIT_MESSAGES(messages);

/* A message that is cut short still gives the objects that are whole. */
static SlReader open_content(SlReader *r)
{
    size_t length = sl_ber_length(r);

    if (length > sl_left(r))
        sl_flaw(r, "a length runs past the end");
    return sl_open(r, MIN(length, sl_left(r)));
}

static bool is_at(const SlReader *r, uint8_t tag)
{
    return (sl_peek(r, 0) & ~COMPREHENSION_FLAG) == tag;
}

/* False before the command details have been read. */
static bool explain_qualifier(const SlReader *r, const SlItem *bits)
{
    const SlNode *qualifier = sl_node_find_child(r->group, &f_toolkit_qualifier);
    SlReader at_qualifier = *r;

    if (!qualifier)
        return false;
    at_qualifier.mark = qualifier->offset;
    at_qualifier.mark_length = qualifier->length;
    if (!sl_node_find_child(r->group, bits->field))
        sl_add_bits(&at_qualifier, bits, qualifier->number);
    return true;
}

static void read_command_objects(SlReader *r, bool is_answer)
{
    SlCommandDetails details =
        sl_parse_command_details(sl_toolkit_find(sl_rest(r), SL_TAG_COMMAND_DETAILS));
    const SlToolkitMessage *row = sl_toolkit_message(SL_PROACTIVE_COMMAND, details.type);
    const SlItem *bits = row->qualifier_for ? row->qualifier_for(sl_rest(r)) : row->qualifier;
    const char *summary = is_answer ? row->answer_summary : row->summary;
    const char *plain_summary = is_answer ? SL_ANSWER_SUMMARY : SL_COMMAND_SUMMARY;

    if (is_answer && details.type == SL_PROVIDE_LOCAL_INFORMATION)
        row = sl_toolkit_message(SL_LOCAL_INFORMATION, details.qualifier);
    sl_set_summary(r, summary ? summary : plain_summary);

    /* A container's own objects end at the details of the command that it carries. */
    while (sl_read_toolkit_object(r, is_answer ? row->answer_objects : row->objects)) {
        if (bits && explain_qualifier(r, bits))
            bits = nullptr;
        if (details.type == COMMAND_CONTAINER && is_at(r, SL_TAG_COMMAND_DETAILS)) {
            SlReader inner = sl_open_group(r, &f_toolkit_encapsulated, SL_REST);

            read_command_objects(&inner, is_answer);
            sl_close(&inner);
        }
    }
    if (!details.present)
        sl_flaw(r, "the command details are missing");
}

void sl_read_proactive_command(SlReader *r)
{
    if (sl_u8(r) != SL_PROACTIVE_COMMAND_TAG)
        sl_fault(r, "the tag is not that of a proactive command");

    SlReader content = open_content(r);
    read_command_objects(&content, false);
    sl_close(&content);
}

void sl_read_command_objects(SlReader *r)
{
    read_command_objects(r, false);
}

void sl_read_terminal_response(SlReader *r)
{
    read_command_objects(r, true);
}

static const SlToolkitMessage *read_envelope_objects(SlReader *r, uint8_t type)
{
    SlBytes events = sl_toolkit_find(sl_rest(r), SL_TAG_EVENT_LIST);
    bool is_event = type == SL_ENVELOPE_EVENT_DOWNLOAD && events.length > 0;
    const SlToolkitMessage *row = is_event ? sl_toolkit_message(SL_EVENT_DOWNLOAD, events.data[0])
                                           : sl_toolkit_message(SL_ENVELOPE, type);
    const char *plain_summary = is_event ? SL_EVENT_SUMMARY : "{envelope_type}";

    sl_set_summary(r, row->summary ? row->summary : plain_summary);
    do {
        /* A container's own objects end at the type of the envelope that it carries. */
        if (type == ENVELOPE_CONTAINER && is_at(r, TAG_ENVELOPE_TYPE) && sl_peek(r, 1) == 1) {
            SlReader inner = sl_open_group(r, &f_toolkit_encapsulated, SL_REST);

            sl_skip(&inner, 2);
            read_envelope_objects(&inner, (uint8_t)sl_read(&inner, &f_toolkit_envelope_type, 1));
            sl_close(&inner);
        }
    } while (sl_read_toolkit_object(r, row->objects));
    return row;
}

void sl_read_envelope(SlReader *request, SlReader *response)
{
    uint8_t type = (uint8_t)sl_read(request, &f_toolkit_envelope_type, 1);
    SlCodec read_response = nullptr;

    if (type == SL_ENVELOPE_EVENT_DOWNLOAD || sl_toolkit_message(SL_ENVELOPE, type)->code) {
        SlReader content = open_content(request);

        read_response = read_envelope_objects(&content, type)->read_response;
        sl_close(&content);
    } else {
        sl_read(request, &f_toolkit_proprietary_data, SL_REST);
    }

    if (!response)
        return;

    SlReader part = sl_open(response, SL_REST);
    if (read_response)
        read_response(&part, &f_toolkit_response);
    else if (sl_more(&part))
        sl_read(&part, &f_toolkit_response_data, SL_REST);
    sl_close(&part);
}

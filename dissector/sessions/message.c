/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/message.h"

#include "card/wrapping.h"

static SlBytes get_objects(const SlEvent *event)
{
    if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE))
        return sl_clear_request(event);
    if (sl_event_is(event, SL_CMD_ENVELOPE))
        return sl_toolkit_content(sl_clear_request(event));

    SlBytes command = sl_clear_response(event);
    bool has_command = sl_event_is(event, SL_CMD_FETCH) && event->ok && command.length > 0 &&
                       command.data[0] == SL_PROACTIVE_COMMAND_TAG;

    return has_command ? sl_toolkit_content(command) : (SlBytes){};
}

static SlBytes find_value(const SlToolkitObjectList *list, uint8_t tag)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->objects[i].tag == tag)
            return list->objects[i].value;
    return (SlBytes){};
}

SlMessage sl_read_message(SlArena *arena, const SlEvent *event)
{
    if (sl_event_is_hidden(event))
        return (SlMessage){};

    SlToolkitObjectList list = sl_list_toolkit_objects(arena, get_objects(event));
    return (SlMessage){list, sl_parse_command_details(find_value(&list, SL_TAG_COMMAND_DETAILS))};
}

SlBytes sl_toolkit_object(const SlEvent *event, uint8_t tag)
{
    return find_value(&event->facts->message.list, tag);
}

SlCommandDetails sl_fetched_command(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_FETCH) ? event->facts->message.details : (SlCommandDetails){};
}

SlCommandDetails sl_answered_command(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_TERMINAL_RESPONSE) ? event->facts->message.details
                                                        : (SlCommandDetails){};
}

int sl_reported_event(const SlEvent *event)
{
    if (!sl_is_envelope(event, SL_ENVELOPE_EVENT_DOWNLOAD))
        return -1;

    SlBytes events = sl_toolkit_object(event, SL_TAG_EVENT_LIST);
    return events.length > 0 ? events.data[0] : -1;
}

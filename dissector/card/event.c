/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/event.h"

SlBytes sl_event_content_bytes(const SlEvent *event)
{
    /* TS 102 221 11.1.8.2: the new record, then the value that was added. */
    if (sl_event_is(event, SL_CMD_INCREASE)) {
        size_t added = MIN(event->request.length, event->response.length);

        return (SlBytes){event->response.data, event->response.length - added};
    }
    return sl_event_is_update(event) ? event->request : event->response;
}

const char *sl_event_type_name(SlEventType type)
{
    static const char *const names[] = {[SL_EVENT_COMMAND] = "command",
                                        [SL_EVENT_RESET] = "reset",
                                        [SL_EVENT_PPS] = "pps",
                                        [SL_EVENT_DAMAGED] = "damaged"};

    return names[type];
}

SlStructure sl_get_required_structure(const SlEvent *event)
{
    switch (event->command->id) {
    case SL_CMD_READ_BINARY:
    case SL_CMD_UPDATE_BINARY:
        return SL_TRANSPARENT;
    case SL_CMD_RETRIEVE_DATA:
    case SL_CMD_SET_DATA:
        return SL_BER_TLV;
    default:
        return SL_LINEAR_FIXED;
    }
}

const char *sl_event_title(const SlEvent *event)
{
    static const char *const titles[] = {
        [SL_EVENT_RESET] = "RESET", [SL_EVENT_PPS] = "PPS", [SL_EVENT_DAMAGED] = "DAMAGED"};

    return event->command ? event->command->name : titles[event->type];
}

const char *sl_event_short_path(const SlEvent *event)
{
    if (event->file)
        return sl_file_short_path(event->file);
    return sl_event_is_access(event) || sl_event_is(event, SL_CMD_SELECT) ? "?" : "";
}

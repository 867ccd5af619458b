/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "places.h"

static Place in_frame(const Frame *frame, const uint8_t *data, size_t length)
{
    return (Place){frame->tvb, (int)(data - frame->datagram.data), (int)length};
}

static bool lies_in(SlBytes whole, SlBytes part)
{
    uintptr_t offset = (uintptr_t)part.data - (uintptr_t)whole.data;

    return offset <= whole.length && part.length <= whole.length - offset;
}

Place places_nowhere(const Frame *frame)
{
    return (Place){frame->tvb, 0, 0};
}

Place places_of_payload(const Frame *frame)
{
    return in_frame(frame, frame->packet.payload.data, frame->packet.payload.length);
}

Place places_of_status(const Frame *frame)
{
    SlBytes payload = frame->packet.payload;

    if (payload.length < SL_STATUS_SIZE)
        return places_nowhere(frame);
    return in_frame(frame, payload.data + payload.length - SL_STATUS_SIZE, SL_STATUS_SIZE);
}

Place places_of_header(const Frame *frame, size_t offset, size_t length)
{
    if (!sl_packet_holds_command(&frame->packet, frame->record.event))
        return places_nowhere(frame);
    return in_frame(frame, frame->packet.payload.data + offset, length);
}

static SlBytes bytes_of(const Places *places, SlOrigin origin)
{
    return sl_bytes_of_origin(places->frame->record.event, places->content, origin);
}

/* The header and the request share a tab, as they share a packet. */
static Place in_tab(Places *places, SlOrigin origin, size_t offset, size_t length)
{
    static const char *const names[] = {
        [SL_IN_CONTENT] = "File content",
        [SL_IN_REQUEST] = "Command",
        [SL_IN_RESPONSE] = "Response",
        [SL_IN_JOINED] = "Joined blocks",
    };
    const Frame *frame = places->frame;
    SlOrigin tab = origin == SL_IN_HEADER ? SL_IN_REQUEST : origin;

    if (!places->tabs[tab]) {
        SlBytes bytes = bytes_of(places, tab);
        size_t header = tab == SL_IN_REQUEST ? SL_HEADER_SIZE : 0, size = header + bytes.length;
        uint8_t *copy = wmem_alloc(frame->pinfo->pool, size);

        memcpy(copy, &frame->record.event->header, header);
        if (bytes.length > 0)
            memcpy(copy + header, bytes.data, bytes.length);
        places->tabs[tab] = tvb_new_child_real_data(frame->tvb, copy, (unsigned)size, (int)size);
        add_new_data_source(frame->pinfo, places->tabs[tab],
                            tab == SL_IN_JOINED && frame->record.event->remote ? "Remote management"
                                                                               : names[tab]);
    }
    offset += origin == SL_IN_REQUEST ? SL_HEADER_SIZE : 0;
    return (Place){places->tabs[tab], (int)offset, (int)length};
}

static SlOrigin origin_of_data(const SlEvent *event)
{
    return sl_event_is_update(event) && !sl_event_is(event, SL_CMD_INCREASE) ? SL_IN_REQUEST
                                                                             : SL_IN_RESPONSE;
}

Place places_of_data(Places *places)
{
    const SlEvent *event = places->frame->record.event;

    return places_find(places, origin_of_data(event), 0, sl_event_content_bytes(event).length);
}

/* Where the bytes that the event carried begin in the content. */
static size_t offset_of_data(const SlEvent *event)
{
    if (event->offset != SL_NO_OFFSET)
        return event->offset;
    return event->joined.length ? event->joined.length - sl_event_content_bytes(event).length : 0;
}

Place places_find(Places *places, SlOrigin origin, size_t offset, size_t length)
{
    const Frame *frame = places->frame;
    const SlEvent *event = frame->record.event;
    SlBytes bytes = bytes_of(places, origin);

    if (length == 0 || offset >= bytes.length)
        return places_nowhere(frame);
    length = MIN(length, bytes.length - offset);

    if (origin == SL_IN_CONTENT) {
        size_t start = offset_of_data(event);

        if (offset >= start && offset - start + length <= sl_event_content_bytes(event).length)
            return places_find(places, origin_of_data(event), offset - start, length);
    } else if (origin == SL_IN_HEADER && sl_packet_holds_command(&frame->packet, event)) {
        return places_of_header(frame, offset, length);
    } else if (lies_in(frame->datagram, bytes)) {
        return in_frame(frame, bytes.data + offset, length);
    }
    return in_tab(places, origin, offset, length);
}

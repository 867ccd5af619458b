/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/bip.h"

#include "sessions/bip-content.h"
#include "sessions/message.h"

constexpr uint8_t SEND_IMMEDIATELY = 0x01; /* TS 102 223 8.6 */
constexpr uint8_t LINK_DROPPED = 0x05;     /* clause 8.56 */

void sl_bip_session_clear(SlBipSession *session)
{
    for (size_t id = 0; id < SL_CHANNEL_IDS; id++) {
        sl_connection_clear(&session->connections[id]);
        session->channels[id].first_sequence = 0;
    }
    session->pending_type = 0;
}

static void restart_connections(SlBipSession *session)
{
    for (size_t id = 0; id < SL_CHANNEL_IDS; id++)
        sl_connection_restart(&session->connections[id]);
}

static SlBipChannel *start_channel(SlBipSession *session, uint8_t id, const SlEvent *event)
{
    sl_connection_restart(&session->connections[id]);
    session->channels[id] = (SlBipChannel){event->sequence, .id = id};
    return &session->channels[id];
}

/* A trace may start while a channel is open. Without an `id`, nothing outlasts one command. */
static SlBipChannel *get_channel(SlBipSession *session, uint8_t id, const SlEvent *event)
{
    return id && session->channels[id].first_sequence ? &session->channels[id]
                                                      : start_channel(session, id, event);
}

static uint8_t get_destination_id(const SlEvent *event)
{
    SlBytes devices = sl_toolkit_object(event, SL_TAG_DEVICES);

    return devices.length == 2 && (devices.data[1] & ~SL_CHANNEL_ID_MASK) == SL_DEVICE_CHANNELS
               ? devices.data[1] & SL_CHANNEL_ID_MASK
               : 0;
}

static uint8_t get_status_id(SlBytes status)
{
    return status.length > 0 ? status.data[0] & SL_CHANNEL_ID_MASK : 0;
}

static SlTransport get_transport(const SlEvent *event)
{
    SlBytes value = sl_toolkit_object(event, SL_TAG_TRANSPORT);

    if (value.length < 3 || value.data[0] > SL_TRANSPORT_LOCAL_TCP)
        return (SlTransport){};
    return (SlTransport){value.data[0], (uint16_t)sl_big_endian(value.data + 1, 2)};
}

/* An address before the transport level is the terminal's own (clause 6.6.27). */
static SlBytes get_remote_address(const SlToolkitObjectList *list)
{
    bool has_transport = false;

    for (size_t i = 0; i < list->count; i++) {
        if (has_transport && list->objects[i].tag == SL_TAG_OTHER_ADDRESS)
            return list->objects[i].value;
        has_transport |= list->objects[i].tag == SL_TAG_TRANSPORT;
    }
    return (SlBytes){};
}

static bool is_peer_silent(const SlBipChannel *channel, const SlEvent *event)
{
    return channel->has_open_command &&
           sl_facts_has_no_gap_since(event->facts, channel->first_sequence) &&
           !channel->has_peer_data && !channel->failed_command && !channel->is_dropped;
}

static void add_segment(SlBipSession *session, SlBipChannel *channel, SlEvent *event, SlBytes data,
                        bool ends_datagram)
{
    SlConnection *connection = &session->connections[channel->id];

    sl_connection_add_segment(connection, channel->transport, event, data, ends_datagram);
    if (event->stream.protocol == SL_STREAM_UNKNOWN)
        return;
    if (!connection->id)
        connection->id = ++*session->connection_count;
    event->connection = connection->id;
    /* After a command has failed, a card may abort with an alert of its own, which is no cause. */
    if (!channel->failed_command)
        sl_track_channel_content(&channel->content, event);
}

/* The response to the pending command is lost, so its data may or may not have been transferred. */
static void abandon_command(SlBipSession *session)
{
    if (session->pending_type)
        sl_connection_restart(&session->connections[session->pending_id]);
    session->pending_type = 0;
}

static SlBipFacts handle_fetch(SlBipSession *session, SlEvent *event, SlCommandDetails details)
{
    abandon_command(session);
    if (!sl_is_channel_command(details.type))
        return (SlBipFacts){};

    /* The terminal assigns the identifier only in its response to OPEN CHANNEL. */
    uint8_t id = details.type == SL_OPEN_CHANNEL ? 0 : get_destination_id(event);
    SlBipChannel *channel = get_channel(session, id, event);

    session->pending_type = details.type;
    session->pending_id = id;
    if (details.type == SL_OPEN_CHANNEL) {
        channel->has_open_command = true;
        channel->transport = get_transport(event);
        return (SlBipFacts){SL_BIP_REQUESTED, channel,
                            .remote_address = get_remote_address(&event->facts->message.list)};
    }
    if (details.type == SL_SEND_DATA) {
        SlBytes data = sl_toolkit_object(event, SL_TAG_CHANNEL_DATA);
        SlStream *sent = &session->connections[id].sent;

        session->pending_length = data.length;
        sent->tentative = sent->committed;
        if (data.length > 0)
            add_segment(session, channel, event, data, details.qualifier & SEND_IMMEDIATELY);
    }
    return (SlBipFacts){SL_BIP_USED, .channel = channel};
}

/* Clause 6.4.29: the terminal buffers one datagram at a time, and reports its remaining length. */
static void receive_data(SlBipSession *session, SlBipChannel *channel, SlEvent *event)
{
    SlConnection *connection = &session->connections[channel->id];
    SlBytes data = sl_toolkit_object(event, SL_TAG_CHANNEL_DATA);
    SlBytes count = sl_toolkit_object(event, SL_TAG_CHANNEL_DATA_LENGTH);
    uint8_t remaining_count = count.length > 0 ? count.data[0] : 0;

    channel->has_peer_data |= data.length > 0 || event->facts->result == SL_RESULT_PERFORMED;
    if (data.length == 0)
        return;
    /* More may arrive at any time, but bytes can vanish only with a lost RECEIVE DATA. */
    if (data.length + remaining_count < connection->remaining_count)
        sl_connection_restart(connection);
    connection->remaining_count = remaining_count;
    channel->received_count += data.length;
    add_segment(session, channel, event, data, count.length > 0 && remaining_count == 0);
    connection->received.committed = connection->received.tentative;
}

static SlBipFacts open_channel(SlBipSession *session, const SlBipChannel *requested,
                               const SlEvent *event)
{
    if (event->facts->result != SL_RESULT_PERFORMED)
        return (SlBipFacts){SL_BIP_NOT_OPENED, .channel = requested};

    uint8_t id = get_status_id(sl_toolkit_object(event, SL_TAG_CHANNEL_STATUS));
    SlBipChannel *channel = &session->channels[id];

    sl_connection_restart(&session->connections[id]);
    *channel = *requested;
    channel->id = id;
    return (SlBipFacts){SL_BIP_OPENED, .channel = channel};
}

static SlBipFacts close_channel(SlBipSession *session, SlBipChannel *channel, const SlEvent *event)
{
    session->ended_channel = *channel;
    channel->first_sequence = 0;
    return (SlBipFacts){SL_BIP_CLOSED, &session->ended_channel,
                        .is_peer_silent = is_peer_silent(&session->ended_channel, event)};
}

static SlBipFacts handle_response(SlBipSession *session, SlEvent *event, uint8_t type)
{
    SlResultClass result = event->facts->result;
    bool has_command = event->facts->proactive.has_fetch && session->pending_type == type;

    if (!has_command)
        abandon_command(session);
    session->pending_type = 0;
    if (!sl_is_channel_command(type))
        return (SlBipFacts){};
    /* Only the lost command names the channel, so any may have lost data. */
    if (!has_command && type != SL_OPEN_CHANNEL)
        restart_connections(session);

    SlBipChannel *channel =
        has_command ? &session->channels[session->pending_id] : start_channel(session, 0, event);
    if (type == SL_RECEIVE_DATA)
        receive_data(session, channel, event);
    if (result == SL_RESULT_FAILED && !channel->failed_command)
        channel->failed_command = type;

    if (type == SL_OPEN_CHANNEL)
        return open_channel(session, channel, event);
    if (type == SL_CLOSE_CHANNEL && result != SL_RESULT_BUSY)
        return close_channel(session, channel, event);
    if (type == SL_SEND_DATA && result == SL_RESULT_PERFORMED && has_command) {
        SlStream *sent = &session->connections[channel->id].sent;

        sent->committed = sent->tentative;
        channel->sent_count += session->pending_length;
    }
    return (SlBipFacts){SL_BIP_USED, .channel = channel};
}

static SlBipFacts handle_event(SlBipSession *session, const SlEvent *event, bool has_data)
{
    SlBytes status = sl_toolkit_object(event, SL_TAG_CHANNEL_STATUS);
    uint8_t id = get_status_id(status);
    bool is_drop = status.length > 1 && status.data[1] == LINK_DROPPED;

    /* Terminals also report the end of a link after the card has closed its channel. */
    if (!id || !(has_data || session->channels[id].first_sequence))
        return (SlBipFacts){.transition = is_drop ? SL_BIP_DROPPED : SL_BIP_NO_TRANSITION};

    SlBipChannel *channel = get_channel(session, id, event);
    channel->has_peer_data |= has_data;
    /* A listening channel serves one client after another (clause 7.5.11). */
    if (!has_data && channel->transport.protocol == SL_TRANSPORT_TCP_SERVER)
        sl_connection_restart(&session->connections[id]);
    if (!is_drop)
        return (SlBipFacts){SL_BIP_USED, .channel = channel};

    bool is_early = is_peer_silent(channel, event);
    channel->is_dropped = true;
    channel->is_dropped_early |= is_early;
    return (SlBipFacts){SL_BIP_DROPPED, channel, .is_peer_silent = is_early};
}

SlBipFacts sl_track_bip(SlBipSession *session, SlEvent *event)
{
    int reported = sl_reported_event(event);

    if (event->type == SL_EVENT_DAMAGED)
        restart_connections(session);
    if (sl_is_secured(event->header.cla))
        return (SlBipFacts){};
    if (sl_fetched_command(event).present)
        return handle_fetch(session, event, sl_fetched_command(event));
    if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE))
        return handle_response(session, event, sl_answered_command(event).type);
    if (reported == SL_TOOLKIT_EVENT_DATA_AVAILABLE || reported == SL_TOOLKIT_EVENT_CHANNEL_STATUS)
        return handle_event(session, event, reported == SL_TOOLKIT_EVENT_DATA_AVAILABLE);
    return (SlBipFacts){};
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/reassembly.h"

#include "commands/streams/dns.h"
#include "commands/streams/messages.h"
#include "commands/streams/tls.h"

void sl_connection_restart(SlConnection *connection)
{
    *connection = (SlConnection){.sent.buffer = connection->sent.buffer,
                                 .received.buffer = connection->received.buffer};
}

void sl_connection_clear(SlConnection *connection)
{
    g_clear_pointer(&connection->sent.buffer, g_byte_array_unref);
    g_clear_pointer(&connection->received.buffer, g_byte_array_unref);
    sl_connection_restart(connection);
}

static bool may_carry(SlTransport transport, SlStreamProtocol protocol)
{
    if (transport.protocol == SL_TRANSPORT_UDP || transport.protocol == SL_TRANSPORT_LOCAL_UDP)
        return protocol == SL_STREAM_DNS;
    return transport.protocol == 0 || protocol != SL_STREAM_DNS;
}

static SlMatch match_protocol(SlTransport transport, SlStreamProtocol protocol, SlBytes bytes,
                              bool ends_datagram)
{
    if (!may_carry(transport, protocol))
        return SL_NO_MESSAGE;

    SlMatch match = sl_frame_message(protocol, bytes).match;
    if (protocol == SL_STREAM_DNS && ends_datagram && match != SL_WHOLE_MESSAGE)
        return SL_NO_MESSAGE;
    if (match < SL_PART_OF_MESSAGE || protocol == SL_STREAM_TLS || protocol == SL_STREAM_HTTP)
        return match;

    /* A header alone is too little to know DNS by. */
    SlBytes message = sl_bytes_from(bytes, protocol == SL_STREAM_DNS ? 0 : SL_DNS_LENGTH_SIZE);
    return transport.port == SL_DNS_PORT || sl_dns_has_question(message) ? match : SL_NO_MESSAGE;
}

/* The bytes tell the protocol, since servers for cards use any port. */
static SlMatch detect_protocol(SlTransport transport, SlBytes bytes, bool ends_datagram,
                               SlStreamProtocol *protocol)
{
    SlMatch best = SL_NO_MESSAGE;

    for (*protocol = SL_STREAM_DNS; *protocol <= SL_STREAM_HTTP; ++*protocol) {
        SlMatch match = match_protocol(transport, *protocol, bytes, ends_datagram);

        if (match >= SL_PART_OF_MESSAGE)
            return match;
        best = MAX(best, match);
    }
    *protocol = SL_STREAM_UNKNOWN;
    return best;
}

/*
 * Whether a segment is a new beginning, though bytes of the protocol `buffered` are incomplete. Any
 * message outweighs bytes that were too few to tell. Ciphertext is not made of whole records by
 * chance.
 */
static bool starts_new_message(SlTransport transport, SlBytes data, bool ends_datagram,
                               SlStreamProtocol buffered)
{
    SlStreamProtocol protocol;

    if (buffered == SL_STREAM_UNKNOWN)
        return detect_protocol(transport, data, ends_datagram, &protocol) >= SL_PART_OF_MESSAGE;
    for (SlBytes record; buffered == SL_STREAM_TLS && sl_take_message(buffered, &data, &record);)
        continue;
    return data.length == 0;
}

/*
 * Fills in the segment, whose `tls` is the state before the bytes, and leaves in `*remaining` the
 * beginning of the next message. False if the bytes break their protocol, or have none.
 */
static bool frame_messages(SlTransport transport, SlBytes *remaining, bool ends_datagram,
                           SlStreamPiece *segment, SlTlsState *tls)
{
    SlStreamProtocol protocol;
    SlMatch match = detect_protocol(transport, *remaining, ends_datagram, &protocol);

    *tls = segment->tls;
    segment->protocol = (uint8_t)protocol;
    segment->failure = 0;
    if (match != SL_WHOLE_MESSAGE)
        return match != SL_NO_MESSAGE && remaining->length < SL_MAX_STREAM_MESSAGE;

    for (SlBytes message; sl_take_message(protocol, remaining, &message);) {
        uint8_t failure = protocol == SL_STREAM_TLS    ? sl_follow_tls_record(tls, message)
                          : protocol == SL_STREAM_HTTP ? 0
                                                       : sl_dns_failure(message);

        if (!segment->failure)
            segment->failure = failure;
    }
    if (protocol == SL_STREAM_DNS && ends_datagram)
        return remaining->length == 0;
    if (remaining->length == 0 || sl_frame_message(protocol, *remaining).match != SL_NO_MESSAGE)
        return true;
    remaining->length = 0;
    return protocol == SL_STREAM_HTTP; /* a body, which is not followed */
}

/* The unfinished message, with the data after it. */
static SlBytes append_data(SlStream *stream, SlBytes data)
{
    size_t length = stream->committed.end - stream->committed.start;

    if (!stream->buffer)
        stream->buffer = g_byte_array_new();
    if (length > 0 && stream->committed.start > 0)
        memmove(stream->buffer->data, stream->buffer->data + stream->committed.start, length);
    stream->committed.start = 0;
    stream->committed.end = length;
    g_byte_array_set_size(stream->buffer, (guint)(length + data.length));
    memcpy(stream->buffer->data + length, data.data, data.length);
    return (SlBytes){stream->buffer->data, stream->buffer->len};
}

void sl_connection_add_segment(SlConnection *connection, SlTransport transport, SlEvent *event,
                               SlBytes data, bool ends_datagram)
{
    bool is_sent = sl_event_is(event, SL_CMD_FETCH);
    SlStream *stream = is_sent ? &connection->sent : &connection->received;
    const SlStream *opposite = is_sent ? &connection->received : &connection->sent;
    SlStreamPiece segment = {.tls = stream->committed.tls, .port = transport.port};
    SlBytes all = append_data(stream, data), remaining = all;
    bool is_reassembled = all.length > data.length;
    SlTlsState tls;

    if (opposite->committed.tls.cipher_suite)
        segment.tls.cipher_suite = opposite->committed.tls.cipher_suite;

    bool is_valid = frame_messages(transport, &remaining, ends_datagram, &segment, &tls);
    /* The buffered bytes are invalid: a segment was lost unnoticed, or it only looked like a
     * beginning. */
    if (is_reassembled &&
        (!is_valid || starts_new_message(transport, data, ends_datagram, segment.protocol))) {
        is_reassembled = false;
        connection->id = 0;
        segment.tls = (SlTlsState){0};
        remaining = data;
        is_valid = frame_messages(transport, &remaining, ends_datagram, &segment, &tls);
    }
    stream->tentative = is_valid
                            ? (SlStreamProgress){all.length - remaining.length, all.length, tls}
                            : (SlStreamProgress){0};
    if (segment.protocol == SL_STREAM_UNKNOWN)
        return;

    event->stream = segment;
    if (is_reassembled)
        event->joined = all;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/streams/messages.h"

#include "commands/streams/dns.h"
#include "commands/streams/http.h"
#include "commands/streams/tls.h"
#include "commands/toolkit/objects.h"

SlFraming sl_frame_message(SlStreamProtocol protocol, SlBytes bytes)
{
    switch (protocol) {
    case SL_STREAM_DNS:
        return sl_frame_dns(bytes);
    case SL_STREAM_DNS_OVER_TCP:
        return sl_frame_dns_over_tcp(bytes);
    case SL_STREAM_TLS:
        return sl_frame_tls(bytes);
    case SL_STREAM_HTTP:
        return sl_frame_http(bytes);
    default:
        return (SlFraming){SL_NO_MESSAGE, 0};
    }
}

SlBytes sl_stream_bytes(const SlEvent *event)
{
    if (event->joined.length > 0)
        return event->joined;
    return sl_toolkit_find(sl_event_is(event, SL_CMD_FETCH) ? sl_toolkit_content(event->response)
                                                            : event->request,
                           SL_TAG_CHANNEL_DATA);
}

bool sl_take_message(SlStreamProtocol protocol, SlBytes *rest, SlBytes *message)
{
    SlFraming framing = sl_frame_message(protocol, *rest);

    if (framing.match != SL_WHOLE_MESSAGE)
        return false;
    *message = sl_bytes_from((SlBytes){rest->data, framing.size},
                             protocol == SL_STREAM_DNS_OVER_TCP ? SL_DNS_LENGTH_SIZE : 0);
    *rest = sl_bytes_from(*rest, framing.size);
    return true;
}

static void read_messages(SlReader *r, const SlStreamPiece *piece)
{
    SlStreamProtocol protocol = piece->protocol;
    SlTlsState tls = piece->tls;

    while (sl_more(r)) {
        SlFraming framing = sl_frame_message(protocol, sl_rest(r));
        bool is_whole = framing.match == SL_WHOLE_MESSAGE;

        if (!is_whole && framing.match != SL_PART_OF_MESSAGE)
            return;

        SlReader message = sl_open(r, is_whole ? framing.size : SL_REST);
        if (protocol == SL_STREAM_DNS_OVER_TCP)
            sl_skip_framing(&message, SL_DNS_LENGTH_SIZE);
        if (protocol == SL_STREAM_TLS)
            sl_read_tls_record(&message, &tls, is_whole);
        else if (protocol == SL_STREAM_HTTP)
            sl_read_http(&message, is_whole);
        else
            sl_read_dns(&message, is_whole);
    }
}

void sl_read_channel_data(SlReader *r, const SlField *field)
{
    const SlEvent *event = r->decoder->event;
    SlReader stream = *r;

    sl_read(r, field, SL_REST);
    if (!event || event->stream.protocol == SL_STREAM_UNKNOWN)
        return;

    /* With a decoder of its own, a message that ends early is no fault of the toolkit's. */
    SlDecoder decoder = {.arena = r->decoder->arena};
    if (event->joined.length > 0)
        stream = sl_reader(&decoder, r->group, SL_IN_JOINED, event->joined);
    stream.decoder = &decoder;
    read_messages(&stream, &event->stream);
}

static SlNode *decode_stream(SlDecoder decoder, const SlEvent *event)
{
    SlReader r =
        sl_reader(&decoder, sl_node_new_root(decoder.arena), SL_IN_JOINED, sl_stream_bytes(event));

    read_messages(&r, &event->stream);
    return r.group;
}

const SlNode *sl_decode_stream(SlArena *arena, const SlEvent *event)
{
    return decode_stream((SlDecoder){.arena = arena}, event);
}

SlNode *sl_decode_stream_with_framing(SlArena *arena, const SlEvent *event)
{
    return decode_stream((SlDecoder){.arena = arena, .records_framing = true}, event);
}

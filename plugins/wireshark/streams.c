/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "streams.h"

#include <epan/show_exception.h>

#define CARD_PORT 49152 /* the trace does not show it; any that is no server's will do */

static struct {
    const char *name;
    port_type transport; /* DNS always comes without the length that TCP puts before it */
    uint16_t usual_port;
    dissector_handle_t handle;
} dissectors[] = {
    [SL_STREAM_DNS] = {"dns", PT_UDP, 53, nullptr},
    [SL_STREAM_DNS_OVER_TCP] = {"dns", PT_UDP, 53, nullptr},
    [SL_STREAM_TLS] = {"tls", PT_TCP, 443, nullptr},
    [SL_STREAM_HTTP] = {"http", PT_TCP, 80, nullptr},
};

/* What a dissector finds its conversation and the direction by. */
typedef struct {
    address source;
    address destination;
    port_type transport;
    uint32_t source_port;
    uint32_t destination_port;
} Ends;

void streams_find_dissectors(int protocol)
{
    for (size_t i = SL_STREAM_DNS; i < G_N_ELEMENTS(dissectors); i++)
        dissectors[i].handle = find_dissector_add_dependency(dissectors[i].name, protocol);
}

static void set_ends(packet_info *pinfo, const Ends *ends)
{
    pinfo->src = ends->source;
    pinfo->dst = ends->destination;
    pinfo->ptype = ends->transport;
    pinfo->srcport = ends->source_port;
    pinfo->destport = ends->destination_port;
}

/* All packets have the sniffer's addresses, so each connection gets two of its own. */
static Ends ends_of_connection(packet_info *pinfo, const SlEvent *event)
{
    const char *name =
        wmem_strdup_printf(pinfo->pool, "card %u, connection %u",
                           event->source ? event->source->index + 1 : 1, event->connection);
    port_type transport = dissectors[event->stream.protocol].transport;
    uint16_t port =
        event->stream.port ? event->stream.port : dissectors[event->stream.protocol].usual_port;
    address card, peer;

    set_address(&card, AT_STRINGZ, (int)strlen(name) + 1, name);
    set_address(&peer, AT_STRINGZ, sizeof("peer"), "peer");
    return sl_event_is(event, SL_CMD_FETCH) ? (Ends){card, peer, transport, CARD_PORT, port}
                                            : (Ends){peer, card, transport, port, CARD_PORT};
}

static tvbuff_t *tvb_of(Places *places, SlBytes bytes)
{
    const SlEvent *event = places->frame->record.event;
    bool is_joined = event->joined.length > 0, is_sent = sl_event_is(event, SL_CMD_FETCH);
    SlOrigin origin = is_joined ? SL_IN_JOINED : is_sent ? SL_IN_RESPONSE : SL_IN_REQUEST;
    SlBytes whole = is_joined ? event->joined : is_sent ? event->response : event->request;
    Place at = places_find(places, origin, (size_t)(bytes.data - whole.data), bytes.length);

    return tvb_new_subset_length(at.tvb, at.offset, at.length);
}

/* The columns and the addresses stay the SIM packet's. */
static void hand_over(const Frame *frame, tvbuff_t *tvb, proto_tree *tree)
{
    const SlEvent *event = frame->record.event;
    packet_info *pinfo = frame->pinfo;
    const char *protocol = pinfo->current_proto;
    const bool writable = col_get_writable(pinfo->cinfo, -1);
    const Ends own = {pinfo->src, pinfo->dst, pinfo->ptype, pinfo->srcport, pinfo->destport};
    const Ends inner = ends_of_connection(pinfo, event);

    col_set_writable(pinfo->cinfo, -1, false);
    set_ends(pinfo, &inner);
    TRY
    {
        call_dissector_only(dissectors[event->stream.protocol].handle, tvb, pinfo, tree, nullptr);
    }
    CATCH_NONFATAL_ERRORS
    {
        show_exception(tvb, pinfo, tree, EXCEPT_CODE, GET_MESSAGE);
        pinfo->current_proto = protocol;
    }
    FINALLY
    {
        set_ends(pinfo, &own);
        col_set_writable(pinfo->cinfo, -1, writable);
    }
    ENDTRY;
}

void streams_hand_over(Places *places, proto_tree *tree)
{
    const Frame *frame = places->frame;
    SlStreamProtocol protocol = frame->record.event->stream.protocol;

    if (!dissectors[protocol].handle)
        return;

    SlBytes all = sl_stream_bytes(frame->record.event), rest = all;
    for (SlBytes message; sl_take_message(protocol, &rest, &message);)
        if (protocol != SL_STREAM_TLS)
            hand_over(frame, tvb_of(places, message), tree);

    /* Records go together, as they would in a TCP segment. */
    if (protocol == SL_STREAM_TLS && rest.length < all.length)
        hand_over(frame, tvb_of(places, (SlBytes){all.data, all.length - rest.length}), tree);
}

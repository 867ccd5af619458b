/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/bip-content.h"

#include "commands/streams/dns.h"
#include "commands/streams/messages.h"
#include "commands/streams/tls-handshake.h"
#include "commands/streams/tls.h"

static void track_lookup(SlChannelContent *content, SlBytes message)
{
    char question[SL_DNS_NAME_TEXT_SIZE];
    SlBytes address = sl_dns_look_up(message, question);
    uint8_t failure = sl_dns_failure(message);
    /* A refusal need not repeat the question, which is known only if no other was answered. */
    const char *name = question[0] || content->address_length > 0 ? question : content->name;
    bool is_same = g_ascii_strcasecmp(name, content->name) == 0;

    if (failure)
        address.length = 0;
    /* A name that has an address in the end has not failed, whatever another try has given. */
    if (content->failure && !(address.length > 0 && is_same))
        return;
    if (content->address_length > 0 && !(failure && !is_same))
        return;
    if (!is_same)
        g_strlcpy(content->name, name, sizeof(content->name));
    if (address.length > 0)
        memcpy(content->address, address.data, address.length);
    content->address_length = (uint8_t)address.length;
    content->failure = failure;
}

/* `event->stream` has only the first failure, so each message is checked. */
static void track_dns(SlChannelContent *content, const SlEvent *event)
{
    SlBytes remaining = sl_stream_bytes(event), message;

    while (sl_take_message(event->stream.protocol, &remaining, &message))
        track_lookup(content, message);
}

static void track_tls(SlChannelContent *content, const SlEvent *event)
{
    if (!content->name[0] && event->stream.tls.cipher_suite == 0 &&
        sl_stream_bytes(event).data[0] == SL_TLS_HANDSHAKE) {
        const SlNode *name =
            sl_node_find(sl_decode_stream(event->facts->arena, event), &sl_field_tls_server_name);

        g_strlcpy(content->name, name ? name->text : "", sizeof(content->name));
    }
    if (!content->failure) {
        content->failure = event->stream.failure;
        content->is_alert_from_card = sl_event_is(event, SL_CMD_FETCH);
    }
}

void sl_track_channel_content(SlChannelContent *content, const SlEvent *event)
{
    SlStreamProtocol protocol = event->stream.protocol;

    if (protocol == SL_STREAM_DNS_OVER_TCP)
        protocol = SL_STREAM_DNS;
    /* TLS may follow HTTP, which has asked a proxy to connect. */
    if (content->protocol == SL_STREAM_UNKNOWN ||
        (content->protocol == SL_STREAM_HTTP && protocol == SL_STREAM_TLS))
        content->protocol = protocol;

    if (protocol == content->protocol && protocol == SL_STREAM_DNS)
        track_dns(content, event);
    else if (protocol == content->protocol && protocol == SL_STREAM_TLS)
        track_tls(content, event);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Data channels (the bearer independent protocol) that cannot be opened, or that break. */
#include "analysis/rules/family.h"
#include "commands/streams/dns.h"
#include "commands/streams/tls.h"

SL_RULE(data_channel_failed, SL_SEVERITY_ERROR, "TS 102 223 6.4.27", "A data channel fails",
        "The card could not exchange its data with the server, so the download or update did not "
        "happen. Check that the terminal has data service, and the APN, bearer and address in OPEN "
        "CHANNEL. If the link drops, look at what the server did.");
SL_RULE(data_channel_cut_short, SL_SEVERITY_INFO, "TS 102 223 7.5.11",
        "A data channel's link drops, or the peer never answers",
        "A server that has finished may close the link, and some send no answer. If the card opens "
        "the channel again soon after, it did not get what it wanted.");
SL_RULE(dns_lookup_failed, SL_SEVERITY_ERROR, "RFC 1035 4.1.1", "A DNS look-up fails",
        "The card does not learn its server's address, so it cannot connect. Check the name in the "
        "query, and that this DNS server knows it and serves this APN. A private name often "
        "resolves only on the operator's own APN.");
SL_RULE(tls_fatal_alert, SL_SEVERITY_ERROR, "RFC 5246 7.2", "TLS ends with a fatal alert",
        "The side that sends the alert gives up, so nothing is downloaded. An unknown PSK identity "
        "or a bad record MAC means that the server lacks this card's key, or has another. A "
        "handshake failure points at the cipher suites, and an alert about a certificate at the "
        "root that the card trusts.");

static void check_stream(SlChecks *checks, const SlEvent *event)
{
    uint8_t failure = event->stream.failure;

    if (!failure)
        return;

    bool is_tls = event->stream.protocol == SL_STREAM_TLS;
    const char *cause = sl_value_name(is_tls ? sl_tls_alerts : sl_dns_failures, failure);

    if (!cause)
        cause = sl_arena_printf(checks->card->arena, "code %u", failure);
    if (is_tls)
        SL_REPORT(checks, event, tls_fatal_alert, "The %s ends TLS with a fatal alert: %s.",
                  sl_event_is(event, SL_CMD_FETCH) ? "card" : "peer", cause);
    else
        SL_REPORT(checks, event, dns_lookup_failed, "A DNS look-up fails: %s.", cause);
}

static void check_channel(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;
    const SlBipFacts *bip = &event->facts->bip;

    if (!bip->transition)
        return;
    check_stream(checks, event);
    if (event->facts->result == SL_RESULT_FAILED)
        SL_REPORT(checks, event, data_channel_failed, "%s fails: %s.",
                  sl_proactive_name(sl_answered_command(event).type),
                  sl_result_phrase(checks, event));
    else if (bip->transition == SL_BIP_DROPPED && bip->is_peer_silent)
        SL_REPORT(checks, event, data_channel_failed,
                  "The link of a data channel drops before the peer has answered.");
    else if (bip->transition == SL_BIP_DROPPED)
        SL_REPORT(checks, event, data_channel_cut_short, "The link of a data channel drops.");
    else if (bip->is_peer_silent && bip->channel->sent_count > 0)
        SL_REPORT(checks, event, data_channel_cut_short,
                  "The card closes a data channel with no answer to what it sent.");
}

const SlObserver sl_data_channel_rules = {.on = {SL_ON_TOOLKIT_MESSAGES(check_channel)}};

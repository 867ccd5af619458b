/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The keys, checksums and counters of secured packets (TS 102 225). */
#include "analysis/rules/family.h"
#include "card/remote.h"
#include "commands/remote/fields.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/secured-packet.h"
#include "keys/unpack.h"

#define REMEMBERED_COUNTERS 32

/* Bits 5 and 4 of the SPI, 5.1.1 */
#define COUNTER_MUST_BE_HIGHER 0x1000
#define COUNTER_MUST_BE_NEXT 0x1800

/* Table 5 */
enum {
    STATUS_OK = 0x00,
    STATUS_CHECKSUM_FAILED = 0x01,
    STATUS_CIPHERING_ERROR = 0x05,
    STATUS_RESPONSE_FOLLOWS = 0x0b,
};

SL_RULE(
    packet_key_wrong, SL_SEVERITY_WARNING, "TS 102 225 5.1.2",
    "The key of the keys file does not decipher a secured packet",
    "The packet's content stays unknown. Check the key set and the algorithm in its KIc against the keys file and the sender's settings.");
SL_RULE(
    packet_checksum_wrong, SL_SEVERITY_WARNING, "TS 102 225 5.1.3",
    "The checksum or CRC of a secured packet is wrong",
    "A card drops such a packet, often with no receipt. Check the key set and the algorithm in its KID against the keys file and the sender's settings.");
SL_RULE(
    packet_counter_low, SL_SEVERITY_WARNING, "TS 102 225 5.1.4",
    "The counter of a secured packet has not risen",
    "The card drops the packet. Raise the sender's counter above the last that the card accepted.");
SL_RULE(
    packet_counter_high, SL_SEVERITY_WARNING, "TS 102 225 5.1.4",
    "The counter of a secured packet skips a value",
    "The card drops this packet and those after it. Set the sender's counter to the card's plus one.");

/*
 * A card has a counter for each key set of a security domain. The trace does not show which TARs
 * share a domain, so only packets to one TAR are compared.
 */
typedef struct {
    uint32_t tar;
    unsigned key_set;
    uint64_t value;
    SlSequence accepted_at;
} Counter;

typedef struct {
    Counter counters[REMEMBERED_COUNTERS];
    size_t count;
    SlSequence last_packet_at;
} State;

/* What the tree says of a command packet and of the card's answer. */
typedef struct {
    const SlNode *command;
    const SlNode *status; /* nullptr if there is no answer, or it cannot be read */
    SlPacketSecurity security;
} Exchange;

static void forget_card(void *, const SlEvent *, void *state)
{
    *(State *)state = (State){.count = 0};
}

static bool has_value(const SlNode *packet, const SlField *field, uint64_t value)
{
    const SlNode *node = sl_node_find(packet, field);

    return node && node->number == value;
}

static bool has_status(const Exchange *exchange, uint64_t one, uint64_t other)
{
    return exchange->status &&
           (exchange->status->number == one || exchange->status->number == other);
}

static const char *who_is_at_fault(const Exchange *exchange)
{
    if (has_status(exchange, STATUS_OK, STATUS_RESPONSE_FOLLOWS))
        return "The card accepts it, so the keys file is at fault.";
    if (has_status(exchange, STATUS_CHECKSUM_FAILED, STATUS_CIPHERING_ERROR))
        return "The card refuses it too, so the sender is probably at fault.";
    return "Either the keys file or the sender has the wrong key.";
}

/* Gives whether it has found fault. */
static bool check_keys(SlChecks *checks, const SlEvent *event, const SlNode *packet,
                       SlPacketSecurity security, const char *what, const char *blame)
{
    bool has_wrong_checksum = has_value(packet, &sl_field_ota_checksum_valid, false);

    if (has_value(packet, &sl_field_ota_deciphering, SL_UNPACK_WRONG_KIC))
        SL_REPORT(checks, event, packet_key_wrong, "The key KIC%d does not decipher %s. %s",
                  security.kic >> 4, what, blame);
    else if (has_wrong_checksum && (security.spi & SL_SPI_INTEGRITY) == SL_SPI_REDUNDANCY_CHECK)
        SL_REPORT(checks, event, packet_checksum_wrong,
                  "The CRC of %s is wrong: it was damaged on its way, or made wrongly.", what);
    else if (has_wrong_checksum)
        SL_REPORT(checks, event, packet_checksum_wrong,
                  "The checksum of %s was not made with the key KID%d. %s", what, security.kid >> 4,
                  blame);
    else
        return false;
    return true;
}

static void check_receipt(SlChecks *checks, const SlEvent *event, const SlNode *receipt,
                          SlPacketSecurity security)
{
    check_keys(checks, event, receipt, security, "the card's receipt",
               "Either the keys file or the card has the wrong key.");
}

/*
 * Returns the key version that selects the counter (annex A.1). KID carries it with a redundancy
 * check too (5.1.3.2). An unused KIc or KID may be 0 (annex A.2).
 */
static unsigned get_key_version(SlPacketSecurity security)
{
    unsigned kic_version = security.kic >> 4, kid_version = security.kid >> 4;

    return kid_version && (security.spi & SL_SPI_INTEGRITY || !kic_version) ? kid_version
                                                                            : kic_version;
}

/* nullptr once there is no room for another. */
static Counter *counter_for(State *state, const Exchange *exchange)
{
    SlBytes tar = sl_node_find(exchange->command, &sl_field_ota_tar)->bytes;
    Counter wanted = {sl_big_endian(tar.data, tar.length),
                      .key_set = get_key_version(exchange->security)};

    for (size_t i = 0; i < state->count; i++)
        if (state->counters[i].tar == wanted.tar && state->counters[i].key_set == wanted.key_set)
            return &state->counters[i];
    if (state->count == REMEMBERED_COUNTERS)
        return nullptr;
    state->counters[state->count] = wanted;
    return &state->counters[state->count++];
}

static void check_counter(SlChecks *checks, const SlEvent *event, State *state,
                          const Exchange *exchange)
{
    const SlNode *given = sl_node_find(exchange->command, &sl_field_ota_counter);
    unsigned demand = exchange->security.spi & SL_SPI_COUNTER_CHECK;
    Counter *last =
        given && demand >= COUNTER_MUST_BE_HIGHER ? counter_for(state, exchange) : nullptr;

    if (!last)
        return;

    /* A packet that the card accepts has a valid counter, whichever counter the card has used. */
    bool is_accepted = has_status(exchange, STATUS_OK, STATUS_RESPONSE_FOLLOWS);
    bool is_comparable = last->accepted_at && !is_accepted;
    bool is_low = is_comparable && given->number <= last->value;
    /* Any packet in between may have taken the missing value, whatever its TAR. */
    bool is_high = is_comparable && demand == COUNTER_MUST_BE_NEXT &&
                   given->number > last->value + 1 && last->accepted_at == state->last_packet_at &&
                   last->accepted_at > checks->card->logical->reset_at &&
                   sl_is_complete_since(checks, last->accepted_at);

    if (is_low)
        SL_REPORT(checks, event, packet_counter_low,
                  "The sender is at fault: the counter of a secured packet for TAR %06x is no "
                  "higher than one that the card has accepted, so the packet counts as a replay.",
                  last->tar);
    else if (is_high)
        SL_REPORT(checks, event, packet_counter_high,
                  "The counter of a secured packet for TAR %06x must be one higher than the last, "
                  "and skips a value: the sender is at fault, or a message was lost.",
                  last->tar);

    /* With no receipt to go by, the card is taken to accept what simlens finds in order. */
    if (exchange->status ? is_accepted
                         : event->ok && !is_low && !is_high &&
                               has_value(exchange->command, &sl_field_ota_checksum_valid, true)) {
        last->value = given->number;
        last->accepted_at = checks->card->now;
    }
}

static void check_envelope(void *context, const SlEvent *event, void *data)
{
    SlChecks *checks = context;
    State *state = data;

    if (!event->remote || event->remote->awaits_parts)
        return;

    const SlNode *fields = sl_event_get_decoded(event)->tree.fields;
    const SlNode *response = sl_node_find(fields, &sl_field_ota_response_packet);
    Exchange exchange = {.command = sl_find_whole_packet(fields, &sl_field_ota_command_packet),
                         .status = sl_node_find(response, &sl_field_ota_status)};

    if (sl_find_packet_security(exchange.command, &exchange.security) &&
        !check_keys(checks, event, exchange.command, exchange.security, "a secured packet",
                    who_is_at_fault(&exchange))) {
        check_receipt(checks, event, response, exchange.security);
        check_counter(checks, event, state, &exchange);
    }
    state->last_packet_at = checks->card->now;
}

/* A receipt that goes out as a message of its own. */
static void check_fetch(void *checks, const SlEvent *event, void *)
{
    if (!event->remote || !event->remote->has_security)
        return;

    const SlNode *fields = sl_event_get_decoded(event)->tree.fields;
    check_receipt(checks, event, sl_find_whole_packet(fields, &sl_field_ota_response_packet),
                  event->remote->security);
}

const SlObserver sl_packet_security_rules = {
    .state_size = sizeof(State),
    .on = {[SL_ON_NEW_CARD] = forget_card,
           [SL_ON_ENVELOPE] = check_envelope,
           [SL_ON_FETCH] = check_fetch},
};

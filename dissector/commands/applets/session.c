/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Opening a GlobalPlatform secure channel: SCP02, and SCP03 of amendment D. */
#include "card/card.h"
#include "card/wrapping.h"
#include "commands/opaque.h"
#include "fields/items.h"

#define DIVERSIFICATION_SIZE 10
#define SHORT_CHALLENGE 8
#define LONG_CHALLENGE 16
#define SCP02 0x02
#define SCP03 0x03

SL_FIELD(scp, wanted_key_version, SL_UINT, "Key version asked for");
SL_FIELD(scp, host_challenge, SL_BYTES, "Host's challenge", .flags = SL_VOLATILE);
SL_FIELD(scp, diversification, SL_BYTES, "Key diversification data", .flags = SL_IDENTITY);
SL_FIELD(scp, key_version, SL_UINT, "Key version");
SL_FIELD(scp, protocol, SL_ENUM, "Protocol",
         .names = SL_NAMES({1, "SCP01"}, {SCP02, "SCP02"}, {SCP03, "SCP03"}));
SL_FIELD(scp, options, SL_UINT, "Options", .flags = SL_HEX);
SL_FIELD(scp, sequence_counter, SL_UINT, "Sequence counter", .flags = SL_VOLATILE);
SL_FIELD(scp, card_challenge, SL_BYTES, "Card's challenge", .flags = SL_VOLATILE);
SL_FIELD(scp, card_cryptogram, SL_BYTES, "Card's cryptogram", .flags = SL_VOLATILE | SL_SECRET);

static void read_card_challenge(SlReader *r, size_t size)
{
    sl_read(r, &f_scp_diversification, DIVERSIFICATION_SIZE);
    sl_read(r, &f_scp_key_version, 1);

    uint64_t protocol = sl_read(r, &f_scp_protocol, 1);
    if (protocol == SCP02) {
        sl_read(r, &f_scp_sequence_counter, 2);
        sl_read(r, &f_scp_card_challenge, SHORT_CHALLENGE - 2);
        sl_read(r, &f_scp_card_cryptogram, SHORT_CHALLENGE);
    } else if (protocol == SCP03) {
        sl_read(r, &f_scp_options, 1);
        sl_read(r, &f_scp_card_challenge, size);
        sl_read(r, &f_scp_card_cryptogram, size);
        if (sl_more(r))
            sl_read(r, &f_scp_sequence_counter, 3);
    }
}

static void decode_initialize_update(SlCommandReaders *readers)
{
    sl_add_uint(&readers->header, &f_scp_wanted_key_version, sl_p1(readers));
    if (sl_more(&readers->request))
        sl_read(&readers->request, &f_scp_host_challenge, SL_REST);
    if (sl_more(&readers->response))
        read_card_challenge(&readers->response, readers->event->header.p3);
    sl_set_summary(&readers->header,
                   "[{protocol}, key version {key_version}|key version {wanted_key_version}]");
}

/* The protocol's number stands after the key's version, and gives the length. */
static bool can_challenge(SlCard *, const SlApdu *apdu)
{
    size_t length = apdu->response.length, at_protocol = DIVERSIFICATION_SIZE + 1;
    size_t shortest = at_protocol + 1 + 2 * apdu->request.length;

    if (length < shortest)
        return false;
    if (apdu->response.data[at_protocol] == SCP03)
        return length == shortest + 1 || length == shortest + 1 + 3;
    return length == shortest;
}

SL_FIELD(scp, has_command_mac, SL_BOOL, "C-MAC");
SL_FIELD(scp, encrypts_commands, SL_BOOL, "C-DECRYPTION");
SL_FIELD(scp, has_response_mac, SL_BOOL, "R-MAC");
SL_FIELD(scp, encrypts_responses, SL_BOOL, "R-ENCRYPTION");
SL_FIELD(scp, host_cryptogram, SL_BYTES, "Host's cryptogram", .flags = SL_VOLATILE | SL_SECRET);

/* Without GlobalPlatform's secure messaging, it is the command of ISO/IEC 7816-4. */
static void decode_external_authenticate(SlCommandReaders *readers)
{
    static const SlItem level[] = {
        {&f_scp_has_command_mac, .mask = SL_LEVEL_COMMAND_MAC},
        {&f_scp_encrypts_commands, .mask = SL_LEVEL_COMMAND_ENCRYPTION},
        {&f_scp_has_response_mac, .mask = SL_LEVEL_RESPONSE_MAC},
        {&f_scp_encrypts_responses, .mask = SL_LEVEL_RESPONSE_ENCRYPTION},
        SL_END,
    };

    if (readers->event->wrapping.mac_size) {
        sl_add_bits(&readers->header, level, sl_p1(readers));
        if (sl_more(&readers->request))
            sl_read(&readers->request, &f_scp_host_cryptogram, SL_REST);
        sl_set_summary(&readers->header, readers->event->header.p1
                                             ? "[{has_command_mac}][, {encrypts_commands}]"
                                               "[, {has_response_mac}][, {encrypts_responses}]"
                                             : "no secure messaging");
    }
    sl_decode_opaque(readers);
}

static void track_initialize_update(SlCard *card, SlEvent *event)
{
    sl_card_channel(card, event)->secure_channel = (SlWrapping){0};
}

static void track_external_authenticate(SlCard *card, SlEvent *event)
{
    sl_card_channel(card, event)->secure_channel =
        (SlWrapping){event->header.p1, event->ok ? event->wrapping.mac_size : 0, false};
}

/* Purses use this instruction too, with other lengths. */
static bool holds_challenge(const SlFile *, const SlHeader *header)
{
    return header->p2 == 0 && (header->p3 == SHORT_CHALLENGE || header->p3 == LONG_CHALLENGE);
}

static const SlCommand commands[] = {
    {0x50, "INITIALIZE UPDATE", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET,
     .track = track_initialize_update, .decode = decode_initialize_update, .fits = holds_challenge,
     .can_return = can_challenge},
    {SL_INS_EXTERNAL_AUTHENTICATE, "EXTERNAL AUTHENTICATE", SL_CLASS_ISO | SL_CLASS_ETSI,
     SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET, .track = track_external_authenticate,
     .decode = decode_external_authenticate, .can_return = sl_returns_objects},
};
SL_COMMANDS(commands);

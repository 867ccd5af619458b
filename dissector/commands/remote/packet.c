/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/remote/packet.h"

#include "commands/remote/tar.h"

/* Where the TAR stands: tables 2 and 4. */
#define TAR_IN_COMMAND 7
#define TAR_IN_RECEIPT 3

static uint32_t tar_at(SlBytes packet, size_t offset)
{
    return packet.length < offset + SL_TAR_SIZE ? SL_NO_TAR
                                                : sl_big_endian(packet.data + offset, SL_TAR_SIZE);
}

static SlScriptPurpose purpose_of_tar(uint32_t tar)
{
    SlTarKind kind = sl_tar_kind(tar);

    if (sl_tar_manages_files(kind))
        return SL_FOR_FILES;
    return sl_tar_is_security_domain(kind) ? SL_FOR_DOMAIN : SL_FOR_UNKNOWN;
}

SlCommandPacket sl_command_packet(SlArena *arena, const SlCommandIndex *commands,
                                  const SlCardKeys *keys, SlBytes bytes)
{
    SlUnpacked unpacked = sl_unpack_command(arena, keys, bytes);
    SlBytes message = unpacked.message;
    SlCommandPacket packet = {.tar = tar_at(bytes, TAR_IN_COMMAND),
                              .security = unpacked.security,
                              .counter = unpacked.counter,
                              .was_ciphered = unpacked.was_ciphered};
    SlScriptPurpose of_tar = purpose_of_tar(packet.tar);

    if (sl_script_format(message) != SL_NO_SCRIPT)
        packet.purpose = of_tar != SL_FOR_UNKNOWN ? of_tar : sl_guess_purpose(commands, message);
    if (packet.purpose != SL_FOR_UNKNOWN)
        packet.script = g_bytes_new(message.data, message.length);
    packet.has_answer =
        packet.script || (unpacked.state != SL_UNPACKED && of_tar != SL_FOR_UNKNOWN);
    return packet;
}

void sl_command_packet_clear(SlCommandPacket *packet)
{
    g_clear_pointer(&packet->script, g_bytes_unref);
}

SlBytes sl_packet_script(const SlCommandPacket *packet)
{
    if (!packet->script)
        return (SlBytes){nullptr, 0};
    return (SlBytes){g_bytes_get_data(packet->script, nullptr), g_bytes_get_size(packet->script)};
}

/* A status beyond those of table 5 is proprietary, and may mean anything. */
static SlReceipt receipt_of(SlUnpacked unpacked, uint32_t tar, bool has_answer)
{
    SlReceipt receipt = {tar, SL_NO_VERDICT, .was_ciphered = unpacked.was_ciphered};

    if (unpacked.state != SL_UNPACKED || unpacked.status > SL_RECEIPT_BY_USSD)
        return receipt;
    if (unpacked.status == SL_RECEIPT_OK)
        receipt.verdict = SL_ACCEPTED;
    else
        receipt.verdict =
            sl_receipt_is_provisional(unpacked.status) ? SL_VERDICT_FOLLOWS : SL_REJECTED;
    if (receipt.verdict == SL_ACCEPTED && has_answer)
        receipt.answer = unpacked.message;
    return receipt;
}

bool sl_receipt_for(SlArena *arena, const SlCardKeys *keys, const SlCommandPacket *packet,
                    SlBytes bytes, SlReceipt *receipt)
{
    if (bytes.length == 0 || tar_at(bytes, TAR_IN_RECEIPT) != packet->tar)
        return false;

    SlUnpacked unpacked = sl_unpack_response(arena, keys, packet->security, bytes);

    /* A card that rejects a packet may give a counter of zero (4.1). */
    if (unpacked.counter && packet->counter && unpacked.counter != packet->counter)
        return false;
    *receipt = receipt_of(unpacked, packet->tar, packet->has_answer);
    return true;
}

SlReceipt sl_lone_receipt(SlArena *arena, SlBytes bytes)
{
    uint32_t tar = tar_at(bytes, TAR_IN_RECEIPT);

    return receipt_of(sl_unpack_response(arena, nullptr, SL_UNKNOWN_SECURITY, bytes), tar,
                      purpose_of_tar(tar) != SL_FOR_UNKNOWN);
}

static SlRange append_bytes(uint8_t *to, size_t *length, SlBytes bytes)
{
    SlRange range = {(uint32_t)*length, (uint32_t)bytes.length};

    if (bytes.length > 0)
        memcpy(to + *length, bytes.data, bytes.length);
    *length += bytes.length;
    return range;
}

void sl_attach_remote(SlArena *arena, SlEvent *event, SlSmsUserData message,
                      const SlCommandPacket *packet, SlBytes script, SlReceipt receipt)
{
    bool has_parts = message.header.parts > 1;
    SlBytes joined = {message.data.data, has_parts ? message.data.length : 0};
    uint8_t *bytes = sl_arena_alloc(arena, script.length + receipt.answer.length + joined.length);
    SlRemote *remote = sl_arena_alloc(arena, sizeof(SlRemote));
    size_t length = 0;

    *remote = (SlRemote){.parts = message.header.parts,
                         .awaits_parts = has_parts && joined.length == 0,
                         .format = sl_script_format(script)};
    remote->script = append_bytes(bytes, &length, script);
    remote->answer = append_bytes(bytes, &length, receipt.answer);
    remote->packet = append_bytes(bytes, &length, joined);
    if (packet) {
        remote->security = packet->security;
        remote->has_security = true;
        remote->was_ciphered = packet->was_ciphered || receipt.was_ciphered;
    }
    event->joined = (SlBytes){length ? bytes : nullptr, length};
    event->remote = remote;
}

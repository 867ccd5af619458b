/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/simtrace.h"

#include "input/capture/splitter.h"
/* Class, type, sequence number, slot, two spare bytes, and the length with this header. */
#define HEADER_SIZE 8
/* Before the bytes of a TPDU: four of flags, and two of length. */
#define DATA_HEADER_SIZE 6
#define MAX_MESSAGE_SIZE 1024 /* the firmware's buffers hold 280 bytes */

/* Endpoints 1 to 3 are one card's, and 4 to 6 another's: out, in and interrupt. */
#define ENDPOINTS_PER_CARD 3
#define ENDPOINT_GROUPS 5
#define MAX_SLOTS 8

#define MESSAGE(class, type) ((class) << 8 | (type))
enum {
    GENERIC_BOARD_INFO = MESSAGE(0, 1),
    EMULATION_TO_PHONE = MESSAGE(1, 1),
    EMULATION_SET_ATR = MESSAGE(1, 2),
    EMULATION_STATUS = MESSAGE(1, 4),
    EMULATION_FROM_PHONE = MESSAGE(1, 6),
    EMULATION_PPS = MESSAGE(1, 7),
    SNIFFER_CHANGE = MESSAGE(3, 0),
    SNIFFER_ATR = MESSAGE(3, 2),
    SNIFFER_PPS = MESSAGE(3, 3),
    SNIFFER_TPDU = MESSAGE(3, 4),
};

enum {
    CHANGE_ENDS_SESSION = 0x0f, /* inserted, ejected, reset asserted or released */
    SNIFFER_FIRST_ERROR_BIT = 5,
    DATA_HAS_HEADER = 1 << 0,
    DATA_IS_FINAL = 1 << 1,
    DATA_THEN_SEND = 1 << 2,
    DATA_THEN_RECEIVE = 1 << 3,
    STATUS_HAS_POWER = 1 << 0,
    STATUS_IN_RESET = 1 << 4,
};

typedef struct {
    Slot *slot;
    bool is_down; /* in reset or without power, by the last status */
} Card;

struct Simtrace {
    Feed *feed;
    unsigned bus, device;
    bool is_recognised;
    uint64_t skipped;
    Splitter splitters[2][16]; /* by direction and endpoint */
    Card cards[ENDPOINT_GROUPS][MAX_SLOTS];
};

Simtrace *simtrace_new(Feed *feed, unsigned bus, unsigned device)
{
    Simtrace *simtrace = g_new0(Simtrace, 1);

    simtrace->feed = feed;
    simtrace->bus = bus;
    simtrace->device = device;
    return simtrace;
}

void simtrace_free(Simtrace *simtrace)
{
    for (size_t i = 0; i < G_N_ELEMENTS(simtrace->splitters[0]); i++) {
        splitter_clear(&simtrace->splitters[0][i]);
        splitter_clear(&simtrace->splitters[1][i]);
    }
    for (size_t group = 0; group < ENDPOINT_GROUPS; group++)
        for (size_t i = 0; i < MAX_SLOTS; i++)
            slot_free(simtrace->cards[group][i].slot);
    g_free(simtrace);
}

static bool carries_data(uint32_t kind)
{
    return kind == EMULATION_TO_PHONE || kind == EMULATION_FROM_PHONE ||
           (kind >= SNIFFER_ATR && kind <= SNIFFER_TPDU);
}

/* Types that a later firmware adds are passed over. */
static size_t measure(SlBytes bytes)
{
    if (bytes.length < HEADER_SIZE)
        return HEADER_IS_INCOMPLETE;

    uint32_t kind = sl_big_endian(bytes.data, 2);
    size_t size = sl_little_endian(bytes.data + 6, 2);
    if (bytes.data[0] > 3 || bytes.data[1] > 15 || bytes.data[3] >= MAX_SLOTS || bytes.data[4] ||
        bytes.data[5] || size < HEADER_SIZE || size > MAX_MESSAGE_SIZE)
        return NO_MESSAGE;
    /* Zeros are common in a TPDU, so after a loss they must not pass for a header. */
    if (kind < GENERIC_BOARD_INFO)
        return NO_MESSAGE;
    if (!carries_data(kind))
        return size <= 64 || kind == GENERIC_BOARD_INFO ? size : NO_MESSAGE;
    if (size < HEADER_SIZE + DATA_HEADER_SIZE)
        return NO_MESSAGE;
    if (bytes.length < HEADER_SIZE + DATA_HEADER_SIZE)
        return HEADER_IS_INCOMPLETE;

    const uint8_t *body = bytes.data + HEADER_SIZE;
    bool is_consistent = sl_little_endian(body, 4) <= UINT16_MAX &&
                         HEADER_SIZE + DATA_HEADER_SIZE + sl_little_endian(body + 4, 2) == size;
    return is_consistent ? size : NO_MESSAGE;
}

static const char *damage_of(uint32_t flags)
{
    for (unsigned i = 0; i < SL_SIMTRACE_ERROR_COUNT; i++)
        if (flags >> (SNIFFER_FIRST_ERROR_BIT + i) & 1)
            return sl_sniffer_error(i + 1);
    return flags ? "the sniffer has flagged it" : nullptr;
}

static void give(Slot *slot, SlPacketKind kind, SlBytes bytes, const char *damage)
{
    slot_give(slot, slot->feed->now, (SlPacket){.kind = kind, .payload = bytes, .damage = damage});
}

/* The host sends a procedure byte and the response, and then the status word as the final part. */
static void take_answer(Slot *slot, uint32_t flags, SlBytes data)
{
    if (flags & DATA_IS_FINAL)
        slot_end_answer(slot, sl_bytes_from(data, data.length > SL_STATUS_SIZE));
    else if (!(flags & DATA_THEN_RECEIVE))
        slot_continue_answer(slot, sl_bytes_from(data, (flags & DATA_THEN_SEND) != 0));
}

static void take_data(Slot *slot, uint32_t kind, uint32_t flags, SlBytes data)
{
    if (kind == EMULATION_TO_PHONE)
        take_answer(slot, flags, data);
    else if (kind == EMULATION_FROM_PHONE && flags & DATA_HAS_HEADER)
        slot_begin_command(slot, slot->feed->now, data);
    else if (kind == EMULATION_FROM_PHONE)
        slot_continue_command(slot, data);
    else if (kind == SNIFFER_TPDU)
        give(slot, SL_PACKET_APDU, data, damage_of(flags));
    else if (kind == SNIFFER_ATR)
        give(slot, SL_PACKET_ATR, data, damage_of(flags));
    else /* The sniffer has one message type for a PPS request and its response. */
        give(slot, slot_expects_pps_response(slot) ? SL_PACKET_PPS_RESPONSE : SL_PACKET_PPS, data,
             damage_of(flags));
}

/* A length, and six bytes each for the request and the response. */
static void take_emulated_pps(Slot *slot, SlBytes body)
{
    if (body.length < 13 || body.data[0] > 6)
        return;
    give(slot, SL_PACKET_PPS, (SlBytes){body.data + 1, body.data[0]}, nullptr);
    give(slot, SL_PACKET_PPS_RESPONSE, (SlBytes){body.data + 7, body.data[0]}, nullptr);
}

static void take_status(Card *card, uint32_t flags)
{
    bool is_down = flags & STATUS_IN_RESET || !(flags & STATUS_HAS_POWER);

    if (is_down || card->is_down)
        slot_announce_reset(card->slot);
    card->is_down = is_down;
}

static unsigned group_of(uint8_t endpoint)
{
    return (MAX(endpoint & 0x0fU, 1) - 1) / ENDPOINTS_PER_CARD;
}

static void take_message(Simtrace *simtrace, uint8_t endpoint, SlBytes message)
{
    uint32_t kind = sl_big_endian(message.data, 2);
    SlBytes body = sl_bytes_from(message, HEADER_SIZE);
    uint32_t flags = sl_little_endian(body.data, MIN(body.length, 4));
    unsigned group = group_of(endpoint);
    Card *card = &simtrace->cards[group][message.data[3]];

    if (!card->slot)
        card->slot = slot_new(simtrace->feed, "usb%u.%u.%u:%u", simtrace->bus, simtrace->device,
                              group * ENDPOINTS_PER_CARD + 2, message.data[3]);
    if (carries_data(kind)) {
        SlBytes data = sl_bytes_from(body, DATA_HEADER_SIZE);

        simtrace->is_recognised |= data.length >= 4;
        if (simtrace->is_recognised)
            take_data(card->slot, kind, flags, data);
    } else if (kind == SNIFFER_CHANGE && flags & CHANGE_ENDS_SESSION) {
        slot_announce_reset(card->slot);
    } else if (kind == EMULATION_STATUS && body.length >= 4) {
        take_status(card, flags);
    } else if (kind == EMULATION_SET_ATR && body.length > 0 && body.data[0] < body.length) {
        simtrace->is_recognised |= sl_is_atr((SlBytes){body.data + 1, body.data[0]});
        slot_insert_card(card->slot, (SlBytes){body.data + 1, body.data[0]});
    } else if (kind == EMULATION_PPS) {
        simtrace->is_recognised |= body.length == 13 && body.data[0] <= 6 &&
                                   sl_is_pps((SlBytes){body.data + 1, body.data[0]});
        if (simtrace->is_recognised)
            take_emulated_pps(card->slot, body);
    }
}

static void tell_cards_of_gap(Simtrace *simtrace, uint8_t endpoint, const char *why)
{
    for (size_t i = 0; i < MAX_SLOTS && simtrace->is_recognised; i++) {
        Slot *slot = simtrace->cards[group_of(endpoint)][i].slot;

        if (slot && (slot->has_traffic || slot->reset.frame || slot_waits(slot)))
            slot_report_gap(slot, why);
    }
}

static Splitter *splitter_of(Simtrace *simtrace, uint8_t endpoint)
{
    return &simtrace->splitters[endpoint >> 7][endpoint & 0x0f];
}

void simtrace_report_gap(Simtrace *simtrace, uint8_t endpoint, const char *why)
{
    splitter_clear(splitter_of(simtrace, endpoint));
    tell_cards_of_gap(simtrace, endpoint, why);
}

/* Such a header states its length twice, so it is unlikely to be a part of another message. */
static bool begins_with_data_message(SlBytes bytes)
{
    size_t size = measure(bytes);

    return size != NO_MESSAGE && size != HEADER_IS_INCOMPLETE &&
           carries_data(sl_big_endian(bytes.data, 2));
}

void simtrace_feed(Simtrace *simtrace, uint8_t endpoint, SlBytes bytes)
{
    Splitter *splitter = splitter_of(simtrace, endpoint);
    SlBytes message;

    if (splitter_waits(splitter) && begins_with_data_message(bytes))
        simtrace_report_gap(simtrace, endpoint, "the end of a USB message is missing");
    splitter_add(splitter, bytes);
    for (bool has_message = true; has_message;) {
        has_message = splitter_next(splitter, measure, &message);

        size_t skipped = splitter_take_skipped(splitter);
        simtrace->skipped += skipped;
        if (skipped > 0)
            tell_cards_of_gap(simtrace, endpoint, "the USB stream has a gap here");
        if (has_message)
            take_message(simtrace, endpoint, message);
    }
}

uint64_t simtrace_count_skipped(const Simtrace *simtrace)
{
    return simtrace->skipped;
}

bool simtrace_is_recognised(const Simtrace *simtrace)
{
    return simtrace->is_recognised;
}

void simtrace_finish(Simtrace *simtrace)
{
    for (unsigned i = 0; i < 2 * G_N_ELEMENTS(simtrace->splitters[0]); i++) {
        uint8_t endpoint = (uint8_t)(i % 2 << 7 | i / 2);

        if (splitter_waits(splitter_of(simtrace, endpoint)))
            simtrace_report_gap(simtrace, endpoint, "the end of a USB message is missing");
    }
    for (size_t group = 0; group < ENDPOINT_GROUPS; group++)
        for (size_t i = 0; i < MAX_SLOTS; i++)
            if (simtrace->cards[group][i].slot)
                slot_finish(simtrace->cards[group][i].slot);
}

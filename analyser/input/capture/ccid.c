/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/ccid.h"

#include "input/capture/splitter.h"
#include "input/capture/t1.h"

#define HEADER_SIZE 10
#define MAX_DATA_SIZE 65544
#define MAX_CARDS 32
#define ENDPOINT_IN 0x80

/* After the type and four bytes of length. */
enum {
    AT_SLOT = 5,
    AT_SEQUENCE = 6,
    AT_STATUS = 7,        /* of an answer */
    AT_COMMAND_CHAIN = 8, /* wLevelParameter */
    AT_ANSWER_CHAIN = 9,
};

enum {
    FIRST_COMMAND = 0x61,
    POWER_ON = 0x62,
    TRANSFER_BLOCK = 0x6f,
    LAST_COMMAND = 0x73,
    DATA_BLOCK = 0x80,
    LAST_ANSWER = 0x84,
};

enum {
    STATUS_FAILED = 0x40,
    STATUS_NEEDS_TIME = 0x80, /* another answer follows */
    CHAIN_GOES_ON = 0x01,
    CHAIN_CONTINUES = 0x02,
    CHAIN_SEND_NEXT = 0x10, /* an empty message, which asks the other side for its next part */
};

/* A reader may have several interfaces, each with its endpoints and its slots. */
typedef struct {
    Slot *slot;
    uint8_t number;
    uint8_t out_endpoint;
    uint8_t in_endpoint; /* 0 until it has answered */
    GByteArray *request; /* the last message; it is read when its answer has come */
    Moment asked;        /* its frame is 0 from then on */
    bool uses_t1;
    T1 t1;
} Card;

struct Ccid {
    Feed *feed;
    unsigned bus, device;
    bool is_recognised;
    Splitter splitters[2][16]; /* by direction and endpoint */
    uint8_t sequences[16];     /* the last that went to each endpoint */
    Card cards[MAX_CARDS];
    size_t card_count;
};

Ccid *ccid_new(Feed *feed, unsigned bus, unsigned device)
{
    Ccid *ccid = g_new0(Ccid, 1);

    ccid->feed = feed;
    ccid->bus = bus;
    ccid->device = device;
    return ccid;
}

static size_t measure(SlBytes bytes)
{
    uint8_t type = bytes.data[0];

    if ((type < FIRST_COMMAND || type > LAST_COMMAND) && (type < DATA_BLOCK || type > LAST_ANSWER))
        return NO_MESSAGE;
    if (bytes.length < HEADER_SIZE)
        return HEADER_IS_INCOMPLETE;

    size_t length = sl_little_endian(bytes.data + 1, 4);
    return length <= MAX_DATA_SIZE && bytes.data[AT_SLOT] < MAX_CARDS ? HEADER_SIZE + length
                                                                      : NO_MESSAGE;
}

static SlBytes data_of_request(const Card *card)
{
    return sl_bytes_from((SlBytes){card->request->data, card->request->len}, HEADER_SIZE);
}

/* A reader for extended APDUs takes and gives them in parts. */
static void take_apdu(Card *card, uint8_t status, uint8_t answer_chain, SlBytes received)
{
    uint8_t chain = card->request->data[AT_COMMAND_CHAIN];
    Slot *slot = card->slot;

    if (chain & CHAIN_CONTINUES)
        slot_continue_command(slot, data_of_request(card));
    else if (chain != CHAIN_SEND_NEXT)
        slot_begin_command(slot, card->asked, data_of_request(card));

    if (status & STATUS_FAILED)
        slot_abandon_command(slot, "the reader reports a failure in place of an answer");
    else if (answer_chain & CHAIN_GOES_ON)
        slot_continue_answer(slot, received);
    else if (answer_chain != CHAIN_SEND_NEXT && !(chain & CHAIN_GOES_ON && received.length == 0))
        slot_end_answer(slot, received);
}

static void take_transfer(Card *card, uint8_t status, uint8_t answer_chain, SlBytes received)
{
    SlBytes sent = data_of_request(card);
    bool is_unchained = card->request->data[AT_COMMAND_CHAIN] == 0;

    /* The descriptor says which level a reader works at, but a capture may begin after it. */
    card->uses_t1 |= t1_is_block(sent) && t1_is_block(received);
    if (card->uses_t1 && t1_is_block(sent)) {
        t1_take(&card->t1, card->slot, card->asked, sent, received);
    } else if (is_unchained && sl_is_pps(sent)) {
        slot_give(card->slot, card->asked, (SlPacket){.kind = SL_PACKET_PPS, .payload = sent});
        if (received.length > 0)
            slot_give(card->slot, card->slot->feed->now,
                      (SlPacket){.kind = SL_PACKET_PPS_RESPONSE, .payload = received});
    } else if (!is_unchained || sent.length == 0 || sent.data[0] != 0xff) {
        /* Class FF is for the reader itself (PC/SC part 3). */
        take_apdu(card, status, answer_chain, received);
    }
}

/* The command is left waiting in the slot, as if its answer had begun. The slot reports it. */
static void take_unanswered(const Ccid *ccid, Card *card)
{
    if (card->asked.frame && ccid->is_recognised && card->request->data[0] == TRANSFER_BLOCK)
        take_transfer(card, 0, CHAIN_GOES_ON, (SlBytes){0});
    else if (card->asked.frame && ccid->is_recognised && card->request->data[0] == POWER_ON)
        slot_announce_reset(card->slot);
    card->asked.frame = 0;
}

static void tell_cards_of_gap(Ccid *ccid, uint8_t endpoint, const char *why)
{
    for (Card *card = ccid->cards; card < ccid->cards + ccid->card_count; card++) {
        if (endpoint != card->out_endpoint && endpoint != card->in_endpoint)
            continue;
        take_unanswered(ccid, card);
        if (card->slot->has_traffic || slot_waits(card->slot))
            slot_report_gap(card->slot, why);
        card->t1 = (T1){0};
    }
}

static Card *find_card(Ccid *ccid, uint8_t endpoint, uint8_t number)
{
    Card *card = ccid->cards;

    for (; card < ccid->cards + ccid->card_count; card++)
        if (card->out_endpoint == endpoint && card->number == number)
            return card;
    if (ccid->card_count == MAX_CARDS)
        return nullptr;
    ccid->card_count++;
    card->slot = slot_new(ccid->feed, "usb%u.%u.%u:%u", ccid->bus, ccid->device, endpoint, number);
    card->slot->misses_traffic = true; /* a host's programs do not start a card as a phone must */
    card->number = number;
    card->out_endpoint = endpoint;
    card->request = g_byte_array_new();
    return card;
}

/*
 * A driver counts its messages, for the reader or for each slot. A long jump to 0 is no loss, but a
 * driver that has started again.
 */
static bool skips_a_number(const Ccid *ccid, const Card *card, uint8_t sequence)
{
    uint8_t step = (uint8_t)(sequence - ccid->sequences[card->out_endpoint]);

    return card->request->len > 0 && step > 1 && step < (sequence == 0 ? 8 : 128) &&
           (uint8_t)(sequence - card->request->data[AT_SEQUENCE]) != 1;
}

static void take_command(Ccid *ccid, uint8_t endpoint, SlBytes message)
{
    Card *card = find_card(ccid, endpoint, message.data[AT_SLOT]);

    if (!card)
        return;
    take_unanswered(ccid, card);
    if (message.data[0] != POWER_ON && skips_a_number(ccid, card, message.data[AT_SEQUENCE]))
        tell_cards_of_gap(ccid, endpoint, "the capture lacks messages to the reader here");
    ccid->sequences[endpoint] = message.data[AT_SEQUENCE];
    card->asked = ccid->feed->now;
    g_byte_array_set_size(card->request, 0);
    g_byte_array_append(card->request, message.data, (guint)message.length);
}

static Card *find_asker(Ccid *ccid, uint8_t endpoint, SlBytes answer)
{
    for (Card *card = ccid->cards; card < ccid->cards + ccid->card_count; card++)
        if (card->asked.frame && card->number == answer.data[AT_SLOT] &&
            card->request->data[AT_SEQUENCE] == answer.data[AT_SEQUENCE] &&
            (!card->in_endpoint || card->in_endpoint == endpoint))
            return card;
    return nullptr;
}

static void take_answer(Ccid *ccid, uint8_t endpoint, SlBytes message)
{
    Card *card = find_asker(ccid, endpoint, message);
    SlBytes received = sl_bytes_from(message, HEADER_SIZE);
    uint8_t status = message.data[AT_STATUS];
    bool has_data = message.data[0] == DATA_BLOCK && received.length > 0;

    if (!card && has_data)
        tell_cards_of_gap(ccid, endpoint, "the capture lacks the command that was answered here");
    if (!card || status & STATUS_NEEDS_TIME)
        return;
    card->in_endpoint = endpoint;

    if (card->request->data[0] == POWER_ON && has_data && !(status & STATUS_FAILED)) {
        ccid->is_recognised |= sl_is_atr(received);
        card->uses_t1 = false;
        card->t1 = (T1){0};
        if (ccid->is_recognised)
            slot_give(card->slot, ccid->feed->now,
                      (SlPacket){.kind = SL_PACKET_ATR, .payload = received});
    } else if (card->request->data[0] == TRANSFER_BLOCK) {
        ccid->is_recognised |= message.data[0] == DATA_BLOCK && data_of_request(card).length >= 4;
        if (ccid->is_recognised)
            take_transfer(card, status, message.data[AT_ANSWER_CHAIN], received);
    }
    card->asked.frame = 0;
}

static Splitter *splitter_of(Ccid *ccid, uint8_t endpoint)
{
    return &ccid->splitters[endpoint >> 7][endpoint & 0x0f];
}

void ccid_report_gap(Ccid *ccid, uint8_t endpoint, const char *why)
{
    splitter_clear(splitter_of(ccid, endpoint));
    tell_cards_of_gap(ccid, endpoint, why);
}

/* The header is too plain to be searched for, so after a loss only a new transfer begins one. */
void ccid_feed(Ccid *ccid, uint8_t endpoint, SlBytes bytes)
{
    static const char gap[] = "the USB stream has a gap here";
    Splitter *splitter = splitter_of(ccid, endpoint);
    size_t size = measure(bytes);
    SlBytes message;

    if (splitter_waits(splitter) ? size == bytes.length : size == NO_MESSAGE)
        ccid_report_gap(ccid, endpoint, gap);
    if (!splitter_waits(splitter) && size == NO_MESSAGE)
        return;
    splitter_add(splitter, bytes);
    while (splitter_next(splitter, measure, &message) && splitter->skipped == 0) {
        if (endpoint & ENDPOINT_IN && message.data[0] >= DATA_BLOCK)
            take_answer(ccid, endpoint, message);
        else if (!(endpoint & ENDPOINT_IN) && message.data[0] < DATA_BLOCK)
            take_command(ccid, endpoint, message);
    }
    if (splitter_take_skipped(splitter) > 0)
        ccid_report_gap(ccid, endpoint, gap);
}

bool ccid_is_recognised(const Ccid *ccid)
{
    return ccid->is_recognised;
}

void ccid_free(Ccid *ccid)
{
    for (Card *card = ccid->cards; card < ccid->cards + ccid->card_count; card++) {
        take_unanswered(ccid, card);
        slot_finish(card->slot);
        slot_free(card->slot);
        g_byte_array_unref(card->request);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(ccid->splitters[0]); i++) {
        splitter_clear(&ccid->splitters[0][i]);
        splitter_clear(&ccid->splitters[1][i]);
    }
    g_free(ccid);
}

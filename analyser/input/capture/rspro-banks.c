/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/rspro-banks.h"

#define MAX_SLOTS 4096

enum {
    TAG_INTEGER = 0x02,
    TAG_BYTES = 0x04,
    TAG_SEQUENCE = 0x30,
    TAG_MESSAGE = 0xa2,
    TAG_SET_ATR = 0xaa,
    TAG_COMMAND = 0xac,
    TAG_ANSWER = 0xad,
    TAG_CLIENT_STATUS = 0xae,
    TAG_RESET_LINE = 0x80,
    TAG_POWER_LINE = 0x81,
    TAG_CLOCK_LINE = 0x82,
};

typedef struct {
    Slot *slot;
    bool has_stopped_clock; /* while it kept its power, and was not reset */
} Card;

typedef struct {
    Moment moment;
    uint8_t atr[MAX_ATR_SIZE];
    size_t length;
} Insertion;

struct Banks {
    Feed *feed;
    GHashTable *cards; /* by bank slot */
    GPtrArray *cards_in_order;
    GHashTable *insertions; /* by client slot: an ATR does not say which card it is of */
};

Banks *banks_new(Feed *feed)
{
    Banks *banks = g_new0(Banks, 1);

    banks->feed = feed;
    banks->cards = g_hash_table_new(nullptr, nullptr);
    banks->cards_in_order = g_ptr_array_new_with_free_func(g_free);
    banks->insertions = g_hash_table_new_full(nullptr, nullptr, nullptr, g_free);
    return banks;
}

void banks_free(Banks *banks)
{
    for (guint i = 0; i < banks->cards_in_order->len; i++) {
        Card *card = g_ptr_array_index(banks->cards_in_order, i);

        slot_finish(card->slot);
        slot_free(card->slot);
    }
    g_ptr_array_unref(banks->cards_in_order);
    g_hash_table_unref(banks->cards);
    g_hash_table_unref(banks->insertions);
    g_free(banks);
}

/* Takes an object from the front. RSPRO has one byte of tag, and a frame at most two of length. */
static bool take_object(SlBytes *rest, uint8_t *tag, SlBytes *value)
{
    if (rest->length < 2)
        return false;

    size_t length_size = rest->data[1] & 0x80 ? rest->data[1] & 0x7fU : 0;
    if (length_size > 2 || rest->length < 2 + length_size)
        return false;
    *tag = rest->data[0];
    value->data = rest->data + 2 + length_size;
    value->length = length_size ? sl_big_endian(rest->data + 2, length_size) : rest->data[1];
    if (value->length > rest->length - 2 - length_size)
        return false;
    *rest = sl_bytes_from(*rest, 2 + length_size + value->length);
    return true;
}

/* Takes objects up to the first with this tag. */
static bool find_object(SlBytes *rest, uint8_t wanted, SlBytes *value)
{
    for (uint8_t tag; take_object(rest, &tag, value);)
        if (tag == wanted)
            return true;
    return false;
}

/* The number of the bank or the client in the upper half, and that of its slot in the lower. */
static bool take_slot(SlBytes *rest, uint32_t *slot)
{
    SlBytes pair, owner, number;

    if (!find_object(rest, TAG_SEQUENCE, &pair) || !find_object(&pair, TAG_INTEGER, &owner) ||
        !find_object(&pair, TAG_INTEGER, &number) || owner.length > 2 || number.length > 2)
        return false;
    *slot =
        sl_big_endian(owner.data, owner.length) << 16 | sl_big_endian(number.data, number.length);
    return true;
}

static bool line_is_active(SlBytes lines, uint8_t tag, bool if_not_given)
{
    SlBytes value;

    return find_object(&lines, tag, &value) && value.length == 1 ? value.data[0] : if_not_given;
}

/* A client reports each change of its lines. Only stopping and restarting the clock is no reset. */
static void take_lines(Card *card, SlBytes lines)
{
    bool is_up = line_is_active(lines, TAG_POWER_LINE, true) &&
                 !line_is_active(lines, TAG_RESET_LINE, false);
    bool has_clock = line_is_active(lines, TAG_CLOCK_LINE, true);

    if (!is_up || (has_clock && !card->has_stopped_clock))
        slot_announce_reset(card->slot);
    card->has_stopped_clock = is_up && !has_clock;
}

static Card *find_card(Banks *banks, uint32_t bank, uint32_t client)
{
    /* All past the limit share a card; long before, the senders have become too many. */
    if (banks->cards_in_order->len >= MAX_SLOTS &&
        !g_hash_table_contains(banks->cards, GUINT_TO_POINTER(bank)))
        return g_ptr_array_index(banks->cards_in_order, MAX_SLOTS - 1);

    Card *card = g_hash_table_lookup(banks->cards, GUINT_TO_POINTER(bank));
    if (!card) {
        card = g_new0(Card, 1);
        card->slot = slot_new(banks->feed, "B%u:%u", bank >> 16, bank & UINT16_MAX);
        g_hash_table_insert(banks->cards, GUINT_TO_POINTER(bank), card);
        g_ptr_array_add(banks->cards_in_order, card);
    }

    const Insertion *insertion = g_hash_table_lookup(banks->insertions, GUINT_TO_POINTER(client));
    if (insertion) {
        slot_insert_card(card->slot, (SlBytes){insertion->atr, insertion->length});
        card->slot->reset = insertion->moment;
        g_hash_table_remove(banks->insertions, GUINT_TO_POINTER(client));
    }
    return card;
}

static bool take_atr(Banks *banks, SlBytes body)
{
    uint32_t client;
    SlBytes atr;

    if (!take_slot(&body, &client) || !find_object(&body, TAG_BYTES, &atr))
        return false;
    if (g_hash_table_size(banks->insertions) < MAX_SLOTS) {
        Insertion *insertion = g_new0(Insertion, 1);

        insertion->moment = banks->feed->now;
        insertion->length = atr.length <= MAX_ATR_SIZE ? atr.length : 0;
        memcpy(insertion->atr, atr.data, insertion->length);
        g_hash_table_insert(banks->insertions, GUINT_TO_POINTER(client), insertion);
    }
    return true;
}

bool banks_take(Banks *banks, SlBytes bytes, Slot **slot)
{
    SlBytes pdu, choice, body, value;
    uint32_t from, to;
    uint8_t tag;

    *slot = nullptr;
    if (!find_object(&bytes, TAG_SEQUENCE, &pdu) || !find_object(&pdu, TAG_MESSAGE, &choice) ||
        !take_object(&choice, &tag, &body))
        return false;
    if (tag == TAG_SET_ATR)
        return take_atr(banks, body);
    if (tag != TAG_COMMAND && tag != TAG_ANSWER && tag != TAG_CLIENT_STATUS)
        return true;
    if (!take_slot(&body, &from) || !take_slot(&body, &to) ||
        !find_object(&body, tag == TAG_CLIENT_STATUS ? TAG_SEQUENCE : TAG_BYTES, &value))
        return false;

    /* The flags of a TPDU are never set: each message holds a whole command or answer. */
    Card *card = tag == TAG_ANSWER ? find_card(banks, from, to) : find_card(banks, to, from);
    if (tag == TAG_COMMAND)
        slot_begin_command(card->slot, banks->feed->now, value);
    else if (tag == TAG_ANSWER)
        slot_end_answer(card->slot, value);
    else
        take_lines(card, value);
    *slot = card->slot;
    return true;
}

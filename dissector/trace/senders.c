/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/senders.h"

#include <arpa/inet.h>

#include "wire/parts.h"

/* After this many new ports in a row, a host counts as one sniffer with a socket per packet. */
#define PORTS_TO_DECIDE 16

typedef struct {
    SlSource source;
    SlSenders *senders;
    SlTracker *tracker;
    SlParts parts;
    uint32_t packet_count; /* stops at 2: a second packet shows that the sender keeps its port */
    bool changes_ports;    /* then packets from any port of its host belong to this card */
    int64_t last_time;
    SlPacket first; /* a copy of its first packet, in case split_into_cards() starts it again */
} Card;

/*
 * A host that has sent each packet so far from a new port, say 5000, 5001 and 5002. That may be one
 * sniffer that opens a socket per packet, or three that have just started. If a port is used again,
 * they were three. Until that is known, `packets` holds all but the first.
 */
typedef struct {
    Card *card; /* that of the first port; nullptr if no host is undecided */
    SlPacket packets[PORTS_TO_DECIDE];
    size_t count;
    /* How many could not be held back, and went to `card` on the guess that it is one sniffer. */
    size_t fed;
} UndecidedHost;

struct SlSenders {
    const SlCatalogue *catalogue;
    SlTrackMode mode;
    SlEventHandler handler;
    void *user_data;
    GPtrArray *cards;
    GPtrArray *trackers; /* all that were ever made, since old events still point into them */
    Card *last;          /* the card that got the last packet */
    UndecidedHost undecided;
    bool is_replaying; /* a packet is being fed again, so its event must not be delivered twice */
};

static SlPacket copy_packet(const SlPacket *packet)
{
    SlPacket copy = *packet;

    copy.payload.data = g_memdup2(packet->payload.data, packet->payload.length);
    copy.target = nullptr; /* only sniffers change ports, and they give no targets */
    copy.part_count = 0;
    return copy;
}

static void free_card(gpointer data)
{
    Card *card = data;

    sl_parts_clear(&card->parts);
    g_free((void *)card->first.payload.data);
    g_free(card);
}

static void free_tracker(gpointer tracker)
{
    sl_tracker_free(tracker);
}

SlSenders *sl_senders_new(const SlCatalogue *catalogue, SlTrackMode mode, SlEventHandler handler,
                          void *user_data)
{
    SlSenders *senders = g_new0(SlSenders, 1);

    senders->catalogue = catalogue;
    senders->mode = mode;
    senders->handler = handler;
    senders->user_data = user_data;
    senders->cards = g_ptr_array_new_with_free_func(free_card);
    senders->trackers = g_ptr_array_new_with_free_func(free_tracker);
    return senders;
}

static void clear_undecided(UndecidedHost *undecided)
{
    for (size_t i = 0; i < undecided->count; i++)
        g_free((void *)undecided->packets[i].payload.data);
    undecided->card = nullptr;
    undecided->count = undecided->fed = 0;
}

void sl_senders_free(SlSenders *senders)
{
    if (!senders)
        return;
    clear_undecided(&senders->undecided);
    g_ptr_array_unref(senders->trackers);
    g_ptr_array_unref(senders->cards);
    g_free(senders);
}

static void forward_event(const SlEvent *event, void *user_data)
{
    const SlSenders *senders = ((const Card *)user_data)->senders;

    if (!senders->is_replaying)
        senders->handler(event, senders->user_data);
}

static void start_tracker(Card *card)
{
    SlSenders *senders = card->senders;

    card->tracker = sl_tracker_new(senders->catalogue, senders->mode, forward_event, card);
    card->parts.joined.part_count = 0;
    sl_tracker_set_source(card->tracker, &card->source);
    g_ptr_array_add(senders->trackers, card->tracker);
}

static void name_source(SlSource *source)
{
    const SlSender *sender = &source->sender;
    bool is_ipv6 = sender->address_length == sizeof(struct in6_addr);
    char address[INET6_ADDRSTRLEN];

    if (sender->address_length == 0)
        memcpy(source->name, sender->address, sizeof(sender->address));
    else if (inet_ntop(is_ipv6 ? AF_INET6 : AF_INET, sender->address, address, sizeof(address)))
        g_snprintf(source->name, sizeof(source->name), is_ipv6 ? "[%s]:%u" : "%s:%u", address,
                   sender->port);
}

/* nullptr past the limit. */
static Card *new_card(SlSenders *senders, const SlPacket *first)
{
    if (senders->cards->len >= SL_MAX_SENDERS)
        return nullptr;

    Card *card = g_new0(Card, 1);
    card->source.index = senders->cards->len;
    card->source.sender = first->sender;
    card->senders = senders;
    card->first = copy_packet(first);
    name_source(&card->source);
    start_tracker(card);
    g_ptr_array_add(senders->cards, card);
    return card;
}

static void feed_parts(Card *card)
{
    SlPacket joined = sl_parts_take(&card->parts);

    sl_tracker_feed(card->tracker, &joined);
}

static void report_too_many_senders(const SlSenders *senders, const SlPacket *packet)
{
    SlEvent event = {
        .type = SL_EVENT_DAMAGED,
        .frame_count = 1,
        .frames = &packet->frame,
        .time = packet->time,
        .damage = "there are more than " G_STRINGIFY(SL_MAX_SENDERS) " senders",
        .response = packet->payload,
        .offset = SL_NO_OFFSET,
    };

    if (!senders->is_replaying && packet->kind != SL_PACKET_DISCONTINUITY)
        senders->handler(&event, senders->user_data);
}

static inline void feed_card(SlSenders *senders, Card *card, const SlPacket *packet)
{
    senders->last = card;
    if (!card) {
        report_too_many_senders(senders, packet);
        return;
    }
    card->last_time = packet->time;
    if (card->parts.joined.part_count > 0 && sl_parts_are_cut_off_by(&card->parts, packet))
        feed_parts(card);
    if (!sl_is_part(packet))
        sl_tracker_feed(card->tracker, packet);
    else if (sl_parts_add(&card->parts, packet))
        feed_parts(card);
}

static void flush_card(Card *card)
{
    if (card->parts.joined.part_count > 0)
        feed_parts(card);
    sl_tracker_flush(card->tracker);
}

static bool same_host(const SlSender *a, const SlSender *b)
{
    return memcmp(a, b, offsetof(SlSender, port)) == 0;
}

static bool same_sender(const SlSender *a, const SlSender *b)
{
    return memcmp(a, b, sizeof(SlSender)) == 0;
}

/* Stops holding back the undecided host's packets: they go to the card of its first port. */
static void feed_as_one_card(SlSenders *senders)
{
    UndecidedHost *undecided = &senders->undecided;

    while (undecided->fed < undecided->count)
        feed_card(senders, undecided->card, &undecided->packets[undecided->fed++]);
}

/* Gives a card its first packet again, without a second event for it. */
static void replay_first(SlSenders *senders, Card *card)
{
    senders->is_replaying = true;
    feed_card(senders, card, &card->first);
    flush_card(card);
    senders->is_replaying = false;
}

/*
 * The undecided host is several sniffers, so each port gets a card. If packets have gone to the
 * first card on a wrong guess, that card starts again from its own first packet.
 */
static void split_into_cards(SlSenders *senders)
{
    UndecidedHost *undecided = &senders->undecided;

    if (undecided->fed > 0) {
        flush_card(undecided->card);
        start_tracker(undecided->card);
        replay_first(senders, undecided->card);
    }
    for (size_t i = 0; i < undecided->count; i++) {
        Card *card = new_card(senders, &undecided->packets[i]);

        if (card)
            card->packet_count = 1;
        if (i >= undecided->fed)
            feed_card(senders, card, &undecided->packets[i]);
        else if (card)
            replay_first(senders, card);
    }
    clear_undecided(undecided);
}

static void add_undecided_packet(SlSenders *senders, const SlPacket *packet)
{
    UndecidedHost *undecided = &senders->undecided;

    undecided->packets[undecided->count++] = copy_packet(packet);
    /* Wireshark must show each frame at once. And once the guess is made, it is kept to. */
    if (senders->mode == SL_TRACK_HISTORY || undecided->fed > 0 ||
        undecided->count == PORTS_TO_DECIDE)
        feed_as_one_card(senders);
    if (undecided->count == PORTS_TO_DECIDE) {
        undecided->card->changes_ports = true;
        clear_undecided(undecided);
    }
}

static bool repeats_a_port(const UndecidedHost *undecided, const SlSender *sender)
{
    for (size_t i = 0; i < undecided->count; i++)
        if (same_sender(&undecided->packets[i].sender, sender))
            return true;
    return same_sender(&undecided->card->source.sender, sender);
}

/* The card with this address and port, or else the newest with this address, or nullptr. */
static Card *find_card(const SlSenders *senders, const SlSender *sender)
{
    Card *of_host = nullptr;

    for (guint i = 0; i < senders->cards->len; i++) {
        Card *card = g_ptr_array_index(senders->cards, i);

        if (same_sender(&card->source.sender, sender))
            return card;
        if (same_host(&card->source.sender, sender))
            of_host = card;
    }
    return of_host;
}

/* Finds the packet's card, makes a new one, or holds the packet back. */
static void route(SlSenders *senders, const SlPacket *packet)
{
    UndecidedHost *undecided = &senders->undecided;

    if (undecided->card && repeats_a_port(undecided, &packet->sender))
        split_into_cards(senders);

    Card *card = find_card(senders, &packet->sender);
    bool is_known =
        card && (card->changes_ports || same_sender(&card->source.sender, &packet->sender));

    if (!is_known && card && card->packet_count == 1 && senders->cards->len < SL_MAX_SENDERS) {
        /*
         * A new port, after only one packet from the host's last: the host is undecided. There is
         * room for one such host, so an earlier one, which has repeated no port, becomes one card.
         */
        if (undecided->card && undecided->card != card) {
            feed_as_one_card(senders);
            undecided->card->changes_ports = true;
            clear_undecided(undecided);
        }
        undecided->card = card;
        add_undecided_packet(senders, packet);
        return;
    }

    if (!is_known)
        card = new_card(senders, packet);
    if (card)
        card->packet_count = MIN(card->packet_count + 1, 2);
    feed_card(senders, card, packet);
}

void sl_senders_feed(SlSenders *senders, const SlPacket *packet)
{
    Card *last = senders->last;

    if (last && last->packet_count > 1 && same_sender(&last->source.sender, &packet->sender))
        feed_card(senders, last, packet);
    else
        route(senders, packet);
}

void sl_senders_flush(SlSenders *senders)
{
    feed_as_one_card(senders);
    for (guint i = 0; i < senders->cards->len; i++)
        flush_card(g_ptr_array_index(senders->cards, i));
}

void sl_senders_release_before(SlSenders *senders, int64_t time)
{
    if (senders->undecided.count > 0 && senders->undecided.packets[0].time < time)
        feed_as_one_card(senders);
}

void sl_senders_flush_before(SlSenders *senders, int64_t time)
{
    const UndecidedHost *undecided = &senders->undecided;

    sl_senders_release_before(senders, time);
    for (guint i = 0; i < senders->cards->len; i++) {
        Card *card = g_ptr_array_index(senders->cards, i);

        if (card->last_time < time &&
            (card != undecided->card || undecided->fed == undecided->count))
            flush_card(card);
    }
}

bool sl_senders_peek(SlSenders *senders, SlEvent *event)
{
    return senders->last && senders->last->parts.joined.part_count == 0 &&
           sl_tracker_peek(senders->last->tracker, event);
}

size_t sl_senders_count(const SlSenders *senders)
{
    return senders->cards->len;
}

const SlSource *sl_senders_at(const SlSenders *senders, size_t index)
{
    return &((const Card *)g_ptr_array_index(senders->cards, index))->source;
}

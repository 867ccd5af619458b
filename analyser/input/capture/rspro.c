/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/rspro.h"

#include "input/capture/rspro-banks.h"
#include "input/capture/splitter.h"
#include "input/capture/tcp.h"

#define BANK_PORT 9999

/* An IPA frame is two bytes of length, the protocol, and that many bytes. */
#define IPA_HEADER_SIZE 3
#define IPA_OSMOCOM 0xee
#define IPA_OSMOCOM_RSPRO 0x07 /* the first of those bytes */
#define IPA_CONTROL 0xfe       /* ping, pong and identity */
#define DER_SEQUENCE 0x30

#define GAP "the TCP stream has a gap here"

typedef struct Connection Connection;

typedef struct {
    Connection *connection;
    TcpFlow flow;
    Splitter splitter;
} Direction;

struct Connection {
    SlSender ends[2]; /* in the order of memcmp() */
    Banks *banks;
    Direction directions[2];
    GPtrArray *slots; /* that it has carried */
    bool has_rspro;
    GList recency;
};

struct Rspro {
    Banks *banks;
    GHashTable *connections;
    GQueue recency; /* of the connections, the last used first */
};

/* The PDU is a sequence that fills its frame. Two lengths that agree find it after a gap. */
static size_t measure(SlBytes bytes)
{
    if (bytes.length <= IPA_HEADER_SIZE)
        return HEADER_IS_INCOMPLETE;

    size_t size = IPA_HEADER_SIZE + sl_big_endian(bytes.data, 2);
    if (bytes.data[2] == IPA_CONTROL)
        return size > IPA_HEADER_SIZE && size <= 256 && bytes.data[3] <= 8 ? size : NO_MESSAGE;
    if (bytes.data[2] != IPA_OSMOCOM || bytes.data[3] != IPA_OSMOCOM_RSPRO)
        return NO_MESSAGE;
    if (bytes.length < 8)
        return HEADER_IS_INCOMPLETE;

    size_t length_size = bytes.data[5] & 0x80 ? bytes.data[5] & 0x7fU : 0;
    if (bytes.data[4] != DER_SEQUENCE || length_size > 2)
        return NO_MESSAGE;

    size_t length = length_size ? sl_big_endian(bytes.data + 6, length_size) : bytes.data[5];
    return 6 + length_size + length == size ? size : NO_MESSAGE;
}

static void tell_cards(const Connection *connection, const char *why)
{
    for (guint i = 0; i < connection->slots->len; i++)
        slot_report_gap(g_ptr_array_index(connection->slots, i), why);
}

static void take_pdu(Connection *connection, SlBytes pdu)
{
    Slot *slot;

    connection->has_rspro = true;
    if (!banks_take(connection->banks, pdu, &slot))
        tell_cards(connection, "an RSPRO message is malformed");
    else if (slot && connection->slots->len < SL_MAX_SENDERS &&
             !g_ptr_array_find(connection->slots, slot, nullptr))
        g_ptr_array_add(connection->slots, slot);
}

static void take_bytes(SlBytes bytes, void *user_data)
{
    Direction *direction = user_data;
    Splitter *splitter = &direction->splitter;
    SlBytes frame;

    splitter_add(splitter, bytes);
    while (splitter_next(splitter, measure, &frame)) {
        if (splitter_take_skipped(splitter) > 0)
            tell_cards(direction->connection, GAP);
        if (frame.data[2] == IPA_OSMOCOM)
            take_pdu(direction->connection, sl_bytes_from(frame, IPA_HEADER_SIZE + 1));
    }
    if (splitter_take_skipped(splitter) > 0)
        tell_cards(direction->connection, GAP);
}

static void report_gap(void *user_data)
{
    Direction *direction = user_data;

    splitter_clear(&direction->splitter);
    tell_cards(direction->connection, GAP);
}

static void close_connection(Rspro *rspro, Connection *connection)
{
    for (size_t i = 0; i < 2; i++) {
        Direction *direction = &connection->directions[i];

        tcp_flow_finish(&direction->flow);
        if (splitter_waits(&direction->splitter))
            tell_cards(connection, "the end of an RSPRO message is missing");
        splitter_clear(&direction->splitter);
    }
    g_hash_table_remove(rspro->connections, connection->ends);
    g_queue_unlink(&rspro->recency, &connection->recency);
    g_ptr_array_unref(connection->slots);
    g_free(connection);
}

static Connection *open_connection(Rspro *rspro, const SlSender *ends)
{
    Connection *connection = g_new0(Connection, 1);

    if (rspro->recency.length == MAX_RSPRO_CONNECTIONS)
        close_connection(rspro, g_queue_peek_tail(&rspro->recency));
    memcpy(connection->ends, ends, sizeof(connection->ends));
    connection->banks = rspro->banks;
    connection->slots = g_ptr_array_new();
    connection->recency.data = connection;
    for (Direction *way = connection->directions; way < connection->directions + 2; way++)
        *way =
            (Direction){.connection = connection,
                        .flow = {.take = take_bytes, .report_gap = report_gap, .user_data = way}};
    g_hash_table_insert(rspro->connections, connection->ends, connection);
    g_queue_push_head_link(&rspro->recency, &connection->recency);
    return connection;
}

/* A bank may listen on any port, so the beginning of a frame counts too. */
static bool may_be_rspro(const Datagram *datagram, SlBytes data)
{
    return datagram->sender.port == BANK_PORT || datagram->destination_port == BANK_PORT ||
           (data.length > IPA_HEADER_SIZE &&
            (data.data[2] == IPA_OSMOCOM || data.data[2] == IPA_CONTROL) &&
            measure(data) != NO_MESSAGE);
}

bool rspro_take(Rspro *rspro, const Datagram *datagram)
{
    TcpSegment segment = tcp_parse(datagram);
    SlSender peer = {.address_length = datagram->sender.address_length,
                     .port = datagram->destination_port};

    memcpy(peer.address, datagram->destination, peer.address_length);

    size_t from = memcmp(&datagram->sender, &peer, sizeof(peer)) > 0;
    const SlSender ends[] = {from ? peer : datagram->sender, from ? datagram->sender : peer};
    Connection *connection = g_hash_table_lookup(rspro->connections, ends);

    if (!connection && !may_be_rspro(datagram, segment.data))
        return false;
    if (!connection)
        connection = open_connection(rspro, ends);
    g_queue_unlink(&rspro->recency, &connection->recency);
    g_queue_push_head_link(&rspro->recency, &connection->recency);

    /* First, so that the loss of a command is known before its answer comes. */
    if (segment.flags & TCP_ACK)
        tcp_flow_acknowledge(&connection->directions[!from].flow, segment.acknowledged);
    tcp_flow_add(&connection->directions[from].flow, &segment);
    return connection->has_rspro;
}

static guint hash_ends(gconstpointer ends)
{
    guint hash = 0;

    for (size_t i = 0; i < 2 * sizeof(SlSender); i++)
        hash = hash * 16777619 ^ ((const uint8_t *)ends)[i];
    return hash;
}

static gboolean same_ends(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, 2 * sizeof(SlSender)) == 0;
}

Rspro *rspro_new(Feed *feed)
{
    Rspro *rspro = g_new0(Rspro, 1);

    rspro->banks = banks_new(feed);
    rspro->connections = g_hash_table_new(hash_ends, same_ends);
    return rspro;
}

void rspro_free(Rspro *rspro)
{
    while (rspro->recency.length > 0)
        close_connection(rspro, g_queue_peek_tail(&rspro->recency));
    banks_free(rspro->banks);
    g_hash_table_unref(rspro->connections);
    g_free(rspro);
}

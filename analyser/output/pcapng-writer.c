/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/pcapng-writer.h"

#include <netinet/in.h>

#include "output/datagrams.h"
#include "output/udp-headers.h"

#define LINKTYPE_RAW 101

#define MADE_UP \
    "Made up by simlens: the input names the next command's file or application, and has no SELECT"
#define PRESUMED \
    "Made up by simlens: the input has only the request for which the modem sends such a command"

/* draft-ietf-opsawg-pcapng */
enum {
    INTERFACE_BLOCK = 1,
    ENHANCED_PACKET_BLOCK = 6,
    SECTION_BLOCK = 0x0a0d0d0a,
};

enum {
    OPTION_END = 0,
    OPTION_COMMENT = 1,
    OPTION_APPLICATION = 4,
    OPTION_RESOLUTION = 9,
};

typedef struct {
    SlSender sender;
    SlSender written; /* with an address */
    SlParts parts;
    DatagramMaker maker;
} Card;

struct PcapngWriter {
    NewFile *file;
    GByteArray *block;
    uint64_t time; /* the last that was known */
    Card sniffers; /* for all senders that have an address: their packets pass as they are */
    Card cards[SL_MAX_SENDERS + 1]; /* the last is for all that are too many */
    size_t card_count;

    /* Of the packet that is being written. */
    const SlSender *sender;
    const char *comment;
};

/* Blocks are in this machine's byte order, which the section's magic announces. */
static void put(GByteArray *block, const void *bytes, size_t length)
{
    g_byte_array_append(block, bytes, (guint)length);
}

static void put_words(GByteArray *block, uint32_t first, uint32_t second)
{
    put(block, (const uint32_t[]){first, second}, 8);
}

static void put_halves(GByteArray *block, uint16_t first, uint16_t second)
{
    put(block, (const uint16_t[]){first, second}, 4);
}

static void pad(GByteArray *block)
{
    put(block, "\0\0\0", -block->len % 4);
}

static void put_option(GByteArray *block, uint16_t code, const char *value)
{
    uint16_t length = (uint16_t)MIN(strlen(value), UINT16_MAX);

    put_halves(block, code, length);
    put(block, value, length);
    pad(block);
}

static GByteArray *begin_block(PcapngWriter *writer, uint32_t type)
{
    g_byte_array_set_size(writer->block, 0);
    put_words(writer->block, type, 0);
    return writer->block;
}

static bool end_block(PcapngWriter *writer)
{
    GByteArray *block = writer->block;
    uint32_t size = block->len + 4;

    put(block, &size, sizeof(size));
    memcpy(block->data + 4, &size, sizeof(size));
    return new_file_write(writer->file, block->data, block->len);
}

PcapngWriter *pcapng_writer_new(NewFile *file, const char *comment)
{
    PcapngWriter *writer = g_new0(PcapngWriter, 1);

    writer->file = file;
    writer->block = g_byte_array_new();

    GByteArray *block = begin_block(writer, SECTION_BLOCK);
    put(block, &(uint32_t){0x1a2b3c4d}, 4);
    put_halves(block, 1, 0);                  /* the version */
    put_words(block, UINT32_MAX, UINT32_MAX); /* the section's length is not given */
    put_option(block, OPTION_APPLICATION, "simlens " SIMLENS_VERSION);
    if (comment)
        put_option(block, OPTION_COMMENT, comment);
    put_option(block, OPTION_END, "");
    end_block(writer);

    begin_block(writer, INTERFACE_BLOCK);
    put_halves(block, LINKTYPE_RAW, 0);
    put(block, &(uint32_t){0}, 4);                /* no snapshot length */
    put_option(block, OPTION_RESOLUTION, "\x09"); /* nanoseconds */
    put_option(block, OPTION_END, "");
    end_block(writer);
    return writer;
}

void pcapng_writer_free(PcapngWriter *writer)
{
    for (size_t i = 0; i < writer->card_count; i++) {
        sl_parts_clear(&writer->cards[i].parts);
        datagram_maker_clear(&writer->cards[i].maker);
    }
    datagram_maker_clear(&writer->sniffers.maker);
    g_byte_array_unref(writer->block);
    g_free(writer);
}

/* An IP packet from the sender to the port of GSMTAP on loopback. */
static void put_ip_packet(GByteArray *block, const SlSender *sender, SlBytes payload)
{
    SlSender receiver = {.address_length = sender->address_length, .port = SL_GSMTAP_PORT};
    uint8_t headers[MAX_UDP_HEADERS_SIZE], *end = headers + sizeof(headers);

    if (sender->address_length == sizeof(struct in6_addr))
        memcpy(receiver.address, &in6addr_loopback, sizeof(struct in6_addr));
    else
        memcpy(receiver.address, &(uint32_t){htonl(INADDR_LOOPBACK)}, sizeof(struct in_addr));

    size_t size = udp_headers_put(end, sender, &receiver, payload);
    put(block, end - size, size);
    put(block, payload.data, payload.length);
}

static bool write_datagram(const GsmtapDatagram *datagram, void *user_data)
{
    PcapngWriter *writer = user_data;
    GByteArray *block = begin_block(writer, ENHANCED_PACKET_BLOCK);
    const char *comment = datagram->is_made_up ? MADE_UP : writer->comment;

    put(block, &(uint32_t){0}, 4); /* the interface */
    put_words(block, (uint32_t)(writer->time >> 32), (uint32_t)writer->time);
    put_words(block, 0, 0);

    size_t start = block->len;
    put_ip_packet(block, writer->sender, datagram->bytes);

    uint32_t length = (uint32_t)(block->len - start);
    memcpy(block->data + start - 8, (const uint32_t[]){length, length}, 8);
    pad(block);
    if (comment) {
        put_option(block, OPTION_COMMENT, comment);
        put_option(block, OPTION_END, "");
    }
    return end_block(writer);
}

static bool write_packet(PcapngWriter *writer, Card *card, SlPacket packet, const char *comment)
{
    g_autofree char *damage =
        !comment && packet.damage ? g_strconcat("Damaged: ", packet.damage, nullptr) : nullptr;

    if (packet.time >= 0)
        writer->time = (uint64_t)packet.time;
    else
        packet.time = SL_NO_TIME;
    if (!comment && packet.kind == SL_PACKET_DISCONTINUITY)
        comment = "The card may have been reset or powered down here";
    writer->sender = &card->written;
    writer->comment = comment ? comment : !damage && packet.is_presumed ? PRESUMED : damage;
    return datagrams_make(&card->maker, &packet, write_datagram, writer);
}

static Card *find_card(PcapngWriter *writer, const SlSender *sender)
{
    Card *card = writer->cards;

    for (; card < writer->cards + writer->card_count; card++)
        if (memcmp(&card->sender, sender, sizeof(*sender)) == 0)
            return card;
    if (writer->card_count == G_N_ELEMENTS(writer->cards))
        return card - 1;

    uint32_t address = htonl(INADDR_LOOPBACK + (uint32_t)writer->card_count++);
    card->sender = *sender;
    card->written = (SlSender){.address_length = sizeof(address), .port = SL_GSMTAP_PORT};
    memcpy(card->written.address, &address, sizeof(address));
    return card;
}

bool pcapng_writer_add(PcapngWriter *writer, const SlPacket *packet, const char *comment)
{
    if (packet->sender.address_length > 0) {
        writer->sniffers.written = packet->sender;
        return write_packet(writer, &writer->sniffers, *packet, comment);
    }

    /* A log's command and answer become one packet: Wireshark's own dissector reads no parts. */
    Card *card = find_card(writer, &packet->sender);
    if (sl_parts_are_cut_off_by(&card->parts, packet))
        write_packet(writer, card, sl_parts_take(&card->parts), nullptr);
    if (!sl_is_part(packet))
        return write_packet(writer, card, *packet, comment);
    return !sl_parts_add(&card->parts, packet) ||
           write_packet(writer, card, sl_parts_take(&card->parts), comment);
}

bool pcapng_writer_finish(PcapngWriter *writer, GError **error)
{
    for (Card *card = writer->cards; card < writer->cards + writer->card_count; card++)
        if (card->parts.joined.part_count > 0)
            write_packet(writer, card, sl_parts_take(&card->parts), nullptr);
    return new_file_commit(writer->file, error);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/link.h"

#include <netinet/in.h>
#include <pcap/dlt.h>

#define LINKTYPE_RAW 101 /* in a file; DLT_RAW differs from system to system */
#define LINKTYPE_RAW_OPENBSD 14
#define LINKTYPE_PKTAP 258
#define LINKTYPE_PKTAP_APPLE 149 /* officially for private use, but macOS writes it */

#define ETHERTYPE_IPV4 0x0800
#define ETHERTYPE_IPV6 0x86dd

#define UDP_HEADER_SIZE 8
#define TCP_HEADER_SIZE 20
#define IPV4_HEADER_SIZE 20
#define IPV6_HEADER_SIZE 40

static uint16_t u16_at(SlBytes bytes, size_t at)
{
    return (uint16_t)(bytes.data[at] << 8 | bytes.data[at + 1]);
}

Traffic link_find_in_transport(unsigned protocol, SlBytes segment, Datagram *datagram)
{
    if (protocol == IPPROTO_ICMP || protocol == IPPROTO_ICMPV6)
        return TRAFFIC_ICMP;
    if (protocol == IPPROTO_TCP ? segment.length < TCP_HEADER_SIZE
                                : protocol != IPPROTO_UDP || segment.length < UDP_HEADER_SIZE)
        return TRAFFIC_OTHER;

    datagram->sender.port = u16_at(segment, 0);
    datagram->destination_port = u16_at(segment, 2);
    datagram->payload = segment;
    if (protocol == IPPROTO_TCP)
        return TRAFFIC_TCP;

    size_t length = u16_at(segment, 4);
    if (length < UDP_HEADER_SIZE)
        return TRAFFIC_OTHER;
    segment.length = MIN(segment.length, length);
    datagram->missing = length - segment.length;
    datagram->payload = sl_bytes_from(segment, UDP_HEADER_SIZE);
    return TRAFFIC_UDP;
}

/* The destination follows the source in both versions of IP. */
static void set_addresses(Datagram *datagram, const uint8_t *source, uint16_t length)
{
    datagram->sender.address_length = length;
    memcpy(datagram->sender.address, source, length);
    datagram->destination = source + length;
}

/* Ethernet pads short frames; segmentation offload leaves a length of zero. */
static SlBytes trim(SlBytes bytes, size_t length, Datagram *datagram)
{
    if (length == 0)
        return bytes;
    bytes.length = MIN(bytes.length, length);
    datagram->missing = length - bytes.length;
    return bytes;
}

static Traffic find_in_fragment(uint8_t protocol, SlBytes payload, Datagram *datagram)
{
    if (datagram->fragment.offset == 0 && datagram->fragment.is_last)
        return link_find_in_transport(protocol, payload, datagram);
    datagram->fragment.protocol = protocol;
    datagram->payload = payload;
    return TRAFFIC_FRAGMENT;
}

static Traffic find_in_ipv4(SlBytes packet, Datagram *datagram)
{
    size_t header_size = (packet.data[0] & 0x0fU) * 4;
    uint16_t fragment = u16_at(packet, 6);

    if (header_size < IPV4_HEADER_SIZE)
        return TRAFFIC_OTHER;
    set_addresses(datagram, packet.data + 12, 4);
    datagram->fragment.id = u16_at(packet, 4);
    datagram->fragment.offset = (uint16_t)(fragment << 3);
    datagram->fragment.is_last = !(fragment & 0x2000);
    return find_in_fragment(packet.data[9],
                            sl_bytes_from(trim(packet, u16_at(packet, 2), datagram), header_size),
                            datagram);
}

static Traffic find_in_ipv6(SlBytes packet, Datagram *datagram)
{
    SlBytes rest = trim(sl_bytes_from(packet, IPV6_HEADER_SIZE), u16_at(packet, 4), datagram);
    unsigned next = packet.data[6];

    set_addresses(datagram, packet.data + 8, 16);
    while (rest.length >= 8 &&
           (next == IPPROTO_HOPOPTS || next == IPPROTO_ROUTING || next == IPPROTO_DSTOPTS)) {
        next = rest.data[0];
        rest = sl_bytes_from(rest, 8 + (size_t)rest.data[1] * 8);
    }
    if (next != IPPROTO_FRAGMENT || rest.length < 8)
        return link_find_in_transport(next, rest, datagram);
    datagram->fragment.id = sl_big_endian(rest.data + 4, 4);
    datagram->fragment.offset = u16_at(rest, 2) & 0xfff8;
    datagram->fragment.is_last = !(rest.data[3] & 1);
    return find_in_fragment(rest.data[0], sl_bytes_from(rest, 8), datagram);
}

static Traffic find_in_ip(SlBytes packet, Datagram *datagram)
{
    if (packet.length >= IPV4_HEADER_SIZE && packet.data[0] >> 4 == 4)
        return find_in_ipv4(packet, datagram);
    if (packet.length >= IPV6_HEADER_SIZE && packet.data[0] >> 4 == 6)
        return find_in_ipv6(packet, datagram);
    return TRAFFIC_OTHER;
}

static bool is_vlan(uint16_t type)
{
    return type == 0x8100 || type == 0x88a8 || type == 0x9100;
}

static Traffic find_by_ethertype(SlBytes frame, size_t type_at, size_t header_size,
                                 Datagram *datagram)
{
    if (frame.length < header_size)
        return TRAFFIC_OTHER;

    uint16_t type = u16_at(frame, type_at);
    SlBytes rest = sl_bytes_from(frame, header_size);
    for (; is_vlan(type) && rest.length >= 4; rest = sl_bytes_from(rest, 4))
        type = u16_at(rest, 2);
    return type == ETHERTYPE_IPV4 || type == ETHERTYPE_IPV6 ? find_in_ip(rest, datagram)
                                                            : TRAFFIC_OTHER;
}

/* After four bytes come attributes, with length and type in the capturing host's byte order. */
static Traffic find_in_nflog(SlBytes frame, Datagram *datagram)
{
    enum {
        ATTRIBUTE_PAYLOAD = 9
    };

    for (SlBytes rest = sl_bytes_from(frame, 4); rest.length >= 4;) {
        /* A type is never 0, and fits in the low byte, but for two flags at the top. */
        bool is_big_endian = (rest.data[2] & 0x3f) == 0;
        size_t size = (is_big_endian ? sl_big_endian : sl_little_endian)(rest.data, 2);

        if (size < 4)
            break;
        if (rest.data[is_big_endian ? 3 : 2] == ATTRIBUTE_PAYLOAD)
            return find_in_ip(sl_bytes_from((SlBytes){rest.data, MIN(size, rest.length)}, 4),
                              datagram);
        rest = sl_bytes_from(rest, (size + 3) / 4 * 4);
    }
    return TRAFFIC_OTHER;
}

static bool is_named(SlBytes padded, const char *name)
{
    size_t length = strlen(name);

    return sl_bytes_start_with(padded, (SlBytes){(const uint8_t *)name, length}) &&
           (padded.length == length || padded.data[length] == 0);
}

static Traffic find_by_dissector(SlBytes name, SlBytes pdu, Datagram *datagram)
{
    if (is_named(name, "ip") || is_named(name, "ipv6")) {
        *datagram = (Datagram){0};
        return find_in_ip(pdu, datagram);
    }
    if (is_named(name, "eth_withoutfcs") || is_named(name, "eth_maybefcs") ||
        is_named(name, "eth_withfcs")) {
        *datagram = (Datagram){0};
        return find_by_ethertype(pdu, 12, 14, datagram);
    }
    if (is_named(name, "udp"))
        return link_find_in_transport(IPPROTO_UDP, pdu, datagram);
    datagram->payload = pdu;
    datagram->is_gsmtap = is_named(name, "gsmtap");
    return datagram->is_gsmtap || is_named(name, "udp.port") ? TRAFFIC_UDP : TRAFFIC_OTHER;
}

/* What Wireshark's "Export PDUs" writes: tags that name a dissector and the addresses, then the
 * PDU. */
static Traffic find_in_exported_pdu(SlBytes frame, Datagram *datagram)
{
    enum {
        TAG_END = 0,
        TAG_DISSECTOR = 12,
        TAG_DISSECTOR_TABLE = 14,
        TAG_IPV4_SOURCE = 20,
        TAG_IPV6_SOURCE = 22,
        TAG_SOURCE_PORT = 25,
        TAG_DESTINATION_PORT = 26,
        TAG_KEY_IN_TABLE = 32,
    };
    SlBytes name = {0};

    while (frame.length >= 4 && u16_at(frame, 2) <= frame.length - 4) {
        uint16_t tag = u16_at(frame, 0);
        SlBytes value = {frame.data + 4, u16_at(frame, 2)};

        frame = sl_bytes_from(frame, 4 + value.length);
        if (tag == TAG_END)
            return find_by_dissector(name, frame, datagram);
        if (tag == TAG_DISSECTOR || tag == TAG_DISSECTOR_TABLE) {
            name = value;
        } else if ((tag == TAG_IPV4_SOURCE && value.length == 4) ||
                   (tag == TAG_IPV6_SOURCE && value.length == 16)) {
            datagram->sender.address_length = (uint16_t)value.length;
            memset(datagram->sender.address, 0, sizeof(datagram->sender.address));
            memcpy(datagram->sender.address, value.data, value.length);
        } else if (tag == TAG_SOURCE_PORT && value.length == 4) {
            datagram->sender.port = u16_at(value, 2);
        } else if ((tag == TAG_DESTINATION_PORT || tag == TAG_KEY_IN_TABLE) && value.length == 4 &&
                   (tag == TAG_KEY_IN_TABLE || !datagram->destination_port)) {
            datagram->destination_port = u16_at(value, 2);
        }
    }
    return TRAFFIC_OTHER;
}

Traffic link_find_datagram(int link_type, SlBytes frame, Datagram *datagram)
{
    /* Apple's wrapper begins with its own length, a record type, and the link type of the rest. */
    if (link_type == LINKTYPE_PKTAP || link_type == LINKTYPE_PKTAP_APPLE) {
        if (frame.length < 12)
            return TRAFFIC_OTHER;
        link_type = (int)sl_little_endian(frame.data + 8, 2);
        frame = sl_bytes_from(frame, sl_little_endian(frame.data, 4));
    }
    switch (link_type) {
    case DLT_EN10MB:
        return find_by_ethertype(frame, 12, 14, datagram);
    case DLT_LINUX_SLL:
        return find_by_ethertype(frame, 14, 16, datagram);
    case DLT_LINUX_SLL2:
        return find_by_ethertype(frame, 0, 20, datagram);
    case DLT_NULL:
    case DLT_LOOP:
        /* The family's number and byte order vary; the IP version says as much. */
        return find_in_ip(sl_bytes_from(frame, 4), datagram);
    case DLT_RAW:
    case LINKTYPE_RAW:
    case LINKTYPE_RAW_OPENBSD:
    case DLT_IPV4:
    case DLT_IPV6:
        return find_in_ip(frame, datagram);
    case DLT_NFLOG:
        return find_in_nflog(frame, datagram);
    case DLT_WIRESHARK_UPPER_PDU:
        return find_in_exported_pdu(frame, datagram);
    default:
        return TRAFFIC_OTHER_LINK;
    }
}

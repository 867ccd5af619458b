/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/udp-headers.h"

#include <netinet/ip.h>
#include <netinet/ip6.h>
#include <netinet/udp.h>

#define HOP_LIMIT 64

static_assert(MAX_UDP_HEADERS_SIZE == sizeof(struct ip6_hdr) + sizeof(struct udphdr));

/* RFC 1071. */
static uint32_t add_words(uint32_t sum, const void *data, size_t length)
{
    const uint8_t *bytes = data;

    for (size_t i = 0; i < length; i++)
        /* NOLINTNEXTLINE(clang-analyzer-core.*): it takes the bytes of bit-fields for unset. */
        sum += (uint32_t)bytes[i] << (i % 2 ? 0 : 8);
    return sum;
}

/* To UDP, 0 means "none", so it is written as its equal, FFFF. */
static uint16_t checksum(uint32_t sum)
{
    while (sum > UINT16_MAX)
        sum = (sum & UINT16_MAX) + (sum >> 16);
    return sum == UINT16_MAX ? UINT16_MAX : htons((uint16_t)~sum);
}

static uint8_t *prepend(uint8_t *start, const void *header, size_t size)
{
    return memcpy(start - size, header, size);
}

static uint8_t *prepend_ipv4(uint8_t *start, const SlSender *from, const SlSender *to,
                             uint16_t udp_length)
{
    struct ip ip = {.ip_v = IPVERSION,
                    .ip_hl = sizeof(ip) / 4,
                    .ip_len = htons((uint16_t)(sizeof(ip) + udp_length)),
                    .ip_ttl = HOP_LIMIT,
                    .ip_p = IPPROTO_UDP};

    memcpy(&ip.ip_src, from->address, sizeof(ip.ip_src));
    memcpy(&ip.ip_dst, to->address, sizeof(ip.ip_dst));
    ip.ip_sum = checksum(add_words(0, &ip, sizeof(ip)));
    return prepend(start, &ip, sizeof(ip));
}

static uint8_t *prepend_ipv6(uint8_t *start, const SlSender *from, const SlSender *to,
                             uint16_t udp_length)
{
    struct ip6_hdr ip = {.ip6_flow = htonl(6U << 28),
                         .ip6_plen = htons(udp_length),
                         .ip6_nxt = IPPROTO_UDP,
                         .ip6_hlim = HOP_LIMIT};

    memcpy(&ip.ip6_src, from->address, sizeof(ip.ip6_src));
    memcpy(&ip.ip6_dst, to->address, sizeof(ip.ip6_dst));
    return prepend(start, &ip, sizeof(ip));
}

size_t udp_headers_put(uint8_t *end, const SlSender *from, const SlSender *to, SlBytes payload)
{
    uint16_t length = (uint16_t)(sizeof(struct udphdr) + payload.length);
    struct udphdr udp = {
        .uh_sport = htons(from->port), .uh_dport = htons(to->port), .uh_ulen = htons(length)};

    /* UDP's checksum also covers the two addresses, the protocol and the length. */
    uint32_t sum = add_words(IPPROTO_UDP + (uint32_t)length, from->address, from->address_length);
    sum = add_words(add_words(sum, to->address, to->address_length), &udp, sizeof(udp));
    udp.uh_sum = checksum(add_words(sum, payload.data, payload.length));

    bool is_ipv6 = from->address_length == sizeof(struct in6_addr);
    uint8_t *start = prepend(end, &udp, sizeof(udp));
    return (size_t)(end - (is_ipv6 ? prepend_ipv6 : prepend_ipv4)(start, from, to, length));
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/udp-frame.h"

/* A socket of IPv6 also hears IPv4, under addresses that end with the real ones. */
static SlSender address_of(const Endpoint *endpoint, bool as_ipv4)
{
    SlSender result = {.address_length = as_ipv4 ? sizeof(struct in_addr) : sizeof(struct in6_addr),
                       .port = endpoint_port(endpoint)};

    if (endpoint->any.sa_family == AF_INET)
        memcpy(result.address, &endpoint->v4.sin_addr, sizeof(struct in_addr));
    else
        memcpy(result.address,
               &endpoint->v6.sin6_addr.s6_addr[sizeof(struct in6_addr) - result.address_length],
               result.address_length);
    return result;
}

Frame udp_frame_make(uint8_t *buffer, size_t payload_length, const Endpoint *sender,
                     const Endpoint *receiver)
{
    bool is_ipv4 = sender->any.sa_family == AF_INET || IN6_IS_ADDR_V4MAPPED(&sender->v6.sin6_addr);
    SlSender from = address_of(sender, is_ipv4), to = address_of(receiver, is_ipv4);
    uint8_t *payload = buffer + UDP_FRAME_HEADROOM;
    size_t size = udp_headers_put(payload, &from, &to, (SlBytes){payload, payload_length});
    uint32_t length = (uint32_t)(size + payload_length);

    return (Frame){{.caplen = length, .len = length}, payload - size};
}

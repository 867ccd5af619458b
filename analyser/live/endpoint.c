/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/endpoint.h"

#include <arpa/inet.h>

static bool set_address(Endpoint *endpoint, const char *host, uint16_t port)
{
    if (!host[0] || strcmp(host, "localhost") == 0)
        host = "127.0.0.1";
    endpoint->v4 = (struct sockaddr_in){.sin_family = AF_INET, .sin_port = htons(port)};
    if (inet_pton(AF_INET, host, &endpoint->v4.sin_addr) == 1)
        return true;
    endpoint->v6 = (struct sockaddr_in6){.sin6_family = AF_INET6, .sin6_port = htons(port)};
    return inet_pton(AF_INET6, host, &endpoint->v6.sin6_addr) == 1;
}

bool endpoint_parse(Endpoint *endpoint, const char *option, const char *text, uint16_t port,
                    GError **error)
{
    g_autofree char *copy = g_strdup(text ? text : "");
    char *host = copy;
    char *colon = strrchr(host, ':');
    guint64 number = port;
    bool is_valid = true;

    if (colon && (colon == strchr(host, ':') || colon[-1] == ']')) {
        *colon = '\0';
        is_valid = g_ascii_string_to_unsigned(colon + 1, 10, 0, UINT16_MAX, &number, nullptr);
    }
    if (host[0] == '[' && g_str_has_suffix(host, "]")) {
        host[strlen(host) - 1] = '\0';
        host++;
    }
    return (set_address(endpoint, host, (uint16_t)number) && is_valid) ||
           trouble(error, "%s takes an address and a port, as 127.0.0.1:4729 or [::1]:4729, not %s",
                   option, text);
}

socklen_t endpoint_size(const Endpoint *endpoint)
{
    return endpoint->any.sa_family == AF_INET ? sizeof(endpoint->v4) : sizeof(endpoint->v6);
}

uint16_t endpoint_port(const Endpoint *endpoint)
{
    return ntohs(endpoint->any.sa_family == AF_INET ? endpoint->v4.sin_port
                                                    : endpoint->v6.sin6_port);
}

void endpoint_set_port(Endpoint *endpoint, uint16_t port)
{
    if (endpoint->any.sa_family == AF_INET)
        endpoint->v4.sin_port = htons(port);
    else
        endpoint->v6.sin6_port = htons(port);
}

bool endpoint_is_loopback(const Endpoint *endpoint)
{
    if (endpoint->any.sa_family == AF_INET)
        return ntohl(endpoint->v4.sin_addr.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET;
    return IN6_IS_ADDR_LOOPBACK(&endpoint->v6.sin6_addr);
}

char *endpoint_name(const Endpoint *endpoint)
{
    bool is_ipv4 = endpoint->any.sa_family == AF_INET;
    char host[INET6_ADDRSTRLEN] = "";

    inet_ntop(endpoint->any.sa_family,
              is_ipv4 ? (const void *)&endpoint->v4.sin_addr : &endpoint->v6.sin6_addr, host,
              sizeof(host));
    return g_strdup_printf(is_ipv4 ? "%s:%u" : "[%s]:%u", host, endpoint_port(endpoint));
}

bool parse_positive(const char *option, const char *text, double *number, GError **error)
{
    char *end;

    if (!text)
        return true;
    *number = g_ascii_strtod(text, &end);
    return (!*end && *number >= 1e-6 && *number <= 1e9) ||
           trouble(error, "%s takes a number above 0, up to 1000000000, not %s", option, text);
}

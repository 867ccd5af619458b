/* SPDX-License-Identifier: GPL-2.0-or-later */
/* An IP address with a UDP port, and the other values that `live` and `replay` take. */
#pragma once

#include <netinet/in.h>
#include <stdint.h>

#include "trouble.h"

typedef union {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
} Endpoint;

/* ADDR:PORT, [ADDR]:PORT, ADDR or :PORT. nullptr, or a missing part, is 127.0.0.1 and `port`. */
bool endpoint_parse(Endpoint *endpoint, const char *option, const char *text, uint16_t port,
                    GError **error);

socklen_t endpoint_size(const Endpoint *endpoint);
uint16_t endpoint_port(const Endpoint *endpoint);
void endpoint_set_port(Endpoint *endpoint, uint16_t port);
bool endpoint_is_loopback(const Endpoint *endpoint);
char *endpoint_name(const Endpoint *endpoint);

/* A number from a millionth to a billion. Without a text, `number` stays as it is. */
bool parse_positive(const char *option, const char *text, double *number, GError **error);

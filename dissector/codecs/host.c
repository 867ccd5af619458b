/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/host.h"

#include "codecs/text.h"

enum {
    HOST_FQDN,
    HOST_IPV4,
    HOST_IPV6
};

SL_FIELD(host, address_type, SL_ENUM, "Address type",
         .names = SL_NAMES({HOST_FQDN, "FQDN"}, {HOST_IPV4, "IPv4"}, {HOST_IPV6, "IPv6"}));
SL_FIELD(host, address, SL_TEXT, "Address", .flags = SL_HOST_NAME);

void sl_read_host(SlReader *r, const SlField *field)
{
    if (!sl_more_than_padding(r))
        return;

    sl_enter(r, field);
    switch (sl_read(r, &f_host_address_type, 1)) {
    case HOST_FQDN:
        sl_read_utf8(r, &f_host_address);
        break;
    case HOST_IPV4:
        sl_read_ipv4(r, &f_host_address);
        break;
    case HOST_IPV6:
        sl_read_ipv6(r, &f_host_address);
        break;
    default: /* a reserved type: the address stays undecoded */
        break;
    }
}

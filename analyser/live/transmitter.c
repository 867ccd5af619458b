/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/transmitter.h"

#include <errno.h>
#include <sys/socket.h>
#include <unistd.h>

#include "notice.h"
#include "output/datagrams.h"

typedef struct {
    SlSender sender;
    int descriptor;
    uint32_t last_frame;
    DatagramMaker maker;
} Outlet;

struct Transmitter {
    Endpoint target;
    char *name;
    bool was_refused;
    const Outlet *current;
    size_t outlet_count;
    Outlet outlets[SL_MAX_SENDERS];
    size_t host_count;
    SlSender hosts[SL_MAX_SENDERS];
};

Transmitter *transmitter_new(const Endpoint *target)
{
    Transmitter *transmitter = g_new0(Transmitter, 1);

    transmitter->target = *target;
    transmitter->name = endpoint_name(target);
    return transmitter;
}

static void close_outlet(Outlet *outlet)
{
    close(outlet->descriptor);
    datagram_maker_clear(&outlet->maker);
}

void transmitter_free(Transmitter *transmitter)
{
    for (size_t i = 0; i < transmitter->outlet_count; i++)
        close_outlet(&transmitter->outlets[i]);
    g_free(transmitter->name);
    g_free(transmitter);
}

static uint32_t number_host(Transmitter *transmitter, SlSender host)
{
    uint32_t number = 0;

    host.port = 0;
    while (number < transmitter->host_count &&
           memcmp(&transmitter->hosts[number], &host, sizeof(host)) != 0)
        number++;
    if (number == transmitter->host_count && number < SL_MAX_SENDERS)
        transmitter->hosts[transmitter->host_count++] = host;
    return number;
}

static int open_socket(Transmitter *transmitter, const SlSender *sender)
{
    const Endpoint *target = &transmitter->target;
    int descriptor = socket(target->any.sa_family, SOCK_DGRAM, 0);

    if (descriptor < 0)
        return -1;

    /* Hosts stay apart as 127.0.0.1, 127.0.0.2 and so on, where the system has those. */
    if (target->any.sa_family == AF_INET) {
        Endpoint own = {.v4.sin_family = AF_INET};

        own.v4.sin_addr.s_addr = htonl(INADDR_LOOPBACK + number_host(transmitter, *sender));
        (void)bind(descriptor, &own.any, endpoint_size(&own));
    }
    if (connect(descriptor, &target->any, endpoint_size(target)) == 0)
        return descriptor;
    close(descriptor);
    return -1;
}

/* A sender that never uses a port twice needs no end of sockets, so the stalest gives way. */
static Outlet *find_outlet(Transmitter *transmitter, const SlSender *sender)
{
    Outlet *outlet = transmitter->outlets;

    for (size_t i = 0; i < transmitter->outlet_count; i++) {
        if (memcmp(&transmitter->outlets[i].sender, sender, sizeof(*sender)) == 0)
            return &transmitter->outlets[i];
        if (transmitter->outlets[i].last_frame < outlet->last_frame)
            outlet = &transmitter->outlets[i];
    }

    int descriptor = open_socket(transmitter, sender);
    if (descriptor < 0)
        return nullptr;
    if (transmitter->outlet_count < SL_MAX_SENDERS)
        outlet = &transmitter->outlets[transmitter->outlet_count++];
    else
        close_outlet(outlet);
    *outlet = (Outlet){.sender = *sender, .descriptor = descriptor};
    return outlet;
}

/* Leaves the cause of a failure in errno. */
static bool send_datagram(const GsmtapDatagram *datagram, void *user_data)
{
    Transmitter *transmitter = user_data;
    SlBytes bytes = datagram->bytes;

    while (send(transmitter->current->descriptor, bytes.data, bytes.length, 0) < 0) {
        if (errno != ECONNREFUSED)
            return false;

        /* That answers an earlier packet; this one has not left yet. */
        if (!transmitter->was_refused)
            notice("nothing listens on %s; only a capture, as Wireshark's, sees the packets",
                   transmitter->name);
        transmitter->was_refused = true;
    }
    return true;
}

bool transmitter_send(Transmitter *transmitter, const SlPacket *packet, GError **error)
{
    Outlet *outlet = find_outlet(transmitter, &packet->sender);
    SlPacket timed = *packet;

    /* Its time is that of its arrival, even if the trace has none. */
    timed.time = 0;
    if (outlet) {
        outlet->last_frame = packet->frame;
        transmitter->current = outlet;
        if (datagrams_make(&outlet->maker, &timed, send_datagram, transmitter))
            return true;
    }
    return trouble(error, "cannot send to %s: %s", transmitter->name, g_strerror(errno));
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include <errno.h>
#include <sys/socket.h>
#include <unistd.h>
#ifdef __linux__
#include <linux/sock_diag.h>
#endif

#include "live/port-holders.h"
#include "live/udp-frame.h"

typedef struct {
    Tap tap;
    Endpoint address; /* as the frames show it */
    uint8_t buffer[UDP_FRAME_HEADROOM + UINT16_MAX];
} SocketTap;

static bool read_datagram(Tap *tap, Frame *frame, GError **error)
{
    SocketTap *self = (SocketTap *)tap;
    Endpoint sender;
    struct iovec payload = {self->buffer + UDP_FRAME_HEADROOM, UINT16_MAX};
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(struct timeval))];
    struct msghdr message = {.msg_name = &sender,
                             .msg_namelen = sizeof(sender),
                             .msg_iov = &payload,
                             .msg_iovlen = 1,
                             .msg_control = control,
                             .msg_controllen = sizeof(control)};
    ssize_t length = recvmsg(tap->descriptor, &message, MSG_DONTWAIT);

    frame->data = nullptr;
    if (length < 0)
        return errno == EAGAIN || errno == EINTR ||
               trouble(error, "cannot receive on %s: %s", tap->name, g_strerror(errno));

    *frame = udp_frame_make(self->buffer, (size_t)length, &sender, &self->address);

    const struct cmsghdr *stamp = CMSG_FIRSTHDR(&message);
    if (stamp && stamp->cmsg_type == SCM_TIMESTAMP)
        memcpy(&frame->header.ts, CMSG_DATA(stamp), sizeof(frame->header.ts));
    else
        gettimeofday(&frame->header.ts, nullptr);
    return true;
}

static unsigned count_drops([[maybe_unused]] Tap *tap)
{
#ifdef SO_MEMINFO
    uint32_t figures[SK_MEMINFO_VARS] = {0};
    socklen_t size = sizeof(figures);

    if (getsockopt(tap->descriptor, SOL_SOCKET, SO_MEMINFO, figures, &size) == 0)
        return figures[SK_MEMINFO_DROPS];
#endif
    return 0;
}

static void close_socket(Tap *tap)
{
    if (tap->descriptor >= 0)
        close(tap->descriptor);
}

static void set_option(int descriptor, int option, int value)
{
    setsockopt(descriptor, SOL_SOCKET, option, &value, sizeof(value));
}

static bool cannot_listen(const Tap *tap, GError **error)
{
    return trouble(error, "cannot listen on %s: %s", tap->name, g_strerror(errno));
}

/*
 * Of the sockets that share a port by SO_REUSEADDR, the last to bind gets all the traffic. So that
 * option is on only for as long as it takes to get in after a sniffer's sink.
 */
static bool take_port(Tap *tap, const Endpoint *address, GError **error)
{
    if (bind(tap->descriptor, &address->any, endpoint_size(address)) == 0)
        return true;
    if (errno != EADDRINUSE)
        return cannot_listen(tap, error);

    g_autofree char *receiver = port_find_receiver(address);
    if (!receiver) {
        set_option(tap->descriptor, SO_REUSEADDR, 1);
        if (bind(tap->descriptor, &address->any, endpoint_size(address)) == 0) {
            set_option(tap->descriptor, SO_REUSEADDR, 0);
            tap_tell(tap, "%s is shared with a program that sends to it, as a sniffer does",
                     tap->name);
            return true;
        }
    }
    return trouble(error,
                   "cannot listen on %s: %s by %s; stop the other program, or capture beside it "
                   "with -i lo",
                   tap->name, g_strerror(EADDRINUSE), receiver ? receiver : "another program");
}

Tap *tap_open_socket(const Endpoint *address, uint16_t port, GError **error)
{
    SocketTap *self = g_new0(SocketTap, 1);
    g_autoptr(Tap) tap = &self->tap;
    socklen_t size = sizeof(self->address);

    *tap = (Tap){.name = endpoint_name(address),
                 .link_type = DLT_RAW,
                 .read = read_datagram,
                 .count_drops = count_drops,
                 .close = close_socket};
    tap->descriptor = socket(address->any.sa_family, SOCK_DGRAM, 0);
    if (tap->descriptor < 0) {
        cannot_listen(tap, error);
        return nullptr;
    }
    set_option(tap->descriptor, SO_TIMESTAMP, 1);
    set_option(tap->descriptor, SO_RCVBUF, TAP_BUFFER_SIZE);
    if (!take_port(tap, address, error))
        return nullptr;
    if (getsockname(tap->descriptor, &self->address.any, &size) != 0) {
        cannot_listen(tap, error);
        return nullptr;
    }
    g_free(tap->name);
    tap->name = endpoint_name(&self->address);
    endpoint_set_port(&self->address, port);
    return g_steal_pointer(&tap);
}

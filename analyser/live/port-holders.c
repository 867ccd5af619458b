/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/port-holders.h"

#define UNKNOWN_PROGRAM "another program"

/* The columns of /proc/net/udp. */
enum {
    COLUMN_LOCAL = 1,
    COLUMN_REMOTE = 2,
    COLUMN_USER = 7,
    COLUMN_INODE = 9,
};

typedef struct {
    struct in6_addr host; /* IPv4 as ::ffff:a.b.c.d */
    uint16_t port;
} Address;

typedef struct {
    Address local, remote;
    guint64 user, inode;
    guint64 process; /* 0 if it is hidden from us, as one under sudo is */
} Socket;

static struct in6_addr map_ipv4(uint32_t address)
{
    struct in6_addr host = {.s6_addr = {[10] = 0xff, 0xff}};

    memcpy(&host.s6_addr[12], &address, sizeof(address));
    return host;
}

/* 127.0.0.1:4729 is 0100007F:1279: the host is in words of this machine's byte order. */
static Address parse_address(const char *text)
{
    size_t word_count = MIN(strcspn(text, ":") / 8, 4);
    const char *port = strchr(text, ':');
    uint32_t words[4] = {0};
    Address address = {.port = port ? (uint16_t)g_ascii_strtoull(port + 1, nullptr, 16) : 0};

    for (size_t i = 0; i < word_count; i++) {
        g_autofree char *digits = g_strndup(text + 8 * i, 8);

        words[i] = (uint32_t)g_ascii_strtoull(digits, nullptr, 16);
    }
    memcpy(&address.host, words, sizeof(words));
    if (word_count == 1)
        address.host = map_ipv4(words[0]);
    return address;
}

static void read_sockets(GArray *sockets, const char *table, uint16_t port)
{
    g_autofree char *text = nullptr;

    if (!g_file_get_contents(table, &text, nullptr, nullptr))
        return;

    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) columns = g_regex_split_simple(" +", g_strstrip(*line), 0, 0);

        if (g_strv_length(columns) <= COLUMN_INODE)
            continue;

        Socket entry = {.local = parse_address(columns[COLUMN_LOCAL]),
                        .remote = parse_address(columns[COLUMN_REMOTE]),
                        .user = g_ascii_strtoull(columns[COLUMN_USER], nullptr, 10),
                        .inode = g_ascii_strtoull(columns[COLUMN_INODE], nullptr, 10)};
        if (entry.local.port == port || entry.remote.port == port)
            g_array_append_val(sockets, entry);
    }
}

static void mark_sockets_of(GArray *sockets, guint64 process)
{
    g_autofree char *path = g_strdup_printf("/proc/%" G_GUINT64_FORMAT "/fd", process);
    g_autoptr(GDir) descriptors = g_dir_open(path, 0, nullptr);

    for (const char *name; descriptors && (name = g_dir_read_name(descriptors));) {
        g_autofree char *link = g_build_filename(path, name, nullptr);
        g_autofree char *target = g_file_read_link(link, nullptr);

        if (!target || !g_str_has_prefix(target, "socket:["))
            continue;

        guint64 inode = g_ascii_strtoull(strchr(target, '[') + 1, nullptr, 10);
        for (guint i = 0; i < sockets->len; i++)
            if (g_array_index(sockets, Socket, i).inode == inode)
                g_array_index(sockets, Socket, i).process = process;
    }
}

static void find_processes(GArray *sockets)
{
    g_autoptr(GDir) processes = g_dir_open("/proc", 0, nullptr);
    guint64 process;

    for (const char *name; processes && (name = g_dir_read_name(processes));)
        if (g_ascii_string_to_unsigned(name, 10, 1, G_MAXINT, &process, nullptr))
            mark_sockets_of(sockets, process);
}

static bool is_wildcard(const struct in6_addr *host)
{
    struct in6_addr any_ipv4 = map_ipv4(INADDR_ANY);

    return IN6_IS_ADDR_UNSPECIFIED(host) || IN6_ARE_ADDR_EQUAL(host, &any_ipv4);
}

static bool overlap(const Address *a, const Address *b)
{
    return a->port == b->port && (is_wildcard(&a->host) || is_wildcard(&b->host) ||
                                  IN6_ARE_ADDR_EQUAL(&a->host, &b->host));
}

/* A sender accounts for one sink only, which matters where just the user can be compared. */
static bool take_sender_of(GArray *sockets, const Socket *holder)
{
    for (guint i = 0; i < sockets->len; i++) {
        Socket *sender = &g_array_index(sockets, Socket, i);

        if (sender->remote.port == holder->local.port &&
            IN6_ARE_ADDR_EQUAL(&sender->remote.host, &holder->local.host) &&
            sender->user == holder->user && sender->process == holder->process) {
            sender->remote.port = 0;
            return true;
        }
    }
    return false;
}

static char *name_process(guint64 process)
{
    g_autofree char *path = g_strdup_printf("/proc/%" G_GUINT64_FORMAT "/comm", process);
    g_autofree char *name = nullptr;

    if (!g_file_get_contents(path, &name, nullptr, nullptr))
        return g_strdup(UNKNOWN_PROGRAM);
    return g_strdup_printf("%s (process %" G_GUINT64_FORMAT ")", g_strchomp(name), process);
}

char *port_find_receiver(const Endpoint *address)
{
    g_autoptr(GArray) sockets = g_array_new(FALSE, FALSE, sizeof(Socket));
    Address ours = {.host = address->any.sa_family == AF_INET
                                ? map_ipv4(address->v4.sin_addr.s_addr)
                                : address->v6.sin6_addr,
                    .port = endpoint_port(address)};
    bool has_sink = false;

    read_sockets(sockets, "/proc/net/udp", ours.port);
    read_sockets(sockets, "/proc/net/udp6", ours.port);
    find_processes(sockets);
    for (guint i = 0; i < sockets->len; i++) {
        const Socket *holder = &g_array_index(sockets, Socket, i);

        if (!overlap(&holder->local, &ours))
            continue;
        if (!take_sender_of(sockets, holder))
            return name_process(holder->process);
        has_sink = true;
    }
    return has_sink ? nullptr : g_strdup(UNKNOWN_PROGRAM);
}

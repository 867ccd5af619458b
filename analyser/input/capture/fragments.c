/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/fragments.h"

#define UNIT 8 /* offsets count these */
#define MAX_SIZE 65536

typedef struct {
    SlSender host; /* its port is 0 */
    uint8_t destination[16];
    uint32_t id;
    uint32_t protocol;
} Key;

typedef struct {
    Key key;
    uint32_t frame; /* that of the first fragment seen, with its time */
    int64_t time;
    size_t size;      /* 0 until the last fragment has come */
    size_t beginning; /* the bytes from offset 0 up to the first hole */
    bool has_unit[MAX_SIZE / UNIT];
    uint8_t bytes[MAX_SIZE];
} Assembly;

struct Fragments {
    IncompleteHandler handler;
    void *user_data;
    GPtrArray *assemblies; /* the oldest first */
    Assembly *finished;
};

Fragments *fragments_new(IncompleteHandler handler, void *user_data)
{
    Fragments *fragments = g_new0(Fragments, 1);

    fragments->handler = handler;
    fragments->user_data = user_data;
    fragments->assemblies = g_ptr_array_new();
    return fragments;
}

static Traffic look_into(const Assembly *assembly, size_t length, Datagram *datagram)
{
    *datagram = (Datagram){.sender = assembly->key.host, .destination = assembly->key.destination};
    return link_find_in_transport(assembly->key.protocol, (SlBytes){assembly->bytes, length},
                                  datagram);
}

static void give_up(Fragments *fragments, guint index)
{
    g_autofree Assembly *assembly = g_ptr_array_remove_index(fragments->assemblies, index);
    Datagram datagram;

    if (look_into(assembly, assembly->beginning, &datagram) == TRAFFIC_UDP)
        fragments->handler(&datagram, assembly->frame, assembly->time, fragments->user_data);
}

void fragments_free(Fragments *fragments)
{
    while (fragments->assemblies->len > 0)
        give_up(fragments, 0);
    g_ptr_array_unref(fragments->assemblies);
    g_free(fragments->finished);
    g_free(fragments);
}

void fragments_give_up(Fragments *fragments, const SlSender *sender)
{
    for (guint i = 0; i < fragments->assemblies->len;) {
        const Assembly *assembly = g_ptr_array_index(fragments->assemblies, i);
        Datagram datagram;

        if (look_into(assembly, assembly->beginning, &datagram) == TRAFFIC_UDP &&
            memcmp(&datagram.sender, sender, sizeof(*sender)) == 0)
            give_up(fragments, i);
        else
            i++;
    }
}

static Assembly *find_assembly(Fragments *fragments, const Datagram *datagram)
{
    Key key = {datagram->sender, {0}, datagram->fragment.id, datagram->fragment.protocol};

    memcpy(key.destination, datagram->destination, key.host.address_length);
    for (guint i = 0; i < fragments->assemblies->len; i++) {
        Assembly *assembly = g_ptr_array_index(fragments->assemblies, i);

        if (memcmp(&assembly->key, &key, sizeof(key)) == 0)
            return assembly;
    }
    if (fragments->assemblies->len == MAX_FRAGMENTED_DATAGRAMS)
        give_up(fragments, 0);

    Assembly *assembly = g_new(Assembly, 1);
    memset(assembly, 0, offsetof(Assembly, bytes));
    assembly->key = key;
    g_ptr_array_add(fragments->assemblies, assembly);
    return assembly;
}

Traffic fragments_add(Fragments *fragments, Datagram *datagram, uint32_t frame, int64_t time)
{
    size_t start = datagram->fragment.offset, end = start + datagram->payload.length;
    bool is_last = datagram->fragment.is_last && datagram->missing == 0;

    if (end > MAX_SIZE || end == start)
        return TRAFFIC_FRAGMENT;

    Assembly *assembly = find_assembly(fragments, datagram);
    if (!assembly->frame) {
        assembly->frame = frame;
        assembly->time = time;
    }
    memcpy(assembly->bytes + start, datagram->payload.data, end - start);
    if (is_last) {
        assembly->size = end;
        for (; end % UNIT; end++)
            assembly->bytes[end] = 0;
    }
    memset(assembly->has_unit + start / UNIT, true, (end - start) / UNIT);
    while (assembly->beginning < MAX_SIZE && assembly->has_unit[assembly->beginning / UNIT])
        assembly->beginning += UNIT;
    if (assembly->size == 0 || assembly->beginning < assembly->size)
        return TRAFFIC_FRAGMENT;

    g_ptr_array_remove(fragments->assemblies, assembly);
    g_free(fragments->finished);
    fragments->finished = assembly;
    return look_into(assembly, assembly->size, datagram);
}

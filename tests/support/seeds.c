/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "support/seeds.h"

#include "support/session.h"

#define MAX_SEED_SIZE 16384
#define MAX_PACKET_SIZE 511

void test_keep_seed(const char *target, SlBytes seed)
{
    const char *root = g_getenv("SIMLENS_SEEDS");

    if (!root || seed.length == 0 || seed.length > MAX_SEED_SIZE)
        return;

    g_autofree char *name = g_compute_checksum_for_data(G_CHECKSUM_SHA1, seed.data, seed.length);
    g_autofree char *path = g_build_filename(root, target, name, nullptr);
    g_assert_true(g_file_set_contents_full(path, (const char *)seed.data, seed.length,
                                           G_FILE_SET_CONTENTS_NONE, 0666, nullptr));
}

uint16_t test_layout_code(const SlLayout *layout)
{
    return g_str_hash(sl_layout_name(layout));
}

void test_keep_layout_seed(const SlLayout *layout, unsigned record, SlBytes content)
{
    uint16_t code = test_layout_code(layout);
    TestLayoutHeader header = {.layout = {code >> 8, code & 0xff}, .record = record};
    g_autoptr(GByteArray) seed = g_byte_array_new();

    g_byte_array_append(seed, (const guint8 *)&header, sizeof header);
    g_byte_array_append(seed, content.data, content.length);
    test_keep_seed("layouts", (SlBytes){seed->data, seed->len});
}

static void append_packet(const SlPacket *packet, const char *, void *seed)
{
    size_t length = MIN(packet->payload.length, MAX_PACKET_SIZE);

    g_byte_array_append(seed, (const guint8[]){packet->kind << 1 | length >> 8, length & 0xff}, 2);
    g_byte_array_append(seed, packet->payload.data, length);
}

void test_keep_traffic_seed(const char *script)
{
    g_autoptr(GByteArray) seed = g_byte_array_new();

    test_each_packet(script, append_packet, seed);
    test_keep_seed("traffic", (SlBytes){seed->data, seed->len});
}

int test_take_packet(SlBytes *traffic, SlPacket *packet)
{
    if (traffic->length < 2)
        return -1;

    uint8_t flags = traffic->data[0];
    size_t wanted = (size_t)(flags & TEST_TRAFFIC_LONG) << 8 | traffic->data[1];
    size_t length = MIN(wanted, traffic->length - 2);

    *packet = (SlPacket){
        .kind = ((flags & TEST_TRAFFIC_KIND) >> 1) % (SL_PACKET_STATUS + 1),
        .payload = {traffic->data + 2, length},
        .frame = packet->frame + 1,
        .time = packet->time + (flags & TEST_TRAFFIC_PAUSE ? 60 * SL_SECOND : SL_SECOND / 1000),
        .damage = flags & TEST_TRAFFIC_DAMAGED ? "the capture cut it short" : nullptr,
        .sender = {{127, 0, 0, 1}, 4, 50000 + (flags & TEST_TRAFFIC_PORT)},
    };
    *traffic = (SlBytes){traffic->data + 2 + length, traffic->length - 2 - length};
    return flags;
}

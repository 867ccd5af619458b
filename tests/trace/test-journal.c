/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the plugin rests on: a frame reads the same whenever, and in whatever order, it is asked. */
#include "support/session.h"

#define SEEDS 20
#define STEPS 200

typedef struct {
    SlPacket packet;
    char *at_once;      /* its record, right after it was fed */
    GString *delivered; /* the events that tracking gave for it */
} Fed;

static void append_event(GString *out, const SlEvent *event)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    SlDecoded decoded = sl_decode_event(arena, event);

    sl_append_event_json(out, event, &decoded);
    sl_append_hex(out, event->joined);
    sl_append_uint(out, event->select_frame);
}

/* The payload is a copy, since a viewer reads the frame anew. */
static char *recall(const SlJournal *journal, SlPacket packet, bool with_waiting)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autofree uint8_t *payload = g_memdup2(packet.payload.data, packet.payload.length);
    GString *out = g_string_new(nullptr);
    SlFrameRecord record;

    packet.payload.data = payload;
    g_assert_true(sl_journal_recall(journal, &packet, arena, &record));
    for (size_t i = 0; i < record.abandoned_count; i++)
        append_event(out, &record.abandoned[i]);
    if (record.event && (with_waiting || !record.waits))
        append_event(out, record.event);
    return g_string_free(out, FALSE);
}

/* `h:`, `b:` and `s:` mark the parts of a TPDU; `??` is a random byte. */
static SlPacket make_packet(GRand *random, const char *text, uint32_t frame)
{
    static const char marks[] = "hbs";
    GByteArray *bytes = g_byte_array_new();
    SlPacket packet = {.frame = frame, .time = frame, .sender = {{127, 0, 0, 1}, 4, 50000}};

    if (text[1] == ':') {
        packet.kind = SL_PACKET_HEADER + (strchr(marks, text[0]) - marks);
        text += 2;
    }
    for (; *text; text += *text == ' ' ? 1 : 2) {
        uint8_t byte =
            *text == '?'
                ? (uint8_t)g_rand_int_range(random, 0, 3)
                : (uint8_t)(g_ascii_xdigit_value(text[0]) * 16 + g_ascii_xdigit_value(text[1]));
        if (*text != ' ')
            g_byte_array_append(bytes, &byte, 1);
    }
    packet.payload.length = bytes->len;
    packet.payload.data = g_byte_array_free(bytes, FALSE);
    return packet;
}

static GArray *make_traffic(GRand *random)
{
    static const char *const steps[] = {
        TEST_ATR,
        "00a4040c 07 a0000000871002 9000",
        "00a4000c 02 6f07 9000,00b00000 09 0809101010325476?? 9000",
        "00a4000c 02 6f7b 9000,00b00000 04 00f1???? 9000,00b00004 05 f1??00f1?? 9000",
        "00a4000c 02 6f7b 9000,00d60003 03 00f1?? 9000",
        "00a4000c 02 6f3c 9000,00b2010400 6c03,00b2010403 ?????? 9000",
        "00a40804 02 2fe2 610e,00c00000 06 620c82024121 6108,00c00000 08 83022fe28002000a 9000",
        "00a40804 04 7fff6f07 6120",
        "00a40804 02 2fe2 6106,h:00c0000006,b:620482024121,s:9000",
        "h:00a4000c02,b:3f00",
        "00a4080c 06 7f105f3b4f47 9000,00db0080 04 8006???? 9000,00db0000 02 ???? 9000",
        "00db0000 02 ???? 9000",
        "00cb0080 01 80 6104,00c00000 04 8002???? 9000",
        "00b0",
    };
    GArray *traffic = g_array_new(FALSE, TRUE, sizeof(Fed));

    for (size_t i = 0; i < STEPS; i++) {
        g_auto(GStrv) texts =
            g_strsplit(steps[g_rand_int_range(random, 0, G_N_ELEMENTS(steps))], ",", 0);
        uint16_t other_card = g_rand_int_range(random, 0, 4) == 0;

        for (char **text = texts; *text; text++) {
            Fed fed = {make_packet(random, *text, 2 * traffic->len + 1), nullptr,
                       g_string_new(nullptr)};

            fed.packet.sender.port += other_card;
            g_array_append_val(traffic, fed);
        }
    }
    return traffic;
}

static void take_event(const SlEvent *event, void *current)
{
    append_event((*(Fed **)current)->delivered, event);
}

static void check_traffic(GRand *random)
{
    g_autoptr(GArray) traffic = make_traffic(random);
    Fed *fed = nullptr;
    g_autoptr(SlJournal) journal = sl_journal_new(test_catalogue());
    g_autoptr(SlSenders) senders =
        sl_senders_new(test_catalogue(), SL_TRACK_HISTORY, take_event, &fed);

    for (guint i = 0; i < traffic->len; i++) {
        fed = &g_array_index(traffic, Fed, i);
        sl_senders_feed(senders, &fed->packet);
        sl_journal_feed(journal, &fed->packet);
        fed->at_once = recall(journal, fed->packet, true);
    }
    while (traffic->len > 0) {
        guint index = (guint)g_rand_int_range(random, 0, (gint32)traffic->len);

        fed = &g_array_index(traffic, Fed, index);
        g_autofree char *later = recall(journal, fed->packet, true);
        g_autofree char *finished = recall(journal, fed->packet, false);
        g_assert_cmpstr(later, ==, fed->at_once);
        g_assert_cmpstr(finished, ==, fed->delivered->str);

        g_free((void *)fed->packet.payload.data);
        g_free(fed->at_once);
        g_string_free(fed->delivered, TRUE);
        g_array_remove_index_fast(traffic, index);
    }
}

static void test_any_order(void)
{
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);

        check_traffic(random);
    }
}

static void feed(const SlPacket *packet, const char *expected, void *journal)
{
    (void)expected;
    sl_journal_feed(journal, packet);
}

static void test_other_packets_are_not_recalled(void)
{
    static const uint8_t status[] = {0x80, 0xf2, 0x00, 0x0c, 0x00, 0x90, 0x00};
    g_autoptr(SlJournal) journal = sl_journal_new(test_catalogue());
    g_autoptr(SlArena) arena = sl_arena_new();
    SlPacket packet = {.payload = {status, sizeof(status)}, .frame = 1};
    SlFrameRecord record;

    g_assert_false(sl_journal_recall(journal, &packet, arena, &record));
    test_each_packet("00a4000c 02 3f00 9000\n80f2000c 00 9000", feed, journal);
    g_assert_false(sl_journal_recall(journal, &packet, arena, &record));
    packet.frame = 2;
    g_assert_true(sl_journal_recall(journal, &packet, arena, &record));
    packet.frame = 3;
    g_assert_false(sl_journal_recall(journal, &packet, arena, &record));
}

/* With a read filter, Wireshark gives the number of a frame that it dropped to the next one. */
static void test_a_frame_number_comes_again(void)
{
    static const uint8_t status[] = {0x80, 0xf2, 0x00, 0x0c, 0x00, 0x90, 0x00};
    g_autoptr(SlJournal) journal = sl_journal_new(test_catalogue());
    g_autoptr(SlArena) arena = sl_arena_new();
    SlPacket packet = {.payload = {status, sizeof(status)}, .frame = 1};
    SlFrameRecord record;

    test_each_packet("00a4000c 02 3f00 9000", feed, journal);
    sl_journal_feed(journal, &packet);
    g_assert_true(sl_journal_recall(journal, &packet, arena, &record));
    g_assert_true(sl_event_is(record.event, SL_CMD_STATUS));
    g_assert_cmpuint(record.abandoned_count, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/journal/any-order", test_any_order);
    g_test_add_func("/journal/other-packets", test_other_packets_are_not_recalled);
    g_test_add_func("/journal/frame-number-again", test_a_frame_number_comes_again);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Telling the cards of one capture apart, and joining the parts of a TPDU. */
#include "support/session.h"

#define SELECT_ICCID "00a4080c02 2fe2 9000"
#define SELECT_PL "00a4080c02 2f05 9000"
#define READ "00b0000001 ff 9000"

typedef struct {
    SlSenders *senders;
    GString *story; /* `frames:source:file` for each event */
    uint32_t frame;
} Fixture;

static void tell(const SlEvent *event, void *user_data)
{
    GString *story = user_data;

    for (uint32_t i = 0; i < event->frame_count; i++)
        g_string_append_printf(story, "%s%u", i ? "+" : "", event->frames[i]);
    g_string_append_printf(story, ":%d:%s ", event->source ? (int)event->source->index : -1,
                           event->file ? event->file->name : sl_event_title(event));
}

static void set_up(Fixture *f, gconstpointer mode)
{
    f->story = g_string_new(nullptr);
    f->senders = sl_senders_new(test_catalogue(), GPOINTER_TO_INT(mode), tell, f->story);
}

static void tear_down(Fixture *f, gconstpointer)
{
    sl_senders_free(f->senders);
    g_string_free(f->story, TRUE);
}

static void send_as(Fixture *f, SlPacketKind kind, uint8_t host, uint16_t port, const char *hex)
{
    g_autoptr(GBytes) bytes = test_hex(hex);
    SlPacket packet = {kind, test_view(bytes), ++f->frame, .sender = {{10, 0, 0, host}, 4, port}};

    sl_senders_feed(f->senders, &packet);
}

static void send(Fixture *f, uint8_t host, uint16_t port, const char *hex)
{
    send_as(f, SL_PACKET_APDU, host, port, hex);
}

static void test_two_hosts(Fixture *f, gconstpointer)
{
    send(f, 1, 5000, SELECT_ICCID);
    send(f, 2, 5000, SELECT_PL);
    send(f, 1, 5000, READ);
    send(f, 2, 5000, READ);
    g_assert_cmpstr(f->story->str, ==, "1:0:EF.ICCID 2:1:EF.PL 3:0:EF.ICCID 4:1:EF.PL ");
    g_assert_cmpstr(sl_senders_at(f->senders, 1)->name, ==, "10.0.0.2:5000");
}

static void test_two_ports(Fixture *f, gconstpointer mode)
{
    send(f, 1, 5000, SELECT_ICCID);
    send(f, 1, 5001, SELECT_PL);
    send(f, 1, 5000, READ);
    send(f, 1, 5001, READ);
    /* With history nothing waits, so the second packet is at first taken for the same card's. */
    g_assert_cmpstr(f->story->str, ==,
                    GPOINTER_TO_INT(mode) == SL_TRACK_HISTORY
                        ? "1:0:EF.ICCID 2:0:EF.PL 3:0:EF.ICCID 4:1:EF.PL "
                        : "1:0:EF.ICCID 2:1:EF.PL 3:0:EF.ICCID 4:1:EF.PL ");
}

static void test_restarted_sniffer(Fixture *f, gconstpointer)
{
    send(f, 1, 5000, SELECT_ICCID);
    send(f, 1, 5000, READ);
    send(f, 1, 5001, READ);
    g_assert_cmpstr(f->story->str, ==, "1:0:EF.ICCID 2:0:EF.ICCID 3:1:READ BINARY ");
}

static void test_new_port_each_time(Fixture *f, gconstpointer)
{
    g_autoptr(GString) expected = g_string_new(nullptr);

    for (uint16_t i = 1; i <= 1000; i++) {
        send(f, 1, 5000 + i % 700, i == 1 ? SELECT_ICCID : READ);
        g_string_append_printf(expected, "%u:0:EF.ICCID ", i);
        if (i == 3)
            sl_senders_flush(f->senders);
    }
    g_assert_cmpstr(f->story->str, ==, expected->str);
    g_assert_cmpuint(sl_senders_count(f->senders), ==, 1);
}

static void test_too_many(Fixture *f, gconstpointer)
{
    for (int i = 0; i < 2 * (SL_MAX_SENDERS + 1); i++)
        send(f, 1, 5000 + i / 2, SELECT_PL);
    send(f, 1, 5000, READ);
    g_assert_true(g_str_has_suffix(f->story->str, " 512:255:EF.PL 513:-1:DAMAGED "
                                                  "514:-1:DAMAGED 515:0:EF.PL "));
}

static void test_parts(Fixture *f, gconstpointer)
{
    send_as(f, SL_PACKET_HEADER, 1, 1, "00a4080402");
    send_as(f, SL_PACKET_BODY, 1, 1, "2fe2");
    send_as(f, SL_PACKET_STATUS, 1, 1, "6102");
    send_as(f, SL_PACKET_HEADER, 1, 1, "00c0000002");
    send_as(f, SL_PACKET_BODY, 1, 1, "6200");
    send_as(f, SL_PACKET_STATUS, 1, 1, "9000");
    send_as(f, SL_PACKET_HEADER, 1, 1, "00b0000001");
    send_as(f, SL_PACKET_HEADER, 1, 1, "00b0000001");
    send_as(f, SL_PACKET_STATUS, 1, 1, "6982");
    send_as(f, SL_PACKET_STATUS, 1, 1, "9000");
    send_as(f, SL_PACKET_HEADER, 1, 1, "00b0000001");
    sl_senders_flush(f->senders);
    g_assert_cmpstr(f->story->str, ==,
                    "1+2+3+4+5+6:0:EF.ICCID 7:0:DAMAGED 8+9:0:EF.ICCID 10:0:DAMAGED 11:0:DAMAGED ");
}

static void add(const char *name, void (*test)(Fixture *, gconstpointer))
{
    for (int mode = SL_TRACK_LATEST; mode <= SL_TRACK_HISTORY; mode++) {
        g_autofree char *path =
            g_strdup_printf("/senders/%s/%s", mode ? "history" : "latest", name);

        g_test_add(path, Fixture, GINT_TO_POINTER(mode), set_up, test, tear_down);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    add("two-hosts", test_two_hosts);
    add("two-ports", test_two_ports);
    add("restarted-sniffer", test_restarted_sniffer);
    add("new-port-each-time", test_new_port_each_time);
    add("too-many", test_too_many);
    add("parts", test_parts);
    return g_test_run();
}

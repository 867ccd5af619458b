/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Wrapped link types, IP fragments, RSPRO over TCP, and compression. */
#include "analyser/capture/frames.h"

#define RAW_IP 101
#define GSMTAP "020404 00*13"
#define GAP "the TCP stream has a gap here\n"

static const char *udp(const char *apdu)
{
    return text("9c40 1279 %04zx 0000 " GSMTAP " %s", 24 + size_of(apdu), apdu);
}

static const char *ipv4(unsigned protocol, unsigned id, unsigned fragment, const char *payload)
{
    return text("4500 %04zx %04x %04x 40%02x 0000 7f000001 7f000001 %s", 20 + size_of(payload), id,
                fragment, protocol, payload);
}

static void test_wrappers(void)
{
    static const char *const apdus[] = {SELECT_PL "9000", READ_2 "656e 9000"};
    static const unsigned types[] = {258, 149, 239, 239, 252, 252, 252};

    for (size_t form = 0; form < G_N_ELEMENTS(types); form++) {
        capture_begin(types[form]);
        for (size_t i = 0; i < G_N_ELEMENTS(apdus); i++) {
            const char *ip = ipv4(17, 0, 0, udp(apdus[i]));
            const char *const frames[] = {
                text("6c000000 01000000 00000000 00*96 02000000 %s", ip),
                text("6c000000 01000000 01000000 00*96 00*12 0800 %s", ip),
                text("02000000 0500 0a00 00000000 %s 0900 %s", little(4 + size_of(ip), 2), ip),
                text("02000000 0005 000a 00000000 %04zx 0009 %s", 4 + size_of(ip), ip),
                text("000c 0004 69700000 00000000 %s", ip),
                text(
                    "000c 0008 67736d7461700000 0014 0004 7f000001 0019 0004 00009c40 00000000" GSMTAP
                    " %s",
                    apdus[i]),
                text("000e 0008 7564702e706f7274 0020 0004 00001279 0014 0004 7f000001"
                     " 0019 0004 00009c40 00000000" GSMTAP " %s",
                     apdus[i]),
            };

            capture_add(frames[form]);
        }
        g_assert_cmpstr(events_by_card(), ==,
                        "127.0.0.1:40000 SELECT MF/EF.PL 2f05\n"
                        "127.0.0.1:40000 READ BINARY MF/EF.PL 656e\n");
    }
}

/* `order` names the fragments, of 16 bytes each. */
static void add_fragments(bool is_ipv6, unsigned id, const char *apdu, const char *order)
{
    for (; *order; order++) {
        unsigned offset = (*order - '0') * 16, more = offset + 16 < size_of(udp(apdu));
        const char *part = slice(udp(apdu), offset, 16);

        capture_add(is_ipv6 ? text("60000000 %04zx 2c40 00*15 01 00*15 01 1100 %04x %08x %s",
                                   8 + size_of(part), offset | more, id, part)
                            : ipv4(17, id, more << 13 | offset / 8, part));
    }
}

static void test_fragments(void)
{
    for (int is_ipv6 = 0; is_ipv6 <= 1; is_ipv6++) {
        capture_begin(RAW_IP);
        add_fragments(is_ipv6, 1, SELECT_PL "9000", "012");
        add_fragments(is_ipv6, 2, READ_2 "656e 9000", "2001");
        add_fragments(is_ipv6, 3, "00a4080c02 2fe2 9000", "01");
        add_fragments(is_ipv6, 4, READ_2 "656e 9000", "012");
        g_assert_cmpstr(events(), ==,
                        PL_EVENTS "the capture lacks an IP fragment of it\n" READ_OF_UNKNOWN_FILE);
    }
    capture_begin(RAW_IP);
    for (unsigned id = 0; id < 100; id++)
        add_fragments(false, id, SELECT_PL "9000", "1");
    capture_end();
    test_assert_trouble("simlens capture", "it holds 100 packets of IP fragments", nullptr);
}

enum {
    CLIENT,
    BANK
};

static struct {
    unsigned ports[2];
    uint32_t next[2];
} tcp;

static void begin_connection(unsigned port)
{
    capture_begin(RAW_IP);
    tcp.ports[CLIENT] = 40000;
    tcp.ports[BANK] = port;
    tcp.next[CLIENT] = UINT32_MAX - 70; /* so that it wraps */
    tcp.next[BANK] = 1000;
}

/* Gives the frame of the next segment, which the caller may add, lose or repeat. */
static const char *segment(int from, const char *data)
{
    const char *frame = ipv4(6, 0, 0,
                             text("%04x %04x %08x %08x 5018 ffff 00000000 %s", tcp.ports[from],
                                  tcp.ports[!from], tcp.next[from], tcp.next[!from], data));

    tcp.next[from] += size_of(data);
    return frame;
}

static const char *object(const char *tag, const char *value)
{
    size_t size = size_of(value);

    return text("%s %s %s ", tag, size < 128 ? text("%02zx", size) : text("82%04zx", size), value);
}

static const char *pdu(const char *tag, const char *body)
{
    const char *der = object("30", text("800102 810100 %s", object("a2", object(tag, body))));

    return text("%04zx ee07 %s", 1 + size_of(der), der);
}

#define CLIENT_SLOT "3006 020107 0201%02x "
#define BANK_SLOT "3006 020101 0201%02x "
#define NO_FLAGS "300c 010100 010100 010100 010100 "

static const char *command(unsigned slot, const char *bytes)
{
    return pdu("ac", text(CLIENT_SLOT BANK_SLOT NO_FLAGS "%s", slot, slot, object("04", bytes)));
}

static const char *answer(unsigned slot, const char *bytes)
{
    return pdu("ad", text(BANK_SLOT CLIENT_SLOT NO_FLAGS "%s", slot, slot, object("04", bytes)));
}

static const char *lines(bool reset, bool power, bool clock)
{
    return pdu("ae", text(CLIENT_SLOT BANK_SLOT "3009 8001%02x 8101%02x 8201%02x", 0, 0,
                          reset * 0xff, power * 0xff, clock * 0xff));
}

static void exchange(unsigned slot, const char *sent, const char *received)
{
    capture_add(segment(CLIENT, command(slot, sent)));
    capture_add(segment(BANK, answer(slot, received)));
}

static void test_rspro(void)
{
    begin_connection(12345);
    capture_add(segment(BANK, pdu("aa", text(CLIENT_SLOT "%s", 0, object("04", TEST_ATR)))));
    capture_add(segment(CLIENT, text("%s%s", lines(true, true, true), lines(false, true, true))));
    capture_add(segment(CLIENT, text("0001fe00 %s%s", command(0, SELECT_PL), command(1, READ_2))));
    capture_add(segment(BANK, text("%s 0001fe01 %s", answer(1, "656e 9000"), answer(0, "9000"))));
    capture_add(segment(CLIENT, lines(false, true, false))); /* the clock stops: no reset */
    capture_add(segment(CLIENT, lines(false, true, true)));
    exchange(0, READ_2, "656e 9000");
    capture_add(
        segment(CLIENT, text("%s%s", lines(false, false, false), lines(false, true, true))));
    exchange(0, SELECT_PL, "9000");
    g_assert_cmpstr(events_by_card(), ==,
                    "B1:0 " RESET_EVENT "B1:1 " READ_OF_UNKNOWN_FILE "B1:0 SELECT MF/EF.PL 2f05\n"
                    "B1:0 READ BINARY MF/EF.PL 656e\nB1:0 " RESET_EVENT
                    "B1:0 SELECT MF/EF.PL 2f05\n");

    g_autofree char *frames = test_output("simlens --json --source B1:1 capture | jq -c .frames");
    g_assert_cmpstr(frames, ==, "[3,4]\n");
}

/* Whatever the cuts, the order and the repetitions of its segments, the stream is the same. */
static void test_rspro_reassembly(void)
{
    const char *const messages[] = {command(0, SELECT_PL), answer(0, "9000"),
                                    command(0, "00b0000000"), answer(0, "656e ff*254 9000")};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (size_t round = 0; round < 8; round++) {
        begin_connection(9999);
        capture_add(segment(CLIENT, "0001fe00"));
        capture_add(segment(BANK, "0001fe01"));
        for (size_t i = 0; i < G_N_ELEMENTS(messages); i++) {
            g_autoptr(GPtrArray) frames = g_ptr_array_new();

            for (size_t at = 0, size; at < size_of(messages[i]); at += size) {
                size = g_rand_int_range(random, 1, 40);
                if (at > 0 && g_rand_boolean(random)) { /* it overlaps the one before */
                    at--;
                    tcp.next[i % 2]--;
                }

                const char *frame = segment((int)(i % 2), slice(messages[i], at, size));
                for (int copies = g_rand_int_range(random, 1, 3); copies > 0; copies--)
                    g_ptr_array_insert(frames, g_rand_int_range(random, 0, (gint32)frames->len + 1),
                                       (char *)frame);
            }
            for (guint j = 0; j < frames->len; j++)
                capture_add(frames->pdata[j]);
        }
        g_assert_cmpstr(
            events(), ==,
            text("SELECT MF/EF.PL 2f05\nREAD BINARY MF/EF.PL %s\n", slice("656e ff*254", 0, 256)));
    }
}

static void test_rspro_gaps(void)
{
    enum {
        LOST_COMMAND,
        LOST_ANSWER,
        LOST_BOTH,
        CUT_COMMAND,
        LOST_BEGINNING,
        WAYS
    };

    for (int way = 0; way < WAYS; way++) {
        begin_connection(9999);
        exchange(0, SELECT_PL, "9000");

        const char *select = command(0, "00a4080c02 2fe2");
        if (way == LOST_BEGINNING) {
            segment(CLIENT, slice(select, 0, 9));
            select = slice(select, 9, 99);
        }

        const char *sent = segment(CLIENT, select), *received = segment(BANK, answer(0, "9000"));
        if (way != LOST_COMMAND && way != LOST_BOTH)
            capture_add_cut(sent, way == CUT_COMMAND ? 3 : 0);
        if (way != LOST_ANSWER && way != LOST_BOTH)
            capture_add(received);
        exchange(0, READ_2, "656e 9000");
        g_assert_cmpstr(events(), ==, "SELECT MF/EF.PL 2f05\n" GAP READ_OF_UNKNOWN_FILE);
    }
}

static void test_compression(void)
{
    static const char *const tools[] = {"gzip", "zstd", "lz4"};

    test_write_script("log", "ef 2f05 656e");

    g_autofree char *plain =
        test_output("cat $TRACES/usim-start-up.pcapng >one; cat one one | simlens -");
    for (size_t i = 0; i < G_N_ELEMENTS(tools); i++) {
        const char *tool = tools[i];
        g_autofree char *path = g_find_program_in_path(tool);

        if (!path) {
            g_test_skip_printf("%s is not installed", tool);
            continue;
        }

        g_autofree char *twice =
            test_output("%s -q <one >packed; cat packed packed | simlens -", tool);
        g_autofree char *count = test_output(
            "{ cat log; head -c 600000 /dev/zero | tr '\\0' '\\n'; cat log; } | %s -q | simlens - | wc -l",
            tool);
        g_autofree char *seed = nullptr;
        gsize size;

        g_assert_cmpstr(twice, ==, plain);
        g_assert_cmpstr(count, ==, "2\n");
        test_assert_trouble("head -c -2 packed | simlens -", text("the %s data is cut short", tool),
                            "EF.IMSI");
        test_assert_trouble("{ head -c -4 packed; echo bad; } | simlens - >/dev/null",
                            text("the %s data is damaged", tool), nullptr);
        g_assert_true(
            g_file_get_contents(text("%s/packed", test_scratch()), &seed, &size, nullptr));
        test_write("seed", seed, (gssize)size);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/network/wrappers", test_wrappers);
    g_test_add_func("/network/fragments", test_fragments);
    g_test_add_func("/network/rspro/messages", test_rspro);
    g_test_add_func("/network/rspro/reassembly", test_rspro_reassembly);
    g_test_add_func("/network/rspro/gaps", test_rspro_gaps);
    g_test_add_func("/network/compression", test_compression);
    return g_test_run();
}

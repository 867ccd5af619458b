/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The same traffic gives the same events in every form of capture; bad ones get clear errors. */
#include "support/run.h"
#include "support/session.h"

#define SCRIPT                                                         \
    "usim\n00a4000402 6f07 6108\n00c0000008 6206 82024121 8800 9000\n" \
    "00b0000009 080910101032547698 9000"
#define MEANING "| jq -c 'del(.time, .source, .frame, .frames)'"

#define ETHERNET "00*12 0800"
#define IPV4 "4500 %04zx 0000 4000 4011 0000 7f000001 7f000001"
#define IPV6 "6000 0000 %04zx 1140 00*15 01 00*15 01"

typedef struct {
    const char *name;
    unsigned link_type;
    const char *link;
    bool ipv6;
    bool pcapng;
    bool big_endian;
    bool nanoseconds;
    bool in_parts;
    unsigned port;
    unsigned snapshot_length;
} Form;

typedef struct {
    const Form *form;
    GByteArray *file;
} Writer;

static void put(Writer *writer, uint32_t value, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        uint8_t byte = value >> 8 * (writer->form->big_endian ? size - 1 - i : i);

        g_byte_array_append(writer->file, &byte, 1);
    }
}

#define PUT_WORDS(writer, ...)                                    \
    G_STMT_START                                                  \
    {                                                             \
        const uint32_t words[] = {__VA_ARGS__};                   \
        for (size_t word = 0; word < G_N_ELEMENTS(words); word++) \
            put((writer), words[word], 4);                        \
    }                                                             \
    G_STMT_END

static uint32_t pair(const Writer *writer, uint16_t first, uint16_t second)
{
    return writer->form->big_endian ? (uint32_t)first << 16 | second
                                    : (uint32_t)second << 16 | first;
}

static void put_header(Writer *writer)
{
    const Form *form = writer->form;

    if (!form->pcapng) {
        PUT_WORDS(writer, form->nanoseconds ? 0xa1b23c4d : 0xa1b2c3d4, pair(writer, 2, 4), 0, 0,
                  65535, form->link_type);
        return;
    }
    PUT_WORDS(writer, 0x0a0d0d0a, 28, 0x1a2b3c4d, pair(writer, 1, 0), ~0U, ~0U, 28);
    PUT_WORDS(writer, 1, 28, pair(writer, form->link_type, 0), 0, pair(writer, 9, 1),
              (form->nanoseconds ? 9U : 6U) << (form->big_endian ? 24 : 0), 28);
}

static void put_frame(Writer *writer, const char *hex)
{
    const Form *form = writer->form;
    g_autoptr(GBytes) frame = test_hex(hex);
    uint32_t length = g_bytes_get_size(frame);
    uint32_t kept = form->snapshot_length ? MIN(length, form->snapshot_length) : length;
    uint32_t padding = -kept & 3, fraction = form->nanoseconds ? 500000001 : 500000;

    if (form->pcapng)
        PUT_WORDS(writer, 6, 32 + kept + padding, 0, 0, 3 * fraction - form->nanoseconds * 2);
    else
        PUT_WORDS(writer, 1, fraction);
    PUT_WORDS(writer, kept, length);
    g_byte_array_append(writer->file, g_bytes_get_data(frame, nullptr), kept);
    if (form->pcapng) {
        put(writer, 0, padding);
        put(writer, 32 + kept + padding, 4);
    }
}

static void put_gsmtap(Writer *writer, unsigned sub_type, const uint8_t *bytes, size_t length)
{
    const Form *form = writer->form;
    g_autoptr(GString) hex = g_string_new(form->link);
    size_t udp_length = 8 + 16 + length;

    if (form->ipv6)
        g_string_append_printf(hex, " " IPV6, udp_length);
    else
        g_string_append_printf(hex, " " IPV4, 20 + udp_length);
    g_string_append_printf(hex, " 9c40 %04x %04zx 0000 020404 00*9 %02x 000000 ",
                           form->port ? form->port : SL_GSMTAP_PORT, udp_length, sub_type);
    sl_append_hex(hex, (SlBytes){bytes, length});
    put_frame(writer, hex->str);
}

static void put_packet(const SlPacket *packet, const char *, void *user_data)
{
    Writer *writer = user_data;
    SlBytes bytes = packet->payload;

    if (!writer->form->in_parts || packet->kind == SL_PACKET_ATR) {
        put_gsmtap(writer, packet->kind == SL_PACKET_ATR, bytes.data, bytes.length);
        return;
    }
    put_gsmtap(writer, 4, bytes.data, 5);
    put_gsmtap(writer, bytes.data[1] == 0xa4 ? 5 : 6, bytes.data + 5, bytes.length - 7);
    put_gsmtap(writer, 7, bytes.data + bytes.length - 2, 2);
}

/* `others` are frames that come before the script's. */
static void write_capture(const Form *form, const char *script, const char *const *others)
{
    g_autoptr(GByteArray) file = g_byte_array_new();
    Writer writer = {form, file};

    put_header(&writer);
    for (; others && *others; others++)
        put_frame(&writer, *others);
    test_each_packet(script, put_packet, &writer);
    test_write(form->name, file->data, file->len);
}

static const Form forms[] = {
    {"ethernet", 1, .link = ETHERNET},
    {"vlan", 1, .link = "00*12 88a8 0001 8100 0002 0800"},
    {"ipv6", 1, "00*12 86dd", .ipv6 = true},
    {"cooked", 113, .link = "00*14 0800"},
    {"cooked-2", 276, "0800 00*18", .pcapng = true},
    {"loopback", 0, .link = "02000000"},
    {"loopback-ipv6", 108, "0000001e", .ipv6 = true},
    {"raw", 101, .link = ""},
    {"raw-pcapng", 101, "", .pcapng = true, .big_endian = true},
    {"big-endian", 1, ETHERNET, .big_endian = true},
    {"nanoseconds", 1, ETHERNET, .nanoseconds = true},
    {"nanoseconds-pcapng", 1, ETHERNET, .pcapng = true, .nanoseconds = true},
    {"tpdu-parts", 1, ETHERNET, .in_parts = true},
};

static char *clean_events(void)
{
    test_write_script("clean", SCRIPT);

    char *events = test_output("simlens --json clean " MEANING);
    test_assert_contains(events, "\"imsi\":\"001010123456789\"");
    return events;
}

static void test_form(gconstpointer data)
{
    const Form *form = data;
    g_autofree char *clean = clean_events();

    write_capture(form, SCRIPT, nullptr);

    g_autofree char *events = test_output("simlens --json %s " MEANING, form->name);
    g_autofree char *piped = test_output("gzip <%s | simlens --json - " MEANING, form->name);
    g_autofree char *first = test_output("simlens --json %s | head -n 1", form->name);
    g_assert_cmpstr(events, ==, clean);
    g_assert_cmpstr(piped, ==, clean);
    test_assert_contains(first, form->nanoseconds ? "\"time\":1.500000001," : "\"time\":1.500000,");
    test_assert_contains(first, form->ipv6 ? "\"[::1]:40000\"" : "\"127.0.0.1:40000\"");
}

static void test_merged(void)
{
    static const char *const ways[] = {
        "cat cooked-2 raw-pcapng",
        "mergecap -a -w - ethernet raw",
        "{ gzip <cooked-2; gzip <raw-pcapng; printf '\\0\\0'; }",
    };
    g_autofree char *clean = clean_events();
    g_autofree char *twice = g_strconcat(clean, clean, nullptr);

    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        write_capture(&forms[i], SCRIPT, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_autofree char *events = test_output("%s | simlens --json - " MEANING, ways[i]);

        g_assert_cmpstr(events, ==, twice);
    }
}

#define SELECT_DATAGRAM "9c40 1279 0021 0000 020404 00*13 00a4000c02 3f00 9000"
static const char *const other_traffic[] = {
    "00*12 0806 00*28",
    ETHERNET "4500 0028 0000 4000 4006 0000 7f000001 7f000001 00*20",
    ETHERNET "4500 002e 0000 4000 4011 0000 7f000001 7f000001 9c40 1279 001a 0000 020401 00*15",
    /* port unreachable, with a copy of a SIM packet */
    ETHERNET "4500 0051 0000 4000 4001 0000 7f000001 7f000001 0303 00*6"
             "4500 0035 0000 4000 4011 0000 7f000001 7f000001" SELECT_DATAGRAM,
    nullptr,
};

static void test_other_traffic(void)
{
    write_capture(&forms[0], SCRIPT, other_traffic);

    g_autofree char *frames = test_output("simlens --json ethernet | jq -cj .frames");
    g_assert_cmpstr(frames, ==, "[5][6][7,8][9]");
}

static void test_no_sim_traffic(void)
{
    write_capture(&forms[0], "", other_traffic);
    test_assert_trouble(
        "simlens ethernet",
        "no SIM traffic (GSMTAP on UDP port 4729); it holds 1 packet of GSMTAP radio "
        "traffic, 1 packet of TCP, 1 packet of ICMP, 1 packet of other protocols",
        nullptr);
    write_capture(&forms[0], "", nullptr);
    test_assert_trouble("simlens ethernet", "it holds no packets", nullptr);
    write_capture(&(Form){"bluetooth", 187, .link = ""}, SCRIPT, nullptr);
    test_assert_trouble("simlens bluetooth", "link type that simlens cannot read (Bluetooth",
                        nullptr);
}

static void test_other_port(void)
{
    g_autofree char *clean = clean_events();

    write_capture(&(Form){"port", 1, ETHERNET, .port = 4730}, SCRIPT, nullptr);
    test_assert_trouble("simlens port", "(try --port 4730)", nullptr);

    g_autofree char *events = test_output("simlens --json --port 4730 port " MEANING);
    g_assert_cmpstr(events, ==, clean);
}

static void test_not_a_capture(void)
{
    test_assert_trouble("simlens missing.pcap", "missing.pcap: No such file", nullptr);
    test_assert_trouble("simlens .", "Is a directory", nullptr);
    test_assert_trouble("simlens - </dev/null", "stdin: it is empty", nullptr);
    test_assert_trouble("simlens /bin/sh", "it is not a pcap or pcapng capture", nullptr);
    test_assert_trouble("simlens $SOURCE/COPYING", "lines is SIM traffic", nullptr);
    test_assert_trouble("printf '\\3757zXZ' | simlens -", "compressed with xz", nullptr);
}

static void test_cut_short(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        write_capture(&forms[i], SCRIPT, nullptr);
    test_assert_trouble("head -c -3 ethernet | simlens -a -", "cut short in frame 5", "EF.IMSI");
    test_assert_trouble("head -c -3 cooked-2 | simlens -a -", "cut short in frame 5", "EF.IMSI");
    test_assert_trouble("head -c 10 ethernet | simlens -", "cut short in its header", nullptr);
    test_assert_trouble("gzip <ethernet | head -c -5 | simlens -", "gzip data is cut short",
                        "0010101");
    test_assert_trouble("{ cat cooked-2; printf 'abcd\\0\\0\\0\\177abcd'; } | simlens -",
                        "at frame 6: a block is longer than 16 MiB", "0010101");
}

static void test_time_after_2038(void)
{
    g_autoptr(GBytes) capture =
        test_hex("a1b2c3d4 00020004 00*8 0000ffff 00000065 80000000 00000000 0000002e 0000002e "
                 "4500002e 00004000 40110000 7f000001 7f000001 c0001279 001a0000 "
                 "020404 00*9 01000000 3b00");

    test_write("2038.pcap", g_bytes_get_data(capture, nullptr), (gssize)g_bytes_get_size(capture));

    g_autofree char *time = test_output("simlens --json 2038.pcap | jq .time");
    g_assert_cmpstr(time, ==, "2147483648\n");
}

static void test_snapped(void)
{
    write_capture(&(Form){"snapped", 1, ETHERNET, .snapshot_length = 70},
                  "00b0000009 080910101032547698 9000\nef 2f05 656e", nullptr);

    g_autofree char *events = test_output("simlens --json snapped | jq -r '.damage // .path'");
    g_assert_cmpstr(events, ==, "the capture holds only its beginning\nMF/EF.PL\nMF/EF.PL\n");
}

static void test_source(void)
{
    static const char *const names[] = {"2", "::1", "[::1]", "[::1]:40000"};

    write_capture(&forms[0], "ef 2f05 656e", nullptr);
    write_capture(&forms[2], "ef 2f05 6465", nullptr);

    g_autofree char *both = test_output("mergecap -a -w both ethernet ipv6 && simlens both");
    test_assert_contains(both, "\n[::1]:40000 ");
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *data =
            test_output("simlens --json --source '%s' both | jq -j .data", names[i]);

        g_assert_cmpstr(data, ==, "2f056465");
    }
    test_assert_trouble("simlens --source :9 both",
                        "no sender :9, only 1 (127.0.0.1:40000), 2 ([::1]:40000)", nullptr);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autofree char *name = g_strconcat("/captures/form/", forms[i].name, nullptr);

        g_test_add_data_func(name, &forms[i], test_form);
    }
    g_test_add_func("/captures/merged", test_merged);
    g_test_add_func("/captures/other-traffic", test_other_traffic);
    g_test_add_func("/captures/no-sim-traffic", test_no_sim_traffic);
    g_test_add_func("/captures/other-port", test_other_port);
    g_test_add_func("/captures/not-a-capture", test_not_a_capture);
    g_test_add_func("/captures/cut-short", test_cut_short);
    g_test_add_func("/captures/time-after-2038", test_time_after_2038);
    g_test_add_func("/captures/snapped", test_snapped);
    g_test_add_func("/captures/source", test_source);
    return g_test_run();
}

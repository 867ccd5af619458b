/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Which pcapng blocks get a frame number. The expected values are from Wireshark 5.0's wiretap. */
#include "analyser/capture/frames.h"

#define STATUS_PACKET \
    "4500 0033 00*4 4011 0000 7f000001 7f000001 9c40 1279 001f 0000 020404 00*13 80f2000c00 9000"

static bool is_big_endian;

static const char *format_number(uint32_t value, size_t size)
{
    return is_big_endian ? text("%0*x", (int)(2 * size), value) : little(value, size);
}

static const char *format_block(uint32_t type, const char *body)
{
    const char *length = format_number(12 + size_of(body), 4);

    return text("%s %s %s %s ", format_number(type, 4), length, body, length);
}

/* Returns the frame number of a packet that follows the block. */
static unsigned get_next_frame_number(uint32_t type, const char *body)
{
    const char *section =
        text("%s %s 0000 ff*8", format_number(0x1a2b3c4d, 4), format_number(1, 2));
    const char *interface = text("%s 00*6", format_number(101, 2));
    const char *packet = text("%s %s 00", format_number(size_of(STATUS_PACKET), 4), STATUS_PACKET);
    g_autoptr(GBytes) file =
        test_hex(text("%s%s%s%s", format_block(0x0a0d0d0a, section), format_block(1, interface),
                      format_block(type, body), format_block(3, packet)));

    test_write("blocks", g_bytes_get_data(file, nullptr), (gssize)g_bytes_get_size(file));

    g_autofree char *frame = test_output("simlens --json blocks | jq .frame");
    return (unsigned)g_ascii_strtoull(frame, nullptr, 10);
}

static void test_block_types(void)
{
    /* systemd journal, and the Sysdig events */
    static const uint32_t numbered[] = {9, 0x204, 0x208, 0x216, 0x217, 0x221, 0x222};
    /* names, statistics, secrets, Sysdig metadata, Apple's process information, unknown types */
    static const uint32_t unnumbered[] = {4, 5, 10, 0x201, 0x215, 0x218, 0x80000001, 7, 0x102};

    for (size_t i = 0; i < G_N_ELEMENTS(numbered); i++)
        g_assert_cmpuint(get_next_frame_number(numbered[i], "00*32"), ==, 2);
    for (size_t i = 0; i < G_N_ELEMENTS(unnumbered); i++)
        g_assert_cmpuint(get_next_frame_number(unnumbered[i], "00*32"), ==, 1);
}

static void test_custom_blocks(void)
{
    static const struct {
        uint32_t type, enterprise_number;
        const char *data;
        unsigned next_frame;
    } cases[] = {
        {0xbad, 32622, "03000000 04000000 39300000", 1},
        {0x40000bad, 32622, "03000000 04000000 39300000", 1},
        {0xbad, 32622, "04000000 04000000 39300000", 2},
        {0xbad, 32473, "03000000 04000000 39300000", 2},
        {0x40000bad, 32473, "", 2},
    };

    for (size_t i = 0; i < 2 * G_N_ELEMENTS(cases); i++) {
        is_big_endian = i % 2;

        const char *body =
            text("%s %s", format_number(cases[i / 2].enterprise_number, 4), cases[i / 2].data);
        g_assert_cmpuint(get_next_frame_number(cases[i / 2].type, body), ==,
                         cases[i / 2].next_frame);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_add_func("/pcapng/block-types", test_block_types);
    g_test_add_func("/pcapng/custom-blocks", test_custom_blocks);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The subcommands that read a whole trace; the input's size picks one, and its options. The input
 * is traffic (support/seeds.h) that makes two logs: a packet's two flags for the port keep it out
 * of one or the other, or together change its data in the second.
 */
#include "subcommands.h"

#include <unistd.h>

#include "fuzz/target.h"
#include "notice.h"
#include "simlens.h"
#include "support/seeds.h"
#include "support/session.h"

#define NOT_IN_FIRST 0x10
#define NOT_IN_SECOND 0x20

typedef struct {
    const Subcommand *subcommand;
    const char *options;
    unsigned trace_count;
} Use;

static const Use uses[] = {
    {&files_subcommand, "", 1},
    {&files_subcommand, "--json ", 1},
    {&check_subcommand, "", 1},
    {&check_subcommand, "--json ", 1},
    {&summary_subcommand, "", 1},
    {&summary_subcommand, "--all ", 1},
    {&summary_subcommand, "--json ", 1},
    {&diff_subcommand, "", 2},
    {&diff_subcommand, "--json ", 2},
    {&diff_subcommand, "--sequence ", 2},
    {&diff_subcommand, "--summary ", 2},
    {&report_subcommand, "--output=- ", 1},
    {&report_subcommand, "--output=- ", 2},
};

static int open_log(SlBytes traffic, int left_out)
{
    /* With a STATUS, since check and diff refuse a trace that has no readable command. */
    g_autoptr(GString) log = g_string_new(TEST_ATR "\n80f2000c00 9000\n");
    SlPacket packet = {0};

    for (int flags; (flags = test_take_packet(&traffic, &packet)) >= 0;) {
        size_t length = packet.payload.length;
        g_autofree uint8_t *bytes = g_memdup2(packet.payload.data, length);
        int choice = flags & TEST_TRAFFIC_PORT;

        if (choice == left_out || length < SL_HEADER_SIZE + 2)
            continue;
        if (choice == TEST_TRAFFIC_PORT && left_out == NOT_IN_SECOND)
            bytes[length - 3 - (size_t)(flags >> 6) * (length - 7) / 4] ^= 0x01;
        g_string_append_printf(log, "[%.3f] ", (double)packet.time / SL_SECOND);
        sl_append_hex(log, (SlBytes){bytes, length});
        sl_append_char(log, '\n');
    }
    return fuzz_open((SlBytes){(const uint8_t *)log->str, log->len});
}

static int check_encoding(const char *text, size_t length, void *)
{
    g_assert_true(g_utf8_validate_len(text, length, nullptr));
    return 0;
}

static int run(const Use *use, bool redacts, int first, int second)
{
    g_autofree char *line =
        g_strdup_printf(use->trace_count == 1 ? "%s%s/dev/fd/%d" : "%s%s/dev/fd/%d /dev/fd/%d",
                        use->options, redacts ? "--redact " : "", first, second);
    g_auto(GStrv) arguments = g_strsplit(line, " ", -1);
    g_autoptr(TextSink) output = text_sink_new(check_encoding, nullptr);
    g_auto(Settings) settings = {.output = output};
    g_autoptr(GError) error = nullptr;

    notice_set_output(output);
    int status = use->subcommand->run(&settings, arguments, &error);

    g_assert_no_error(error);
    text_sink_flush(output);
    notice_set_output(nullptr);
    return status;
}

static void draw_seeded(uint8_t *bytes, size_t length, void *random)
{
    for (size_t i = 0; i < length; i++)
        bytes[i] = (uint8_t)g_rand_int(random);
}

static bool add_length(const SlPacket *packet, void *sum)
{
    *(size_t *)sum += packet->payload.length;
    return true;
}

/* The scrubber is given the packets themselves, with their parts and ports, and a fixed seed. */
static void scrub(SlBytes traffic)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(0);
    size_t before = 0, after = 0;
    g_autoptr(SlScrubber) scrubber = sl_scrubber_new(test_catalogue(), draw_seeded, random);
    SlPacket packet = {0};

    while (test_take_packet(&traffic, &packet) >= 0) {
        sl_scrubber_add(scrubber, &packet);
        add_length(&packet, &before);
    }
    g_assert_true(sl_scrubber_end_trace(scrubber, "traffic", nullptr));
    /* A header may hold an identity, and the search then rightly fails. */
    if (!sl_scrubber_finish(scrubber, nullptr))
        return;
    sl_scrubber_emit(scrubber, 0, add_length, &after);
    g_assert_cmpuint(after, ==, before);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    int first = open_log((SlBytes){data, size}, NOT_IN_FIRST);
    int second = open_log((SlBytes){data, size}, NOT_IN_SECOND);
    const Use *use = &uses[size % G_N_ELEMENTS(uses)];
    bool redacts = size / G_N_ELEMENTS(uses) % 2;

    fuzz_discard_output();
    scrub((SlBytes){data, size});
    if (run(use, redacts, first, second) == EXIT_FINE && use->subcommand == &diff_subcommand)
        g_assert_cmpint(run(use, redacts, second, first), ==, EXIT_FINE);
    close(first);
    close(second);
    return 0;
}

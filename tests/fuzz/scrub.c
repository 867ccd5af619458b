/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The scrubber, with seeded stand-ins so that a fault repeats. The input is traffic
 * (support/seeds.h). */
#include "fuzz/target.h"
#include "simlens.h"
#include "support/seeds.h"

typedef struct {
    SlBytes traffic; /* that has not come back yet */
    SlPacket original;
} Run;

static void draw(uint8_t *bytes, size_t length, void *random)
{
    for (size_t i = 0; i < length; i++)
        bytes[i] = (uint8_t)g_rand_int(random);
}

static bool check_packet(const SlPacket *packet, void *user_data)
{
    Run *run = user_data;

    g_assert_cmpint(test_take_packet(&run->traffic, &run->original), >=, 0);
    g_assert_cmpint(packet->kind, ==, run->original.kind);
    g_assert_cmpuint(packet->payload.length, ==, run->original.payload.length);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SlScrubber) scrubber = sl_scrubber_new(test_catalogue(), draw, random);
    Run run = {.traffic = {data, size}};
    SlPacket packet = {0};

    for (SlBytes rest = run.traffic; test_take_packet(&rest, &packet) >= 0;)
        g_assert_true(sl_scrubber_add(scrubber, &packet));
    g_assert_true(sl_scrubber_end_trace(scrubber, "input", nullptr));

    /* It may refuse a trace in which it cannot hide a value. */
    if (sl_scrubber_finish(scrubber, nullptr)) {
        SlScrubCounts counts = sl_scrubber_emit(scrubber, 0, check_packet, &run);

        g_assert_cmpuint(counts.packets, ==, packet.frame);
    }
    return 0;
}

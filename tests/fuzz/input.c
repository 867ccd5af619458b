/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The readers of captures and text logs. The input is the file. Its packets go on to the tracker
 * and to convert's writer, since only a reader gives them a target or the length of their command.
 */
#include "input/input.h"

#include <unistd.h>

#include "fuzz/target.h"
#include "output/pcapng-writer.h"

typedef struct {
    SlSenders *senders;
    PcapngWriter *writer;
    size_t packet_count;
} Run;

static void check_event(const SlEvent *event, void *)
{
    g_assert_cmpuint(event->frame_count, >=, 1);
}

static bool check_packet(const SlPacket *packet, void *user_data)
{
    Run *run = user_data;
    SlPacket isolated = *packet;
    [[maybe_unused]] g_autofree void *payload = fuzz_isolate(&isolated);

    g_assert_cmpuint(packet->kind, <=, SL_PACKET_STATUS);
    g_assert_cmpuint(packet->sender.address_length, <=, sizeof packet->sender.address);
    g_assert_cmpuint(packet->frame, >=, 1);
    if (packet->kind != SL_PACKET_HEADER) /* a long command may go on in the next part */
        g_assert_cmpuint(packet->command_length, <=, packet->payload.length);
    g_assert_true(!packet->is_gap || packet->damage);
    g_assert_cmpint(packet->duration, >=, 0);
    run->packet_count++;
    sl_senders_feed(run->senders, &isolated);
    return pcapng_writer_add(run->writer, &isolated, nullptr);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GError) error = nullptr;
    g_autoptr(NewFile) nowhere = new_file_open("/dev/null", false, nullptr, nullptr);
    g_autoptr(PcapngWriter) writer = pcapng_writer_new(nowhere, nullptr);
    g_autoptr(SlSenders) senders =
        sl_senders_new(test_catalogue(), SL_TRACK_LATEST, check_event, nullptr);
    Run run = {senders, writer, 0};
    int descriptor = fuzz_open((SlBytes){data, size});
    bool whole =
        input_read_descriptor(descriptor, "input", &(Reading){.port = SL_GSMTAP_PORT},
                              &(PacketSink){.take = check_packet, .user_data = &run}, &error);

    g_assert_true(whole == !error);
    g_assert_true(!whole || run.packet_count > 0);
    sl_senders_flush(senders);
    g_assert_true(pcapng_writer_finish(writer, nullptr));
    close(descriptor);
    return 0;
}

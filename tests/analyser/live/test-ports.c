/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Sharing the port with the sniffer, and with other receivers. */
#include "analyser/live/listener.h"

static void test_simlens_first(void)
{
    Live live = start(ANY_PORT "--json -w saved");
    int sniffer = bind_port(&live.port, true);

    g_assert_null(strstr(live.said->str, "shared"));
    assert_hears(&live, SAMPLE, "--rate 2000");
    close(sniffer);
}

/* Only Linux shows whose a socket is. */
#ifdef __linux__
static void test_sniffer_first(void)
{
    uint16_t port = 0;
    int sink = bind_port(&port, true);
    int source = connect_to(port);
    g_autofree char *options = g_strdup_printf("--listen :%u --json -w saved", port);
    Live live = start(options);

    test_assert_contains(live.said->str, "is shared with a program that sends to it");
    assert_hears(&live, SAMPLE, "--max-pause 0.001");
    close(sink);
    close(source);
}

static void test_restarted_sniffer(void)
{
    uint16_t port = 0;
    int sink = bind_port(&port, true);
    int source = connect_to(port);
    g_autofree char *options = g_strdup_printf("--listen :%u --json -w saved", port);
    Live live = start(options);

    close(sink);
    sink = bind_port(&port, true);
    assert_hears(&live, SAMPLE, "--rate 2000");
    close(sink);
    close(source);
}

static void test_other_receiver_keeps_its_packets(void)
{
    uint16_t port = 0;
    int receiver = bind_port(&port, true);
    g_autofree char *line = g_strdup_printf("simlens live --duration 1 --listen :%u", port);
    g_autofree char *holder = g_strdup_printf("in use by test-live-ports (process %d)", getpid());
    char byte;

    test_assert_trouble(line, holder, nullptr);

    /* Another program sends to it: one packet, and the next in ten seconds. */
    g_autofree char *beside_a_sender =
        g_strdup_printf("simlens replay --rate 0.1 --to :%u " SAMPLE " & "
                        "until grep -q '0100007F:%04X 01' /proc/net/udp; do sleep 0.01; done; "
                        "%s; status=$?; kill $!; exit $status",
                        port, port, line);
    test_assert_trouble(beside_a_sender, holder, nullptr);
    g_assert_cmpint(recv(receiver, &byte, 1, MSG_DONTWAIT), ==, 1);

    /* A sniffer's sink has the port as well. */
    int sink = bind_port(&port, true);
    int source = connect_to(port);
    test_assert_trouble(line, holder, nullptr);
    close(sink);
    close(source);
    close(receiver);
}
#endif

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/live/simlens-first", test_simlens_first);
#ifdef __linux__
    g_test_add_func("/live/sniffer-first", test_sniffer_first);
    g_test_add_func("/live/restarted-sniffer", test_restarted_sniffer);
    g_test_add_func("/live/other-receiver-keeps-its-packets",
                    test_other_receiver_keeps_its_packets);
#endif
    return g_test_run();
}

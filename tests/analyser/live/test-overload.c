/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `live` when its output, its disk or its own speed gives out. */
#include "analyser/live/listener.h"

static void test_unread_stdout(void)
{
    Live live = start(ANY_PORT "--json -w unread --count 2000");
    int sender = new_sender();

    /* In bursts that any socket holds. The last is saved only if a full pipe holds nothing up. */
    for (int sent = 1; sent <= 2000; sent++) {
        SEND(sender, live.port, STATUS);
        if (sent % 100 == 0)
            g_free(test_output(
                "timeout 60 sh -c 'until [ $(wc -c <unread) -ge %d ]; do sleep 0.01; done'",
                24 + sent * (16 + 28 + 23)));
    }
    assert_ends(&live, 0, 0, "2000 packets received, 0 dropped");
    close(sender);
}

static void test_reader_leaves(void)
{
    Live live = start(ANY_PORT "-a");
    int sender = new_sender();

    g_clear_pointer(&live.out, fclose);
    SEND(sender, live.port, STATUS);
    assert_ends(&live, 0, 0, "1 packet received");
    close(sender);
}

static void test_kernel_drops(void)
{
#ifdef __linux__
    static const char large[60000] = RADIO;
    Live live = start(ANY_PORT);
    int sender = new_sender();

    kill(live.pid, SIGSTOP);
    waitpid(live.pid, nullptr, WUNTRACED);
    for (int i = 0; i < 1000; i++)
        send_bytes(sender, live.port, large, sizeof(large));
    kill(live.pid, SIGCONT);

    g_auto(TestRun) run = finish(&live, SIGTERM);
    g_assert_true(g_regex_match_simple(", [1-9][0-9]+ dropped", run.err, 0, 0));
    close(sender);
#else
    g_test_skip("only Linux counts them");
#endif
}

static void test_backlog_limit(void)
{
    static const char large[60000] = SIM;
    Live live = start_after("ulimit -t 60; ", ANY_PORT "--json -w backlog");
    int sender = new_sender();

    /* Nobody reads stdout, so all that is saved also waits in memory. */
    for (int i = 0; i < 1200; i++) {
        send_bytes(sender, live.port, large, sizeof(large));
        g_usleep(500);
    }
    g_free(test_output("[ $(wc -c <backlog) -lt $((33 * 1024 * 1024)) ]"));
    g_clear_pointer(&live.out, fclose);
    assert_ends(&live, 0, 0, " received");
    close(sender);
}

static void test_longer_than_a_datagram(void)
{
    Live live = start(ANY_PORT "--count 1");

    test_write("long", "00d6000000 00*65520 9000\n", -1);
    replay("long", "", live.address);

    g_auto(TestRun) run = finish(&live, 0);
    test_assert_contains(run.out, "DAMAGED");
}

static void test_full_disk(void)
{
    Live live = start_after("ulimit -f 1; ", ANY_PORT "--json -w full");

    replay(SAMPLE, "--rate 2000", live.address);

    g_auto(TestRun) run = finish(&live, 0);
    g_autofree char *saved = test_output("simlens --json full");
    g_assert_cmpint(run.status, ==, 2);
    test_assert_contains(run.err, "cannot write full: File too large");
    g_assert_cmpstr(run.out, ==, saved);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/live/unread-stdout", test_unread_stdout);
    g_test_add_func("/live/reader-leaves", test_reader_leaves);
    g_test_add_func("/live/kernel-drops", test_kernel_drops);
    g_test_add_func("/live/backlog-limit", test_backlog_limit);
    g_test_add_func("/live/longer-than-a-datagram", test_longer_than_a_datagram);
    g_test_add_func("/live/full-disk", test_full_disk);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What `live` shows and saves of what `replay` sends. */
#include "analyser/live/listener.h"

static void test_ipv6_and_a_log(void)
{
    Live live = start("--listen '[::1]:0' --json -w saved");

    if (!live.port) {
        assert_ends(&live, 0, 2, "cannot listen on [::1]:0");
        g_test_skip("no IPv6");
        return;
    }
    test_write_script("log", "usim\nef 7fff/6f07 080910101032547698");
    assert_hears(&live, "log", "");
}

#define SIGROK_VCC_REMOVED "\2\4\4\0\0\0\0\0\0\0\0\0\x11\0\0\0\0\0\0"

/* Line events do not count for --count. The saved capture is then replayed. */
static void test_discontinuity(void)
{
    Live live = start(ANY_PORT "--json -w sigrok --count 2");
    int sender = new_sender();

    SEND(sender, live.port, SIGROK_VCC_REMOVED);
    SEND(sender, live.port, SIM "\0\xa4\x08\x0c\2\x2f\5\x90\0");
    SEND(sender, live.port, SIGROK_VCC_REMOVED);
    SEND(sender, live.port, SIM "\0\xb0\0\0\2en\x90\0");

    g_auto(TestRun) run = finish(&live, 0);
    const char *read = strstr(run.out, "\"frame\":4,");
    test_assert_contains(run.out, "EF.PL");
    g_assert_nonnull(read);
    g_assert_null(strstr(read, "EF.PL"));
    g_assert_null(strstr(run.err, "passed over"));
    close(sender);

    live = start(ANY_PORT "--json -w saved");
    assert_hears(&live, "sigrok", "");
}

static void test_interface(void)
{
    uint16_t port = 0;
    int holder = bind_port(&port, false);
    int sender = new_sender();
    g_autofree char *options = g_strdup_printf("-i lo --port %u --json -w lo --count 2", port);
    Live live = start(options);

    if (live.address[0]) {
        SEND(sender, port, STATUS);
        SEND(sender, port, STATUS);

        g_auto(TestRun) run = finish(&live, 0);
        g_autofree char *saved = test_output("simlens --json --port %u lo", port);
        test_assert_contains(run.err, "2 packets received");
        g_assert_cmpstr(run.out, ==, saved);
    } else {
        assert_ends(&live, 0, 2, "cannot capture on lo: ");
        g_test_skip("capturing is not permitted");
    }
    close(sender);
    close(holder);
}

static void test_idle_and_kill(void)
{
    Live live = start(ANY_PORT "-a -w killed");
    int sender = new_sender();

    SEND(sender, live.port, RADIO);
    SEND(sender, live.port, "");
    SEND(sender, live.port, SELECT_THAT_WAITS);
    await_output(&live, "    3  ");
    assert_ends(&live, SIGKILL, 128 + SIGKILL, "");

    g_autofree char *saved = test_output("simlens -a killed");
    g_assert_true(g_str_has_prefix(saved, "    3  "));
    test_assert_contains(saved, "SELECT");
    close(sender);
}

static void test_idle_beside_a_busy_card(void)
{
    Live live = start(ANY_PORT "-a --source 2");
    int busy = new_sender();
    int silent = new_sender();
    struct pollfd output = {.fd = fileno(live.out), .events = POLLIN};

    SEND(busy, live.port, STATUS);
    SEND(busy, live.port, STATUS);
    SEND(silent, live.port, SELECT_THAT_WAITS);
    while (poll(&output, 1, 50) == 0)
        SEND(busy, live.port, STATUS);
    await_output(&live, "SELECT");
    /* So it was not the end of --duration that showed it. */
    g_assert_cmpint(poll(&(struct pollfd){.fd = fileno(live.err), .events = POLLIN}, 1, 200), ==,
                    0);
    assert_ends(&live, SIGTERM, 0, "senders heard: 1 (127.0.0.1:");
    close(busy);
    close(silent);
}

static void test_new_port_for_each_packet(void)
{
    Live live = start(ANY_PORT "-a");
    int senders[3];

    for (size_t i = 0; i < G_N_ELEMENTS(senders); i++) {
        senders[i] = new_sender();
        SEND(senders[i], live.port, STATUS);
        await_output(&live, "STATUS");
    }

    g_auto(TestRun) run = finish(&live, SIGINT);
    test_assert_contains(run.err, "3 packets received");
    for (size_t i = 0; i < G_N_ELEMENTS(senders); i++)
        close(senders[i]);
}

static void test_senders_and_damage_survive_replay(void)
{
    Live live = start(ANY_PORT "-w two --count 5");
    int senders[] = {new_sender(), new_sender()};

    SEND(senders[0], live.port, RADIO);
    for (int i = 0; i < 4; i++)
        SEND(senders[i / 2], live.port, STATUS);
    SEND(senders[1], live.port, "\2\4\4");
    assert_ends(&live, 0, 0, "passed over 1 packet of GSMTAP radio traffic");

    live = start(ANY_PORT "--json --source 2 --count 5");
    replay("two", "--rate 1000", live.address);

    g_auto(TestRun) run = finish(&live, 0);
    g_auto(GStrv) lines = g_strsplit(run.out, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, 4);
    test_assert_contains(lines[1], "STATUS");
    test_assert_contains(lines[2], "damaged");
    close(senders[0]);
    close(senders[1]);
}

static void test_overwritten_file_is_private(void)
{
    g_free(test_output("echo old >public && chmod 644 public && ln public second-name"));

    Live live = start(ANY_PORT "-w public --force --duration 0.01");
    assert_ends(&live, 0, 0, "0 packets received");

    g_autofree char *state = test_output("stat -c '%%a %%s' public; cat second-name");
    g_assert_cmpstr(state, ==, "600 24\nold\n");
}

static void test_hints(void)
{
    test_write("old", "old", -1);

    Live live = start(ANY_PORT "--redact -w old --force");
    g_assert_true(read_until(live.err, "simtrace2-sniff", live.said));
    test_assert_contains(live.said->str, "old is not redacted");
    assert_ends(&live, SIGTERM, 0, "0 packets received");

    live = start(ANY_PORT "--duration 0.05");
    assert_ends(&live, 0, 0, "0 packets received");

    g_auto(TestRun) run = test_shell("simlens replay --rate 5000 --to %s " SAMPLE, live.address);
    test_assert_contains(run.err, "nothing listens on");
    g_assert_cmpint(run.status, ==, 0);
}

static void test_refusals(void)
{
    uint16_t port = 0;
    int holder = bind_port(&port, false);
    g_autofree char *in_use = g_strdup_printf("simlens live --listen :%u -w kept --force", port);

    test_write("kept", "kept", -1);
    test_assert_trouble(in_use, "stop the other program", nullptr);
    test_assert_trouble("simlens live " ANY_PORT "-w kept", "--force overwrites it", nullptr);

    g_autofree char *kept = test_output("cat kept");
    g_assert_cmpstr(kept, ==, "kept");
    test_assert_trouble("simlens live " ANY_PORT ">&-", "stdout is closed", nullptr);
    test_assert_trouble("simlens live " ANY_PORT "-i lo", "not both", nullptr);
    test_assert_trouble("simlens live " ANY_PORT "--count 0", "--count takes", nullptr);
    test_assert_trouble("simlens live " ANY_PORT "--duration nan", "--duration takes", nullptr);
    test_assert_trouble("simlens live --listen 127.0.0.1:65536", "--listen takes", nullptr);
    test_assert_trouble("simlens live -i no-such-device", "cannot capture on no-such-device",
                        nullptr);

    /* Without a trace, nothing could be sent even if these were let through. */
    test_assert_trouble("simlens replay --to 0.0.0.0:1 absent", "only to a port on loopback",
                        nullptr);
    test_assert_trouble("simlens replay --redact absent", "as it is", nullptr);
    test_assert_trouble("simlens replay --rate 0 absent", "--rate takes", nullptr);
    close(holder);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/live/overwritten-file-is-private", test_overwritten_file_is_private);
    g_test_add_func("/live/ipv6-and-a-log", test_ipv6_and_a_log);
    g_test_add_func("/live/discontinuity", test_discontinuity);
    g_test_add_func("/live/interface", test_interface);
    g_test_add_func("/live/idle-and-kill", test_idle_and_kill);
    g_test_add_func("/live/new-port-for-each-packet", test_new_port_for_each_packet);
    g_test_add_func("/live/idle-beside-a-busy-card", test_idle_beside_a_busy_card);
    g_test_add_func("/live/senders-and-damage-survive-replay",
                    test_senders_and_damage_survive_replay);
    g_test_add_func("/live/hints", test_hints);
    g_test_add_func("/live/refusals", test_refusals);
    return g_test_run();
}

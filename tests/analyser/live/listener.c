/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analyser/live/listener.h"

bool read_until(FILE *file, const char *wanted, GString *text)
{
    char line[4096];

    while (fgets(line, sizeof(line), file)) {
        g_string_append(text, line);
        if (wanted && strstr(line, wanted))
            return true;
    }
    return false;
}

Live start_after(const char *prelude, const char *options)
{
    g_autofree char *program = g_test_build_filename(G_TEST_BUILT, "analyser", "simlens", nullptr);
    g_autofree char *line =
        g_strconcat(prelude, "exec \"$0\" live --duration 120 ", options, nullptr);
    const char *command[] = {"/bin/sh", "-c", line, program, nullptr};
    Live live = {.said = g_string_new(nullptr)};
    int out;
    int err;

    g_assert_true(g_spawn_async_with_pipes(test_scratch(), (char **)command, nullptr,
                                           G_SPAWN_DO_NOT_REAP_CHILD, nullptr, nullptr, &live.pid,
                                           nullptr, &out, &err, nullptr));
    live.out = fdopen(out, "r");
    live.err = fdopen(err, "r");
    g_assert(live.out && live.err);
    if (read_until(live.err, LISTENING, live.said)) {
        g_strlcpy(live.address, strstr(live.said->str, LISTENING) + strlen(LISTENING),
                  sizeof(live.address));

        const char *colon = strrchr(g_strchomp(live.address), ':');
        live.port = colon ? (uint16_t)g_ascii_strtoull(colon + 1, nullptr, 10) : 0;
    }
    return live;
}

Live start(const char *options)
{
    return start_after("", options);
}

TestRun finish(Live *live, int signal_number)
{
    GString *out = g_string_new(nullptr);
    int status;

    kill(live->pid, signal_number);
    if (live->out) {
        read_until(live->out, nullptr, out);
        fclose(live->out);
    }
    read_until(live->err, nullptr, live->said);
    fclose(live->err);
    waitpid(live->pid, &status, 0);
    return (TestRun){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                     g_string_free(out, FALSE), g_string_free(live->said, FALSE)};
}

void assert_ends(Live *live, int signal_number, int status, const char *message)
{
    g_auto(TestRun) run = finish(live, signal_number);

    test_assert_contains(run.err, message);
    g_assert_cmpint(run.status, ==, status);
}

void await_output(const Live *live, const char *wanted)
{
    g_autoptr(GString) text = g_string_new(nullptr);

    g_assert_true(read_until(live->out, wanted, text));
}

static struct sockaddr_in loopback(uint16_t port)
{
    return (struct sockaddr_in){
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
}

int bind_port(uint16_t *port, int like_the_sniffer)
{
    int descriptor = socket(AF_INET, SOCK_DGRAM, 0);
    struct sockaddr_in address = loopback(*port);
    socklen_t size = sizeof(address);

    g_assert(descriptor >= 0);
    /* Set before a bind to port 0, the option could give a port that another test has. */
    if (*port)
        setsockopt(descriptor, SOL_SOCKET, SO_REUSEADDR, &like_the_sniffer, sizeof(int));
    if (bind(descriptor, (struct sockaddr *)&address, size) == 0 &&
        getsockname(descriptor, (struct sockaddr *)&address, &size) == 0)
        *port = ntohs(address.sin_port);
    setsockopt(descriptor, SOL_SOCKET, SO_REUSEADDR, &like_the_sniffer, sizeof(int));
    return descriptor;
}

int new_sender(void)
{
    return bind_port(&(uint16_t){0}, false);
}

int connect_to(uint16_t port)
{
    int descriptor = new_sender();
    struct sockaddr_in to = loopback(port);

    g_assert_no_errno(connect(descriptor, (struct sockaddr *)&to, sizeof(to)));
    return descriptor;
}

void send_bytes(int from, uint16_t port, const char *bytes, size_t length)
{
    struct sockaddr_in to = loopback(port);

    g_assert_cmpint(sendto(from, bytes, length, 0, (struct sockaddr *)&to, sizeof(to)), ==, length);
}

void replay(const char *trace, const char *options, const char *address)
{
    g_auto(TestRun) run = test_shell("simlens replay %s --to '%s' %s", options, address, trace);

    test_assert_contains(run.err, " sent to ");
    g_assert_cmpint(run.status, ==, 0);
}

static char *without_origin(const char *json)
{
    g_autoptr(GRegex) origin =
        g_regex_new("\"(time|source|frames?)\":(\\[[^]]*]|\"[^\"]*\"|[^,]*),", 0, 0, nullptr);

    return g_regex_replace_literal(origin, json, -1, 0, "", 0, nullptr);
}

void assert_hears(Live *live, const char *trace, const char *pace)
{
    replay(trace, pace, live->address);

    g_auto(TestRun) run = finish(live, SIGINT);
    g_autofree char *saved = test_output("simlens --json saved && rm saved");
    g_autofree char *original = test_output("simlens --json %s", trace);
    g_autofree char *expected = without_origin(original);
    g_autofree char *heard = without_origin(run.out);

    g_assert_cmpint(run.status, ==, 0);
    test_assert_contains(run.err, " received, 0 dropped by the kernel");
    g_assert_cmpstr(run.out, ==, saved);
    g_assert_cmpstr(heard, ==, expected);
}

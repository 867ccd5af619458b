/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens replay */
#include "input/input.h"
#include "live/transmitter.h"
#include "notice.h"
#include "subcommands.h"

#define UNTIMED_RATE 100.0
#define LONG_PAUSE_SECONDS 10.0
#define LONGEST_PAUSE_SECONDS 1e9

/* Having fallen further behind, as after Ctrl-Z, it does not catch up in one burst. */
#define MAX_LAG_SECONDS 0.25

typedef struct {
    Transmitter *transmitter;
    double rate; /* 0 for the trace's own pace */
    double max_pause;
    double due; /* seconds on the monotonic clock */
    int64_t last_time;
    guint64 count;
    GError *error;
} Replay;

static double pause_before(Replay *replay, const SlPacket *packet)
{
    int64_t previous = replay->last_time;

    if (replay->rate > 0)
        return 1 / replay->rate;
    if (packet->time == SL_NO_TIME)
        return 1 / UNTIMED_RATE;
    replay->last_time = packet->time;
    if (previous == SL_NO_TIME || packet->time < previous)
        return 0;

    double pause =
        MIN((double)((uint64_t)packet->time - (uint64_t)previous) / 1e9, replay->max_pause);
    if (pause > LONG_PAUSE_SECONDS)
        notice("waiting %.0f seconds for frame %u; --max-pause or --rate shortens that", pause,
               packet->frame);
    return pause;
}

static bool send_when_due(const SlPacket *packet, void *user_data)
{
    Replay *replay = user_data;
    double pause = pause_before(replay, packet);
    double now = (double)g_get_monotonic_time() / G_USEC_PER_SEC;

    replay->due = replay->count ? MAX(replay->due + pause, now - MAX_LAG_SECONDS) : now;
    if (replay->due > now)
        g_usleep((gulong)((replay->due - now) * G_USEC_PER_SEC));
    if (!transmitter_send(replay->transmitter, packet, &replay->error))
        return false;
    replay->count++;
    return true;
}

static void send_trace(Replay *replay, const Settings *settings, const char *to, GError **error)
{
    Endpoint target;

    if (!endpoint_parse(&target, "--to", to, settings->port, error))
        return;

    g_autofree char *name = endpoint_name(&target);
    if (!endpoint_is_loopback(&target) || endpoint_port(&target) == 0) {
        trouble(error, "replay sends only to a port on loopback, not to %s", name);
        return;
    }

    g_autoptr(Transmitter) transmitter = transmitter_new(&target);
    replay->transmitter = transmitter;
    input_read(
        settings->operands[0], &(Reading){settings->port, .format = settings->format},
        &(PacketSink){.take = send_when_due, .user_data = replay, .observer = &console_observer},
        error);
    if (replay->count > 0)
        notice("%" G_GUINT64_FORMAT " packet%s sent to %s", replay->count,
               replay->count == 1 ? "" : "s", name);
    if (replay->error) {
        g_clear_error(error);
        g_propagate_error(error, replay->error);
    }
}

static int run(Settings *settings, char **arguments, GError **error)
{
    Replay replay = {.max_pause = LONGEST_PAUSE_SECONDS, .last_time = SL_NO_TIME};
    g_autofree char *to = nullptr;
    g_autofree char *rate = nullptr;
    g_autofree char *max_pause = nullptr;
    const GOptionEntry options[] = {
        {"to", 0, 0, G_OPTION_ARG_FILENAME, &to,
         "Send here, on loopback (127.0.0.1:" G_STRINGIFY(SL_GSMTAP_PORT) ")", "ADDR:PORT"},
        {"rate", 0, 0, G_OPTION_ARG_FILENAME, &rate, "Send N packets a second", "N"},
        {"max-pause", 0, 0, G_OPTION_ARG_FILENAME, &max_pause, "Shorten the trace's pauses to this",
         "SECONDS"},
        G_OPTION_ENTRY_NULL,
    };

    if (!settings_parse(settings, &replay_subcommand, OPTIONS(options), arguments, error) ||
        !parse_positive("--rate", rate, &replay.rate, error) ||
        !parse_positive("--max-pause", max_pause, &replay.max_pause, error))
        return EXIT_FINE;
    if (settings->redact || settings->source)
        trouble(error, "replay sends every packet as it is; give %s to `simlens live`",
                settings->redact ? "--redact" : "--source");
    else
        send_trace(&replay, settings, to, error);
    return EXIT_FINE;
}

const Subcommand replay_subcommand = {
    .name = "replay",
    .operands = "TRACE",
    .least_operands = 1,
    .most_operands = 1,
    .reads_traffic = true,
    .refused_options = {"redact", "source"},
    .summary = "Send a trace to loopback, as a SIMtrace would",
    .details = "It keeps the trace's own pace; one without times goes at 100 packets a second.\n\n"
               "Examples:\n"
               "  simlens replay boot.pcapng\n"
               "  simlens replay --rate 1000 --to 127.0.0.1:5000 sniffer.log\n",
    .run = run,
};

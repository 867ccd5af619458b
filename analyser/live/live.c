/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens live */
#include <fcntl.h>
#include <unistd.h>

#include "live/boards.h"
#include "live/receiver.h"
#include "notice.h"
#include "output/printer.h"
#include "subcommands.h"
#include "trace.h"

/* A terminal sends GET RESPONSE within milliseconds, if it ever does. */
#define IDLE_TIME G_TIME_SPAN_SECOND
/* For a new port to show whose it is; twice this is still no delay that anyone notices. */
#define HOLD_TIME (40 * G_TIME_SPAN_MILLISECOND)
/* A folded line waits no longer than this for its run to end, even while packets keep coming. */
#define FOLD_TIME (500 * G_TIME_SPAN_MILLISECOND)
#define QUIET_TIME (5 * G_TIME_SPAN_SECOND)

#define HINT_FOR_UDP                                                                                \
    "give --usb to read a board, or start `simtrace2-sniff`, which sends to 127.0.0.1:4729 unless " \
    "given -i ADDR, and restart the phone; or try `simlens replay TRACE`"
#define HINT_FOR_USB "with the board on USB and its flat cable in the phone, restart the phone"

typedef struct {
    char *listen;
    char *interface;
    gboolean usb;
    char *board;
    gboolean lists_boards;
    char *path;
    gboolean force;
    char *count;
    char *duration;
} Choices;

static void choices_clear(Choices *choices)
{
    g_free(choices->listen);
    g_free(choices->interface);
    g_free(choices->board);
    g_free(choices->path);
    g_free(choices->count);
    g_free(choices->duration);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Choices, choices_clear)

static bool reads_board(const Choices *choices)
{
    return choices->usb || choices->board;
}

static bool check_choices(const Choices *choices, Receiver *receiver, GError **error)
{
    guint64 count = 0;

    if (choices->listen && choices->interface)
        return trouble(error, "give --listen or -i, not both; --port sets the port for -i");
    if (reads_board(choices) && (choices->listen || choices->interface))
        return trouble(error, "give %s or %s, not both", choices->usb ? "--usb" : "--board",
                       choices->listen ? "--listen" : "-i");
    if (choices->force && !choices->path)
        return trouble(error, "--force is of use only with -w FILE");
    if (g_strcmp0(choices->path, "-") == 0)
        return trouble(error, "-w needs a file, since stdout carries the events");
    if (!parse_number("--count", choices->count, 1, UINT32_MAX, &count, error))
        return false;
    /* The socket would take its place. */
    if (fcntl(STDOUT_FILENO, F_GETFD) < 0)
        return trouble(error, "stdout is closed; send it to /dev/null instead");
    receiver->count = count;
    return parse_positive("--duration", choices->duration, &receiver->seconds, error);
}

static Tap *open_tap(const Choices *choices, uint16_t port, GError **error)
{
    Endpoint address;

    if (reads_board(choices))
        return tap_open_usb(choices->board, true, port, error);
    if (choices->interface)
        return tap_open_interface(choices->interface, port, error);
    if (!endpoint_parse(&address, "--listen", choices->listen, port, error))
        return nullptr;
    return tap_open_socket(&address, port, error);
}

static bool feed(const SlPacket *packet, void *trace)
{
    trace_feed(trace, packet);
    trace_release_before(trace, packet->time - HOLD_TIME * 1000);
    /* A busy card must not keep the exchange of a silent one waiting. */
    trace_flush_before(trace, packet->time - IDLE_TIME * 1000);
    return true;
}

static void follow(Receiver *receiver, Trace *trace, Printer *printer, const char *hint)
{
    const PacketSink sink = {.take = feed, .user_data = trace};
    Received received = receiver_next(receiver, QUIET_TIME, &sink);

    if (received == RECEIVED_NOTHING)
        notice("no SIM traffic yet; %s", hint);
    while (received != RECEIVED_ALL && text_sink_is_open(printer->settings->output)) {
        printer_release_after(printer, FOLD_TIME);
        received = receiver_next(receiver, 0, &sink);
        if (received != RECEIVED_NOTHING)
            continue;
        text_sink_flush(printer->settings->output);
        received = receiver_next(receiver, HOLD_TIME, &sink);
        if (received != RECEIVED_NOTHING)
            continue;
        trace_release_before(trace, INT64_MAX);
        printer_release(printer);
        text_sink_flush(printer->settings->output);
        received = receiver_next(receiver, IDLE_TIME, &sink);
        if (received == RECEIVED_NOTHING)
            trace_flush(trace);
    }
    trace_flush(trace);
    printer_release(printer);
}

static void report(const Receiver *receiver, const Settings *settings, const Trace *trace)
{
    const Capture *capture = &receiver->capture;
    uint32_t count = capture->counts[TRAFFIC_SIM];

    if (capture->frame_count > count + capture->counts[TRAFFIC_LINE_EVENT]) {
        g_autofree char *others = capture_describe(capture, TRAFFIC_LINE_EVENT + 1);

        notice("passed over %s", others);
    }
    if (settings->source && count > 0) {
        g_autofree char *sources = trace_list_sources(trace);

        notice("senders heard: %s", sources);
    }
    if (receiver->tap->count_drops)
        notice("%u packet%s received, %u dropped by the kernel", count, count == 1 ? "" : "s",
               receiver->drops);
    else
        notice("%u packet%s received", count, count == 1 ? "" : "s");
}

static void watch(const Settings *settings, const Choices *choices, Printer *printer,
                  GError **error)
{
    Receiver receiver = {.capture.port = settings->port, .prints_news = true};

    if (!check_choices(choices, &receiver, error))
        return;

    protected_files_add_descriptor(settings->protected_files, STDOUT_FILENO,
                                   "stdout, which carries the events");

    /* The tap comes first, so that a port in use costs no file. */
    g_autoptr(Tap) tap = open_tap(choices, settings->port, error);
    if (!tap)
        return;
    for (char *news; (news = g_queue_pop_head(&tap->news)); g_free(news))
        notice("%s", news);

    g_autoptr(Dump) dump = choices->path
                               ? dump_open(choices->path, choices->force, settings->protected_files,
                                           tap->link_type, error)
                               : nullptr;
    receiver.tap = tap;
    receiver.dump = dump;
    if ((choices->path && !dump) || !receiver_start(&receiver, error))
        return;
    if (dump && settings->redact)
        notice("%s is not redacted: it holds every byte, PINs and keys too", choices->path);
    notice("listening on %s", tap->name);

    g_autoptr(Trace) trace = trace_new(settings, printer_print, printer);
    follow(&receiver, trace, printer, reads_board(choices) ? HINT_FOR_USB : HINT_FOR_UDP);
    receiver_finish(&receiver, error);
    report(&receiver, settings, trace);
}

static void list_boards(const Settings *settings, GError **error)
{
    if (settings->json) {
        trouble(error, "--list-boards has no JSON; its lines begin with the port");
        return;
    }

    g_autoptr(Boards) boards = boards_find(error);
    for (size_t i = 0; boards && i < boards->count; i++) {
        const Board *board = &boards->boards[i];

        g_string_append_printf(settings->output->buffer, "%-9s %-32s  %s", board->port,
                               board->serial ? board->serial : "-",
                               board->problem ? board->problem : "sniffer");
        text_sink_end_line(settings->output);
    }
    if (boards && boards->count == 0)
        notice("no SIMtrace2 is plugged in");
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_auto(Printer) printer = {0};
    g_auto(Choices) choices = {0};
    const GOptionEntry options[] = {
        {"usb", 0, 0, G_OPTION_ARG_NONE, &choices.usb, "Read a SIMtrace2 board directly", nullptr},
        {"board", 0, 0, G_OPTION_ARG_FILENAME, &choices.board,
         "Read the board with this USB port or serial number", "BOARD"},
        {"list-boards", 0, 0, G_OPTION_ARG_NONE, &choices.lists_boards,
         "Only list the boards that are plugged in", nullptr},
        {"listen", 0, 0, G_OPTION_ARG_FILENAME, &choices.listen,
         "Receive here (127.0.0.1:" G_STRINGIFY(SL_GSMTAP_PORT) ")", "ADDR:PORT"},
        {"interface", 'i', 0, G_OPTION_ARG_FILENAME, &choices.interface,
         "Capture on an interface instead", "INTERFACE"},
        {"write", 'w', 0, G_OPTION_ARG_FILENAME, &choices.path,
         "Also save every packet, unredacted, as pcap", "FILE"},
        {"force", 0, 0, G_OPTION_ARG_NONE, &choices.force, "Let -w overwrite a file", nullptr},
        {"count", 0, 0, G_OPTION_ARG_FILENAME, &choices.count, "End after N SIM packets", "N"},
        {"duration", 0, 0, G_OPTION_ARG_FILENAME, &choices.duration, "End after this time",
         "SECONDS"},
        G_OPTION_ENTRY_NULL,
    };

    printer_init(&printer, settings);
    if (!settings_parse(settings, &live_subcommand, OPTIONS(options, printer.options), arguments,
                        error))
        return EXIT_FINE;
    if (choices.lists_boards)
        list_boards(settings, error);
    else if (printer_start(&printer, error))
        watch(settings, &choices, &printer, error);
    return EXIT_FINE;
}

const Subcommand live_subcommand = {
    .name = "live",
    .operands = "",
    .reads_traffic = true,
    .summary = "Decode what a SIMtrace2 board or a running sniffer sees",
    .details =
        "Reads a board on USB, or receives GSMTAP over UDP, and prints what `decode` would.\n"
        "Ctrl-C ends it.\n\n"
        "Examples:\n"
        "  simlens live --usb -w boot.pcap\n"
        "  simlens live -w boot.pcap\n"
        "  simlens live --listen '[::1]:4729' --json --duration 60\n"
        "  sudo simlens live -i lo\n",
    .run = run,
};

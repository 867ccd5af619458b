/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Offers a SIMtrace2 and the UDP port of GSMTAP to Wireshark as capture interfaces. Wireshark runs
 * this program to ask about them, and again to capture; extcap(4) describes the calls.
 */
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "live/boards.h"
#include "live/receiver.h"
#include "notice.h"

#define USB_INTERFACE "simlens-usb"
#define UDP_INTERFACE "simlens-udp"
#define ANY_BOARD "any"
#define TICK (100 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    gboolean lists_interfaces, lists_link_types, lists_options, captures;
    char *interface;
    char *reloaded_option;
    char *filter;
    char *fifo;
    char *board;
    char *listen;
    /* Closed only after main() has printed any error: Wireshark kills us when the pipe ends. */
    Dump *dump;
    struct bpf_program filter_program;
} Call;

static void call_clear(Call *call)
{
    g_clear_pointer(&call->dump, dump_free);
    pcap_freecode(&call->filter_program);
    g_free(call->interface);
    g_free(call->reloaded_option);
    g_free(call->filter);
    g_free(call->fifo);
    g_free(call->board);
    g_free(call->listen);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Call, call_clear)

static bool parse(Call *call, char **arguments, GError **error)
{
    const GOptionEntry options[] = {
        {"extcap-interfaces", 0, 0, G_OPTION_ARG_NONE, &call->lists_interfaces,
         "List the interfaces", nullptr},
        {"extcap-interface", 0, 0, G_OPTION_ARG_FILENAME, &call->interface,
         USB_INTERFACE " or " UDP_INTERFACE, "NAME"},
        {"extcap-dlts", 0, 0, G_OPTION_ARG_NONE, &call->lists_link_types, "List its link types",
         nullptr},
        {"extcap-config", 0, 0, G_OPTION_ARG_NONE, &call->lists_options, "List its options",
         nullptr},
        {"extcap-reload-option", 0, 0, G_OPTION_ARG_FILENAME, &call->reloaded_option,
         "List only the values of this option", "NAME"},
        {"extcap-capture-filter", 0, 0, G_OPTION_ARG_FILENAME, &call->filter,
         "Capture only the frames that match it", "FILTER"},
        {"capture", 0, 0, G_OPTION_ARG_NONE, &call->captures, "Capture", nullptr},
        {"fifo", 0, 0, G_OPTION_ARG_FILENAME, &call->fifo, "Write the capture here", "FILE"},
        {"board", 0, 0, G_OPTION_ARG_FILENAME, &call->board, "A USB port or a serial number",
         "BOARD"},
        {"listen", 0, 0, G_OPTION_ARG_FILENAME, &call->listen, "Receive here", "ADDR:PORT"},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(nullptr);
    g_auto(GStrv) words = g_strdupv(arguments);

    g_option_context_set_summary(context, "Capture interfaces for Wireshark, which runs this.");
    g_option_context_add_main_entries(context, options, nullptr);
    /* Wireshark passes --extcap-version, and a later one may pass more. */
    g_option_context_set_ignore_unknown_options(context, TRUE);
    return g_option_context_parse_strv(context, &words, error);
}

static bool is_usb(const Call *call)
{
    return g_strcmp0(call->interface, USB_INTERFACE) == 0;
}

/* The board's is there while none is plugged in, since Wireshark asks only when it starts. */
static void list_interfaces(void)
{
    puts("extcap {version=" SIMLENS_VERSION "}");
#ifdef SIMLENS_HAS_LIBUSB
    puts("interface {value=" USB_INTERFACE "}{display=SIM trace from a SIMtrace2 board}");
#endif
    puts("interface {value=" UDP_INTERFACE "}{display=SIM trace from GSMTAP over UDP}");
}

static void list_boards(void)
{
    g_autoptr(Boards) boards = boards_find(nullptr);

    puts("value {arg=0}{value=" ANY_BOARD "}{display=The only one}{default=true}");
    for (size_t i = 0; boards && i < boards->count; i++) {
        const Board *board = &boards->boards[i];

        printf("value {arg=0}{value=%s}{display=USB port %s%s%s}\n",
               board->serial ? board->serial : board->port, board->port,
               board->serial ? ", serial number " : "", board->serial ? board->serial : "");
    }
}

static void list_options(const Call *call)
{
    if (!is_usb(call)) {
        puts(
            "arg {number=0}{call=--listen}{display=Address and port}{type=string}"
            "{default=127.0.0.1:" G_STRINGIFY(
                SL_GSMTAP_PORT) "}"
                                "{tooltip=Where the sniffer sends to; 0.0.0.0 also hears other machines}");
        return;
    }
    if (!call->reloaded_option)
        puts("arg {number=0}{call=--board}{display=Board}{type=selector}{reload=true}"
             "{placeholder=Search again}{tooltip=Needed only if several are plugged in}");
    list_boards();
}

/* Wireshark could not show that it is waiting for a board, so there must be one at the start. */
static Tap *open_tap(const Call *call, GError **error)
{
    bool is_any = !call->board || strcmp(call->board, ANY_BOARD) == 0;
    Endpoint address;

    if (is_usb(call))
        return tap_open_usb(is_any ? nullptr : call->board, false, SL_GSMTAP_PORT, error);
    if (!endpoint_parse(&address, "--listen", call->listen, SL_GSMTAP_PORT, error))
        return nullptr;
    return tap_open_socket(&address, SL_GSMTAP_PORT, error);
}

static bool has_lost_reader(int fifo)
{
    return poll(&(struct pollfd){.fd = fifo}, 1, 0) > 0;
}

static bool discard(const SlPacket *, void *)
{
    return true;
}

/* The receiver's thread does the writing. */
static bool forward(Receiver *receiver, const char *path, GError **error)
{
    if (!receiver_start(receiver, error))
        return false;

    /* If Wireshark dies while the card is silent, no failing write would free the board or port. */
    int fifo = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
    bool is_abandoned = fifo < 0;
    Received received = RECEIVED_NOTHING;

    while (!is_abandoned && received != RECEIVED_ALL) {
        received = receiver_next(receiver, TICK, &(PacketSink){.take = discard});
        is_abandoned = has_lost_reader(fifo);
    }
    if (fifo >= 0)
        close(fifo);
    if (!receiver_finish(receiver, is_abandoned ? nullptr : error) && !is_abandoned)
        return false;
    return receiver->drops == 0 || trouble(error, "the kernel dropped %u packets", receiver->drops);
}

/* In a remote session Wireshark sets a filter by itself, which excludes that session's traffic. */
static bool compile_filter(Call *call, GError **error)
{
    pcap_t *link = pcap_open_dead(DLT_RAW, TAP_MAX_FRAME);
    bool success = pcap_compile(link, &call->filter_program, call->filter ? call->filter : "", true,
                                PCAP_NETMASK_UNKNOWN) == 0 ||
                   trouble(error, "invalid capture filter: %s", pcap_geterr(link));

    pcap_close(link);
    return success;
}

/* Wireshark takes any line on stdout for the reason why the filter is invalid. */
static void validate_filter(Call *call)
{
    g_autoptr(GError) error = nullptr;

    if (!compile_filter(call, &error))
        puts(error->message);
}

static bool capture(Call *call, GError **error)
{
    if (!call->fifo)
        return trouble(error, "--capture needs --fifo");

    /* The pipe comes first: Wireshark waits for its header, and shows an error only after that. */
    call->dump = dump_open(call->fifo, false, nullptr, DLT_RAW, error);
    if (!call->dump || !compile_filter(call, error))
        return false;

    g_autoptr(Tap) tap = open_tap(call, error);
    Receiver receiver = {.tap = tap,
                         .dump = call->dump,
                         .filter = &call->filter_program,
                         .capture.port = SL_GSMTAP_PORT};
    return tap && forward(&receiver, call->fifo, error);
}

static bool answer(Call *call, GError **error)
{
    if (call->lists_interfaces)
        list_interfaces();
    else if (!is_usb(call) && g_strcmp0(call->interface, UDP_INTERFACE) != 0)
        return trouble(error, "Wireshark runs this program, for its interfaces " USB_INTERFACE
                              " and " UDP_INTERFACE "; in a terminal, use `simlens live`");
    else if (call->captures)
        return capture(call, error);
    else if (call->lists_link_types)
        puts("dlt {number=101}{name=RAW}{display=GSMTAP in raw IP}");
    else if (call->lists_options)
        list_options(call);
    else if (call->filter)
        validate_filter(call);
    return true;
}

/* Wireshark shows all of stderr as an error, so nothing else may go there. */
int main(int, char **argv)
{
    g_autoptr(GError) error = nullptr;
    g_auto(Call) call = {0};

    signal(SIGPIPE, SIG_IGN);
    if (parse(&call, argv, &error) && answer(&call, &error))
        return EXIT_FINE;
    notice("%s", error->message);
    return EXIT_TROUBLE;
}

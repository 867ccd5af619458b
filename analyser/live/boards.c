/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/boards.h"

#include <libusb.h>

#include "input/capture/simtrace.h"

#define MAX_PORT_DEPTH 7 /* USB 2.0 4.1.1 */
#define MAX_PACKET_SIZE 1024
#define DFU_MODE_PROTOCOL 2 /* DFU 1.1 4.2.3; a running firmware has 1 */

/* From simtrace_usb.h of the firmware, as are the subclasses. Osmocom's other boards cannot sniff.
 */
enum {
    PRODUCT_OLD_BOOTLOADER = 0x60e2,
    PRODUCT_SIMTRACE2 = 0x60e3,
    PRODUCT_NGFF_CARDEM = 0x616e,
};

enum {
    SUBCLASS_SNIFFER = 1,
    SUBCLASS_CARD_EMULATION = 2,
};

#define NEEDS_TRACE "; flash the `trace` firmware"
#define NO_PERMISSION                                                                         \
    "no permission to open it; install the udev rule 60-simlens.rules and plug the board in " \
    "again, and over ssh also join the group plugdev"

static bool is_board(const struct libusb_device_descriptor *device)
{
    return device->idVendor == SIMTRACE_VENDOR &&
           (device->idProduct == PRODUCT_SIMTRACE2 || device->idProduct == PRODUCT_NGFF_CARDEM ||
            device->idProduct == PRODUCT_OLD_BOOTLOADER);
}

static char *name_port(libusb_device *device)
{
    uint8_t ports[MAX_PORT_DEPTH];
    int depth = libusb_get_port_numbers(device, ports, sizeof(ports));
    GString *name = g_string_new(nullptr);

    g_string_printf(name, "%u", libusb_get_bus_number(device));
    for (int i = 0; i < depth; i++)
        g_string_append_printf(name, "%c%u", i == 0 ? '-' : '.', ports[i]);
    return g_string_free(name, FALSE);
}

static char *read_serial(libusb_device_handle *handle, uint8_t index)
{
    char text[128] = "";

    if (index == 0 ||
        libusb_get_string_descriptor_ascii(handle, index, (unsigned char *)text, sizeof(text)) <= 0)
        return nullptr;
    /* It goes to a terminal, and into the lines that Wireshark parses. */
    return g_strcanon(g_strdup(text), G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, 'x');
}

static void note_sniffer(Board *board, uint8_t configuration,
                         const struct libusb_interface_descriptor *setting)
{
    for (int i = 0; i < setting->bNumEndpoints && !board->sniffer.packet_size; i++) {
        const struct libusb_endpoint_descriptor *endpoint = &setting->endpoint[i];

        if (endpoint->bEndpointAddress & LIBUSB_ENDPOINT_IN &&
            (endpoint->bmAttributes & LIBUSB_TRANSFER_TYPE_MASK) == LIBUSB_TRANSFER_TYPE_BULK &&
            endpoint->wMaxPacketSize <= MAX_PACKET_SIZE)
            board->sniffer = (SnifferInterface){
                configuration, setting->bInterfaceNumber, setting->bAlternateSetting,
                endpoint->bEndpointAddress, endpoint->wMaxPacketSize};
    }
}

/* Notes a sniffer in the board. For any other interface that it knows, gives what that means. */
static const char *inspect_setting(Board *board, uint8_t configuration,
                                   const struct libusb_interface_descriptor *setting)
{
    bool is_own = setting->bInterfaceClass == LIBUSB_CLASS_VENDOR_SPEC;

    if (is_own && setting->bInterfaceSubClass == SUBCLASS_SNIFFER)
        note_sniffer(board, configuration, setting);
    if (is_own && setting->bInterfaceSubClass == SUBCLASS_CARD_EMULATION)
        return "it runs the firmware for card emulation" NEEDS_TRACE
               ", or receive from simtrace2-cardem-pcsc over UDP";
    if (setting->bInterfaceClass == LIBUSB_CLASS_APPLICATION &&
        setting->bInterfaceProtocol == DFU_MODE_PROTOCOL)
        return "it is in its bootloader (DFU)" NEEDS_TRACE ", or press RESET if it has that";
    return nullptr;
}

/* Gives nullptr if the firmware has a sniffer, in whichever configuration. */
static const char *inspect_firmware(Board *board, libusb_device *device, uint8_t count)
{
    const char *problem = "its firmware has no sniffer" NEEDS_TRACE;

    for (uint8_t index = 0; index < count; index++) {
        struct libusb_config_descriptor *configuration;

        if (libusb_get_config_descriptor(device, index, &configuration) != 0)
            continue;
        for (int i = 0; i < configuration->bNumInterfaces; i++) {
            const struct libusb_interface *interface = &configuration->interface[i];

            for (int j = 0; j < interface->num_altsetting; j++) {
                const char *found = inspect_setting(board, configuration->bConfigurationValue,
                                                    &interface->altsetting[j]);
                problem = found ? found : problem;
            }
        }
        libusb_free_config_descriptor(configuration);
    }
    return board->sniffer.packet_size ? nullptr : problem;
}

static Board inspect(libusb_device *device, const struct libusb_device_descriptor *descriptor)
{
    Board board = {.port = name_port(device)};
    int result = libusb_open(device, &board.handle);

    board.problem = g_strdup(inspect_firmware(&board, device, descriptor->bNumConfigurations));
    if (result == 0)
        board.serial = read_serial(board.handle, descriptor->iSerialNumber);
    else if (!board.problem && result == LIBUSB_ERROR_ACCESS)
        board.problem = g_strdup(NO_PERMISSION);
    else if (!board.problem)
        board.problem = g_strconcat("it cannot be opened: ", libusb_strerror(result), nullptr);
    return board;
}

static int compare_ports(const void *a, const void *b)
{
    return strcmp(((const Board *)a)->port, ((const Board *)b)->port);
}

/*
 * Each search has a context of its own. An older one would learn of new devices only from udev's
 * events, which do not reach into a container.
 */
Boards *boards_find(GError **error)
{
    g_autoptr(Boards) boards = g_new0(Boards, 1);
    libusb_device **devices = nullptr;
    ssize_t result = libusb_init(&boards->context);

    if (result >= 0)
        result = libusb_get_device_list(boards->context, &devices);
    if (result < 0) {
        trouble(error, "cannot use USB: %s", libusb_strerror((int)result));
        return nullptr;
    }

    boards->boards = g_new0(Board, (size_t)result + 1);
    for (ssize_t i = 0; i < result; i++) {
        struct libusb_device_descriptor descriptor;

        if (libusb_get_device_descriptor(devices[i], &descriptor) == 0 && is_board(&descriptor))
            boards->boards[boards->count++] = inspect(devices[i], &descriptor);
    }
    libusb_free_device_list(devices, true);
    qsort(boards->boards, boards->count, sizeof(Board), compare_ports);
    return g_steal_pointer(&boards);
}

void boards_free(Boards *boards)
{
    for (size_t i = 0; i < boards->count; i++) {
        g_clear_pointer(&boards->boards[i].handle, libusb_close);
        g_free(boards->boards[i].port);
        g_free(boards->boards[i].serial);
        g_free(boards->boards[i].problem);
    }
    g_clear_pointer(&boards->context, libusb_exit);
    g_free(boards->boards);
    g_free(boards);
}

static bool is_serial(const char *wanted)
{
    return wanted && !strchr(wanted, '-');
}

static bool matches(const Board *board, const char *wanted)
{
    if (!wanted)
        return board->sniffer.packet_size > 0;
    return strcmp(board->port, wanted) == 0 ||
           (board->serial && g_ascii_strcasecmp(board->serial, wanted) == 0);
}

const Board *boards_choose(const Boards *boards, const char *wanted, GError **error)
{
    g_autoptr(GString) ports = g_string_new(nullptr);
    const Board *chosen = nullptr;
    size_t count = 0;

    for (const Board *board = boards->boards; board < boards->boards + boards->count; board++) {
        if (matches(board, wanted)) {
            g_string_append_printf(ports, "%s%s", count++ ? ", " : "", board->port);
            chosen = board;
        } else if (count == 0 && (!wanted || (is_serial(wanted) && !board->handle))) {
            /* It may be the one that is meant, so its problem is better than "not plugged in". */
            chosen = board;
        }
    }
    if (count > 1)
        trouble(error, "there are %zu SIMtrace2 boards, at USB ports %s; choose one with --board",
                count, ports->str);
    else if (chosen && chosen->problem)
        trouble(error, "cannot use the SIMtrace2 at USB port %s: %s", chosen->port,
                chosen->problem);
    else
        return chosen;
    return nullptr;
}

bool boards_check_name(const char *wanted, GError **error)
{
    return g_regex_match_simple("^([0-9]+-[0-9]+(\\.[0-9]+)*|[0-9A-Za-z]+)$", wanted, 0, 0) ||
           trouble(error,
                   "--board takes a USB port, as 1-2.3, or a serial number, not %s; "
                   "`simlens live --list-boards` shows both",
                   wanted);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/board-reader.h"

#include <libusb.h>

/* A board answers in the next USB frame if it has something. */
#define ANSWER_TIME (5 * G_TIME_SPAN_MILLISECOND)
/* No card fills the board's queue in less. */
#define HARMLESS_PAUSE (2 * G_TIME_SPAN_MILLISECOND)
#define CANCEL_TIME (10 * G_TIME_SPAN_SECOND)

typedef struct {
    struct libusb_transfer *usb;
    BoardReader *reader;
    bool is_pending;
    bool came_late; /* for a while before it, no transfer was left to take a packet */
} Transfer;

struct BoardReader {
    libusb_context *context;
    const Board *board;
    bool is_claimed;
    Transfer ring[BOARD_TRANSFER_COUNT]; /* they complete in this order */
    size_t next;
    size_t pending_count;
    int64_t last_read;
    uint8_t *bytes; /* of the packet that was read last */
};

static void LIBUSB_CALL note_completion(struct libusb_transfer *usb)
{
    Transfer *transfer = usb->user_data;

    transfer->is_pending = false;
    transfer->reader->pending_count--;
}

/* One that cannot be submitted counts as failed when its turn comes. */
static int submit(Transfer *transfer)
{
    int result = libusb_submit_transfer(transfer->usb);

    transfer->is_pending = result == 0;
    transfer->reader->pending_count += transfer->is_pending;
    if (result != 0)
        transfer->usb->status = LIBUSB_TRANSFER_ERROR;
    return result;
}

void board_reader_wait(BoardReader *reader, int milliseconds)
{
    struct timeval time = {milliseconds / 1000, milliseconds % 1000 * 1000L};

    libusb_handle_events_timeout(reader->context, &time);
}

/* libusb takes only some of the completed transfers from the kernel in one call. */
static void collect(BoardReader *reader)
{
    for (size_t before = SIZE_MAX; reader->pending_count < before;) {
        before = reader->pending_count;
        board_reader_wait(reader, 0);
    }
}

/* The steps of simtrace2-sniff. The sniffer then sends without being told to. */
static int claim(BoardReader *reader)
{
    libusb_device_handle *handle = reader->board->handle;
    const SnifferInterface *sniffer = &reader->board->sniffer;
    int configuration;
    int result = libusb_get_configuration(handle, &configuration);

    if (result == 0 && configuration != sniffer->configuration)
        result = libusb_set_configuration(handle, sniffer->configuration);
    if (result == 0)
        result = libusb_claim_interface(handle, sniffer->interface);
    reader->is_claimed = result == 0;
    if (result == 0)
        result = libusb_set_interface_alt_setting(handle, sniffer->interface, sniffer->setting);
    return result;
}

static int start_transfer(BoardReader *reader, Transfer *transfer)
{
    const SnifferInterface *sniffer = &reader->board->sniffer;

    *transfer = (Transfer){.usb = libusb_alloc_transfer(0), .reader = reader};
    if (!transfer->usb)
        return LIBUSB_ERROR_NO_MEM;
    libusb_fill_bulk_transfer(transfer->usb, reader->board->handle, sniffer->endpoint,
                              g_malloc0(sniffer->packet_size), sniffer->packet_size,
                              note_completion, transfer, 0);
    transfer->usb->flags = LIBUSB_TRANSFER_FREE_BUFFER;
    return submit(transfer);
}

BoardReader *board_reader_new(const Boards *boards, const Board *board, GError **error)
{
    g_autoptr(BoardReader) reader = g_new0(BoardReader, 1);

    reader->context = boards->context;
    reader->board = board;
    reader->bytes = g_malloc(board->sniffer.packet_size);

    int result = claim(reader);
    for (size_t i = 0; i < BOARD_TRANSFER_COUNT && result == 0; i++)
        result = start_transfer(reader, &reader->ring[i]);
    if (result != 0) {
        trouble(error, "cannot use the SIMtrace2 at USB port %s: %s", board->port,
                result == LIBUSB_ERROR_BUSY
                    ? "another program has it, such as simtrace2-sniff or Wireshark"
                    : libusb_strerror(result));
        return nullptr;
    }

    /* What comes at once is from before simlens began. */
    g_usleep(ANSWER_TIME);
    collect(reader);
    reader->ring[0].came_late = !reader->ring[0].is_pending;
    return g_steal_pointer(&reader);
}

BoardState board_reader_next(BoardReader *reader, UsbPacket *packet)
{
    Transfer *transfer = &reader->ring[reader->next];
    const Transfer *newest =
        &reader->ring[(reader->next + BOARD_TRANSFER_COUNT - 1) % BOARD_TRANSFER_COUNT];

    if (transfer->is_pending)
        collect(reader);
    if (transfer->is_pending)
        return BOARD_IS_SILENT;
    if (transfer->usb->status != LIBUSB_TRANSFER_COMPLETED)
        return BOARD_IS_LOST;

    size_t length = (size_t)transfer->usb->actual_length;
    *packet = (UsbPacket){{memcpy(reader->bytes, transfer->usb->buffer, length), length},
                          transfer->came_late};
    submit(transfer);
    collect(reader);

    int64_t now = g_get_monotonic_time();
    transfer->came_late = !newest->is_pending && now - reader->last_read > HARMLESS_PAUSE;
    reader->last_read = now;
    reader->next = (reader->next + 1) % BOARD_TRANSFER_COUNT;
    return BOARD_GAVE_PACKET;
}

void board_reader_free(BoardReader *reader)
{
    int64_t end = g_get_monotonic_time() + CANCEL_TIME;

    for (size_t i = 0; i < BOARD_TRANSFER_COUNT; i++)
        if (reader->ring[i].is_pending)
            libusb_cancel_transfer(reader->ring[i].usb);
    while (reader->pending_count > 0 && g_get_monotonic_time() < end)
        board_reader_wait(reader, 10);
    /* libusb still points into it, so a leak is the lesser harm. */
    if (reader->pending_count > 0)
        return;

    for (size_t i = 0; i < BOARD_TRANSFER_COUNT; i++)
        libusb_free_transfer(reader->ring[i].usb);
    if (reader->is_claimed)
        libusb_release_interface(reader->board->handle, reader->board->sniffer.interface);
    g_free(reader->bytes);
    g_free(reader);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A SIMtrace2 as a tap: its messages become the GSMTAP frames that a sniffer would send. */
#include "input/capture/simtrace.h"
#include "live/board-reader.h"
#include "live/udp-frame.h"
#include "output/datagrams.h"

#define SEARCH_PAUSE (250 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    Frame frame;
    uint8_t buffer[];
} StoredFrame;

typedef struct {
    Tap tap;
    char *wanted; /* as boards_choose() takes it */

    /* nullptr while the board is away. */
    Boards *boards;
    const Board *board;
    BoardReader *reader;
    Simtrace *parser;

    int64_t next_search;
    char *problem; /* that the last search ran into */
    unsigned problem_count;

    PacketSink sink;
    Feed feed;
    bool may_lack_messages; /* after the next packet */
    bool needs_gap;         /* if the board is lost: there was traffic since the last gap */
    Endpoint address;
    DatagramMaker maker;
    int64_t time; /* of the packet that is being stored */
    GQueue frames;
    StoredFrame *current;
} UsbTap;

static bool store_datagram(const GsmtapDatagram *datagram, void *user_data)
{
    UsbTap *self = user_data;
    SlBytes bytes = datagram->bytes;
    StoredFrame *stored = g_malloc(sizeof(*stored) + UDP_FRAME_HEADROOM + bytes.length);

    memcpy(stored->buffer + UDP_FRAME_HEADROOM, bytes.data, bytes.length);
    stored->frame = udp_frame_make(stored->buffer, bytes.length, &self->address, &self->address);
    stored->frame.header.ts = (struct timeval){.tv_sec = self->time / SL_SECOND,
                                               .tv_usec = self->time % SL_SECOND / 1000};
    g_queue_push_tail(&self->frames, stored);
    return true;
}

static void store(UsbTap *self, const SlPacket *packet)
{
    self->time = packet->time;
    self->needs_gap = !packet->is_gap;
    datagrams_make(&self->maker, packet, store_datagram, self);
}

static void store_gap(UsbTap *self)
{
    if (self->needs_gap)
        store(self, &(SlPacket){.time = self->feed.now.time,
                                .damage = "the board was not read for a while",
                                .is_gap = true});
}

/*
 * A board that is not read keeps the first message and the last three. A SELECT from an hour ago
 * would then seem to lead to the READ that comes next, so a gap is put between them. An ATR needs
 * none: the first message was the reset before it, and the ATR is among the last.
 */
static bool take_packet(const SlPacket *packet, void *user_data)
{
    UsbTap *self = user_data;

    store(self, packet);
    if (self->may_lack_messages && !(packet->kind == SL_PACKET_ATR && packet->payload.length > 0))
        store_gap(self);
    self->may_lack_messages = false;
    return true;
}

static void disconnect(UsbTap *self)
{
    if (self->parser)
        simtrace_finish(self->parser);
    g_clear_pointer(&self->parser, simtrace_free);
    g_clear_pointer(&self->reader, board_reader_free);
    g_clear_pointer(&self->boards, boards_free);
    self->board = nullptr;
    self->may_lack_messages = false;
}

/* False with no error if the board is not plugged in. */
static bool connect_board(UsbTap *self, GError **error)
{
    g_autoptr(Boards) boards = boards_find(error);
    const Board *board = boards ? boards_choose(boards, self->wanted, error) : nullptr;

    self->next_search = g_get_monotonic_time() + SEARCH_PAUSE;
    self->reader = board ? board_reader_new(boards, board, error) : nullptr;
    if (!self->reader)
        return false;
    self->boards = g_steal_pointer(&boards);
    self->board = board;
    self->parser = simtrace_new(&self->feed, 0, 0);
    /* Another board would be another card's, so from now on only this one will do. */
    if (!self->wanted)
        self->wanted = g_strdup(board->serial ? board->serial : board->port);
    tap_tell(&self->tap, "reading the SIMtrace2 at USB port %s%s%s", board->port,
             board->serial ? ", serial number " : "", board->serial ? board->serial : "");
    return true;
}

/* A problem is told once, and only if it lasts: udev takes a moment to give permission. */
static void search(UsbTap *self)
{
    g_autoptr(GError) error = nullptr;

    connect_board(self, &error);

    const char *problem = error ? error->message : nullptr;
    if (g_strcmp0(problem, self->problem) != 0) {
        g_free(self->problem);
        self->problem = g_strdup(problem);
        self->problem_count = 0;
    }
    if (problem && ++self->problem_count == 2)
        tap_tell(&self->tap, "%s; still waiting", problem);
}

static void lose_board(UsbTap *self)
{
    tap_tell(&self->tap, "lost the SIMtrace2 at USB port %s; waiting for it", self->board->port);
    disconnect(self);
    store_gap(self);
    self->next_search = g_get_monotonic_time() + SEARCH_PAUSE;
}

/* False if the board has nothing more for now. */
static bool read_board(UsbTap *self)
{
    UsbPacket packet;
    BoardState state = self->reader ? board_reader_next(self->reader, &packet) : BOARD_IS_SILENT;

    /* Frames are numbered later, by whoever reads them. */
    self->feed.now = (Moment){.frame = 1, .time = g_get_real_time() * 1000};
    if (state == BOARD_IS_LOST)
        lose_board(self);
    if (state != BOARD_GAVE_PACKET)
        return false;
    self->may_lack_messages |= packet.had_to_wait;
    simtrace_feed(self->parser, self->board->sniffer.endpoint, packet.bytes);
    return true;
}

/* It reads no more than the ring holds, so that a board that never stops cannot keep it. */
static void read_until(UsbTap *self, guint frame_count)
{
    for (int i = 0; i < BOARD_TRANSFER_COUNT && self->frames.length < frame_count; i++)
        if (!read_board(self))
            break;
}

static bool read_frame(Tap *tap, Frame *frame, GError **)
{
    UsbTap *self = (UsbTap *)tap;

    if (!self->reader && g_get_monotonic_time() >= self->next_search)
        search(self);
    read_until(self, 1);
    g_free(self->current);
    self->current = g_queue_pop_head(&self->frames);
    *frame = self->current ? self->current->frame : (Frame){0};
    return true;
}

static void wait_for_board(Tap *tap, int milliseconds)
{
    UsbTap *self = (UsbTap *)tap;

    if (self->reader)
        board_reader_wait(self->reader, milliseconds);
    else
        g_usleep((gulong)milliseconds * 1000);
}

static void stop(Tap *tap)
{
    UsbTap *self = (UsbTap *)tap;

    read_until(self, G_MAXUINT);
    disconnect(self);
    self->next_search = INT64_MAX;
}

static void close_usb(Tap *tap)
{
    UsbTap *self = (UsbTap *)tap;

    disconnect(self);
    g_queue_clear_full(&self->frames, g_free);
    datagram_maker_clear(&self->maker);
    g_free(self->current);
    g_free(self->problem);
    g_free(self->wanted);
}

Tap *tap_open_usb(const char *board, bool may_be_absent, uint16_t port, GError **error)
{
    UsbTap *self = g_new0(UsbTap, 1);
    g_autoptr(Tap) tap = &self->tap;
    GError *problem = nullptr;

    *tap = (Tap){.name = g_strdup("USB"),
                 .link_type = DLT_RAW,
                 .read = read_frame,
                 .wait = wait_for_board,
                 .stop = stop,
                 .close = close_usb};
    self->wanted = g_strdup(board);
    self->sink = (PacketSink){.take = take_packet, .user_data = self};
    self->feed.sink = &self->sink;
    endpoint_parse(&self->address, nullptr, nullptr, port, nullptr);
    if (board && !boards_check_name(board, error))
        return nullptr;
    if (connect_board(self, &problem))
        return g_steal_pointer(&tap);
    if (problem) {
        g_propagate_error(error, problem);
        return nullptr;
    }

    g_autofree char *absence = board ? g_strdup_printf("the SIMtrace2 %s is not plugged in", board)
                                     : g_strdup("no SIMtrace2 is plugged in");
    if (!may_be_absent) {
        trouble(error, "%s", absence);
        return nullptr;
    }
    tap_tell(tap, "%s; waiting for it", absence);
    return g_steal_pointer(&tap);
}

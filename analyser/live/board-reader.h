/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Reading the USB packets of a board's sniffer.
 *
 * The firmware keeps only a few messages for a host that is not reading, drops the others, and
 * does not say so. Many transfers are therefore kept waiting in the kernel.
 */
#pragma once

#include "live/boards.h"
#include "simlens.h"

/*
 * Each takes one USB packet. The firmware does not mark the end of a message that fills two or more
 * packets exactly, so a longer transfer would hold that back until the next message.
 */
#define BOARD_TRANSFER_COUNT 256

typedef struct BoardReader BoardReader;

typedef struct {
    SlBytes bytes; /* until the next read */
    /* It had to wait in the board for a transfer, so messages behind it may have been dropped. */
    bool had_to_wait;
} UsbPacket;

typedef enum {
    BOARD_GAVE_PACKET,
    BOARD_IS_SILENT,
    BOARD_IS_LOST, /* unplugged, or failing */
} BoardState;

/* The boards must outlive it. */
BoardReader *board_reader_new(const Boards *boards, const Board *board, GError **error);
void board_reader_free(BoardReader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BoardReader, board_reader_free)

/* Never waits. */
BoardState board_reader_next(BoardReader *reader, UsbPacket *packet);

/* Returns early if a packet comes. */
void board_reader_wait(BoardReader *reader, int milliseconds);

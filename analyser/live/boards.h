/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The SIMtrace2 boards that are plugged in, and choosing one of them. */
#pragma once

#include <stdint.h>

#include "trouble.h"

/* Where a board offers its sniffer. */
typedef struct {
    uint8_t configuration, interface, setting, endpoint;
    uint16_t packet_size; /* 0 if the firmware has no sniffer */
} SnifferInterface;

typedef struct {
    char *port;    /* the bus and the chain of ports, as Linux writes them: 1-2.3 */
    char *serial;  /* nullptr if it cannot be read; only letters and digits */
    char *problem; /* why it cannot be used, and the remedy; or nullptr */
    SnifferInterface sniffer;
    struct libusb_device_handle *handle; /* nullptr if it cannot be opened */
} Board;

typedef struct {
    struct libusb_context *context;
    Board *boards; /* in the order of their ports */
    size_t count;
} Boards;

/* Fails if simlens was built without libusb. */
Boards *boards_find(GError **error);
void boards_free(Boards *boards);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Boards, boards_free)

/*
 * `wanted` is a port, a serial number, or nullptr for the only sniffer. Gives nullptr with no error
 * if that board is not plugged in.
 */
const Board *boards_choose(const Boards *boards, const char *wanted, GError **error);

/* Whether the text has the form of a port or of a serial number. */
bool boards_check_name(const char *wanted, GError **error);

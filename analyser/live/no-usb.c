/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Takes the place of the code for boards in a build without libusb. */
#include "live/boards.h"
#include "live/tap.h"

#define NO_LIBUSB                                                                                 \
    "this simlens was built without libusb; build it with -Dusb=enabled, or let simtrace2-sniff " \
    "read the board and receive from that over UDP"

Boards *boards_find(GError **error)
{
    trouble(error, NO_LIBUSB);
    return nullptr;
}

void boards_free(Boards *boards)
{
    g_free(boards);
}

Tap *tap_open_usb(const char *, bool, uint16_t, GError **error)
{
    trouble(error, NO_LIBUSB);
    return nullptr;
}

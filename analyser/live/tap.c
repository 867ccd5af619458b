/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/tap.h"

#include <poll.h>

void tap_wait(Tap *tap, int milliseconds)
{
    if (tap->wait)
        tap->wait(tap, milliseconds);
    else
        poll(&(struct pollfd){.fd = tap->descriptor, .events = POLLIN}, 1, milliseconds);
}

void tap_tell(Tap *tap, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_queue_push_tail(&tap->news, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

void tap_free(Tap *tap)
{
    tap->close(tap);
    g_queue_clear_full(&tap->news, g_free);
    g_free(tap->name);
    g_free(tap);
}

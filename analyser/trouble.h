/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Exit statuses and errors. */
#pragma once

#include <glib.h>

enum {
    EXIT_FINE = 0,
    EXIT_FOUND = 1, /* differences or findings */
    EXIT_TROUBLE = 2,
};

/* Sets the error and returns false. */
bool trouble(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trouble.h"

bool trouble(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(g_quark_from_static_string("simlens"), 0, format, arguments));
    va_end(arguments);
    return false;
}

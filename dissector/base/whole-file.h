/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reading a file that the user names, such as a map. This is the library's only input or output. */
#pragma once

#include <glib.h>

/*
 * Stops one byte past the limit, so that the caller can refuse a larger file, or an endless one,
 * without it being read whole. A pipe will do. nullptr on an error, whose message is only the
 * cause.
 */
GByteArray *sl_read_whole_file(const char *path, size_t limit, GError **error);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "base/whole-file.h"

#include <errno.h>
#include <stdio.h>

GByteArray *sl_read_whole_file(const char *path, size_t limit, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    FILE *file = fopen(path, "rb");
    guint8 block[BUFSIZ];

    while (file && bytes->len <= limit && !feof(file) && !ferror(file))
        g_byte_array_append(
            bytes, block, (guint)fread(block, 1, MIN(sizeof(block), limit + 1 - bytes->len), file));

    int cause = !file || ferror(file) ? errno : 0;
    if (file)
        fclose(file);
    if (!cause)
        return g_steal_pointer(&bytes);
    g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(cause),
                        g_strerror(cause));
    return nullptr;
}

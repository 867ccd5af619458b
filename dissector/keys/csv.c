/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "keys/csv.h"

#include <string.h>

/* From an opening quote to after the closing one. Inside, two quotes stand for one. */
static bool read_quoted(SlCsv *csv, GString *cell)
{
    for (;;) {
        const char *quote = strchr(csv->at + 1, '"');

        if (!quote)
            return false;
        g_string_append_len(cell, csv->at + 1, quote - csv->at - 1);
        csv->at = quote + 1;
        if (*csv->at != '"')
            return true;
        g_string_append_c(cell, '"');
    }
}

bool sl_csv_read_cell(SlCsv *csv, GString *cell)
{
    const char ends[] = {csv->separator, '\r', '\n', '\0'};

    g_string_truncate(cell, 0);
    csv->at += strspn(csv->at, " ");
    if (*csv->at == '"' && !read_quoted(csv, cell))
        return false;

    size_t length = strcspn(csv->at, ends);
    g_string_append_len(cell, csv->at, (gssize)length);
    csv->at += length;

    csv->row_has_ended = *csv->at != csv->separator;
    if (csv->at[0] == '\r' && csv->at[1] == '\n')
        csv->at++;
    if (*csv->at)
        csv->at++;
    return true;
}

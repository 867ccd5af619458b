/* SPDX-License-Identifier: GPL-2.0-or-later */
/* CSV as spreadsheets save it: RFC 4180, with any separator and any line ending. */
#pragma once

#include <glib.h>

typedef struct {
    const char *at; /* ends with a NUL */
    char separator;
    bool row_has_ended; /* with the last cell that was read */
} SlCsv;

/* Reads the next cell, without its quotes. False if a quote is never closed. */
bool sl_csv_read_cell(SlCsv *csv, GString *cell);

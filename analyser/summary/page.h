/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Text that has to fit on one screen. */
#pragma once

#include "output/text-sink.h"
#include "simlens.h"

#define PAGE_LINES 50
#define PAGE_COLUMNS 120

typedef struct {
    TextSink *sink;
    size_t lines_left;
    bool is_endless; /* nothing is cut or wrapped, and `lines_left` never runs out */
} Page;

#define ENDLESS_PAGE(sink) ((Page){sink, SIZE_MAX, true})

/* Ends a line of the output, and counts it. */
void page_end_line(Page *page);

/* A line with a heading in bold, and `remark` after it. */
void page_heading(Page *page, const char *heading, const char *remark);

/*
 * Prints UTF-8 text that is safe for a terminal, then `ending`, and ends the line. The line already
 * holds `indent` columns. The text is wrapped at that indent, and cut if it needs more than
 * `most_lines`; the ending is always shown.
 */
void page_print(Page *page, size_t indent, const char *text, const char *ending, size_t most_lines);

/* The lines that page_print() would take. */
size_t page_count_lines(size_t indent, const char *text, const char *ending, size_t most_lines);

/* "1 reset", "3,750 packets" */
void append_count(GString *out, uint64_t count, const char *noun);

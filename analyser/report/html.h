/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The page around a report's data. */
#pragma once

#include "output/new-file.h"
#include "output/text-sink.h"

/* Writes the start of the page, and returns a sink for its data: JSON Lines. */
TextSink *html_begin(NewFile *file);

/* Flushes and frees `sink`, and writes the end of the page. */
void html_end(NewFile *file, TextSink *sink);

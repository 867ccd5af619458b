/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Choosing and printing events as they come, for `decode` and `live`. */
#pragma once

#include "output/fold.h"
#include "patterns.h"
#include "settings.h"

typedef struct {
    const Settings *settings;
    gboolean verbose;
    gboolean all;
    gboolean folds;
    char **file_globs;
    char **channel_texts;
    GOptionEntry options[7];

    SlPatterns *files;
    uint32_t channels; /* a bit for each; 0 for all */
    SlArena *arena;
    SlTextCache *cache;
    Fold *fold; /* nullptr if lines are not folded */
    int64_t since;
    bool names_sources;
} Printer;

/* Sets up `options`, for settings_parse(). */
void printer_init(Printer *printer, const Settings *settings);

/* After the options have been parsed. */
bool printer_start(Printer *printer, GError **error);

/* An SlEventHandler, whose data is the printer. */
void printer_print(const SlEvent *event, void *user_data);

/* Prints the line that --fold holds back. Call when the input ends or falls silent. */
void printer_release(Printer *printer);

/* The same, if the line has been held for longer than this. */
void printer_release_after(Printer *printer, int64_t microseconds);

void printer_clear(Printer *printer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Printer, printer_clear)

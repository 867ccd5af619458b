/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The command line: what every subcommand takes, and how each describes itself. */
#pragma once

#include "output/protected-files.h"
#include "output/text-sink.h"
#include "simlens.h"
#include "trouble.h"

typedef struct {
    TextSink *output; /* borrowed */
    gboolean json;
    gboolean redact;
    char *source; /* nullptr for all senders */
    char *format; /* of text logs; nullptr to recognise it */
    uint16_t port;
    SlCatalogue *catalogue; /* with the rows of --map */
    SlTextStyle style;
    char **operands;
    ProtectedFiles *protected_files; /* the traces, maps and keys file; for new_file_open() */
} Settings;

typedef struct {
    const char *name;
    const char *operands; /* as the usage line shows them */
    unsigned least_operands;
    unsigned most_operands;
    bool reads_traffic; /* so it takes --port and --source */
    /* Common options that it refuses with a reason, and so leaves out of its help. */
    const char *refused_options[3];
    const char *summary;
    const char *details; /* with examples; it ends the help */
    /* Gives the exit status; an error makes that EXIT_TROUBLE. */
    int (*run)(Settings *settings, char **arguments, GError **error);
} Subcommand;

/*
 * Parses the arguments that follow the subcommand's name. `own` holds its further lists of
 * options, and ends with nullptr. False if there is nothing more to do: an error, or help was
 * shown.
 */
bool settings_parse(Settings *settings, const Subcommand *subcommand,
                    const GOptionEntry *const *own, char **arguments, GError **error);

#define OPTIONS(...) ((const GOptionEntry *const[]){__VA_ARGS__, nullptr})

/* The value of a numeric option. Without one (`text` is nullptr), `number` stays as it is. */
bool parse_number(const char *option, const char *text, unsigned least, unsigned most,
                  guint64 *number, GError **error);

void settings_clear(Settings *settings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Settings, settings_clear)

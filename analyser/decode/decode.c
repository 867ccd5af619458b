/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens decode */
#include "output/printer.h"
#include "subcommands.h"
#include "trace.h"

static void release_held_line(void *printer)
{
    printer_release(printer);
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_auto(Printer) printer = {0};

    printer_init(&printer, settings);
    if (!settings_parse(settings, &decode_subcommand, OPTIONS(printer.options), arguments, error) ||
        !printer_start(&printer, error))
        return EXIT_FINE;
    patterns_check_names(settings->catalogue, "--file", printer.file_globs, false);

    g_autoptr(Trace) trace = trace_new(settings, printer_print, &printer);
    trace_follow(trace, settings->operands[0], release_held_line, error);
    printer_release(&printer);
    return EXIT_FINE;
}

const Subcommand decode_subcommand = {
    .name = "decode",
    .operands = "TRACE",
    .least_operands = 1,
    .most_operands = 1,
    .reads_traffic = true,
    .summary = "Print a line for each command, with its file and content",
    .details = "TRACE is a pcap or pcapng capture, or a log of AT commands, pcscd, lpac and the\n"
               "like. It may be packed with gzip, zstd or lz4; - is stdin.\n\n"
               "A line gives frame, seconds, channel, command, file and content, with #N for a\n"
               "record and @N for an offset. On a terminal, a run of empty records or of the\n"
               "same refused SELECT is one line; --no-fold shows each. The commands of a script\n"
               "that comes over the air have > in place of a channel.\n\n"
               "Examples:\n"
               "  simlens decode boot.pcapng\n"
               "  simlens decode -v --file 'EF.*LOCI' boot.pcapng\n"
               "  simlens decode --json boot.pcapng | jq -r '.fields.imsi // empty'\n"
               "  stdbuf -oL simtrace2-sniff | simlens decode -\n",
    .run = run,
};

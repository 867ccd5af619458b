/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens diff */
#include "diff/summary.h"
#include "patterns.h"
#include "subcommands.h"

#define DEFAULT_CONTEXT 3

static void diff_options_clear(DiffOptions *diff_options)
{
    g_strfreev(diff_options->only);
    g_strfreev(diff_options->ignored);
    g_free(diff_options->sources[SL_SIDE_A]);
    g_free(diff_options->sources[SL_SIDE_B]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DiffOptions, diff_options_clear)

static int compare(Settings *settings, const DiffOptions *diff_options, bool summarises,
                   GError **error)
{
    g_autoptr(DiffSummary) summary =
        summarises && !diff_options->quiet ? diff_summary_new(settings) : nullptr;
    DiffCallbacks callbacks = summary ? diff_summary_get_callbacks(summary)
                                      : (DiffCallbacks){settings->json ? print_difference_as_json
                                                                       : print_difference_as_text,
                                                        .user_data = settings};

    return compare_traces(settings, diff_options, &callbacks, error) ? EXIT_FOUND : EXIT_FINE;
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_auto(DiffOptions) diff_options = {.context = DEFAULT_CONTEXT};
    gboolean summarises = FALSE;
    const GOptionEntry options[] = {
        {"summary", 0, 0, G_OPTION_ARG_NONE, &summarises,
         "One screen: how the stories, the problems and the files differ", nullptr},
        {"sequence", 0, 0, G_OPTION_ARG_NONE, &diff_options.sequence,
         "Align the commands, like a unified diff", nullptr},
        {"context", 0, 0, G_OPTION_ARG_INT, &diff_options.context,
         "Equal commands around each change of --sequence (" G_STRINGIFY(DEFAULT_CONTEXT) ")", "N"},
        {"ignore-volatile", 0, 0, G_OPTION_ARG_NONE, &diff_options.ignore_volatile,
         "Leave out TMSIs, keys, counters and challenges", nullptr},
        {"ignore", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &diff_options.ignored,
         "Leave out matching files and fields (repeatable)", "GLOB"},
        {"only", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &diff_options.only,
         "Only matching files and fields (repeatable)", "GLOB"},
        {"quiet", 'q', 0, G_OPTION_ARG_NONE, &diff_options.quiet, "Give only the exit status",
         nullptr},
        {"source-a", 0, 0, G_OPTION_ARG_FILENAME, &diff_options.sources[SL_SIDE_A],
         "--source for A alone", "SENDER"},
        {"source-b", 0, 0, G_OPTION_ARG_FILENAME, &diff_options.sources[SL_SIDE_B],
         "--source for B alone", "SENDER"},
        G_OPTION_ENTRY_NULL,
    };

    if (!settings_parse(settings, &diff_subcommand, OPTIONS(options), arguments, error))
        return EXIT_FINE;
    patterns_check_names(settings->catalogue, "--only", diff_options.only, true);
    patterns_check_names(settings->catalogue, "--ignore", diff_options.ignored, true);
    if (diff_options.context < 0)
        trouble(error, "--context takes a number from 0, not %d", diff_options.context);
    else if (summarises && (diff_options.sequence || settings->json))
        trouble(error, "--summary is one screen of text, and does not go with %s",
                diff_options.sequence ? "--sequence" : "--json");
    else
        return compare(settings, &diff_options, summarises, error);
    return EXIT_TROUBLE;
}

const Subcommand diff_subcommand = {
    .name = "diff",
    .operands = "A B",
    .least_operands = SL_SIDES,
    .most_operands = SL_SIDES,
    .reads_traffic = true,
    .summary = "Show what differs between two traces, field by field",
    .details =
        "A line gives the frames in A and B, the file, and `field: A's -> B's`. Time, order,\n"
        "channels, repeated reads and the route to a file make no difference. Either trace\n"
        "may be - for stdin. Exit status: 0 same, 1 different, 2 trouble.\n\n"
        "Examples:\n"
        "  simlens diff --summary good.pcapng faulty.pcapng\n"
        "  simlens diff good.pcapng faulty.pcapng\n"
        "  simlens diff --ignore-volatile --ignore EF.ICCID monday.pcap tuesday.pcap\n"
        "  simlens diff --only 'EF.*LOCI/status' --json old.pcap new.pcap\n"
        "  simlens diff --sequence --ignore SELECT old.pcap new.pcap\n",
    .run = run,
};

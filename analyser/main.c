/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Chooses the subcommand, and turns its outcome into an exit status. */
#include <errno.h>
#include <signal.h>

#include "notice.h"
#include "output/progress.h"
#include "subcommands.h"

/* In the order of the help, with the most used first. */
static const Subcommand *const subcommands[] = {
    &summary_subcommand, &decode_subcommand,  &check_subcommand,  &diff_subcommand,
    &files_subcommand,   &live_subcommand,    &report_subcommand, &scrub_subcommand,
    &convert_subcommand, &explain_subcommand, &replay_subcommand, &catalogue_subcommand,
};

static void print_overview(GString *out)
{
    g_string_append(
        out, "Usage: simlens [SUBCOMMAND] [OPTION...] [ARGUMENT...]\n\n"
             "Tells what happened between a phone or modem and its SIM, and what went wrong.\n"
             "A TRACE is a capture, or a log of AT commands, pcscd, lpac and the like.\n\n"
             "Subcommands (decode if none is given):\n");
    for (size_t i = 0; i < G_N_ELEMENTS(subcommands); i++)
        g_string_append_printf(out, "  %-10s %-11s %s\n", subcommands[i]->name,
                               subcommands[i]->operands, subcommands[i]->summary);
    g_string_append(out, "\nExamples:\n"
                         "  simlens summary boot.pcapng\n"
                         "  simlens boot.pcapng\n"
                         "  simlens -v --file EF.IMSI boot.pcapng\n"
                         "  simlens live --usb -w boot.pcap\n"
                         "  stdbuf -oL simtrace2-sniff | simlens -\n\n"
                         "`simlens SUBCOMMAND --help` lists its options; `simlens --version` "
                         "gives the version.\n"
                         "Exit status: 0 fine, 1 differences or findings, 2 trouble.\n");
}

static const Subcommand *find_subcommand(const char *name)
{
    for (size_t i = 0; name && i < G_N_ELEMENTS(subcommands); i++)
        if (strcmp(subcommands[i]->name, name) == 0)
            return subcommands[i];
    return nullptr;
}

/* Whether the word can only have been meant as a subcommand. */
static bool is_misspelt_subcommand(char **arguments)
{
    return g_ascii_isalpha(arguments[0][0]) && !strpbrk(arguments[0], "./") && arguments[1] &&
           !g_file_test(arguments[0], G_FILE_TEST_EXISTS);
}

/* As in `simlens --json summary boot.pcapng`. nullptr if there is none. */
static const char *find_misplaced_subcommand(char **arguments)
{
    for (; *arguments; arguments++)
        if (find_subcommand(*arguments) && !g_file_test(*arguments, G_FILE_TEST_EXISTS))
            return *arguments;
    return nullptr;
}

static int run_default(Settings *settings, char **arguments, GError **error)
{
    int status = decode_subcommand.run(settings, arguments, error);
    const char *name = *error ? find_misplaced_subcommand(arguments) : nullptr;

    if (name) {
        g_clear_error(error);
        trouble(error, "the subcommand comes first, as in `simlens %s ...`", name);
    }
    return status;
}

static int run(TextSink *output, char **arguments, GError **error)
{
    g_auto(Settings) settings = {.output = output};
    const Subcommand *subcommand = find_subcommand(arguments[0]);

    if (subcommand)
        return subcommand->run(&settings, arguments + 1, error);
    if (!arguments[0]) {
        trouble(error, "give a trace to decode, or a subcommand; see `simlens --help`");
    } else if (strcmp(arguments[0], "--version") == 0) {
        g_string_append(output->buffer, "simlens " SIMLENS_VERSION "\n");
    } else if (g_strv_contains((const char *[]){"--help", "-h", "help", nullptr}, arguments[0])) {
        subcommand = find_subcommand(arguments[1]);
        if (subcommand)
            return subcommand->run(&settings, (char *[]){(char *)"--help", nullptr}, error);
        print_overview(output->buffer);
    } else if (is_misspelt_subcommand(arguments)) {
        trouble(error, "%s is neither a subcommand nor a file; see `simlens --help`", arguments[0]);
    } else {
        return run_default(&settings, arguments, error);
    }
    return EXIT_FINE;
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = nullptr;
    g_autoptr(TextSink) output = text_sink_new_for_stdout();

    /* Both become errors of write(), which name their cause. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    notice_set_output(output);

    int status = run(output, argv + (argc > 0), &error);
    text_sink_flush(output);
    progress_clear();
    if (!error && output->write_error && output->write_error != EPIPE)
        trouble(&error, "cannot write the output: %s", g_strerror(output->write_error));
    if (error) {
        notice("%s", error->message);
        return EXIT_TROUBLE;
    }
    return status;
}

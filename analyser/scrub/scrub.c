/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens scrub */
#include <errno.h>
#include <glib/gstdio.h>
#include <sys/random.h>
#include <unistd.h>

#include "input/input.h"
#include "notice.h"
#include "output/pcapng-writer.h"
#include "subcommands.h"

#define MAX_TRACES 256

#define FILE_COMMENT \
    "Scrubbed by simlens: identities are random stand-ins, and secrets and unknown bytes are gone"

static void draw_from_system(uint8_t *bytes, size_t length, void *)
{
    if (getentropy(bytes, length) != 0)
        g_error("the system gives no random numbers: %s", g_strerror(errno));
}

static bool take_packet(const SlPacket *packet, void *scrubber)
{
    return sl_scrubber_add(scrubber, packet);
}

static bool write_packet(const SlPacket *packet, void *writer)
{
    return pcapng_writer_add(writer, packet, nullptr);
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static bool write_trace(const SlScrubber *scrubber, size_t index, const char *path, bool overwrite,
                        ProtectedFiles *protected_files, GError **error)
{
    g_autoptr(NewFile) file = new_file_open(path, overwrite, protected_files, error);

    if (!file)
        return false;

    g_autoptr(PcapngWriter) writer = pcapng_writer_new(file, FILE_COMMENT);
    SlScrubCounts counts = sl_scrubber_emit(scrubber, index, write_packet, writer);

    if (!pcapng_writer_finish(writer, error))
        return false;
    notice("%s: %zu packet%s; %zu byte%s replaced by stand-ins, %zu overwritten as not understood "
           "(in %zu packet%s)",
           strcmp(path, "-") == 0 ? "stdout" : path, counts.packets, plural(counts.packets),
           counts.replaced, plural(counts.replaced), counts.overwritten, counts.packets_overwritten,
           plural(counts.packets_overwritten));
    return true;
}

/* Nothing is written until all traces have been scrubbed and searched. */
static bool scrub(const Settings *settings, char **outputs, const char *folder, bool overwrite,
                  GError **error)
{
    g_autoptr(SlScrubber) scrubber =
        sl_scrubber_new(settings->catalogue, draw_from_system, nullptr);
    const PacketSink sink = {
        .take = take_packet, .user_data = scrubber, .observer = &console_observer};

    for (char **input = settings->operands; *input; input++) {
        Reading reading = {settings->port, .format = settings->format};

        if (!input_read(*input, &reading, &sink, error) ||
            !sl_scrubber_end_trace(scrubber, input_name(*input), error))
            return false;
    }
    if (!sl_scrubber_finish(scrubber, error))
        return false;
    if (folder && g_mkdir(folder, 0700) != 0 && errno != EEXIST)
        return trouble(error, "cannot make the folder %s: %s", folder, g_strerror(errno));
    for (size_t i = 0; outputs[i]; i++)
        if (!write_trace(scrubber, i, outputs[i], overwrite, settings->protected_files, error))
            return false;
    return true;
}

/*
 * Replaces each number of seven or more digits in `stem`, which can be an ICCID, an IMSI or a phone
 * number, with "trace" and `trace_number`. Separators may group the digits.
 */
static char *replace_numbers(const char *stem, size_t trace_number)
{
    g_autoptr(GRegex) number =
        g_regex_new("[0-9]([-_. ()]{0,2}[0-9]){6,}", G_REGEX_RAW, 0, nullptr);
    g_autofree char *label = g_strdup_printf("trace%zu", trace_number);

    return g_regex_replace_literal(number, stem, -1, 0, label, 0, nullptr);
}

/* logs/good.log.gz becomes FOLDER/good.pcapng. `trace_number` counts from 1. */
static char *name_in_folder(const char *folder, const char *input, size_t trace_number)
{
    static const char *const packed[] = {".gz", ".zst", ".lz4"};
    g_autofree char *stem = g_path_get_basename(input_name(input));

    for (size_t i = 0; i < G_N_ELEMENTS(packed); i++)
        if (g_str_has_suffix(stem, packed[i]))
            *strrchr(stem, '.') = '\0';

    char *dot = strrchr(stem, '.');
    if (dot && dot > stem)
        *dot = '\0';

    g_autofree char *public_stem = replace_numbers(stem, trace_number);
    g_autofree char *name = g_strconcat(public_stem, ".pcapng", nullptr);
    return g_build_filename(folder, name, nullptr);
}

static bool names_folder(char **paths, char **inputs)
{
    return !paths[1] && strcmp(paths[0], "-") != 0 &&
           (g_str_has_suffix(paths[0], "/") || g_file_test(paths[0], G_FILE_TEST_IS_DIR) ||
            (inputs[1] && !g_str_has_suffix(paths[0], ".pcapng")));
}

static char **names_in_folder(const char *folder, char **inputs)
{
    char **outputs = g_new0(char *, g_strv_length(inputs) + 1);

    for (size_t i = 0; inputs[i]; i++)
        outputs[i] = name_in_folder(folder, inputs[i], i + 1);
    return outputs;
}

/* All are checked before the work begins, so that no run ends with only some of its files. */
static bool check_outputs(const Settings *settings, char **outputs, bool overwrite, GError **error)
{
    if (g_strv_length(outputs) != g_strv_length(settings->operands))
        return trouble(error, "give one -o FILE for each trace, or -o FOLDER for all");
    if (g_strv_contains((const char *const *)outputs, "-") && isatty(STDOUT_FILENO))
        return trouble(error, "a capture is not for a terminal; give -o FILE, or a pipe");
    return new_file_check_paths(outputs, overwrite, settings->protected_files, error);
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_auto(GStrv) paths = nullptr;
    gboolean force = FALSE;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &paths,
         "The pcapng file to write, once for each trace; or a folder for all", "FILE"},
        {"force", 0, 0, G_OPTION_ARG_NONE, &force, "Overwrite those files", nullptr},
        G_OPTION_ENTRY_NULL,
    };

    if (!settings_parse(settings, &scrub_subcommand, OPTIONS(options), arguments, error))
        return EXIT_FINE;
    if (!paths || g_strv_contains((const char *const *)paths, "")) {
        trouble(error, "scrub needs -o FILE; see `simlens scrub --help`");
    } else if (settings->source) {
        trouble(error, "scrub writes the packets of every card, so it takes no --source");
    } else if (sl_catalogue_keys(settings->catalogue)) {
        trouble(error, "scrub overwrites what is ciphered, so it takes no --keys");
    } else {
        const char *folder = names_folder(paths, settings->operands) ? paths[0] : nullptr;
        g_auto(GStrv) outputs =
            folder ? names_in_folder(folder, settings->operands) : g_strdupv(paths);

        if (check_outputs(settings, outputs, force, error))
            scrub(settings, outputs, folder, force, error);
    }
    return EXIT_FINE;
}

const Subcommand scrub_subcommand = {
    .name = "scrub",
    .operands = "TRACE...",
    .least_operands = 1,
    .most_operands = MAX_TRACES,
    .reads_traffic = true,
    .refused_options = {"keys", "source"},
    .summary = "Write a capture without identities or secrets, for a bug report",
    .details = "Each identity becomes a random stand-in, which the traces of one run share. PINs,\n"
               "keys and all bytes that are not understood are overwritten.\n\n"
               "Examples:\n"
               "  simlens scrub modem.log -o shared.pcapng\n"
               "  simlens scrub good.pcapng bad.pcapng -o shared/\n",
    .run = run,
};

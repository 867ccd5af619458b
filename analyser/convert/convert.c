/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens convert */
#include <unistd.h>

#include "input/input.h"
#include "notice.h"
#include "output/pcapng-writer.h"
#include "subcommands.h"

static bool write_packet(const SlPacket *packet, void *writer)
{
    return pcapng_writer_add(writer, packet, nullptr);
}

static bool convert(const Settings *settings, const char *path, bool overwrite, GError **error)
{
    const char *input = settings->operands[0];
    g_autoptr(NewFile) file = new_file_open(path, overwrite, settings->protected_files, error);

    if (!file)
        return false;

    g_autoptr(PcapngWriter) writer = pcapng_writer_new(file, nullptr);
    Reading reading = {settings->port, .format = settings->format};
    const PacketSink sink = {
        .take = write_packet, .user_data = writer, .observer = &console_observer};
    return input_read(input, &reading, &sink, error) && pcapng_writer_finish(writer, error);
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_autofree char *path = nullptr;
    gboolean force = FALSE;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &path, "The pcapng file to write; - is stdout",
         "FILE"},
        {"force", 0, 0, G_OPTION_ARG_NONE, &force, "Overwrite that file", nullptr},
        G_OPTION_ENTRY_NULL,
    };

    if (!settings_parse(settings, &convert_subcommand, OPTIONS(options), arguments, error))
        return EXIT_FINE;
    if (!path || !path[0])
        trouble(error, "convert needs -o FILE; see `simlens convert --help`");
    else if (settings->redact || settings->source)
        trouble(error, "convert writes every packet as it is, so it takes no %s",
                settings->redact ? "--redact" : "--source");
    else if (strcmp(path, "-") == 0 && isatty(STDOUT_FILENO))
        trouble(error, "a capture is not for a terminal; give -o FILE, or a pipe");
    else
        convert(settings, path, force, error);
    return EXIT_FINE;
}

const Subcommand convert_subcommand = {
    .name = "convert",
    .operands = "TRACE",
    .least_operands = 1,
    .most_operands = 1,
    .reads_traffic = true,
    .refused_options = {"redact", "source"},
    .summary = "Write any trace as a capture that Wireshark opens",
    .details = "The capture holds GSMTAP. A SELECT that had to be made up has a packet comment.\n\n"
               "Examples:\n"
               "  simlens convert modem.log -o modem.pcapng\n"
               "  simlens convert usb.pcap -o - | tshark -r -\n",
    .run = run,
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/dump.h"

#include <errno.h>
#include <unistd.h>

#include "output/new-file.h"

#define RECORD_HEADER_SIZE 16

struct Dump {
    const char *path;
    pcap_dumper_t *dumper;
    off_t whole_size;
    char buffer[RECORD_HEADER_SIZE + TAP_MAX_FRAME]; /* so that a frame takes one write() */
};

static bool cannot_write(const char *path, int cause, GError **error)
{
    return trouble(error, "cannot write %s: %s", path, g_strerror(cause));
}

static bool commit(Dump *dump, size_t size, GError **error)
{
    if (pcap_dump_flush(dump->dumper) == 0) {
        dump->whole_size += (off_t)size;
        return true;
    }

    int cause = errno;
    int descriptor = dup(fileno(pcap_dump_file(dump->dumper)));

    /* Closing may write more of the frame, so its remains are cut off afterwards. */
    g_clear_pointer(&dump->dumper, pcap_dump_close);
    if (descriptor >= 0) {
        [[maybe_unused]] int fails_on_a_device = ftruncate(descriptor, dump->whole_size);
        close(descriptor);
    }
    return cannot_write(dump->path, cause, error);
}

/* The file gets its name at once, so that it is there however simlens ends. */
static FILE *create(const char *path, bool overwrite, ProtectedFiles *protected_files,
                    GError **error)
{
    g_autoptr(NewFile) file = new_file_open(path, overwrite, protected_files, error);

    return file && new_file_commit(file, error) ? new_file_steal_stream(file) : nullptr;
}

Dump *dump_open(const char *path, bool overwrite, ProtectedFiles *protected_files, int link_type,
                GError **error)
{
    g_autoptr(Dump) dump = g_new0(Dump, 1);
    FILE *file = create(path, overwrite, protected_files, error);

    if (!file)
        return nullptr;
    setvbuf(file, dump->buffer, _IOFBF, sizeof(dump->buffer));

    pcap_t *format = pcap_open_dead(link_type, TAP_MAX_FRAME);
    dump->path = path;
    dump->dumper = pcap_dump_fopen(format, file);
    if (!dump->dumper)
        trouble(error, "cannot write %s: %s", path, pcap_geterr(format));
    pcap_close(format);
    if (!dump->dumper || !commit(dump, sizeof(struct pcap_file_header), error))
        return nullptr;
    return g_steal_pointer(&dump);
}

bool dump_write(Dump *dump, const Frame *frame, GError **error)
{
    pcap_dump((u_char *)dump->dumper, &frame->header, frame->data);
    return commit(dump, RECORD_HEADER_SIZE + frame->header.caplen, error);
}

void dump_free(Dump *dump)
{
    g_clear_pointer(&dump->dumper, pcap_dump_close);
    g_free(dump);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/input.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "input/capture/capture.h"
#include "input/stream.h"
#include "input/text/reader.h"
#include "trace-labels.h"
#include "trouble.h"

#define MAGIC_SIZE 4

const char *input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "stdin" : trace_labels_get(path);
}

static const char *foreign_format(SlBytes beginning)
{
    static const char *const formats[][2] = {
        {"504b0304", "a zip archive; unpack it first"},
        {"377abcaf", "a 7z archive; unpack it first"},
        {"fd377a58", "compressed with xz; use `xzcat FILE | simlens -`"},
        {"28b52ffd", "compressed twice; unpack it first"},
        {"425a683x", "compressed with bzip2; use `bzcat FILE | simlens -`"},
        {"04224d18", "compressed twice; unpack it first"},
        {"1f8b08xx", "compressed twice; use `zcat FILE | simlens -`"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (sl_bytes_match(beginning, formats[i][0]))
            return formats[i][1];
    return nullptr;
}

static bool read_stream(Stream *stream, Reading *reading, const PacketSink *sink, GError **error)
{
    SlBytes magic = stream_peek(stream, MAGIC_SIZE);

    magic.length = MIN(magic.length, MAGIC_SIZE);
    if (magic.length == 0)
        return trouble(error, "it is empty");
    if (is_capture(magic))
        return read_capture(stream, reading, sink, error);
    if (foreign_format(magic))
        return trouble(error, "it is %s", foreign_format(magic));
    return read_log(stream, reading, sink, error);
}

bool input_read_descriptor(int descriptor, const char *name, Reading *reading,
                           const PacketSink *sink, GError **error)
{
    g_autoptr(Stream) stream = stream_new(descriptor, name, sink);
    g_autoptr(GError) cause = nullptr;
    bool whole = read_stream(stream, reading, sink, &cause);

    /* What broke the stream explains more than what its reader made of that. */
    if (stream_failure(stream))
        return trouble(error, "%s: %s", name, stream_failure(stream));
    return whole || trouble(error, "%s: %s", name, cause->message);
}

bool input_read(const char *path, Reading *reading, const PacketSink *sink, GError **error)
{
    bool is_stdin = strcmp(path, "-") == 0;
    int descriptor = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);

    if (descriptor < 0)
        return trouble(error, "%s: %s", input_name(path), g_strerror(errno));

    bool success = input_read_descriptor(descriptor, input_name(path), reading, sink, error);
    if (!is_stdin)
        close(descriptor);
    return success;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/stream.h"

#include <errno.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input/decompress.h"

#define CHUNK_SIZE ((size_t)128 * 1024)
#define MIN_READ_SIZE 4 /* a UTF-8 character */

/* Long, so that a pipe that merely stalls does not split an exchange. */
#define IDLE_MILLISECONDS 1000
#define PAUSE_MILLISECONDS 100
#define PROGRESS_INTERVAL (200 * G_TIME_SPAN_MILLISECOND)

/* Writes at most `capacity` bytes. Returns 0 at the end of the input, and after a failure. */
typedef size_t (*ReadFunction)(Stream *stream, uint8_t *output, size_t capacity);

struct Stream {
    ReadFunction read;
    int descriptor;
    const char *name;
    const PacketSink *sink;
    uint64_t size; /* 0 unless it is a regular file */
    uint64_t bytes_read;
    gint64 progress_time; /* when it was last told */
    bool has_ended;
    const char *failure;

    uint8_t *buffer;
    size_t capacity;
    size_t start;
    size_t end;

    /* For a filter, which reads from another stream. */
    Stream *source;
    Decompressor *decompressor;
    const SlEncoding *encoding;
};

static void wait_for_input(Stream *stream)
{
    struct pollfd input = {.fd = stream->descriptor, .events = POLLIN};

    if (poll(&input, 1, 0) != 0)
        return;
    SINK_NOTIFY(stream->sink, prepare_to_wait, false);
    if (poll(&input, 1, IDLE_MILLISECONDS) != 0)
        return;
    if (stream->sink->idle)
        stream->sink->idle(stream->sink->user_data);
    SINK_NOTIFY(stream->sink, prepare_to_wait, true);
    poll(&input, 1, -1);
}

static void report_progress(Stream *stream)
{
    gint64 now = g_get_monotonic_time();

    if (now - stream->progress_time < PROGRESS_INTERVAL)
        return;
    stream->progress_time = now;
    SINK_NOTIFY(stream->sink, report_progress, stream->bytes_read, stream->size);
}

static size_t read_descriptor(Stream *stream, uint8_t *output, size_t capacity)
{
    for (;;) {
        if (stream->size == 0)
            wait_for_input(stream);

        ssize_t count = read(stream->descriptor, output, capacity);
        if (count >= 0) {
            stream->bytes_read += (size_t)count;
            report_progress(stream);
            return (size_t)count;
        }
        if (errno != EINTR && errno != EAGAIN) {
            stream->failure = g_strerror(errno);
            return 0;
        }
    }
}

static size_t read_filtered(Stream *stream, uint8_t *output, size_t capacity)
{
    Decompressor *decompressor = stream->decompressor;

    /* The first pass must not wait: the decompressor may have buffered output. */
    for (size_t min_size = 0;;) {
        SlBytes input = stream_peek(stream->source, min_size);
        size_t available = input.length;
        size_t count = decompressor
                           ? decompressor_run(decompressor, &input, output, capacity)
                           : sl_convert_to_utf8(stream->encoding, &input, output, capacity);

        stream_skip(stream->source, available - input.length);
        if (count > 0)
            return count;
        if (available < min_size || (decompressor && decompressor_has_stopped(decompressor)))
            break;
        min_size = input.length + 1;
    }
    stream->failure = stream_failure(stream->source);
    if (!stream->failure && decompressor)
        stream->failure = decompressor_failure(decompressor);
    return 0;
}

static void fill(Stream *stream, size_t size)
{
    if (size + MIN_READ_SIZE > stream->capacity) {
        stream->capacity = size + CHUNK_SIZE;
        stream->buffer = g_realloc(stream->buffer, stream->capacity);
    }
    memmove(stream->buffer, stream->buffer + stream->start, stream->end - stream->start);
    stream->end -= stream->start;
    stream->start = 0;
    while (stream->end < size && !stream->has_ended) {
        size_t count =
            stream->read(stream, stream->buffer + stream->end, stream->capacity - stream->end);

        stream->end += count;
        stream->has_ended = count == 0;
    }
}

/* Moves the state of `stream`, with its unread bytes, to a new source. */
static void push_filter(Stream *stream, Decompressor *decompressor, const SlEncoding *encoding)
{
    Stream *source = g_memdup2(stream, sizeof(Stream));

    *stream = (Stream){read_filtered,        source->descriptor, source->name,
                       .size = source->size, .source = source,   .decompressor = decompressor,
                       .encoding = encoding};
}

static uint64_t get_regular_file_size(int descriptor)
{
    struct stat status;

    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? (uint64_t)status.st_size
                                                                      : 0;
}

Stream *stream_new(int descriptor, const char *name, const PacketSink *sink)
{
    Stream *stream = g_new0(Stream, 1);

    *stream = (Stream){read_descriptor, descriptor, name, sink,
                       .size = get_regular_file_size(descriptor)};

    Decompressor *decompressor = decompressor_new(stream_peek(stream, DECOMPRESS_MAGIC_SIZE));
    if (decompressor)
        push_filter(stream, decompressor, nullptr);
    return stream;
}

void stream_convert_to_utf8(Stream *stream)
{
    const SlEncoding *encoding =
        sl_detect_wide_encoding(stream_peek(stream, SL_ENCODING_PREFIX_SIZE));

    if (encoding)
        push_filter(stream, nullptr, encoding);
}

void stream_free(Stream *stream)
{
    g_clear_pointer(&stream->decompressor, decompressor_free);
    g_clear_pointer(&stream->source, stream_free);
    g_free(stream->buffer);
    g_free(stream);
}

SlBytes stream_peek(Stream *stream, size_t size)
{
    if (stream->end - stream->start < size)
        fill(stream, size);
    return (SlBytes){stream->buffer + stream->start, stream->end - stream->start};
}

void stream_skip(Stream *stream, size_t size)
{
    stream->start += size;
}

bool stream_has_paused(const Stream *stream)
{
    struct pollfd input = {.fd = stream->descriptor, .events = POLLIN};

    /* Up to four bytes of line terminators may remain. */
    return stream->size == 0 && stream->end - stream->start <= 4 &&
           poll(&input, 1, PAUSE_MILLISECONDS) == 0;
}

const char *stream_name(const Stream *stream)
{
    return stream->name;
}

const char *stream_failure(const Stream *stream)
{
    return stream->has_ended ? stream->failure : nullptr;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Bytes from a file or a pipe, unpacked if need be. It never waits for more than is asked. */
#pragma once

#include "input/sink.h"

typedef struct Stream Stream;

/* Reports progress and waits to `sink`, whose `idle` is called once in a long wait. */
Stream *stream_new(int descriptor, const char *name, const PacketSink *sink);
void stream_free(Stream *stream);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Stream, stream_free)

/* If the remaining bytes are UTF-16 or UTF-32, makes `stream` return them as UTF-8. */
void stream_convert_to_utf8(Stream *stream);

/* All that has arrived, which is at least `size` bytes unless the input has ended. */
SlBytes stream_peek(Stream *stream, size_t size);

/* Passes bytes that stream_peek() has given. They stay in place until its next call. */
void stream_skip(Stream *stream, size_t size);

/* Whether all that has arrived is used up, and a pipe stays silent for a moment more. */
bool stream_has_paused(const Stream *stream);

const char *stream_name(const Stream *stream);

/* Why the input ended before its time, or nullptr. */
const char *stream_failure(const Stream *stream);

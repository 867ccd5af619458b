/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From packets to the events of the senders that --source allows. */
#pragma once

#include "settings.h"

typedef struct Trace Trace;

/* Events last for the handler's call; their files and sources as long as the trace. */
Trace *trace_new(const Settings *settings, SlEventHandler handler, void *user_data);
Trace *trace_new_in_mode(const Settings *settings, SlTrackMode mode, SlEventHandler handler,
                         void *user_data);
void trace_free(Trace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trace, trace_free)

/*
 * Reads a file, or stdin for `-`, and counts its damaged events on stderr. After an error, the
 * events up to its cause have been given. It is an error if some input could not be read and none
 * was a command: a verdict on such a trace would mean nothing.
 */
bool trace_read(Trace *trace, const char *path, GError **error);

/*
 * The same for showing a trace, where that error is only a notice. When a pipe falls silent, an
 * exchange that waits is ended, and `on_idle` is called with the handler's data.
 */
bool trace_follow(Trace *trace, const char *path, void (*on_idle)(void *user_data), GError **error);

bool trace_has_commands(const Trace *trace);

/* Makes reading end early, without an error. */
void trace_stop(Trace *trace);

/* Makes reading end after this frame. */
void trace_stop_after(Trace *trace, uint32_t frame);

/* For packets that come from elsewhere. */
void trace_feed(Trace *trace, const SlPacket *packet);
void trace_flush(Trace *trace);
void trace_flush_before(Trace *trace, int64_t time);
void trace_release_before(Trace *trace, int64_t time);

/* The senders heard so far, as text for a message: `1 (127.0.0.1:53000), 2 (...)`. */
char *trace_list_sources(const Trace *trace);

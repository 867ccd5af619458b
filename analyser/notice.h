/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Messages on stderr. */
#pragma once

#include "input/sink.h"
#include "output/text-sink.h"

/* Sets the sink that notice() flushes first, to keep stdout and stderr in order. May be nullptr. */
void notice_set_output(TextSink *output);

/* One line on stderr, after what has been printed so far. It is escaped for a terminal. */
void notice(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Shows a reader's notices and progress on stderr, and flushes stdout before the reader waits. */
extern const InputObserver console_observer;

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Text logs: recognising the form of one, and reading it. A frame is a line's number. */
#pragma once

#include "input/stream.h"
#include "input/text/form.h"

bool read_log(Stream *stream, Reading *reading, const PacketSink *sink, GError **error);

/* The same for a few lines of lower-case text, whose form is known. Messages begin with `name`. */
void read_log_text(const char *text, const char *name, const LogForm *form, const PacketSink *sink);

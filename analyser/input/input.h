/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reading a trace in any form that simlens knows, recognised by its content. */
#pragma once

#include "input/sink.h"

/* `-` is stdin. It is an error if the input holds no SIM traffic. */
bool input_read(const char *path, Reading *reading, const PacketSink *sink, GError **error);

/* The same from a descriptor, which stays open. Messages begin with `name`. */
bool input_read_descriptor(int descriptor, const char *name, Reading *reading,
                           const PacketSink *sink, GError **error);

/* What messages call the input. */
const char *input_name(const char *path);

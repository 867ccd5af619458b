/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parts of an event's line, which the terminal and Wireshark's Info column share. */
#pragma once

#include "decode/decode.h"
#include "fields/summary.h"

/* What the event's line says after the path: where in the file, a status, the fields in brief. */
void sl_append_event_summary(GString *out, const SlEvent *event, const SlDecoded *decoded,
                             const SlTextStyle *style);

/* Content in brief: its summary, or why there is none. `bytes` are shown if it has no layout. */
void sl_append_content_summary(GString *out, const SlTree *tree, SlBytes bytes,
                               const SlTextStyle *style);

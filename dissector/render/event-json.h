/* SPDX-License-Identifier: GPL-2.0-or-later */
/* An event as one JSON object; docs/scripting.md lists its keys. */
#pragma once

#include "decode/decode.h"
#include "render/json.h"

void sl_append_event_json(GString *out, const SlEvent *event, const SlDecoded *decoded);

/* The same in two halves: type, frames, time and source, and then all that depends on none. */
void sl_append_event_json_origin(GString *out, const SlEvent *event);
void sl_append_event_json_meaning(GString *out, const SlEvent *event, const SlDecoded *decoded);

/* Writes the members "content", "fields" and "fault", where they apply. */
void sl_json_add_tree_members(GString *out, const SlTree *tree);

/* Writes the member "source", unless `source` is nullptr or has no name. */
void sl_json_add_source(GString *out, const SlSource *source);

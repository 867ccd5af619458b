/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Differences and commands as text and as JSON. */
#pragma once

#include "settings.h"

static inline const char *get_side_name(SlSideIndex side)
{
    return side == SL_SIDE_A ? "A" : "B";
}

/* Callbacks for DiffCallbacks.handle_difference; `user_data` is the Settings. */
void print_difference_as_text(const SlDifference *difference, void *user_data);
void print_difference_as_json(const SlDifference *difference, void *user_data);

/* Appends the part of a text line that follows the file: `#2 name: Ann -> Bob`. */
void append_difference(GString *out, const Settings *settings, const SlDifference *difference);

/* Appends `[AID ...]`, unless `aid` is empty. */
void append_aid(GString *out, SlBytes aid);

void print_command_as_json(TextSink *sink, const SlDiffCommand *command, SlSideIndex side);

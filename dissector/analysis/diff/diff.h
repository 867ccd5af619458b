/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Compares two traces, file by file or as sequences of commands. */
#pragma once

#include "analysis/diff/options.h"

constexpr int SL_DIFF_MAX_MIB = 256; /* of memory for each trace */

typedef struct SlDiff SlDiff;

SlDiff *sl_diff_new(const SlDiffOptions *options);
void sl_diff_free(SlDiff *diff);

/*
 * The event's tracker must outlive sl_diff_compare(). Returns false once the stored data of `side`
 * exceeds SL_DIFF_MAX_MIB.
 */
[[nodiscard]] bool sl_diff_add_event(SlDiff *diff, SlSideIndex side, const SlEvent *event);

/* Call once, after the last event. Returns true if the traces differ. */
bool sl_diff_compare(SlDiff *diff);

/* Returns the command at an `index` within a hunk. */
SlDiffCommand sl_diff_get_command(const SlDiff *diff, SlSideIndex side, size_t index);

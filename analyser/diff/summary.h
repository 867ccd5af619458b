/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `diff --summary`: how two traces differ, on one screen. */
#pragma once

#include "diff/comparison.h"

typedef struct DiffSummary DiffSummary;

DiffSummary *diff_summary_new(const Settings *settings);
void diff_summary_free(DiffSummary *summary);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DiffSummary, diff_summary_free)

/* The summary is printed when the comparison ends. */
DiffCallbacks diff_summary_get_callbacks(DiffSummary *summary);

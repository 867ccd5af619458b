/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Finding which file of trace A is which file of trace B. */
#pragma once

#include "analysis/diff/history.h"

/* A file in both traces. For a trace that never accessed it, the history is empty and has no
 * `entries`. */
typedef struct {
    const SlFile *file; /* provides name and layout: A's, unless only B knows what the file is */
    const FileHistory *histories[SL_SIDES];
    bool path_is_inferred;      /* in either trace */
    SlBytes distinguishing_aid; /* see Application */
    bool
        is_reported[SL_ACCESS_KINDS]; /* for the file as a complete, so its records need no lines */
} FilePair;

/* An array of FilePair, in the order of the files' identifiers. Ignored files are omitted. */
GArray *sl_diff_pair_files(TraceHistory *const traces[SL_SIDES]);

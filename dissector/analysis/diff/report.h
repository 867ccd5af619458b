/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The state that the stages of a comparison share, and the dispatch of their differences. */
#pragma once

#include "analysis/diff/pairing.h"

/* Of one record's values, and of the accesses to unknown files. Further ones are only counted. */
#define MAX_LISTED 100

typedef struct {
    SlDiffOptions options;
    Filter *filter;
    SlArena *arena;
    const FilePair *pair; /* being compared; nullptr for unresolved accesses */
    unsigned pair_number; /* from 1 */
    bool has_differences;
    bool is_done; /* the result is known, and the caller accepts no further difference */
} Report;

/* Completes `difference` from `report->pair`, and passes it to the caller's handler. */
void sl_report_difference(Report *report, const SlDifference *difference);

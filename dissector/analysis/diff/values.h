/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What differs between two values of one file or record. */
#pragma once

#include "analysis/diff/report.h"

/* The values of an entry are compared pair by pair. A persistent difference is reported once. */
typedef struct {
    Report *report;
    const FilePair *files;
    const EntryHistory *entry;
    GArray *previous_digests; /* of the differences in the pair before */
    GArray *digests;          /* of those in this pair */
    size_t differing;         /* how many pairs had a new difference */
} ValueComparison;

ValueComparison sl_value_comparison_start(Report *report, const FilePair *files,
                                          const EntryHistory *entry);
void sl_value_comparison_finish(ValueComparison *comparison);

/* `only_in` names the trace whose value is an extra one, or is SL_NO_SIDE. */
void sl_diff_compare_values(ValueComparison *comparison, const Value *const values[SL_SIDES],
                            SlSideIndex only_in);

/* Decodes without looking at other files, so that it does not matter which a trace has read. */
SlTree sl_diff_decode_value(SlArena *arena, const SlFile *file, unsigned record,
                            const Value *value);

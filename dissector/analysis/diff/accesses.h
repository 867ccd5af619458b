/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Compares the accesses of two traces, and their status words. */
#pragma once

#include "analysis/diff/pairing.h"
#include "analysis/diff/report.h"

/* Sets the pair's `is_reported`. */
void sl_diff_compare_file_accesses(Report *report, FilePair *pair,
                                   TraceHistory *const traces[SL_SIDES]);

/* An entry is nullptr for a trace that never accessed it. */
void sl_diff_compare_entry_accesses(Report *report, const FilePair *pair,
                                    EntryHistory *const entries[SL_SIDES]);

void sl_diff_compare_unknown_accesses(Report *report, TraceHistory *const traces[SL_SIDES]);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The default comparison: file by file, in the order of their identifiers. */
#pragma once

#include "analysis/diff/report.h"

void sl_diff_compare_files(Report *report, TraceHistory *const traces[SL_SIDES]);

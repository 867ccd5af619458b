/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Compares the successive values of an entry in two traces. */
#pragma once

#include "analysis/diff/report.h"

void sl_diff_compare_content(Report *report, const FilePair *files,
                             EntryHistory *const entries[SL_SIDES]);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Scripts for the flagged fields that tests/files and tests/commands do not show in one trace. */
#pragma once

#include "support/lengths.h"

extern const TestScript further_cases[];
extern const size_t further_case_count;

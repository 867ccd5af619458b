/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Validation of the globs of --file, --only and --ignore. */
#pragma once

#include "simlens.h"

/*
 * Says on stderr which names in the globs no known file has. A misspelt name would otherwise look
 * like a file that the trace does not touch, or like two traces that agree.
 */
void patterns_check_names(const SlCatalogue *catalogue, const char *option, char **globs,
                          bool may_name_fields);

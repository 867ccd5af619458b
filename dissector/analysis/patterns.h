/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The globs of --file, --only and --ignore: `*` and `?`, in any letter case. */
#pragma once

#include <glib.h>

#include "card/file.h"

typedef struct SlPatterns SlPatterns;

/* Returns nullptr if there is no glob. */
SlPatterns *sl_patterns_new(char **globs);
void sl_patterns_free(SlPatterns *patterns);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPatterns, sl_patterns_free)

/*
 * Returns true if a glob matches the path, or any run of its parts: `EF.IMSI`, `DF.5GS` and
 * `ADF.USIM/EF.*LOCI` all work.
 */
bool sl_patterns_match_path(SlPatterns *patterns, const char *path);

/* The same for a file's names or its identifiers. The file must outlive the patterns' use. */
bool sl_patterns_match_file(SlPatterns *patterns, const SlFile *file);

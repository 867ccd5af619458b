/* SPDX-License-Identifier: GPL-2.0-or-later */
/* --sequence: the commands of two traces as a unified diff. */
#pragma once

#include "settings.h"

typedef struct {
    const Settings *settings;
    const SlDiff *diff;
    size_t context; /* the number of equal commands around each change */
} SequencePrinter;

/* Writes the texts that SlDiffOptions.describe_command returns. */
void describe_command(const Settings *settings, const SlEvent *event, SlDecoded *decoded,
                      GString *summary, GString *bytes);

void print_hunk(const SequencePrinter *printer, const SlHunk *hunk);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reading two traces and comparing them, for `diff` and for `report`. */
#pragma once

#include "diff/print.h"

typedef struct {
    gboolean sequence;
    gboolean ignore_volatile;
    gboolean quiet;
    int context;
    char **only;
    char **ignored;
    char *sources[SL_SIDES];
} DiffOptions;

/* All but `handle_difference` may be nullptr. */
typedef struct {
    void (*handle_difference)(const SlDifference *difference, void *user_data);
    void (*handle_event)(SlSideIndex side, const SlEvent *event, void *user_data);
    /* After the last difference, while the traces' files and sources still exist. */
    void (*finish)(void *user_data);
    void *user_data;
} DiffCallbacks;

/* The traces are the two operands. Returns true if they differ. */
bool compare_traces(const Settings *settings, const DiffOptions *options,
                    const DiffCallbacks *callbacks, GError **error);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A trace as the list of its commands, for --sequence. */
#pragma once

#include "analysis/diff/report.h"

/* A command with its response. Exact repeats share one of these, so each is decoded only once. */
typedef struct {
    uint64_t identity; /* a digest of all its bytes and its file */
    uint64_t token;    /* equal for commands that count as the same, within an application */
    bool is_selected;
    bool path_is_inferred;
    const SlFile *file;
    const Application *application; /* of the file, or nullptr */
    const char *title;
    const char *path;
    char texts[]; /* SlDiffCommand.summary, then SlDiffCommand.bytes */
} DistinctCommand;

typedef struct {
    const DistinctCommand *distinct;
    uint32_t frame;
} Command;

typedef struct {
    const Report *report;
    GArray *all;          /* of Command */
    GHashTable *distinct; /* of DistinctCommand, by identity */
    size_t memory;        /* in bytes */
} CommandList;

CommandList *sl_command_list_new(const Report *report);
void sl_command_list_free(CommandList *list);

void sl_command_list_add_event(CommandList *list, const SlEvent *event,
                               const Application *application);

/* Returns true if the lists differ, and then passes their hunks to `options->handle_hunk`. */
bool sl_compare_command_lists(const SlDiffOptions *options, CommandList *const lists[SL_SIDES]);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Selects differences according to --only, --ignore and --ignore-volatile. */
#pragma once

#include "analysis/diff/options.h"

typedef struct Filter Filter;

/* What a difference is about, apart from its field. */
typedef struct {
    const SlFile *file;  /* or nullptr */
    const char *command; /* a constant, or nullptr */
} Subject;

Filter *sl_filter_new(char **only, char **ignored, bool ignores_volatile);
void sl_filter_free(Filter *filter);

bool sl_filter_is_active(const Filter *filter);
bool sl_filter_ignores_volatile(const Filter *filter);

/* Returns true if --ignore excludes the complete file or command. */
bool sl_filter_ignores(Filter *filter, Subject subject);

/* `field` is spelt as SlChange has it, or empty; `flags` are its SlFieldFlags. */
bool sl_filter_selects(Filter *filter, Subject subject, const char *field, unsigned flags);

/* The result of filtering a node and its descendants. */
typedef struct {
    uint64_t digest;                       /* of the selected values */
    size_t selected_count, excluded_count; /* how many values */
} FilterResult;

FilterResult sl_filter_node(Filter *filter, Subject subject, const char *field, unsigned flags,
                            const SlNode *node);

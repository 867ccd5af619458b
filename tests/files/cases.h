/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Byte examples for layouts. test-layouts.c runs them all. */
#pragma once

#include "base/registry.h"
#include "support/tree-checks.h"

typedef struct {
    SlRole role;
    unsigned record;
    const char *hex;
} OtherFile;

typedef struct {
    const char *file;       /* a catalogue path, or a layout's name */
    const char *hex;        /* see test_hex() */
    const char *fields;     /* the whole tree, as JSON with ' for " */
    const char *summary;    /* checked if given; one case of each layout gives it */
    SlContentStatus status; /* SL_CONTENT_DECODED if not given */
    size_t fault_offset;    /* checked for SL_CONTENT_MALFORMED */
    unsigned record;
    unsigned link_type;
    uint16_t fid;
    OtherFile others[4]; /* what sl_lookup() finds */
} LayoutCase;

typedef struct {
    const char *topic;
    const LayoutCase *cases;
    size_t count;
} LayoutCases;

#define LAYOUT_CASES(topic, table)                     \
    static const LayoutCases G_PASTE(cases_, __LINE__) \
        SL_REGISTER(cases, LayoutCases) = {(topic), (table), G_N_ELEMENTS(table)}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The options of a comparison, and the results that their callbacks receive. */
#pragma once

#include "base/align.h"
#include "decode/decode.h"

typedef enum {
    SL_ACCESS_SELECT, /* also by path or SFI: whether the file exists */
    SL_ACCESS_READ,
    SL_ACCESS_UPDATE,
    SL_ACCESS_KINDS,
} SlAccessKind;

typedef enum {
    SL_DIFFERENCE_FIELD,  /* each side has a `node`, or none if the field is absent */
    SL_DIFFERENCE_BYTES,  /* `count` bytes from `offset`; each side has its `bytes` */
    SL_DIFFERENCE_SIZE,   /* each side has a `number` */
    SL_DIFFERENCE_ACCESS, /* each side has a `header`, or none if it has no such access */
    SL_DIFFERENCE_MORE,   /* `count` further differences, which are not listed */
} SlDifferenceType;

typedef struct {
    uint32_t frame;
    const SlNode *node; /* has passed through `mask_tree` */
    SlBytes bytes;
    uint32_t number;
    const SlHeader *header; /* of the access that `sw` and `ok` describe */
    uint16_t sw;
    bool ok;
    bool is_remote; /* the access is in a remote script */
} SlDifferenceSide;

/* Valid during the callback only, except for `file`. */
typedef struct {
    SlDifferenceType type;
    const SlFile *file; /* or nullptr */
    uint8_t record;
    uint32_t tag;
    const char *name; /* of the field, the dimension or the access */
    SlAccessKind access;
    size_t offset;
    size_t count;
    SlSideIndex only_in; /* the only trace with the access or the value; or SL_NO_SIDE */
    SlDifferenceSide sides[SL_SIDES];
    unsigned file_number; /* from 1, unique to each pair of files; 0 for an unresolved access */
    SlBytes distinguishing_aid; /* the AID, if another application has the same name; else empty */
    bool path_is_inferred;      /* in either trace */
} SlDifference;

typedef struct {
    uint32_t frame;
    const SlFile *file; /* or nullptr */
    const char *title;
    const char *path;            /* see sl_event_short_path() */
    const char *summary, *bytes; /* from `describe_command` */
    SlBytes distinguishing_aid;
    bool path_is_inferred;
} SlDiffCommand;

/* A callback that returns bool stops the comparison with false. */
typedef struct {
    char **only, **ignored; /* globs of files, commands and fields; may be nullptr */
    bool ignores_volatile;
    bool compares_commands; /* as sequences, instead of the files */
    void *user_data;

    /* Optional. In a late capture, 7FFF on `channel` is inferred to be `application`. */
    void (*handle_inference)(SlSideIndex side, int channel, const SlFile *application,
                             void *user_data);

    /* Files: receives the differences in file order; nullptr computes only the result. */
    bool (*handle_difference)(const SlDifference *difference, void *user_data);
    /* Optional. Called after comparing and before reporting. No value is public if `is_private`. */
    void (*mask_tree)(SlTree *tree, bool is_private);

    /* Commands: optional. Writes the text of a command. Called once for all exact repeats of it. */
    void (*describe_command)(const SlEvent *event, SlDecoded *decoded, GString *summary,
                             GString *bytes, void *user_data);
    /* Receives each hunk if the sequences differ. With nullptr, only the result is computed. */
    bool (*handle_hunk)(const SlHunk *hunk, void *user_data);
} SlDiffOptions;

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Decoding: a pure function of an event, so it can be repeated or left out. */
#pragma once

#include "card/event.h"

/* A format violation that the trace proves. */
typedef struct SlDecodeFault {
    const SlEvent *event; /* the decoded one, or a command of its script */
    const char *reason;
    size_t offset;
    struct SlDecodeFault *next;
} SlDecodeFault;

typedef struct {
    SlTree tree;
    SlDecodeFault *faults;
    SlBytes content;           /* what ranges with SL_IN_CONTENT count in */
    const SlFinding *findings; /* see analysis/decode.h */
    bool used_other_files;     /* or would have, had the card shown them */
} SlDecoded;

/* A front end calls those of analysis/decode.h, which add the findings. */
SlDecoded sl_decode_tree(SlArena *arena, const SlEvent *event);

/* The bytes that a node's range counts in. `content` is that of the decoded event. */
SlBytes sl_bytes_of_origin(const SlEvent *event, SlBytes content, SlOrigin origin);

/*
 * The whole of a unit's value, with the card around it as it was after an event. `file_size` is
 * that of a transparent file, or 0 if it is not known; `key` is the unit's.
 */
SlTree sl_decode_value(SlArena *arena, const SlFile *file, uint32_t key, const SlValue *value,
                       uint32_t file_size, SlSequence at);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The distinct outcomes of the accesses to a file or a record. */
#pragma once

#include "analysis/diff/options.h"

#define MAX_OUTCOMES 8 /* of one kind of access to one file or record */

/* Values of `common_sw`. */
#define COMMON_SW_OK 0x9000
#define COMMON_SW_NOT_FOUND 0x6a82
#define COMMON_SW_OUT_OF_RANGE 0x6b00 /* a wrong offset, length or record number */

/* The first access with a given `common_sw`. */
typedef struct {
    uint32_t frame;
    uint32_t end_offset; /* in a transparent file: how far it asked; of successes, the furthest */
    uint16_t sw;
    uint16_t common_sw; /* normalised: 6982 for TS 51.011's 9804 too */
    SlHeader header;
} Outcome;

/* Each has another `common_sw`. */
typedef struct {
    Outcome all[MAX_OUTCOMES];
    size_t count;
} Outcomes;

Outcome sl_get_access_outcome(const SlEvent *event);

/* Returns true if `outcomes` did not contain that `common_sw`. */
bool sl_outcomes_add(Outcomes *outcomes, const Outcome *outcome);

/* Returns nullptr if no access has `common_sw`. */
const Outcome *sl_outcomes_find(const Outcomes *outcomes, uint16_t common_sw);

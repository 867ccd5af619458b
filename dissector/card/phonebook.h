/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files that a record of EF.PBR announces (TS 31.102 4.4.2.1). */
#pragma once

#include "base/ber.h"

typedef struct {
    uint8_t link_type; /* 1 to 3 */
    uint32_t tag;      /* says which kind of file it is */
    uint16_t fid;
    uint8_t sfi; /* or 0 */

    SlBytes record; /* what is left of it; set this to begin */
    SlBytes group;
} SlPbrCursor;

/* Moves to the next file. False at the end. */
bool sl_pbr_next(SlPbrCursor *cursor);

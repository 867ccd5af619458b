/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The two inputs of a comparison. */
#pragma once

typedef enum {
    SL_SIDE_A,
    SL_SIDE_B,
    SL_SIDES,
    SL_NO_SIDE = SL_SIDES,
} SlSideIndex;

static inline SlSideIndex sl_get_other_side(SlSideIndex side)
{
    return side == SL_SIDE_A ? SL_SIDE_B : SL_SIDE_A;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Files that may have changed out of the terminal's sight: by a REFRESH, or over the air. */
#pragma once

#include "card/card.h"

/*
 * Drops the content and the size of a file, or of all in a directory. For 7fff/6f07, whose
 * application is not known, it drops that file in each of them.
 */
void sl_card_make_stale(SlCard *card, const SlFile *file);

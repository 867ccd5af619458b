/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Trial decodings, which test whether content belongs to a file. In each function, `bytes` is at
 * offset 0 of a transparent file or a record, and `file` has a catalogue entry.
 */
#pragma once

#include "card/card.h"

/* Returns true if `bytes` breaks the layout of `file`, whatever bytes follow. */
bool sl_is_malformed_as(SlCard *card, const SlFile *file, SlBytes bytes);

/* Returns true if the layout of `file` ends well before `bytes`, and the rest is not padding. */
bool sl_exceeds_layout(SlCard *card, const SlFile *file, SlBytes bytes);

/*
 * Returns true if `bytes` is the complete, valid content of a secret or personal file, such as
 * EF.LOCI or EF.Keys, in or below the directory of `file`. That file must have the short identifier
 * `sfi`, unless it is 0.
 */
bool sl_resembles_secret_file(SlCard *card, const SlFile *file, uint8_t sfi, SlBytes bytes);

/* Returns true if the layout of `file` validates nothing, as that of a bit table. */
bool sl_accepts_any_content(SlCard *card, const SlFile *file);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Commands that send one object in blocks and fetch another (TS 102 221 tables 11.18a, 11.21b). */
#pragma once

#include "card/card.h"

/* `control` is the parameter whose top three bits say which block this is. */

SlDirection sl_block_direction(uint8_t control);
void sl_track_block(SlCard *card, SlEvent *event, uint8_t control);

/*
 * Adds `block`, at the marked bytes of the header. Gives a reader of the whole object if this
 * block completes it, and otherwise nullptr. A block that is not all of an object is added as
 * opaque.
 */
SlReader *sl_decode_block(SlCommandReaders *readers, uint8_t control);

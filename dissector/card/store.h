/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Keeps the content that reads and updates have shown, for each unit of a file: the whole of a
 * transparent file, a record, or a BER-TLV object. sl_file_value() looks it up.
 */
#pragma once

#include "card/card.h"

/* Of one card, not counting history. Past it, an access is decoded from its own bytes alone. */
#define SL_MAX_CONTENT_SIZE ((size_t)4 * 1024 * 1024)
#define SL_MAX_OBJECTS 1024 /* in one BER-TLV file */

/* Cards after the first few of a capture have less, so that their sum stays small too. */
#define SL_CARDS_WITH_FULL_LIMIT 8
#define SL_MAX_LATER_CONTENT_SIZE ((size_t)256 * 1024)

/*
 * With history, each small update of a large file keeps another copy of the whole file. Such copies
 * may add up to this many times the limit on content. Values up to the short size are not counted.
 */
#define SL_MAX_COPIES_PER_CONTENT 8
#define SL_SHORT_VALUE_SIZE 512

/*
 * Stores a record or an object, or a part of a transparent file. Both set the event's `value`,
 * `previous` and `is_repeat`.
 */
void sl_store_whole(SlCard *card, const SlFile *file, uint32_t key, SlBytes bytes, SlEvent *event);
void sl_store_part(SlCard *card, const SlFile *file, size_t offset, SlBytes bytes, SlEvent *event);

/* Before an update of a cyclic file: record 1 becomes record 2, and so on. */
void sl_store_rotate(SlCard *card, const SlFile *file);

/* The content of one unit, or of the whole file, is no longer known. */
void sl_store_drop_unit(SlCard *card, const SlFile *file, uint32_t key);
void sl_store_drop(SlCard *card, const SlFile *file);

/* After an update of an unknown file in `directory`, which may be nullptr. */
void sl_store_drop_children(SlCard *card, const SlFile *directory);

/*
 * Returns the last value of a unit whose content was dropped, or nullptr. A card's stale values
 * have a size limit of their own, equal to that of its content.
 */
const SlValue *sl_store_get_stale_value(const SlFile *file, uint32_t key);

void sl_store_free(SlCard *card);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A cache of the rendered text of recent events. A card returns the same FCP for each SELECT of a
 * file, and the same bytes for most reads; decoding them again would dominate the time for a long
 * trace. One cache serves one output format.
 */
#pragma once

#include "decode/decode.h"

typedef struct SlTextCache SlTextCache;

SlTextCache *sl_text_cache_new(void);
/* For JSON, which unlike a line of text contains the value of `related_frame`. */
SlTextCache *sl_text_cache_new_for_json(void);
void sl_text_cache_free(SlTextCache *cache);

/*
 * Appends to `out` (may be nullptr) the text of an earlier event that differs from `event` only in
 * its position in the trace. Returns false on a miss; an event with findings always misses.
 */
bool sl_text_cache_lookup(SlTextCache *cache, const SlEvent *event, GString *out);

/* Stores `text` for the event of the last lookup, which missed, if that event is cacheable. */
void sl_text_cache_store(SlTextCache *cache, const SlDecoded *decoded, const char *text,
                         size_t length);

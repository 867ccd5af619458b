/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Judging the bytes that lie between fields. Mostly they are tags and lengths, for which a decoder
 * adds no node. But they may be anything that it has skipped, such as a deleted message.
 */
#pragma once

#include "base/bytes.h"

/* Besides padding, so many bytes may be a length, a type or a spare byte in any coding. */
#define MAX_LOOSE_BYTES 3

/*
 * How many of the bytes from `start` to `end` of `all` are structure, counted from the first.
 * That is padding, tags and lengths that add up, and at most `loose` other bytes.
 */
size_t structure_length(SlBytes all, size_t start, size_t end, size_t loose);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* XXH3, for hash tables and 64-bit digests. To chain calls, pass the previous result as `seed`. */
#pragma once

#include <xxhash.h>

#include "base/bytes.h"

static inline uint64_t sl_hash_bytes(uint64_t seed, const void *data, size_t length)
{
    return XXH3_64bits_withSeed(data, length, seed);
}

static inline uint64_t sl_hash_view(uint64_t seed, SlBytes bytes)
{
    return sl_hash_bytes(seed, bytes.data, bytes.length);
}

static inline uint64_t sl_hash_text(uint64_t seed, const char *text)
{
    return sl_hash_bytes(seed, text, strlen(text));
}

static inline uint64_t sl_hash_word(uint64_t seed, uint64_t word)
{
    return sl_hash_bytes(seed, &word, sizeof(word));
}

/* Returns a hash of the width that GHashFunc returns. */
static inline uint32_t sl_hash_for_table(const void *data, size_t length)
{
    return (uint32_t)sl_hash_bytes(0, data, length);
}

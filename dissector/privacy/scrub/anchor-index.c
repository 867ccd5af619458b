/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/anchor-index.h"

#include "base/hash.h"

static constexpr unsigned MIN_FILTER_ORDER = 12;
static constexpr unsigned MAX_FILTER_ORDER = 28;
static constexpr size_t FILTER_SLOTS_PER_ANCHOR = 16;
static constexpr size_t MAX_ANCHORED_UNITS = 7;
static constexpr uint32_t ALIGNMENT_MASK = 0x0f; /* a key is a hash with an index of `alignments` */

/* The bytes of a little-endian word that form an anchor. */
static constexpr uint64_t THREE_BYTES = 0xffffff;
static constexpr uint64_t FOUR_BYTES = 0xffffffff;
static constexpr uint64_t EVEN_BYTES = 0x00ff00ff00ff00ff;

typedef struct {
    Coding coding;        /* without `first` */
    uint8_t leading_bits; /* of the pattern, before the anchor */
    size_t min_length;
    uint64_t mask;
} Alignment;

#define BCD(high_first, leading_bits) \
    {{4, 4, 0, (high_first)}, (leading_bits), MIN_NUMBER_PATTERN_LENGTH, THREE_BYTES}
#define SEPTETS(leading_bits) \
    {{7, 7, 0, false}, (leading_bits), MIN_TEXT_PATTERN_LENGTH, FOUR_BYTES}

// clang-format off
static const Alignment alignments[] = {
    {{8, 8, 0, false}, 0, MIN_PATTERN_LENGTH, FOUR_BYTES},
    {{8, 16, 0, false}, 0, MIN_TEXT_PATTERN_LENGTH, EVEN_BYTES}, /* UCS2 */
    BCD(false, 0), BCD(false, 4), BCD(true, 0), BCD(true, 4),
    SEPTETS(0), SEPTETS(1), SEPTETS(2), SEPTETS(3), SEPTETS(4), SEPTETS(5), SEPTETS(6), SEPTETS(7),
};
// clang-format on
static_assert(G_N_ELEMENTS(alignments) <= ALIGNMENT_MASK + 1);

static void allocate_filter(AnchorIndex *index, unsigned order)
{
    index->filter_order = order;
    index->filter = g_new0(uint16_t, (size_t)1 << order);
}

void anchor_index_init(AnchorIndex *index)
{
    index->lengths = g_hash_table_new(nullptr, nullptr);
    index->prefixes = g_new0(uint16_t, UINT16_MAX + 1);
    allocate_filter(index, MIN_FILTER_ORDER);
}

void anchor_index_clear(AnchorIndex *index)
{
    g_hash_table_unref(index->lengths);
    g_free(index->prefixes);
    g_free(index->filter);
}

static inline uint64_t load_word(const uint8_t *bytes)
{
    uint64_t word;

    memcpy(&word, bytes, sizeof(word));
    return GUINT64_FROM_LE(word);
}

static inline size_t get_prefix(const uint8_t *anchor)
{
    return anchor[0] | (size_t)anchor[2] << 8;
}

static gpointer compute_key(const uint8_t *anchor, unsigned alignment)
{
    uint32_t hash = (uint32_t)sl_hash_word(0, load_word(anchor) & alignments[alignment].mask);

    return GUINT_TO_POINTER((hash & ~ALIGNMENT_MASK) | alignment);
}

static inline uint16_t *get_filter_slot(const AnchorIndex *index, uint32_t hash)
{
    return &index->filter[hash >> (32 - index->filter_order)];
}

static void add_to_filter(gpointer key, gpointer, gpointer index)
{
    *get_filter_slot(index, GPOINTER_TO_UINT(key)) |=
        (uint16_t)(1U << (GPOINTER_TO_UINT(key) & ALIGNMENT_MASK));
}

static bool can_encode(const Alignment *alignment, SlBytes pattern)
{
    for (size_t i = 0; i < pattern.length; i++)
        if (alignment->coding.bits == 4 ? !g_ascii_isxdigit(pattern.data[i])
                                        : pattern.data[i] >> alignment->coding.bits != 0)
            return false;
    return pattern.length >= alignment->min_length;
}

size_t anchor_index_add(AnchorIndex *index, SlBytes pattern)
{
    size_t count = g_hash_table_size(index->lengths);

    g_assert(pattern.length >= MIN_PATTERN_LENGTH && pattern.length <= MAX_PATTERN_LENGTH);
    for (unsigned i = 0; i < G_N_ELEMENTS(alignments); i++) {
        uint8_t encoded[2 * MAX_ANCHORED_UNITS + 1] = {};
        Coding coding = alignments[i].coding;

        if (!can_encode(&alignments[i], pattern))
            continue;
        coding.first = 8 - alignments[i].leading_bits;
        for (size_t unit = 0; unit < MIN(pattern.length, MAX_ANCHORED_UNITS); unit++)
            coding_put(coding, encoded, unit, pattern.data[unit]);

        gpointer key = compute_key(encoded + 1, i);
        uint32_t lengths = GPOINTER_TO_UINT(g_hash_table_lookup(index->lengths, key));

        g_hash_table_insert(index->lengths, key,
                            GUINT_TO_POINTER(lengths | 1U << (pattern.length - 1)));
        add_to_filter(key, nullptr, index);
        index->prefixes[get_prefix(encoded + 1)] |= (uint16_t)(1U << i);
    }
    if (g_hash_table_size(index->lengths) * FILTER_SLOTS_PER_ANCHOR >> index->filter_order &&
        index->filter_order < MAX_FILTER_ORDER) {
        g_free(index->filter);
        allocate_filter(index, index->filter_order + 1);
        g_hash_table_foreach(index->lengths, add_to_filter, index);
    }
    return g_hash_table_size(index->lengths) - count;
}

/* Decodes the code units that have their anchor at `offset`, once for each pattern length. */
static void report_candidates(const AnchorIndex *index, SlBytes bytes, size_t offset,
                              unsigned alignment, CandidateHandler handler, void *user_data)
{
    gpointer key = compute_key(bytes.data + offset, alignment);

    if (!(*get_filter_slot(index, GPOINTER_TO_UINT(key)) >> alignment & 1) ||
        8 * offset < alignments[alignment].leading_bits)
        return;

    uint32_t lengths = GPOINTER_TO_UINT(g_hash_table_lookup(index->lengths, key));
    uint8_t units[MAX_PATTERN_LENGTH];
    Coding coding = alignments[alignment].coding;
    size_t start_bit = 8 * offset - alignments[alignment].leading_bits;
    size_t start = start_bit / coding.step;

    coding.first = (uint8_t)(start_bit % coding.step);
    for (size_t i = 0, end = coding_count(coding, bytes.length); lengths && start + i < end;
         i++, lengths >>= 1) {
        units[i] = coding_get(coding, bytes.data, start + i);
        if (lengths & 1)
            handler((SlBytes){units, i + 1}, coding, start, user_data);
    }
}

void anchor_index_scan(const AnchorIndex *index, SlBytes bytes, CandidateHandler handler,
                       void *user_data)
{
    const uint16_t *prefixes = index->prefixes;

    for (size_t offset = 0; offset < bytes.length; offset++) {
        unsigned candidates = prefixes[get_prefix(bytes.data + offset)];

        /* Most content is padding. In a word of FF, the first six offsets have the same prefix. */
        if (!candidates && load_word(bytes.data + offset) == UINT64_MAX)
            offset += 5;
        for (; candidates; candidates &= candidates - 1)
            report_candidates(index, bytes, offset, (unsigned)__builtin_ctz(candidates), handler,
                              user_data);
    }
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The search finds a pattern in each coding, at each bit offset and at both ends of the bytes. */
#include "privacy/scrub/pseudonyms.h"

static constexpr guint32 SEED = 2204;
static constexpr int ROUNDS = 200;
static constexpr size_t MAX_OFFSET_BITS = 8 * 24;

typedef struct {
    const char *name;
    size_t unit_bits, step_bits, alignment_bits, min_length;
    bool is_high_first;
} Encoding;

/* The lengths are those of docs/scrub.md. */
static const Encoding encodings[] = {
    {"bytes", 8, 8, 8, 4, false},    {"ucs2", 8, 16, 8, 6, false},
    {"septets", 7, 7, 1, 6, false},  {"swapped-bcd", 4, 4, 4, 7, false},
    {"plain-bcd", 4, 4, 4, 7, true},
};

typedef struct {
    const Encoding *encoding;
    size_t start_bit;
    unsigned match_count;
} Expectation;

static void count_match(const SearchPattern *, Coding coding, size_t index, void *user_data)
{
    Expectation *expected = user_data;

    expected->match_count += coding.step == expected->encoding->step_bits &&
                             coding.high_first == expected->encoding->is_high_first &&
                             coding.first + index * coding.step == expected->start_bit;
}

/* Returns the number of bytes up to the end of the last code unit. */
static size_t encode_digits(const Encoding *encoding, SlBytes digits, size_t start_bit,
                            uint8_t *out)
{
    size_t size = 0;

    for (size_t i = 0; i < digits.length; i++) {
        for (size_t k = 0; k < encoding->unit_bits; k++) {
            size_t bit =
                (start_bit + i * encoding->step_bits + k) ^ (encoding->is_high_first ? 4 : 0);

            out[bit / 8] &= (uint8_t)~(1U << bit % 8);
            out[bit / 8] |= (uint8_t)((digits.data[i] >> k & 1) << bit % 8);
            size = bit / 8 + 1;
        }
    }
    return size;
}

static void test_encoding(gconstpointer data)
{
    static const uint8_t pseudonym[MAX_PATTERN_LENGTH];
    const Encoding *encoding = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autoptr(PseudonymMap) pseudonyms = pseudonyms_new(nullptr, nullptr);

    for (int round = 0; round < ROUNDS; round++) {
        uint8_t digits[MAX_PATTERN_LENGTH];
        SlBytes pattern = {digits, (size_t)g_rand_int_range(random, (gint32)encoding->min_length,
                                                            MAX_PATTERN_LENGTH + 1)};

        for (size_t i = 0; i < pattern.length; i++)
            digits[i] = (uint8_t)g_rand_int_range(random, '0', '9' + 1);
        pseudonyms_add_pattern(pseudonyms, pattern, pseudonym, RANK_NUMBER);
        for (size_t bit = 0; bit < MAX_OFFSET_BITS; bit += encoding->alignment_bits) {
            uint8_t bytes[MAX_OFFSET_BITS / 8 + 2 * MAX_PATTERN_LENGTH + SCAN_PADDING];
            Expectation expected = {encoding, bit, 0};

            for (size_t i = 0; i < sizeof(bytes); i++)
                bytes[i] = round % 2 ? 0xff : (uint8_t)g_rand_int(random);

            size_t size = encode_digits(encoding, pattern, bit, bytes);
            pseudonyms_search(pseudonyms, (SlBytes){bytes, size}, count_match, &expected);
            g_assert_cmpuint(expected.match_count, >=, 1);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        g_autofree char *path = g_strconcat("/scrub/search/", encodings[i].name, nullptr);

        g_test_add_data_func(path, &encodings[i], test_encoding);
    }
    return g_test_run();
}

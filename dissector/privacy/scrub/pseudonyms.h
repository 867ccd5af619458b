/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The values that a run has replaced, and the pseudonym of each.
 *
 * A pseudonym is drawn at random and remembered. It is not computed from the original, so there is
 * nothing to reverse once the run has ended.
 */
#pragma once

#include "base/arena.h"
#include "privacy/scrub/anchor-index.h"

#define MAX_PSEUDONYMS_SIZE ((size_t)256 * 1024 * 1024)

typedef struct PseudonymMap PseudonymMap;

/* `source` fills a buffer with random bytes. */
typedef void (*RandomSource)(uint8_t *bytes, size_t length, void *user_data);

PseudonymMap *pseudonyms_new(RandomSource source, void *user_data);
void pseudonyms_free(PseudonymMap *pseudonyms);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PseudonymMap, pseudonyms_free)

/* Past the limit nothing more is remembered, so the result must not be kept. */
bool pseudonyms_are_full(const PseudonymMap *pseudonyms);

/* The values that one unit of a pseudonym may take. */
typedef struct {
    uint8_t low, high;
} UnitRange;

#define ANY_DIGIT ((UnitRange){'0', '9'})
#define ANY_LETTER ((UnitRange){'a', 'z'})
#define ANY_BYTE ((UnitRange){0x01, 0xfe}) /* 00 and FF would read as padding */
#define ONLY(unit) ((UnitRange){(uint8_t)(unit), (uint8_t)(unit)})

/*
 * Writes the pseudonym of `original`: `count` units, each within its range. Within one `kind`,
 * equal originals get equal pseudonyms and, while the ranges permit, different ones different
 * pseudonyms. None is its own original.
 */
void pseudonyms_get(PseudonymMap *pseudonyms, const char *kind, SlBytes original,
                    const UnitRange *ranges, size_t count, uint8_t *pseudonym);

/* Where values overlap, as an IMPI and the IMSI in it do, the pseudonym of the higher rank wins. */
typedef enum {
    RANK_OTHER,
    RANK_NUMBER,
    RANK_IDENTITY, /* an IMSI, ICCID, EID or IMEI */
} Rank;

typedef struct {
    const uint8_t *pseudonym;
    size_t length;
    Rank rank;
} SearchPattern;

/* Has a value searched for everywhere. One that is too long is searched for in parts. */
void pseudonyms_add_pattern(PseudonymMap *pseudonyms, SlBytes original, const uint8_t *pseudonym,
                            Rank rank);

/* `pattern` occurs from code unit `index` on. */
typedef void (*MatchHandler)(const SearchPattern *pattern, Coding coding, size_t index,
                             void *user_data);

/* Calls `handler` for each occurrence of a pattern in `bytes`, which SCAN_PADDING must follow. */
void pseudonyms_search(const PseudonymMap *pseudonyms, SlBytes bytes, MatchHandler handler,
                       void *user_data);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/pseudonyms.h"

#include "base/hash.h"

#define POOL_SIZE 256
#define MAX_DRAWS 200
#define ANCHOR_SIZE 64    /* bytes, in the table and the filter of the index */
#define ENTRY_OVERHEAD 80 /* bytes, with its place in a table */

/* With this many units to draw, two pseudonyms are never the same. */
#define COLLISION_FREE_UNIT_COUNT 24

typedef struct {
    SlBytes key;
    SearchPattern value; /* in the table of pseudonyms, only `pseudonym` and `length` */
} Entry;

struct PseudonymMap {
    RandomSource source;
    void *user_data;
    uint8_t pool[POOL_SIZE];
    size_t pool_left;

    SlArena *arena;
    size_t size;
    GByteArray *key;
    GHashTable *by_original;  /* by kind and original */
    GHashTable *by_pseudonym; /* by kind and pseudonym */
    GHashTable *patterns;
    AnchorIndex anchors;
};

static guint hash_entry(gconstpointer data)
{
    SlBytes key = ((const Entry *)data)->key;

    return sl_hash_for_table(key.data, key.length);
}

static gboolean are_equal(gconstpointer a, gconstpointer b)
{
    return sl_bytes_equal(((const Entry *)a)->key, ((const Entry *)b)->key);
}

PseudonymMap *pseudonyms_new(RandomSource source, void *user_data)
{
    PseudonymMap *pseudonyms = g_new0(PseudonymMap, 1);

    pseudonyms->source = source;
    pseudonyms->user_data = user_data;
    pseudonyms->arena = sl_arena_new();
    pseudonyms->key = g_byte_array_new();
    pseudonyms->by_original = g_hash_table_new(hash_entry, are_equal);
    pseudonyms->by_pseudonym = g_hash_table_new(hash_entry, are_equal);
    pseudonyms->patterns = g_hash_table_new(hash_entry, are_equal);
    anchor_index_init(&pseudonyms->anchors);
    return pseudonyms;
}

void pseudonyms_free(PseudonymMap *pseudonyms)
{
    anchor_index_clear(&pseudonyms->anchors);
    g_hash_table_unref(pseudonyms->patterns);
    g_hash_table_unref(pseudonyms->by_pseudonym);
    g_hash_table_unref(pseudonyms->by_original);
    g_byte_array_unref(pseudonyms->key);
    sl_arena_free(pseudonyms->arena);
    g_free(pseudonyms);
}

bool pseudonyms_are_full(const PseudonymMap *pseudonyms)
{
    return pseudonyms->size > MAX_PSEUDONYMS_SIZE;
}

static Entry *find(GHashTable *table, SlBytes key)
{
    return g_hash_table_lookup(table, &(Entry){.key = key});
}

static void insert_entry(PseudonymMap *pseudonyms, GHashTable *table, SlBytes key,
                         SearchPattern value)
{
    if (pseudonyms_are_full(pseudonyms))
        return;

    Entry *entry = sl_arena_alloc(pseudonyms->arena, sizeof(Entry) + key.length + value.length);
    uint8_t *bytes = (uint8_t *)(entry + 1);

    memcpy(bytes, key.data, key.length);
    if (value.length > 0)
        value.pseudonym = memcpy(bytes + key.length, value.pseudonym, value.length);
    *entry = (Entry){{bytes, key.length}, value};
    g_hash_table_add(table, entry);
    pseudonyms->size += ENTRY_OVERHEAD + key.length + value.length;
}

/* It lasts until the next call. */
static SlBytes build_key(PseudonymMap *pseudonyms, const char *kind, size_t count, SlBytes value)
{
    GByteArray *key = g_byte_array_set_size(pseudonyms->key, 0);

    g_byte_array_append(key, (const uint8_t *)kind, (guint)strlen(kind) + 1);
    g_byte_array_append(key, (const uint8_t *)&count, sizeof(count));
    g_byte_array_append(key, value.data, (guint)value.length);
    return (SlBytes){key->data, key->len};
}

static uint8_t draw(PseudonymMap *pseudonyms, UnitRange range)
{
    unsigned count = range.high - range.low + 1U;

    while (count > 1) {
        if (pseudonyms->pool_left == 0) {
            pseudonyms->source(pseudonyms->pool, POOL_SIZE, pseudonyms->user_data);
            pseudonyms->pool_left = POOL_SIZE;
        }

        unsigned byte = pseudonyms->pool[--pseudonyms->pool_left];
        if (byte < 256 - 256 % count) /* the others would favour low values */
            return (uint8_t)(range.low + byte % count);
    }
    return range.low;
}

void pseudonyms_get(PseudonymMap *pseudonyms, const char *kind, SlBytes original,
                    const UnitRange *ranges, size_t count, uint8_t *pseudonym)
{
    const Entry *by_original =
        find(pseudonyms->by_original, build_key(pseudonyms, kind, count, original));
    SlBytes drawn = {pseudonym, count};
    size_t free_units = 0;

    if (count == 0)
        return;
    if (by_original) {
        memcpy(pseudonym, by_original->value.pseudonym, count);
        return;
    }
    for (size_t i = 0; i < count; i++)
        free_units += ranges[i].low != ranges[i].high;

    bool may_collide = free_units < COLLISION_FREE_UNIT_COUNT;
    for (unsigned draws = 1; draws <= (free_units ? 2 * MAX_DRAWS : 1); draws++) {
        for (size_t i = 0; i < count; i++)
            pseudonym[i] = draw(pseudonyms, ranges[i]);
        if (!sl_bytes_equal(drawn, original) &&
            (!may_collide || draws > MAX_DRAWS ||
             !find(pseudonyms->by_pseudonym, build_key(pseudonyms, kind, count, drawn))))
            break;
    }
    if (may_collide)
        insert_entry(pseudonyms, pseudonyms->by_pseudonym,
                     build_key(pseudonyms, kind, count, drawn), (SearchPattern){0});
    insert_entry(pseudonyms, pseudonyms->by_original, build_key(pseudonyms, kind, count, original),
                 (SearchPattern){.pseudonym = pseudonym, .length = count});
}

void pseudonyms_add_pattern(PseudonymMap *pseudonyms, SlBytes original, const uint8_t *pseudonym,
                            Rank rank)
{
    size_t length = MIN(original.length, MAX_PATTERN_LENGTH);

    for (size_t next = 0; length >= MIN_PATTERN_LENGTH && next < original.length; next += length) {
        size_t start = MIN(next, original.length - length); /* the last part overlaps */
        SlBytes part = {original.data + start, length};
        const Entry *known = find(pseudonyms->patterns, part);

        if ((known && known->value.rank >= rank) ||
            sl_bytes_equal(part, (SlBytes){pseudonym + start, length}))
            continue;
        insert_entry(pseudonyms, pseudonyms->patterns, part,
                     (SearchPattern){pseudonym + start, length, rank});
        pseudonyms->size += ANCHOR_SIZE * anchor_index_add(&pseudonyms->anchors, part);
    }
}

typedef struct {
    GHashTable *patterns;
    MatchHandler handler;
    void *user_data;
} Matcher;

static void match_candidate(SlBytes units, Coding coding, size_t index, void *user_data)
{
    const Matcher *matcher = user_data;
    const Entry *entry = find(matcher->patterns, units);

    if (entry)
        matcher->handler(&entry->value, coding, index, matcher->user_data);
}

void pseudonyms_search(const PseudonymMap *pseudonyms, SlBytes bytes, MatchHandler handler,
                       void *user_data)
{
    anchor_index_scan(&pseudonyms->anchors, bytes, match_candidate,
                      &(Matcher){pseudonyms->patterns, handler, user_data});
}

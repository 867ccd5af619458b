/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Keeps the rows, and finds those of a card. */
#include "keys/row.h"
#include "base/arena.h"

/* A file may have a million rows with few of the possible keys each, so a row is packed. */
struct SlKeyRow {
    const SlKeyRow *alternative; /* the same row's keys of the next SlKeyPrefix that has any */
    uint32_t number;
    uint8_t lengths[SL_KEY_COUNT];
    uint8_t bytes[]; /* the keys, one after the other */
};

/* A list of rows, the latest first. */
struct SlCardKeys {
    const SlKeyRow *row; /* nullptr in a list of none */
    const SlCardKeys *earlier;
    size_t count;
    const SlKeys *file;
};

struct SlKeys {
    SlArena *memory;
    GHashTable *by_iccid; /* of SlCardKeys */
    GHashTable *by_imsi;
    const SlCardKeys *for_any_card;
    SlCardKeys none;
};

SlKeys *sl_keys_new(void)
{
    SlKeys *keys = g_new0(SlKeys, 1);

    keys->memory = sl_arena_new();
    keys->by_iccid = g_hash_table_new(g_str_hash, g_str_equal);
    keys->by_imsi = g_hash_table_new(g_str_hash, g_str_equal);
    keys->none.file = keys;
    keys->for_any_card = &keys->none;
    return keys;
}

void sl_keys_free(SlKeys *keys)
{
    if (!keys)
        return;
    g_hash_table_unref(keys->by_iccid);
    g_hash_table_unref(keys->by_imsi);
    sl_arena_free(keys->memory);
    g_free(keys);
}

uint32_t sl_row_number(const SlKeyRow *row)
{
    return row->number;
}

SlBytes sl_row_key(const SlKeyRow *row, SlKeyId id)
{
    size_t offset = 0;

    for (size_t i = 0; i < id; i++)
        offset += row->lengths[i];
    return (SlBytes){row->bytes + offset, row->lengths[id]};
}

/* Returns `alternative` if all `values` are empty. */
static const SlKeyRow *pack_row(SlKeys *keys, uint32_t number, const SlBytes values[SL_KEY_COUNT],
                                const SlKeyRow *alternative)
{
    size_t size = 0;

    for (size_t i = 0; i < SL_KEY_COUNT; i++)
        size += values[i].length;
    if (size == 0)
        return alternative;

    SlKeyRow *row = sl_arena_alloc(keys->memory, sizeof(SlKeyRow) + size);
    uint8_t *at = row->bytes;

    row->alternative = alternative;
    row->number = number;
    for (size_t i = 0; i < SL_KEY_COUNT; at += values[i++].length) {
        row->lengths[i] = (uint8_t)values[i].length;
        if (values[i].length > 0)
            memcpy(at, values[i].data, values[i].length);
    }
    return row;
}

static SlCardKeys *prepend(SlKeys *keys, const SlKeyRow *row, const SlCardKeys *earlier)
{
    SlCardKeys *list = sl_arena_alloc(keys->memory, sizeof(SlCardKeys));

    *list = (SlCardKeys){row, earlier, earlier ? earlier->count + 1 : 1, keys};
    return list;
}

static void index_row(SlKeys *keys, GHashTable *index, const char *identity, const SlKeyRow *row)
{
    size_t size = strlen(identity) + 1;

    if (identity[0])
        g_hash_table_replace(index, memcpy(sl_arena_alloc(keys->memory, size), identity, size),
                             prepend(keys, row, g_hash_table_lookup(index, identity)));
}

/* A spreadsheet saves the IMSI 001010123456789 as the number 1010123456789. */
static const char *without_leading_zeros(const char *imsi)
{
    return imsi + strspn(imsi, "0");
}

bool sl_keys_add_row(SlKeys *keys, uint32_t number, const char *iccid, const char *imsi,
                     const SlKeyValues *values)
{
    const SlKeyRow *row = nullptr;

    for (size_t prefix = SL_PREFIX_COUNT; prefix-- > 0;)
        row = pack_row(keys, number, values->keys[prefix], row);
    index_row(keys, keys->by_iccid, iccid, row);
    index_row(keys, keys->by_imsi, without_leading_zeros(imsi), row);
    if (!iccid[0] && !imsi[0])
        keys->for_any_card = prepend(keys, row, keys->for_any_card);
    return keys->for_any_card->count <= SL_MAX_ROWS_FOR_CARD;
}

const SlCardKeys *sl_keys_for_card(const SlKeys *keys, const char *iccid, const char *imsi)
{
    const SlCardKeys *rows = g_hash_table_lookup(keys->by_iccid, iccid);

    /* Some vendors list an ICCID without its check digit. */
    if (!rows && iccid[0]) {
        g_autofree char *shorter = g_strndup(iccid, strlen(iccid) - 1);

        rows = g_hash_table_lookup(keys->by_iccid, shorter);
    }
    if (rows)
        return rows;

    /* An IMSI that a whole batch of blank cards shares does not tell which card this is. */
    rows = g_hash_table_lookup(keys->by_imsi, without_leading_zeros(imsi));
    return rows && rows->count <= SL_MAX_ROWS_FOR_CARD ? rows : &keys->none;
}

static SlKeyRows filter(const SlCardKeys *list, SlKeyId id)
{
    SlKeyRows found = {.count = 0};

    for (size_t i = 0; i < SL_MAX_ROWS_FOR_CARD && list && list->row; i++, list = list->earlier)
        for (const SlKeyRow *row = list->row; row; row = row->alternative)
            if (row->lengths[id] > 0 && found.count < SL_MAX_ROWS_FOR_CARD)
                found.rows[found.count++] = row;
    return found;
}

SlKeyRows sl_rows_with_key(const SlCardKeys *keys, SlKeyId id)
{
    SlKeyRows own = filter(keys, id);

    return own.count > 0 || !keys ? own : filter(keys->file->for_any_card, id);
}

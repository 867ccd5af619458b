/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The rows of the keys file. For this folder alone. */
#pragma once

#include "keys/keys.h"

#define SL_KEY_SETS 15
#define SL_MAX_KEY_SIZE 32

typedef enum {
    SL_KEY_K,
    SL_KEY_OP,
    SL_KEY_OPC,
    SL_KEY_TOP,
    SL_KEY_TOPC,
    SL_KEY_KIC1,
    SL_KEY_KID1 = SL_KEY_KIC1 + SL_KEY_SETS,
    SL_KEY_COUNT = SL_KEY_KID1 + SL_KEY_SETS,
} SlKeyId;

/* One row can have several values of a KIc or KID, in columns whose headings differ in a prefix. */
typedef enum {
    SL_PREFIX_NONE,
    SL_PREFIX_UICC_SCP02,
    SL_PREFIX_UICC_SCP03,
    SL_PREFIX_COUNT,
} SlKeyPrefix;

typedef struct {
    SlBytes keys[SL_PREFIX_COUNT][SL_KEY_COUNT];
} SlKeyValues;

typedef struct SlKeyRow SlKeyRow;

/* From 1, as a spreadsheet counts. */
uint32_t sl_row_number(const SlKeyRow *row);

/* No bytes if the row lacks that key. */
SlBytes sl_row_key(const SlKeyRow *row, SlKeyId id);

typedef struct {
    const SlKeyRow *rows[SL_MAX_ROWS_FOR_CARD];
    size_t count;
} SlKeyRows;

/*
 * The card's own rows that have this key or, if none has, the rows for any card that do. A later
 * row comes first, since pySim appends one each time that it programs a card. A row is listed once
 * for each prefix under which it has the key. `keys` may be nullptr.
 */
SlKeyRows sl_rows_with_key(const SlCardKeys *keys, SlKeyId id);

/* For the reader of the file. */

SlKeys *sl_keys_new(void);

/* `iccid` and `imsi` may be "". False if too many rows name no card. */
bool sl_keys_add_row(SlKeys *keys, uint32_t number, const char *iccid, const char *imsi,
                     const SlKeyValues *values);

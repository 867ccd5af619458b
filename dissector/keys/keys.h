/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The keys of the user's own cards; docs/keys.md describes the file.
 *
 * A key never leaves this folder. Other layers hand over bytes from the trace together with an
 * SlCardKeys, and get back a verdict or a plain text.
 */
#pragma once

#include <glib.h>

#include "base/bytes.h"

#define SL_MAX_KEYS_SIZE ((size_t)256 * 1024 * 1024)
#define SL_MAX_KEY_ROWS 1000000

/* Rows that are tried for one card. To try many more would be to search for a key. */
#define SL_MAX_ROWS_FOR_CARD 8

#define SL_RAND_SIZE 16
#define SL_SQN_SIZE 6

typedef enum {
    SL_MILENAGE,
    SL_TUAK,
    SL_TEST_ALGORITHM, /* XOR, of TS 34.108 */
} SlAlgorithm;

/* A whole file. */
typedef struct SlKeys SlKeys;

/* Its rows that fit one card; there may be none. Lasts as long as the file, and never changes. */
typedef struct SlCardKeys SlCardKeys;

/* nullptr on a mistake. The error's message names the row and the column, and quotes no cell. */
SlKeys *sl_keys_parse(SlBytes text, GError **error);

/* `column_keys` is nullptr, or a nullptr-terminated list of COLUMN:HEX; see keys/column-key.h. */
SlKeys *sl_keys_parse_encrypted(SlBytes text, const char *const *column_keys, GError **error);

/* The same for a file. The message names that too. */
SlKeys *sl_keys_load(const char *path, const char *const *column_keys, GError **error);

void sl_keys_free(SlKeys *keys);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlKeys, sl_keys_free)

/*
 * The rows with this ICCID, or else those with this IMSI, and behind them the rows that name no
 * card. Either is "" if the trace has not shown it. Never nullptr.
 */
const SlCardKeys *sl_keys_for_card(const SlKeys *keys, const char *iccid, const char *imsi);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * pySim's encryption of single columns of a keys file (pySim/card_key_provider.py): AES-CBC under a
 * transport key, without padding. Nothing in the file marks a column as encrypted.
 */
#pragma once

#include "keys/row.h"

typedef struct {
    char column_name[64]; /* in upper case; it may be the name of a group */
    uint8_t key[SL_MAX_KEY_SIZE];
    size_t key_size;
} SlColumnKey;

/* Parses COLUMN:HEX. Returns false unless the key has 128, 192 or 256 bits. */
bool sl_column_key_parse(SlColumnKey *column_key, const char *text);

/* `heading` is in upper case. */
bool sl_column_key_matches(const SlColumnKey *column_key, const char *heading);

/* In place. Returns false unless `size` is a multiple of the AES block size. */
bool sl_column_key_decrypt(const SlColumnKey *column_key, uint8_t *value, size_t size);

/* `digits` must start with 2 * `size` hex digits. */
void sl_decode_hex_key(const char *digits, uint8_t *key, size_t size);

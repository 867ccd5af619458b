/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * All that simlens takes from libgcrypt. Each function gives false if the key's size does not suit
 * the cipher, or if the library refuses, as it does DES in FIPS mode.
 */
#pragma once

#include "base/bytes.h"

#define SL_AES_BLOCK_SIZE 16
#define SL_DES_BLOCK_SIZE 8

/* All but DES-ECB run in CBC mode, from a chaining value of zero. */
typedef enum {
    SL_CIPHER_UNKNOWN,
    SL_CIPHER_DES,
    SL_CIPHER_DES_ECB,
    SL_CIPHER_3DES_TWO_KEYS,
    SL_CIPHER_3DES_THREE_KEYS,
    SL_CIPHER_AES,
} SlCipher;

static inline size_t sl_block_size(SlCipher cipher)
{
    return cipher == SL_CIPHER_AES ? SL_AES_BLOCK_SIZE : SL_DES_BLOCK_SIZE;
}

/* In place, on whole blocks. */
bool sl_encrypt(SlCipher cipher, SlBytes key, uint8_t *data, size_t length);
bool sl_decrypt(SlCipher cipher, SlBytes key, uint8_t *data, size_t length);

bool sl_aes_cmac(SlBytes key, SlBytes data, uint8_t mac[SL_AES_BLOCK_SIZE]);

bool sl_shake256(SlBytes data, uint8_t *output, size_t length);

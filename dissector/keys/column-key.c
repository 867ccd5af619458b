/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "keys/column-key.h"

#include "keys/cipher.h"

/* Every byte of the initialisation vector */
static constexpr uint8_t IV_BYTE = 0x23;

/* The names that stand for the three keys of a security domain, and the pattern of their columns */
static const struct {
    const char *name, *pattern;
} groups[] = {
    {"UICC_SCP02", "UICC_SCP02_KI?1"},  {"UICC_SCP03", "UICC_SCP03_KI?1"},
    {"SCP03_ISDR", "SCP03_???_ISDR"},   {"SCP03_ISDA", "SCP03_???_ISDA"},
    {"SCP03_ECASD", "SCP03_???_ECASD"},
};

void sl_decode_hex_key(const char *digits, uint8_t *key, size_t size)
{
    for (size_t i = 0; i < size; i++)
        key[i] = (uint8_t)(g_ascii_xdigit_value(digits[2 * i]) << 4 |
                           g_ascii_xdigit_value(digits[2 * i + 1]));
}

bool sl_column_key_parse(SlColumnKey *column_key, const char *text)
{
    if (!g_regex_match_simple("^[^:]{1,63}:([[:xdigit:]]{16}){2,4}\\z", text, G_REGEX_RAW, 0))
        return false;

    const char *digits = strchr(text, ':') + 1;

    *column_key = (SlColumnKey){.key_size = strlen(digits) / 2};
    for (size_t i = 0; text[i] != ':'; i++)
        column_key->column_name[i] = g_ascii_toupper(text[i]);
    sl_decode_hex_key(digits, column_key->key, column_key->key_size);
    return true;
}

bool sl_column_key_matches(const SlColumnKey *column_key, const char *heading)
{
    for (size_t i = 0; i < G_N_ELEMENTS(groups); i++)
        if (strcmp(column_key->column_name, groups[i].name) == 0)
            return g_pattern_match_simple(groups[i].pattern, heading);
    return strcmp(column_key->column_name, heading) == 0;
}

bool sl_column_key_decrypt(const SlColumnKey *column_key, uint8_t *value, size_t size)
{
    if (size == 0 || size % SL_AES_BLOCK_SIZE != 0 ||
        !sl_decrypt(SL_CIPHER_AES, (SlBytes){column_key->key, column_key->key_size}, value, size))
        return false;
    /* sl_decrypt() uses an IV of zero, and in CBC mode the IV affects only the first block. */
    for (size_t i = 0; i < SL_AES_BLOCK_SIZE; i++)
        value[i] ^= IV_BYTE;
    return true;
}

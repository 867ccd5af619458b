/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "keys/cipher.h"

#include <gcrypt.h>

#define DES_KEY_SIZE ((size_t)8)

/* libgcrypt wants this before any other call. It does no harm where Wireshark has made it already.
 */
static bool initialise(void)
{
    return gcry_check_version(nullptr) != nullptr;
}

/* Gives libgcrypt's algorithm, and makes `key` what that takes. GCRY_CIPHER_NONE if it cannot. */
static int choose_algorithm(SlCipher cipher, SlBytes *key, uint8_t room[3 * DES_KEY_SIZE])
{
    switch (cipher) {
    case SL_CIPHER_DES:
    case SL_CIPHER_DES_ECB:
        /* Cards with keys of 16 bytes use the first half for single DES. */
        key->length = key->length < DES_KEY_SIZE ? key->length : DES_KEY_SIZE;
        return GCRY_CIPHER_DES;
    case SL_CIPHER_3DES_TWO_KEYS:
        if (key->length < 2 * DES_KEY_SIZE)
            return GCRY_CIPHER_NONE;
        memcpy(room, key->data, 2 * DES_KEY_SIZE);
        memcpy(room + 2 * DES_KEY_SIZE, key->data, DES_KEY_SIZE);
        *key = (SlBytes){room, 3 * DES_KEY_SIZE};
        return GCRY_CIPHER_3DES;
    case SL_CIPHER_3DES_THREE_KEYS:
        return GCRY_CIPHER_3DES;
    case SL_CIPHER_AES:
        return key->length == 32   ? GCRY_CIPHER_AES256
               : key->length == 24 ? GCRY_CIPHER_AES192
                                   : GCRY_CIPHER_AES128;
    default:
        return GCRY_CIPHER_NONE;
    }
}

/* nullptr on failure. */
static gcry_cipher_hd_t open_cipher(SlCipher cipher, SlBytes key)
{
    uint8_t room[3 * DES_KEY_SIZE];
    int algorithm = choose_algorithm(cipher, &key, room);
    int mode = cipher == SL_CIPHER_DES_ECB ? GCRY_CIPHER_MODE_ECB : GCRY_CIPHER_MODE_CBC;
    gcry_cipher_hd_t handle = nullptr;

    if (algorithm == GCRY_CIPHER_NONE || !initialise() ||
        gcry_cipher_open(&handle, algorithm, mode, 0))
        return nullptr;

    /* Test cards do have keys such as 0101010101010101. libgcrypt then warns, but sets the key. */
    gcry_cipher_ctl(handle, GCRYCTL_SET_ALLOW_WEAK_KEY, nullptr, 1);
    gcry_err_code_t code = gcry_err_code(gcry_cipher_setkey(handle, key.data, key.length));
    if (code == GPG_ERR_NO_ERROR || code == GPG_ERR_WEAK_KEY)
        return handle;
    gcry_cipher_close(handle);
    return nullptr;
}

bool sl_encrypt(SlCipher cipher, SlBytes key, uint8_t *data, size_t length)
{
    gcry_cipher_hd_t handle = open_cipher(cipher, key);
    bool done = handle && !gcry_cipher_encrypt(handle, data, length, nullptr, 0);

    gcry_cipher_close(handle);
    return done;
}

bool sl_decrypt(SlCipher cipher, SlBytes key, uint8_t *data, size_t length)
{
    gcry_cipher_hd_t handle = open_cipher(cipher, key);
    bool done = handle && !gcry_cipher_decrypt(handle, data, length, nullptr, 0);

    gcry_cipher_close(handle);
    return done;
}

bool sl_aes_cmac(SlBytes key, SlBytes data, uint8_t mac[SL_AES_BLOCK_SIZE])
{
    gcry_mac_hd_t handle = nullptr;
    size_t size = SL_AES_BLOCK_SIZE;
    bool done = initialise() && !gcry_mac_open(&handle, GCRY_MAC_CMAC_AES, 0, nullptr) &&
                !gcry_mac_setkey(handle, key.data, key.length) &&
                !gcry_mac_write(handle, data.data, data.length) &&
                !gcry_mac_read(handle, mac, &size);

    gcry_mac_close(handle);
    return done;
}

bool sl_shake256(SlBytes data, uint8_t *output, size_t length)
{
    gcry_md_hd_t handle = nullptr;

    if (!initialise() || gcry_md_open(&handle, GCRY_MD_SHAKE256, 0))
        return false;
    gcry_md_write(handle, data.data, data.length);

    bool done = !gcry_md_extract(handle, GCRY_MD_SHAKE256, output, length);
    gcry_md_close(handle);
    return done;
}

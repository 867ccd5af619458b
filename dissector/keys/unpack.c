/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "keys/unpack.h"

#include "keys/cipher.h"
#include "keys/row.h"

#define LENGTHS_SIZE 3 /* CPL and CHL, or RPL and RHL */
#define SECURITY_SIZE 4
#define TAR_SIZE 3
#define COUNTER_SIZE 5
#define MIN_CHECKSUM_SIZE 4

/* The low half of KID for a redundancy check, TS 102 225 5.1.3.2 */
#define KID_CRC16 0x1
#define KID_CRC32 0x5

typedef enum {
    INTEGRITY_NONE,
    INTEGRITY_CRC,
    INTEGRITY_CHECKSUM,
    INTEGRITY_SIGNATURE,
} Integrity;

/*
 * What commands and responses have in common:
 *
 *   lengths ... TAR | counter, padding count, [status] | checksum | message, padding
 *   `header`        | `fixed_size`
 *                   | `body`, which is what gets ciphered
 */
typedef struct {
    SlArena *arena;
    const SlCardKeys *keys;
    SlPacketSecurity security;
    Integrity integrity;
    SlBytes prefix; /* not in the packet, but the checksum covers it */
    SlBytes header;
    SlBytes body;
    size_t fixed_size;
    size_t checksum_size;
} Packet;

/* From KIc or KID, 5.1.2 and 5.1.3.1. The codings for single DES are those of TS 23.048. */
static SlCipher cipher_of(uint8_t key_identifier)
{
    static const SlCipher ciphers[16] = {
        [0x1] = SL_CIPHER_DES,           [0x2] = SL_CIPHER_AES,
        [0x5] = SL_CIPHER_3DES_TWO_KEYS, [0x9] = SL_CIPHER_3DES_THREE_KEYS,
        [0xd] = SL_CIPHER_DES_ECB,
    };

    return ciphers[key_identifier & 0x0f];
}

typedef struct {
    SlBytes keys[SL_MAX_ROWS_FOR_CARD];
    size_t count;
} Candidates;

/* The high half of KIc or KID is the number of the key set. */
static Candidates keys_of(const Packet *packet, SlKeyId of_first_set, uint8_t key_identifier)
{
    unsigned set = key_identifier >> 4;
    Candidates found = {.count = 0};

    if (set == 0)
        return found;

    SlKeyId id = (SlKeyId)(of_first_set + set - 1);
    SlKeyRows rows = sl_rows_with_key(packet->keys, id);
    for (; found.count < rows.count; found.count++)
        found.keys[found.count] = sl_row_key(rows.rows[found.count], id);
    return found;
}

/* All but the checksum itself. Zeros follow up to a whole DES block, beyond the length given. */
static SlBytes covered_bytes(const Packet *packet, SlBytes plain)
{
    size_t after = packet->fixed_size + packet->checksum_size;
    const SlBytes parts[] = {packet->prefix,
                             packet->header,
                             {plain.data, packet->fixed_size},
                             {plain.data + after, plain.length - after}};
    size_t room = packet->prefix.length + packet->header.length + plain.length + SL_DES_BLOCK_SIZE;
    uint8_t *bytes = memset(sl_arena_alloc(packet->arena, room), 0, room);
    size_t length = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(parts); length += parts[i++].length)
        if (parts[i].length > 0)
            memcpy(bytes + length, parts[i].data, parts[i].length);
    return (SlBytes){bytes, length};
}

/* ISO/IEC 13239, least significant bit first. `ones` has as many bits as the CRC. */
static uint32_t crc_of(SlBytes bytes, uint32_t reversed_polynomial, uint32_t ones)
{
    uint32_t crc = ones;

    for (size_t i = 0; i < bytes.length; i++) {
        crc ^= bytes.data[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? reversed_polynomial : 0);
    }
    return crc ^ ones;
}

/* False if the packet does not name a known CRC of the size that it has room for. */
static bool compute_crc(const Packet *packet, SlBytes plain, uint32_t *crc)
{
    unsigned kind = packet->security.kid & 0x0f;

    if (kind == KID_CRC16 && packet->checksum_size == 2)
        *crc = crc_of(covered_bytes(packet, plain), 0x8408, 0xffff);
    else if (kind == KID_CRC32 && packet->checksum_size == 4)
        *crc = crc_of(covered_bytes(packet, plain), 0xedb88320, 0xffffffff);
    else
        return false;
    return true;
}

static SlChecksumState verify_crc(const Packet *packet, SlBytes plain)
{
    uint32_t crc;

    if (!compute_crc(packet, plain, &crc))
        return SL_CHECKSUM_UNCHECKED;
    return crc == sl_big_endian(plain.data + packet->fixed_size, packet->checksum_size)
               ? SL_CHECKSUM_VALID
               : SL_CHECKSUM_INVALID;
}

/* With AES it is a CMAC, and with DES the last block in CBC mode. A shorter one is its start. */
static bool checksum_fits(const Packet *packet, SlBytes plain, SlCipher cipher, SlBytes key)
{
    const uint8_t *given = plain.data + packet->fixed_size;
    SlBytes covered = covered_bytes(packet, plain);
    uint8_t mac[SL_AES_BLOCK_SIZE];

    if (cipher == SL_CIPHER_AES)
        return sl_aes_cmac(key, covered, mac) && memcmp(mac, given, packet->checksum_size) == 0;

    size_t last_block = (covered.length - 1) / SL_DES_BLOCK_SIZE * SL_DES_BLOCK_SIZE;
    return sl_encrypt(cipher, key, (uint8_t *)covered.data, last_block + SL_DES_BLOCK_SIZE) &&
           memcmp(covered.data + last_block, given, packet->checksum_size) == 0;
}

static SlChecksumState verify(const Packet *packet, SlBytes plain)
{
    SlCipher cipher = cipher_of(packet->security.kid);

    if (packet->integrity == INTEGRITY_CRC)
        return verify_crc(packet, plain);
    if (packet->integrity != INTEGRITY_CHECKSUM || cipher == SL_CIPHER_UNKNOWN ||
        cipher == SL_CIPHER_DES_ECB || packet->checksum_size < MIN_CHECKSUM_SIZE ||
        packet->checksum_size > sl_block_size(cipher))
        return SL_CHECKSUM_UNCHECKED;

    Candidates kid = keys_of(packet, SL_KEY_KID1, packet->security.kid);
    for (size_t i = 0; i < kid.count; i++)
        if (checksum_fits(packet, plain, cipher, kid.keys[i]))
            return SL_CHECKSUM_VALID;
    return kid.count > 0 ? SL_CHECKSUM_INVALID : SL_CHECKSUM_UNCHECKED;
}

/* The secured data with its padding. */
static SlBytes data_in(const Packet *packet, SlBytes plain)
{
    size_t start = packet->fixed_size + packet->checksum_size;

    return (SlBytes){plain.data + start, plain.length - start};
}

static void take_plain(const Packet *packet, SlBytes plain, SlUnpacked *result)
{
    SlBytes data = data_in(packet, plain);
    size_t padding = plain.data[COUNTER_SIZE];

    result->state = SL_UNPACKED;
    result->plain = plain;
    /* Only ciphering needs padding. Without it, 5.1.0 has the receiver ignore the count. */
    result->message = (SlBytes){data.data, data.length - (result->was_ciphered ? padding : 0)};
    result->counter = (uint64_t)plain.data[0] << 32 | sl_big_endian(plain.data + 1, 4);
    result->status = packet->fixed_size > COUNTER_SIZE + 1 ? plain.data[COUNTER_SIZE + 1] : 0;
}

/*
 * Whether the plain text shows that the KIc was right. A valid checksum proves it. Without one, the
 * padding count must fit, which one wrong key in 15 passes. So more is asked: a counter below 2^32,
 * or padding of equal bytes. That leaves about one wrong key in 3,000.
 */
static SlUnpackState judge(const Packet *packet, SlBytes plain, SlChecksumState checksum)
{
    SlBytes data = data_in(packet, plain);
    size_t count = plain.data[COUNTER_SIZE];

    if (count > data.length)
        return SL_UNPACK_WRONG_KIC;
    if (checksum == SL_CHECKSUM_VALID)
        return SL_UNPACKED;
    if (count > sl_block_size(cipher_of(packet->security.kic)))
        return SL_UNPACK_WRONG_KIC;

    const uint8_t *padding = data.data + data.length - count;
    bool looks_right =
        plain.data[0] == 0 || (count >= 2 && memcmp(padding, padding + 1, count - 1) == 0);

    if (checksum == SL_CHECKSUM_UNCHECKED)
        return looks_right ? SL_UNPACKED : SL_UNPACK_UNCONFIRMED;
    return looks_right && packet->integrity == INTEGRITY_CHECKSUM ? SL_UNPACK_WRONG_KID
                                                                  : SL_UNPACK_WRONG_KIC;
}

static void decipher(const Packet *packet, SlUnpacked *result)
{
    SlCipher cipher = cipher_of(packet->security.kic);
    Candidates kic = keys_of(packet, SL_KEY_KIC1, packet->security.kic);
    size_t length = packet->body.length;

    if (cipher != SL_CIPHER_UNKNOWN && length % sl_block_size(cipher) != 0)
        return;
    if (cipher == SL_CIPHER_UNKNOWN || kic.count == 0) {
        result->state = cipher == SL_CIPHER_UNKNOWN ? SL_UNPACK_NO_CIPHER : SL_UNPACK_NO_KEY;
        return;
    }

    result->state = SL_UNPACK_WRONG_KIC;
    for (size_t i = 0; i < kic.count && result->state != SL_UNPACKED; i++) {
        uint8_t *bytes = memcpy(sl_arena_alloc(packet->arena, length), packet->body.data, length);
        SlBytes plain = {bytes, length};

        if (!sl_decrypt(cipher, kic.keys[i], bytes, length))
            continue;

        SlChecksumState checksum = verify(packet, plain);
        SlUnpackState state = judge(packet, plain, checksum);
        if (state == SL_UNPACK_WRONG_KIC)
            continue;
        result->state = state;
        result->checksum = checksum;
        if (state == SL_UNPACKED)
            take_plain(packet, plain, result);
    }
}

/* Fills in `header`, `body` and `checksum_size`. False if the lengths do not fit the bytes. */
static bool split(Packet *packet, SlBytes bytes, size_t header_size)
{
    if (bytes.length < LENGTHS_SIZE)
        return false;

    size_t end = 2 + sl_big_endian(bytes.data, 2);
    size_t checksum_start = header_size + packet->fixed_size;
    size_t checksum_end = LENGTHS_SIZE + bytes.data[2];

    if (end > bytes.length || checksum_end > end || checksum_end < checksum_start)
        return false;
    packet->header = (SlBytes){bytes.data, header_size};
    packet->body = (SlBytes){bytes.data + header_size, end - header_size};
    packet->checksum_size = checksum_end - checksum_start;
    return true;
}

static SlUnpacked unpack(const Packet *packet, bool is_whole, bool is_ciphered)
{
    SlUnpacked result = {SL_UNPACK_INCOMPLETE, .security = packet->security,
                         .was_ciphered = is_ciphered};

    if (is_whole && is_ciphered) {
        decipher(packet, &result);
    } else if (is_whole) {
        result.checksum = verify(packet, packet->body);
        if (result.checksum == SL_CHECKSUM_INVALID && packet->integrity == INTEGRITY_CRC)
            compute_crc(packet, packet->body, &result.right_crc);
        take_plain(packet, packet->body, &result);
    }
    return result;
}

SlUnpacked sl_unpack_command(SlArena *arena, const SlCardKeys *keys, SlBytes packet)
{
    Packet parts = {arena, keys, .fixed_size = COUNTER_SIZE + 1};

    if (packet.length >= LENGTHS_SIZE + SECURITY_SIZE) {
        const uint8_t *at = packet.data + LENGTHS_SIZE;

        parts.security = (SlPacketSecurity){(uint16_t)sl_big_endian(at, 2), at[2], at[3]};
    }
    parts.integrity = (Integrity)((parts.security.spi & SL_SPI_INTEGRITY) >> 8);

    bool is_whole = split(&parts, packet, LENGTHS_SIZE + SECURITY_SIZE + TAR_SIZE);
    return unpack(&parts, is_whole, parts.security.spi & SL_SPI_CIPHERED);
}

SlUnpacked sl_unpack_response(SlArena *arena, const SlCardKeys *keys, SlPacketSecurity security,
                              SlBytes packet)
{
    /* The checksum covers the user data header of a single message, however the packet travels. */
    static const uint8_t user_data_header[] = {0x02, 0x71, 0x00};
    Packet parts = {
        arena,
        keys,
        security,
        .integrity = (Integrity)((security.spi & SL_SPI_RECEIPT_INTEGRITY) >> 2),
        .prefix = {user_data_header, sizeof(user_data_header)},
        .fixed_size = COUNTER_SIZE + 2,
    };
    bool is_whole = split(&parts, packet, LENGTHS_SIZE + TAR_SIZE);
    /*
     * No cipher gives such a length. A card that cannot authenticate the sender answers with a bare
     * header of 7 bytes, unsecured (4.1).
     */
    bool is_clear = is_whole && parts.body.length % SL_DES_BLOCK_SIZE != 0;

    return unpack(&parts, is_whole, security.spi & SL_SPI_RECEIPT_CIPHERED && !is_clear);
}

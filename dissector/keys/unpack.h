/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Unpacking a secured packet (TS 102 225) as short messages carry it (TS 31.115 clause 4):
 * deciphering it with the user's keys, and verifying its checksum or CRC.
 *
 * Both functions are pure, so tracking and decoding may each call them. They take any packet,
 * ciphered or not, and `keys` may be nullptr; so a caller has one path for all:
 *
 *     SlUnpacked command = sl_unpack_command(arena, event->keys, packet);
 *     if (command.state == SL_UNPACKED)
 *         run_script(command.message);
 *     SlUnpacked answer = sl_unpack_response(arena, event->keys, command.security, receipt);
 *
 * `packet` runs from the two bytes of CPL or RPL to the end. It has no user data header, and the
 * parts of a concatenated message must have been joined.
 *
 * Whatever is decoded from a packet that `was_ciphered` must be masked by --redact.
 */
#pragma once

#include "base/arena.h"
#include "keys/keys.h"

/* TS 102 225 5.1.1, with both bytes of the SPI as one number. */
#define SL_SPI_INTEGRITY 0x0300
#define SL_SPI_REDUNDANCY_CHECK 0x0100
#define SL_SPI_CHECKSUM 0x0200
#define SL_SPI_CIPHERED 0x0400
#define SL_SPI_COUNTER_CHECK 0x1800
#define SL_SPI_RECEIPT 0x0003
#define SL_SPI_RECEIPT_INTEGRITY 0x000c
#define SL_SPI_RECEIPT_CIPHERED 0x0010
#define SL_SPI_RECEIPT_BY_SUBMIT 0x0020 /* TS 31.115 4.1 */

/* The status of a response, table 5. The others up to the last of these reject the packet. */
enum {
    SL_RECEIPT_OK = 0x00,
    SL_RECEIPT_MORE_TIME = 0x08,
    SL_RECEIPT_BY_SUBMIT = 0x0b,
    SL_RECEIPT_BY_USSD = 0x0c,
};

/* Another receipt is to follow. */
static inline bool sl_receipt_is_provisional(uint8_t status)
{
    return status == SL_RECEIPT_MORE_TIME || status == SL_RECEIPT_BY_SUBMIT ||
           status == SL_RECEIPT_BY_USSD;
}

/* How a command packet's header says that it, and its response, are secured. */
typedef struct SlPacketSecurity {
    uint16_t spi;
    uint8_t kic;
    uint8_t kid;
} SlPacketSecurity;

/* For a response whose command is not known: it is ciphered, unless its length rules that out. */
#define SL_UNKNOWN_SECURITY ((SlPacketSecurity){.spi = SL_SPI_RECEIPT_CIPHERED})

typedef enum {
    SL_UNPACKED,           /* it was in the clear, or has been deciphered */
    SL_UNPACK_INCOMPLETE,  /* its lengths do not fit its bytes, as in the first part of several */
    SL_UNPACK_NO_KEY,      /* it is ciphered, and the card's rows lack that KIc */
    SL_UNPACK_NO_CIPHER,   /* its cipher is implicit or proprietary */
    SL_UNPACK_WRONG_KIC,   /* deciphering gives nonsense */
    SL_UNPACK_WRONG_KID,   /* deciphering gives a sound header, but the checksum is wrong */
    SL_UNPACK_UNCONFIRMED, /* nothing shows whether the KIc is the right one */
} SlUnpackState;

typedef enum {
    SL_CHECKSUM_UNCHECKED, /* it has none, or the key or the algorithm is not known */
    SL_CHECKSUM_VALID,
    SL_CHECKSUM_INVALID, /* a packet in the clear is unpacked all the same */
} SlChecksumState;

typedef struct {
    SlUnpackState state;
    SlChecksumState checksum;
    SlPacketSecurity security; /* as soon as the header has it, whatever the state */
    bool was_ciphered;

    /* Only with SL_UNPACKED. The bytes lie in the packet or in the arena. */
    SlBytes plain;   /* all that follows the TAR, padding included */
    SlBytes message; /* the script or its answer: the secured data, less the padding */
    uint64_t counter;
    uint8_t status;     /* of a response: TS 102 225 table 5 */
    uint32_t right_crc; /* for a packet in the clear whose CRC is SL_CHECKSUM_INVALID */
} SlUnpacked;

SlUnpacked sl_unpack_command(SlArena *arena, const SlCardKeys *keys, SlBytes packet);

/* A response does not say how it is secured, so this takes the `security` of its command. */
SlUnpacked sl_unpack_response(SlArena *arena, const SlCardKeys *keys, SlPacketSecurity security,
                              SlBytes packet);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Finding header, data and status word in a packet (TS 102 221 clause 10). */
#pragma once

#include "wire/instructions.h"
#include "wire/packet.h"

#define SL_CHANNELS 20
#define SL_CASE_1_SIZE 4 /* CLA INS P1 P2 */
#define SL_HEADER_SIZE 5
#define SL_EXTENDED_HEADER_SIZE 7 /* in place of P3: 00, and a length in two bytes */
#define SL_STATUS_SIZE 2
#define SL_MAX_REQUEST_SIZE 65535
#define SL_MAX_APDU_SIZE 65536

/* As T=0 sends it (ISO/IEC 7816-3 12.2): P3 is Lc, or else Le, and 0 for a length above 255. */
typedef struct {
    uint8_t cla, ins, p1, p2, p3;
} SlHeader;

typedef enum {
    SL_CLASS_ISO = 1 << 0,  /* 0X, 4X, 6X */
    SL_CLASS_ETSI = 1 << 1, /* 8X, CX, EX */
    SL_CLASS_GSM = 1 << 2,  /* AX */
    SL_CLASS_OTHER = 1 << 3,
} SlClass;

/* Which way a command's data goes; the packet itself does not say. */
typedef enum {
    SL_DATA_UNKNOWN,
    SL_DATA_TO_CARD,
    SL_DATA_FROM_CARD,
    SL_DATA_BOTH_WAYS,
} SlDirection;

typedef struct {
    SlHeader header;
    SlBytes request;
    SlBytes response;
    uint16_t sw;
    uint32_t le;       /* 0 if the command has none; for a sniffer's packet, see P3 */
    bool is_extended;  /* the command has lengths of two bytes */
    bool is_ambiguous; /* `response` may begin with the command's Le */
} SlApdu;

struct SlCard;

/* Whether a command that succeeds can give this response. It decides where a command ends. */
typedef bool (*SlResponseTest)(struct SlCard *card, const SlApdu *apdu);

/* What is known of a command before its packet is split. */
typedef struct {
    SlDirection direction;
    SlResponseTest can_return; /* nullptr if not known; a response of BER-TLV objects then counts */
    struct SlCard *card;
    bool has_seen_extended; /* the sender has used extended lengths before */
} SlExpectation;

/* The test for a command that returns BER-TLV objects, or nothing. */
bool sl_returns_objects(struct SlCard *card, const SlApdu *apdu);

SlClass sl_class_of(uint8_t cla);
uint8_t sl_channel_of(uint8_t cla);

/* Whether the class byte announces secure messaging, which wraps the data. */
bool sl_is_secured(uint8_t cla);

static inline bool sl_asks_for_nothing(const SlHeader *status)
{
    return status->ins == SL_INS_STATUS && status->p2 == 0x0c;
}

/* The header of a short or extended command; zeros if there are too few bytes for one. */
SlHeader sl_command_header(SlBytes command);

/* Sets header, request and Le from a command of any case. False if its lengths do not add up. */
bool sl_apdu_parse_command(SlBytes command, SlApdu *apdu);

/* For an exchange that has no data either way: nullptr, or why it should have. */
const char *sl_check_no_data(const SlApdu *apdu, SlDirection direction);

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/apdu.h"

#include <glib.h>

#include "base/ber.h"

SlClass sl_class_of(uint8_t cla)
{
    switch (cla >> 4) {
    case 0x0:
    case 0x4:
    case 0x6:
        return SL_CLASS_ISO;
    case 0x8:
    case 0xc:
    case 0xe:
        return SL_CLASS_ETSI;
    case 0xa:
        return SL_CLASS_GSM;
    default:
        return SL_CLASS_OTHER;
    }
}

/* Tables 10.3 and 10.4a */
uint8_t sl_channel_of(uint8_t cla)
{
    return (uint8_t)((cla & 0x40) ? 4 + (cla & 0x0f) : cla & 0x03);
}

/* Tables 10.4 and 10.4b */
bool sl_is_secured(uint8_t cla)
{
    return cla & ((cla & 0x40) ? 0x20 : 0x0c);
}

bool sl_returns_objects(struct SlCard *, const SlApdu *apdu)
{
    return sl_are_objects(apdu->response);
}

/* A card may refuse a command on its header, but cannot succeed without the data. */
const char *sl_check_no_data(const SlApdu *apdu, SlDirection direction)
{
    unsigned sw1 = apdu->sw >> 8;
    bool finished = sw1 == 0x90 || sw1 == 0x91;
    bool answered = sw1 == 0x61 || sw1 == 0x9f;

    if (apdu->header.p3 == 0 || direction == SL_DATA_UNKNOWN || sl_asks_for_nothing(&apdu->header))
        return nullptr;
    if (finished || (answered && direction != SL_DATA_FROM_CARD))
        return "the data that P3 announces is missing";
    return nullptr;
}

static bool is_extended(SlBytes command)
{
    return command.length >= SL_EXTENDED_HEADER_SIZE && command.data[SL_CASE_1_SIZE] == 0;
}

SlHeader sl_command_header(SlBytes command)
{
    SlHeader header = {0};

    if (command.length >= SL_HEADER_SIZE)
        memcpy(&header, command.data, SL_HEADER_SIZE);
    else if (command.length == SL_CASE_1_SIZE)
        memcpy(&header, command.data, SL_CASE_1_SIZE);
    if (is_extended(command) && command.data[SL_HEADER_SIZE] == 0)
        header.p3 = command.data[SL_HEADER_SIZE + 1];
    return header;
}

/* What follows P2: Le alone, or Lc and data, and perhaps Le. A length has `length_size` bytes. */
static bool parse_body(SlBytes body, size_t length_size, SlApdu *apdu)
{
    size_t length = sl_big_endian(body.data, length_size), rest = body.length - length_size;

    apdu->request = (SlBytes){body.data + length_size, MIN(rest, length)};
    if (rest > 0 && (length == 0 || rest != length + length_size))
        return rest == length;

    uint32_t le = sl_big_endian(body.data + rest, length_size);
    apdu->le = le ? le : 1U << 8 * length_size;
    return true;
}

/* ISO/IEC 7816-3 table 13: only its length tells a command's case. */
bool sl_apdu_parse_command(SlBytes command, SlApdu *apdu)
{
    if (command.length < SL_CASE_1_SIZE)
        return false;

    SlBytes body = {command.data + SL_CASE_1_SIZE, command.length - SL_CASE_1_SIZE};

    apdu->header = sl_command_header(command);
    apdu->request = (SlBytes){body.data, 0};
    apdu->is_extended = is_extended(command);
    apdu->le = 0;
    if (apdu->is_extended)
        return parse_body(sl_bytes_from(body, 1), 2, apdu);
    return body.length == 0 || parse_body(body, 1, apdu);
}

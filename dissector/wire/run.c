/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A sniffer's packet has P3 bytes of data, which go one way. A PC/SC producer or a software SIM may
 * add Le, a response after the request, or extended lengths. Each place where the command could end
 * is then a reading, and the response that the command must return decides between them.
 */
#include "wire/run.h"

#include <glib.h>

#include "base/ber.h"

#define MAX_READINGS 4
#define SHORT_MAXIMUM 256

/* The better reading has the higher sum. */
enum {
    IS_USUAL = 1, /* terminals send commands of this form */
    FITS = 2,     /* the command can return this response */
};

/* pySim ends commands of class A0 with an Le of 00, even VERIFY CHV, which returns nothing. */
static bool has_needless_le(SlBytes bytes)
{
    uint8_t ins = bytes.data[offsetof(SlHeader, ins)];

    return sl_class_of(bytes.data[0]) == SL_CLASS_GSM && bytes.data[bytes.length - 1] == 0 &&
           ins != SL_INS_UPDATE_BINARY && ins != SL_INS_UPDATE_RECORD;
}

/* Where the command may end: the cases of ISO/IEC 7816-3 table 13. */
static size_t list_boundaries(SlBytes bytes, SlDirection direction, size_t *ends)
{
    size_t p3 = bytes.data[SL_CASE_1_SIZE], count = 0;
    bool sends = direction != SL_DATA_FROM_CARD, receives = direction != SL_DATA_TO_CARD;

    ends[count++] = SL_HEADER_SIZE + (sends ? p3 : 0);
    if (p3 > 0 && sends && (receives || has_needless_le(bytes)))
        ends[count++] = SL_HEADER_SIZE + p3 + 1;
    if (p3 > 0 || bytes.length < SL_EXTENDED_HEADER_SIZE)
        return count;

    size_t lc = sl_big_endian(bytes.data + SL_HEADER_SIZE, 2);
    if (receives)
        ends[count++] = SL_EXTENDED_HEADER_SIZE;
    if (lc > 0 && sends)
        ends[count++] = SL_EXTENDED_HEADER_SIZE + lc;
    if (lc > 0 && sends && receives)
        ends[count++] = SL_EXTENDED_HEADER_SIZE + lc + 2;
    return count;
}

static bool fits(const SlApdu *reading, const SlExpectation *expected)
{
    unsigned sw1 = reading->sw >> 8;
    size_t length = reading->response.length;

    /* 61xx comes after no data, or after as much as there was room for. */
    if (sw1 == 0x61)
        return length == 0 || length == (reading->le ? reading->le : SHORT_MAXIMUM);
    if (sw1 != 0x90 && sw1 != 0x91 && sw1 != 0x62 && sw1 != 0x63)
        return length == 0;
    if (length == 0 && (sw1 == 0x62 || sw1 == 0x63 || expected->direction == SL_DATA_TO_CARD))
        return true;
    if (expected->can_return)
        return expected->can_return(expected->card, reading);
    return length > 0 && sl_are_objects(reading->response);
}

/* An Le of 00 asks for all that there is; any other is nearly always the exact length. */
static bool is_usual(const SlApdu *reading, const SlExpectation *expected)
{
    size_t length = reading->response.length;

    if (!reading->is_extended)
        return !reading->le || reading->le == SHORT_MAXIMUM || reading->le == length || !length;
    if (reading->request.length > 0)
        return true;
    /* A sniffed read of 256 bytes looks like this if the file begins with 00 FE. */
    return expected->has_seen_extended ||
           (length > 0 && reading->le == length && length + 2 != SHORT_MAXIMUM);
}

/* nullptr, or why no card would have answered so. */
static const char *check_lengths(const SlApdu *reading, const SlExpectation *expected)
{
    size_t length = reading->response.length;
    bool reads_only = expected->direction == SL_DATA_FROM_CARD;

    if (expected->direction == SL_DATA_TO_CARD && length > 0)
        return "there is more data than P3 says";
    /* After a request, a reader may have put the data of several GET RESPONSEs together. */
    if (reading->le && length > reading->le && (reads_only || reading->le != SHORT_MAXIMUM))
        return "there is more data than P3 says";
    /* Le is a maximum, but with a sniffer a short response means lost bytes, unless it is whole. */
    if (reads_only && !reading->is_extended && reading->header.p3 > length &&
        reading->sw != 0x6282 && !fits(reading, expected))
        return "there is less data than P3 says";
    return nullptr;
}

static const char *read_at(SlBytes bytes, size_t end, const SlExpectation *expected,
                           SlApdu *reading)
{
    if (end > bytes.length || !sl_apdu_parse_command((SlBytes){bytes.data, end}, reading))
        return "there is less data than P3 says";
    reading->response = (SlBytes){bytes.data + end, bytes.length - end};
    return check_lengths(reading, expected);
}

static const char *choose_reading(SlBytes bytes, const SlExpectation *expected, SlApdu *apdu)
{
    size_t ends[MAX_READINGS];
    size_t count = list_boundaries(bytes, expected->direction, ends);
    const char *first_damage = nullptr;
    bool request_is_ambiguous = false;
    int best = -1;

    for (size_t i = 0; i < count; i++) {
        SlApdu reading = {.sw = apdu->sw};
        const char *damage = read_at(bytes, ends[i], expected, &reading);

        if (damage) {
            first_damage = first_damage ? first_damage : damage;
            continue;
        }

        int score =
            (fits(&reading, expected) ? FITS : 0) + (is_usual(&reading, expected) ? IS_USUAL : 0);
        if (score > best) {
            best = score;
            request_is_ambiguous = false;
            *apdu = reading;
        } else if (score == best) {
            request_is_ambiguous |= reading.request.length != apdu->request.length;
            apdu->is_ambiguous = true;
        }
    }
    if (best < 0)
        return first_damage;
    return request_is_ambiguous ? "it is ambiguous where the command ends" : nullptr;
}

/* Six bytes are also what a sniffer gives of a command that was cut off after one byte of data. */
static bool needs_length(const SlHeader *header)
{
    static const uint8_t instructions[] = {
        SL_INS_READ_BINARY,   SL_INS_READ_RECORD,      SL_INS_UPDATE_BINARY, SL_INS_UPDATE_RECORD,
        SL_INS_SEARCH_RECORD, SL_INS_SET_DATA,         SL_INS_GET_RESPONSE,  SL_INS_FETCH,
        SL_INS_ENVELOPE,      SL_INS_TERMINAL_RESPONSE};

    return memchr(instructions, header->ins, sizeof(instructions)) ||
           (header->ins == SL_INS_STATUS && !sl_asks_for_nothing(header));
}

/* `bytes` is the packet without its status word, which `apdu` already contains. */
static const char *split_run(SlBytes bytes, const SlExpectation *expected, SlApdu *apdu)
{
    if (bytes.length <= SL_HEADER_SIZE) {
        sl_apdu_parse_command(bytes, apdu);
        if (bytes.length == SL_CASE_1_SIZE && needs_length(&apdu->header))
            return "it is too short for a header and a status word";
        return sl_check_no_data(apdu, expected->direction);
    }

    SlBytes body = {bytes.data + SL_HEADER_SIZE, bytes.length - SL_HEADER_SIZE};
    if (body.length != bytes.data[SL_CASE_1_SIZE])
        return choose_reading(bytes, expected, apdu);

    memcpy(&apdu->header, bytes.data, SL_HEADER_SIZE);
    *(expected->direction == SL_DATA_FROM_CARD ? &apdu->response : &apdu->request) = body;
    return nullptr;
}

/* ISO/IEC 7816-3 keeps 6X and 9X for procedure bytes and SW1. */
static bool is_status_byte(uint8_t byte)
{
    return (byte >> 4 == 0x6 || byte >> 4 == 0x9);
}

/* The response may have any length: Le is only a maximum, and a reader may have repeated the
 * command with another. */
static const char *split_at(SlBytes bytes, size_t command_length, SlDirection direction,
                            SlApdu *apdu)
{
    if (!sl_apdu_parse_command((SlBytes){bytes.data, command_length}, apdu))
        return "the command's length is not the one that its Lc says";

    apdu->response = (SlBytes){bytes.data + command_length, bytes.length - command_length};
    if (apdu->response.length > SL_MAX_APDU_SIZE)
        return "it is longer than any exchange";
    if (direction == SL_DATA_FROM_CARD)
        return apdu->request.length > 0 ? "the command has data that it does not take" : nullptr;
    return apdu->request.length == 0 && (apdu->response.length == 0 || direction == SL_DATA_TO_CARD)
               ? sl_check_no_data(apdu, direction)
               : nullptr;
}

const char *sl_apdu_parse(const SlPacket *packet, const SlExpectation *expected, SlApdu *apdu)
{
    SlBytes payload = packet->payload;

    if (payload.length < MAX(packet->command_length, SL_CASE_1_SIZE) + SL_STATUS_SIZE)
        return "it is too short for a header and a status word";
    if (!packet->command_length && payload.length > SL_MAX_APDU_SIZE)
        return "it is longer than any exchange";

    SlBytes bytes = {payload.data, payload.length - SL_STATUS_SIZE};
    const uint8_t *status = bytes.data + bytes.length;

    if (bytes.data[0] == 0xff || is_status_byte(bytes.data[1]))
        return "it does not begin with a command header";
    if (!is_status_byte(status[0]) || status[0] == 0x60)
        return "it does not end in a status word";

    /* A part that stays empty still gets a valid pointer, since memcpy() takes no nullptr. */
    *apdu = (SlApdu){.request.data = status,
                     .response.data = status,
                     .sw = (uint16_t)sl_big_endian(status, SL_STATUS_SIZE)};
    return packet->command_length
               ? split_at(bytes, packet->command_length, expected->direction, apdu)
               : split_run(bytes, expected, apdu);
}

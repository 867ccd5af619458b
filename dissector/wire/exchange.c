/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/exchange.h"

#include <glib.h>

#include "wire/run.h"
#include "wire/status.h"

static void copy_request(SlExchange *exchange, SlBytes request)
{
    if (!exchange->request || request.length > exchange->request_capacity) {
        exchange->request_capacity = MAX(request.length, UINT8_MAX);
        exchange->request = g_realloc(exchange->request, exchange->request_capacity);
    }
    if (request.length > 0)
        memcpy(exchange->request, request.data, request.length);
    exchange->whole.request = (SlBytes){exchange->request, request.length};
}

static void append_response(SlExchange *exchange, SlBytes part)
{
    SlBytes *response = &exchange->whole.response;

    if (part.length > 0)
        memcpy(exchange->response + response->length, part.data, part.length);
    response->length += part.length;
}

static bool asks_for_retry(uint16_t sw)
{
    return sw >> 8 == 0x6c;
}

static bool asks_for_get_response(const SlExchange *exchange, uint16_t sw)
{
    unsigned sw1 = sw >> 8;

    if (sw1 == 0x61 || sw1 == 0x9f || sw1 == 0x9e)
        return true;
    /* Clause 7.3.1.1.4: after a warning, the response must be asked for without a length. */
    return (sw1 == 0x62 || sw1 == 0x63) && exchange->expected.direction == SL_DATA_BOTH_WAYS &&
           exchange->packet_count == 1 && exchange->whole.response.length == 0;
}

static inline void note_packet(SlExchange *exchange, const SlPacket *packet, const SlApdu *apdu)
{
    exchange->last_sw = apdu->sw;
    exchange->last_header = apdu->header;
    exchange->packet_count++;
    for (uint32_t i = 0; i < sl_packet_frame_count(packet); i++)
        exchange->frames[exchange->frame_count++] = sl_packet_frames(packet)[i];
    exchange->waits = exchange->packet_count < SL_MAX_EXCHANGE_PACKETS &&
                      (asks_for_retry(apdu->sw) || asks_for_get_response(exchange, apdu->sw));
}

const char *sl_exchange_begin(SlExchange *exchange, const SlPacket *packet, SlExpectation expected)
{
    SlApdu *apdu = &exchange->whole;

    exchange->expected = expected;

    const char *damage = sl_apdu_parse(packet, &exchange->expected, apdu);
    if (damage)
        return damage;
    exchange->first_sw = apdu->sw;
    exchange->corrected_length = 0;
    exchange->time = packet->time;
    exchange->duration = packet->duration;
    exchange->packet_count = 0;
    exchange->frame_count = 0;
    note_packet(exchange, packet, apdu);

    /* Most exchanges end with their first packet, and need no copy of it. */
    if (exchange->waits) {
        SlBytes response = apdu->response;

        copy_request(exchange, apdu->request);
        apdu->response = (SlBytes){exchange->response, 0};
        append_response(exchange, response);
    }
    return nullptr;
}

void sl_exchange_end(SlExchange *exchange)
{
    exchange->frame_count = 0;
    exchange->waits = false;
}

void sl_exchange_clear(SlExchange *exchange)
{
    g_clear_pointer(&exchange->request, g_free);
}

static bool is_awaited(const SlExchange *exchange, const uint8_t *header)
{
    const SlHeader *last = &exchange->last_header;

    if (asks_for_retry(exchange->last_sw))
        return header[0] == last->cla && header[1] == last->ins && header[2] == last->p1 &&
               header[3] == last->p2;
    return header[1] == SL_INS_GET_RESPONSE && sl_channel_of(header[0]) == sl_channel_of(last->cla);
}

static bool has_failed(const SlApdu *get_response)
{
    return get_response->response.length == 0 && get_response->sw >> 8 != 0x6c &&
           !sl_status_is_ok(&get_response->header, get_response->sw);
}

bool sl_exchange_extend(SlExchange *exchange, const SlPacket *packet)
{
    SlApdu apdu;

    if (!exchange->waits || packet->kind != SL_PACKET_APDU || packet->damage ||
        packet->payload.length < SL_HEADER_SIZE || !is_awaited(exchange, packet->payload.data))
        return false;

    /* After 6Cxx, P3 is a length to be read, whatever it is for the command at other times. */
    bool repeats_command = packet->payload.data[1] != SL_INS_GET_RESPONSE;
    bool sends_data = repeats_command && (exchange->expected.direction == SL_DATA_TO_CARD ||
                                          exchange->whole.request.length > 0);
    SlExpectation expected = exchange->expected;

    if (!sends_data)
        expected.direction = SL_DATA_FROM_CARD;
    if (!repeats_command)
        expected.can_return = nullptr; /* the test needs the command's own header and request */
    if (sl_apdu_parse(packet, &expected, &apdu) || (!repeats_command && has_failed(&apdu)) ||
        apdu.response.length > SL_MAX_RESPONSE_SIZE - exchange->whole.response.length)
        return false;

    if (repeats_command) {
        exchange->corrected_length = exchange->last_sw & 0xff;
        exchange->whole.header = apdu.header;
        exchange->first_sw = apdu.sw;
        copy_request(exchange, apdu.request);
    }
    append_response(exchange, apdu.response);
    if (apdu.sw >> 8 != 0x6c || apdu.header.ins == exchange->whole.header.ins)
        exchange->whole.sw = apdu.sw;
    exchange->whole.is_ambiguous |= apdu.is_ambiguous;
    note_packet(exchange, packet, &apdu);
    return true;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/datagrams.h"

#define MAX_UDP_PAYLOAD 65507
#define MAX_PAYLOAD (MAX_UDP_PAYLOAD - SL_GSMTAP_MAX_HEADER_SIZE)
#define FID_SIZE 2

/* P1 and P2 of SELECT (TS 102 221 11.1.1.2) */
enum {
    BY_IDENTIFIER = 0x00,
    BY_NAME = 0x04,
    BY_PATH_FROM_MF = 0x08,
    NO_DATA_RETURNED = 0x0c,
};

typedef struct {
    DatagramMaker *maker;
    DatagramHandler handler;
    void *user_data;
} Job;

static void append(GByteArray *array, SlBytes bytes)
{
    g_byte_array_append(array, bytes.data, (guint)bytes.length);
}

static bool give(const Job *job, const SlPacket *packet, bool is_made_up)
{
    GByteArray *datagram = job->maker->datagram;
    uint8_t header[SL_GSMTAP_MAX_HEADER_SIZE];

    g_byte_array_set_size(datagram, 0);
    append(datagram, (SlBytes){header, sl_gsmtap_make_header(header, packet, is_made_up)});
    append(datagram, packet->payload);
    return job->handler(&(GsmtapDatagram){{datagram->data, datagram->len}, is_made_up},
                        job->user_data);
}

/* An extended APDU can be longer than a datagram. GSMTAP has sub-types for the parts of one. */
static bool give_in_parts(const Job *job, const SlPacket *packet)
{
    SlBytes rest = packet->payload;
    SlPacket part = *packet;

    part.kind = SL_PACKET_HEADER;
    part.target = nullptr;
    for (; rest.length > MAX_PAYLOAD; rest = sl_bytes_from(rest, MAX_PAYLOAD)) {
        part.payload = (SlBytes){rest.data, MAX_PAYLOAD};
        if (!give(job, &part, false))
            return false;
        part.kind = SL_PACKET_BODY;
    }
    part.kind = SL_PACKET_STATUS;
    part.payload = rest;
    return give(job, &part, false);
}

static bool give_fitted(const Job *job, SlPacket packet)
{
    size_t room = packet.target ? MAX_PAYLOAD : MAX_UDP_PAYLOAD - SL_GSMTAP_HEADER_SIZE;

    if (packet.payload.length <= room)
        return give(job, &packet, false);
    if (packet.kind == SL_PACKET_APDU && !packet.damage &&
        packet.payload.length <= (size_t)SL_MAX_PACKET_PARTS * MAX_PAYLOAD)
        return give_in_parts(job, &packet);
    packet.payload.length = MAX_PAYLOAD;
    packet.damage = "it is longer than any exchange";
    return give(job, &packet, false);
}

static void add_select(GByteArray *selects, uint8_t cla, uint8_t p1, SlBytes data, uint16_t sw)
{
    data.length = MIN(data.length, UINT8_MAX);

    bool is_gsm = sl_class_of(cla) == SL_CLASS_GSM;
    SlHeader header = {is_gsm ? cla : cla & 0x4f, SL_INS_SELECT, p1, is_gsm ? 0 : NO_DATA_RETURNED,
                       (uint8_t)data.length};
    uint8_t status[SL_STATUS_SIZE] = {(uint8_t)(sw >> 8), (uint8_t)sw};

    append(selects, (SlBytes){(const uint8_t *)&header, SL_HEADER_SIZE});
    append(selects, data);
    append(selects, (SlBytes){status, sizeof(status)});
}

static GByteArray *make_selects(const SlPacket *packet)
{
    GByteArray *selects = g_byte_array_new();
    const SlTarget *target = packet->target;
    SlBytes payload = packet->payload, path = target->path;
    uint16_t sw = (uint16_t)sl_big_endian(payload.data + payload.length - SL_STATUS_SIZE, 2);

    /* One status word stands for both the SELECT and the command; only "not found" is the SELECT's.
     */
    if (!sl_status_is_not_found(sw))
        sw = 0x9000;
    if (target->aid.length > 0)
        add_select(selects, payload.data[0], BY_NAME, target->aid, 0x9000);
    if (path.length > FID_SIZE) {
        bool begins_with_mf = sl_big_endian(path.data, FID_SIZE) == SL_FID_MF;

        add_select(selects, payload.data[0] & 0x4f, BY_PATH_FROM_MF,
                   sl_bytes_from(path, begins_with_mf ? FID_SIZE : 0), sw);
    } else if (path.length > 0) {
        add_select(selects, payload.data[0], BY_IDENTIFIER, path, sw);
    }
    return selects;
}

static bool give_selects(const Job *job, const SlPacket *packet)
{
    g_autoptr(GByteArray) last = g_steal_pointer(&job->maker->selects);

    if (!packet->target || packet->damage || packet->payload.length < SL_HEADER_SIZE)
        return true;

    GByteArray *selects = job->maker->selects = make_selects(packet);
    SlBytes rest = {selects->data, selects->len};
    if (last && sl_bytes_equal(rest, (SlBytes){last->data, last->len}))
        return true;
    while (rest.length > 0) {
        size_t size = SL_HEADER_SIZE + (size_t)rest.data[offsetof(SlHeader, p3)] + SL_STATUS_SIZE;

        if (!give(job, &(SlPacket){.payload = {rest.data, size}, .time = packet->time}, true))
            return false;
        rest = sl_bytes_from(rest, size);
    }
    return true;
}

/* Most inputs do not show the direction of a PPS. The response directly follows the request
 * (ISO/IEC 7816-3 9.1). */
static SlPacketKind resolve_kind(DatagramMaker *maker, const SlPacket *packet)
{
    if (maker->has_pps_request &&
        memcmp(&maker->pps_sender, &packet->sender, sizeof(SlSender)) == 0) {
        maker->has_pps_request = false;
        return packet->kind == SL_PACKET_PPS ? SL_PACKET_PPS_RESPONSE : packet->kind;
    }
    if (packet->kind == SL_PACKET_PPS) {
        maker->has_pps_request = true;
        maker->pps_sender = packet->sender;
    }
    return packet->kind;
}

bool datagrams_make(DatagramMaker *maker, const SlPacket *packet, DatagramHandler handler,
                    void *user_data)
{
    const Job job = {maker, handler, user_data};
    SlBytes command = {packet->payload.data, packet->command_length};
    SlPacket plain = *packet;
    SlApdu apdu;

    plain.kind = resolve_kind(maker, packet);
    if (!maker->datagram)
        maker->datagram = g_byte_array_new();
    if (!give_selects(&job, packet))
        return false;

    /* Five bytes of header cannot announce more than 255 of data. */
    if (packet->damage || command.length > packet->payload.length ||
        !sl_apdu_parse_command(command, &apdu) || apdu.request.length > UINT8_MAX)
        return give_fitted(&job, plain);

    g_autoptr(GByteArray) bytes = g_byte_array_new();

    append(bytes, (SlBytes){(const uint8_t *)&apdu.header, SL_HEADER_SIZE});
    append(bytes, apdu.request);
    plain.command_length = bytes->len;
    append(bytes, sl_bytes_from(packet->payload, command.length));
    plain.payload = (SlBytes){bytes->data, bytes->len};
    return give_fitted(&job, plain);
}

void datagram_maker_clear(DatagramMaker *maker)
{
    g_clear_pointer(&maker->datagram, g_byte_array_unref);
    g_clear_pointer(&maker->selects, g_byte_array_unref);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/gsmtap.h"

#include <glib.h>

#include "wire/sniffer-errors.h"

#define VERSION 2
#define TYPE_SIM 4

/* RST and VCC are extensions of the sigrok decoder (anttro/sigrok_iso7816_stream). */
enum : uint8_t {
    SUB_TYPE_RST = 0x10,
    SUB_TYPE_VCC = 0x11,
    SUB_TYPE_UNASSIGNED = 0xff,
};

static constexpr uint8_t SIGROK_FLAG_BAD_FCS = 0x01;

enum {
    AT_VERSION = 0,
    AT_LENGTH = 1,
    AT_TYPE = 2,
    AT_FLAGS = 3,     /* the timeslot */
    AT_KIND = 6,      /* the signal level: the sub-type that a damaged packet would have had */
    AT_CAUSE = 7,     /* the signal-to-noise ratio: the number of a sniffer's error, or 0 */
    AT_SIGNATURE = 8, /* the frame number */
    AT_SUB_TYPE = 12,
    AT_COMMAND_LENGTH = 13,   /* three bytes: the antenna, the sub-slot and a spare one */
    SIGROK_FLAGS_OFFSET = 15, /* that spare one, in a header without notes */
};

enum {
    FLAG_MISSES_TRAFFIC = 1 << 0,
    FLAG_HAS_TARGET = 1 << 1,
    FLAG_MADE_UP = 1 << 2,
    FLAG_NO_TIME = 1 << 3,
    FLAG_DAMAGED = 1 << 4,
    FLAG_GAP = 1 << 5,
    FLAG_DISCONTINUITY = 1 << 6,
};

static const uint8_t signature[] = {'S', 'L', 'N', 'S'};

static const SlPacketKind kinds[] = {SL_PACKET_APDU,         SL_PACKET_ATR,    SL_PACKET_PPS,
                                     SL_PACKET_PPS_RESPONSE, SL_PACKET_HEADER, SL_PACKET_BODY,
                                     SL_PACKET_BODY,         SL_PACKET_STATUS};

/* One byte of length, and then the value. */
static bool take_value(SlBytes *rest, SlBytes *value)
{
    if (rest->length == 0 || rest->data[0] >= rest->length)
        return false;
    *value = (SlBytes){rest->data + 1, rest->data[0]};
    *rest = sl_bytes_from(*rest, 1 + value->length);
    return true;
}

static SlGsmtapResult make_discontinuity(SlPacket *packet)
{
    packet->kind = SL_PACKET_DISCONTINUITY;
    packet->payload.length = packet->command_length = 0;
    packet->damage = nullptr;
    return SL_GSMTAP_DISCONTINUITY;
}

typedef struct {
    uint8_t sub_type;
    uint8_t direction; /* the first byte of the payload */
    bool is_activation;
    const char *name;
} LineEvent;

static const LineEvent line_events[] = {
    {SUB_TYPE_RST, 1, false, "RST asserted"},
    {SUB_TYPE_RST, 0, true, "RST released"},
    {SUB_TYPE_VCC, 0, false, "VCC removed"},
    {SUB_TYPE_VCC, 1, true, "VCC applied"},
};

static const LineEvent *find_line_event(SlBytes datagram)
{
    SlBytes payload = sl_bytes_from(datagram, (size_t)datagram.data[AT_LENGTH] * 4);

    for (size_t i = 0; i < G_N_ELEMENTS(line_events) && payload.length > 0; i++)
        if (line_events[i].sub_type == datagram.data[AT_SUB_TYPE] &&
            line_events[i].direction == payload.data[0])
            return &line_events[i];
    return nullptr;
}

const char *sl_gsmtap_get_line_event_name(SlBytes datagram)
{
    const LineEvent *event = find_line_event(datagram);

    return event ? event->name : nullptr;
}

/*
 * The decoder reports an edge after 10 ms of stable level, so an activation can follow the ATR and
 * the first commands. Only the deactivation before it may invalidate the selection.
 */
static SlGsmtapResult parse_line_event(SlBytes datagram, SlPacket *packet)
{
    const LineEvent *event = find_line_event(datagram);

    return event && event->is_activation ? SL_GSMTAP_ACTIVATION : make_discontinuity(packet);
}

/* The decoder zeroes all radio fields. Some other senders leave arbitrary values in all of them. */
static bool has_bad_fcs_flag(const uint8_t *header)
{
    static constexpr uint8_t zeros[AT_SUB_TYPE - AT_FLAGS] = {};

    return header[SIGROK_FLAGS_OFFSET] & SIGROK_FLAG_BAD_FCS &&
           memcmp(header + AT_FLAGS, zeros, sizeof(zeros)) == 0;
}

static SlGsmtapResult read_notes(SlBytes header, SlPacket *packet, SlTarget *target)
{
    uint8_t flags = header.data[AT_FLAGS];
    SlBytes rest = sl_bytes_from(header, SL_GSMTAP_HEADER_SIZE);

    packet->command_length = sl_big_endian(header.data + AT_COMMAND_LENGTH, 3);
    if (packet->command_length > packet->payload.length && packet->kind != SL_PACKET_HEADER)
        packet->command_length = 0;
    packet->misses_traffic = flags & FLAG_MISSES_TRAFFIC;
    if (flags & FLAG_NO_TIME)
        packet->time = SL_NO_TIME;
    if (flags & FLAG_DISCONTINUITY)
        return make_discontinuity(packet);
    if (flags & FLAG_DAMAGED && header.data[AT_KIND] < G_N_ELEMENTS(kinds)) {
        packet->kind = kinds[header.data[AT_KIND]];
        packet->is_gap = flags & FLAG_GAP;
        packet->damage = sl_sniffer_error(header.data[AT_CAUSE]);
        if (!packet->damage)
            packet->damage = packet->is_gap ? "the capture has a gap here"
                                            : "it was damaged in the original trace";
    }
    if (flags & FLAG_HAS_TARGET && packet->kind == SL_PACKET_APDU) {
        *target = (SlTarget){0};
        if (take_value(&rest, &target->aid) && take_value(&rest, &target->path))
            packet->target = target;
        else
            packet->damage = "the GSMTAP header is cut short or has a wrong length";
    }
    return flags & FLAG_MADE_UP ? SL_GSMTAP_MADE_UP : SL_GSMTAP_SIM;
}

SlGsmtapResult sl_gsmtap_parse(SlBytes datagram, SlPacket *packet, SlTarget *target)
{
    if (datagram.length <= AT_TYPE || datagram.data[AT_VERSION] != VERSION)
        return SL_GSMTAP_OTHER_VERSION;
    if (datagram.data[AT_TYPE] != TYPE_SIM)
        return SL_GSMTAP_OTHER_TYPE;

    size_t header_size = (size_t)datagram.data[AT_LENGTH] * 4;

    packet->kind = SL_PACKET_APDU;
    if (header_size < SL_GSMTAP_HEADER_SIZE || header_size > datagram.length) {
        packet->payload = datagram;
        packet->damage = "the GSMTAP header is cut short or has a wrong length";
        return SL_GSMTAP_SIM;
    }

    packet->payload = (SlBytes){datagram.data + header_size, datagram.length - header_size};
    if (datagram.data[AT_SUB_TYPE] < sizeof(kinds) / sizeof(kinds[0]))
        packet->kind = kinds[datagram.data[AT_SUB_TYPE]];
    else if (datagram.data[AT_SUB_TYPE] == SUB_TYPE_UNASSIGNED)
        packet->damage = "the GSMTAP sub-type is not known";
    else if (datagram.data[AT_SUB_TYPE] == SUB_TYPE_RST ||
             datagram.data[AT_SUB_TYPE] == SUB_TYPE_VCC)
        return parse_line_event(datagram, packet);
    else
        return SL_GSMTAP_OTHER_SUB_TYPE;
    if (memcmp(datagram.data + AT_SIGNATURE, signature, sizeof(signature)) == 0)
        return read_notes((SlBytes){datagram.data, header_size}, packet, target);
    if (has_bad_fcs_flag(datagram.data)) {
        /* The error may be in the command header, or the packet may contain further exchanges. */
        packet->damage = sl_sniffer_error(SL_SNIFFER_ERROR_BAD_FCS);
        packet->is_gap = true;
    }
    return SL_GSMTAP_SIM;
}

static size_t put_value(uint8_t *at, SlBytes value)
{
    at[0] = (uint8_t)MIN(value.length, UINT8_MAX);
    if (at[0] > 0)
        memcpy(at + 1, value.data, at[0]);
    return 1U + at[0];
}

static uint8_t flags_of(const SlPacket *packet, bool is_made_up)
{
    return (uint8_t)((packet->misses_traffic ? FLAG_MISSES_TRAFFIC : 0) |
                     (packet->target ? FLAG_HAS_TARGET : 0) | (is_made_up ? FLAG_MADE_UP : 0) |
                     (packet->time == SL_NO_TIME ? FLAG_NO_TIME : 0) |
                     (packet->damage ? FLAG_DAMAGED : 0) | (packet->is_gap ? FLAG_GAP : 0) |
                     (packet->kind == SL_PACKET_DISCONTINUITY ? FLAG_DISCONTINUITY : 0));
}

static uint8_t find_sub_type(SlPacketKind kind)
{
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (kinds[i] == kind)
            return (uint8_t)i;
    return SUB_TYPE_UNASSIGNED;
}

size_t sl_gsmtap_make_header(uint8_t header[SL_GSMTAP_MAX_HEADER_SIZE], const SlPacket *packet,
                             bool is_made_up)
{
    size_t size = SL_GSMTAP_HEADER_SIZE;
    uint8_t sub_type = find_sub_type(packet->kind);

    memset(header, 0, size);
    header[AT_VERSION] = VERSION;
    header[AT_TYPE] = TYPE_SIM;
    header[AT_SUB_TYPE] = packet->damage ? SUB_TYPE_UNASSIGNED : sub_type;
    header[AT_KIND] = packet->damage ? sub_type : 0;
    header[AT_CAUSE] = sl_sniffer_error_number(packet->damage);
    header[AT_FLAGS] = flags_of(packet, is_made_up);
    for (size_t i = 0; i < 3; i++)
        header[AT_COMMAND_LENGTH + i] = (uint8_t)(packet->command_length >> 8 * (2 - i));
    if (header[AT_FLAGS] || packet->command_length)
        memcpy(header + AT_SIGNATURE, signature, sizeof(signature));
    if (packet->target) {
        size += put_value(header + size, packet->target->aid);
        size += put_value(header + size, packet->target->path);
        while (size % 4)
            header[size++] = 0;
    }
    header[AT_LENGTH] = (uint8_t)(size / 4);
    return size;
}

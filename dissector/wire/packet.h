/* SPDX-License-Identifier: GPL-2.0-or-later */
/* One unit of a card's traffic, however it was captured. */
#pragma once

#include "base/bytes.h"

#define SL_NO_TIME INT64_MIN
#define SL_SECOND INT64_C(1000000000)
#define SL_MAX_PACKET_PARTS 8

/* SL_NO_TIME if either time is not known, or if the clock has gone back. */
static inline int64_t sl_time_between(int64_t from, int64_t to)
{
    return from < 0 || to < from ? SL_NO_TIME : to - from;
}

typedef enum {
    SL_PACKET_APDU, /* a command, its response and SW1 SW2; some senders put an ATR here too */
    SL_PACKET_ATR,  /* without bytes: a reset whose ATR is not known */
    SL_PACKET_PPS,  /* a PPS request, or a PPS whose direction the input does not show */
    SL_PACKET_PPS_RESPONSE,
    /*
     * The card may have lost power or been reset, as at a modem restart, and the input does not
     * show what followed. It has no payload and gives no event.
     */
    SL_PACKET_DISCONTINUITY,

    /* The parts of an APDU, which wire/parts.h joins. */
    SL_PACKET_HEADER, /* or a whole command, if it has a `command_length` */
    SL_PACKET_BODY,
    SL_PACKET_STATUS, /* the response may stand before it */
} SlPacketKind;

/* The file or application that a command addresses, where the input says so in place of a SELECT.
 */
typedef struct {
    SlBytes aid; /* perhaps only its first bytes; empty if not given */
    /*
     * Identifiers from the MF down to the file, with or without 3F00; 7FFF is the application. One
     * identifier alone leaves the directory to be inferred. With none, the command goes to the
     * application itself.
     */
    SlBytes path;
} SlTarget;

/*
 * All zero for an input that has one card and no addresses. With several cards and no addresses,
 * `address_length` is 0 and `address` holds a name such as "B1:0": letters, digits, `.` and `:`.
 */
typedef struct {
    uint8_t address[16]; /* zero past its length */
    uint16_t address_length;
    uint16_t port;
} SlSender;

/* An input hands over all that it knows here, so that nothing later has to guess it. */
typedef struct {
    SlPacketKind kind;
    SlBytes payload;
    uint32_t frame;     /* a label from 1, such as a line number; it may repeat */
    int64_t time;       /* nanoseconds since the epoch, or SL_NO_TIME */
    const char *damage; /* a constant that says why the payload cannot be trusted, or nullptr */
    SlSender sender;

    /*
     * Where the command ends in the payload. The command may then have any form of ISO/IEC 7816-4,
     * with Le or extended lengths. 0 if the input has only one run of T=0 bytes.
     */
    size_t command_length;
    const SlTarget *target; /* nullptr if the selection decides; never on a part */
    /* The input shows only some of the card's traffic, as a host's log lacks the modem's own. */
    bool misses_traffic;
    /* With `damage`: it stands for traffic that was lost, so any file may be selected after it. */
    bool is_gap;
    /* The input shows only a request to the modem, such as "open a channel", and this is the
     * command for it. */
    bool is_presumed;

    /* Nanoseconds from the command to its answer, or 0 if the input does not say. */
    int64_t duration;

    /* Only for a packet that was joined from parts or lines: the frames of all of them. */
    const uint32_t *part_frames;
    uint32_t part_count;
} SlPacket;

static inline uint32_t sl_packet_frame_count(const SlPacket *packet)
{
    return packet->part_count ? packet->part_count : 1;
}

static inline const uint32_t *sl_packet_frames(const SlPacket *packet)
{
    return packet->part_count ? packet->part_frames : &packet->frame;
}

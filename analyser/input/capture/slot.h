/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * One card behind a protocol that carries commands, answers and resets in separate messages. The
 * slot pairs them, and gives a damaged packet for whatever stays unpaired.
 */
#pragma once

#include "input/sink.h"

#define MAX_ATR_SIZE 33 /* ISO/IEC 7816-3 8.2.1 */

typedef struct {
    uint32_t frame; /* from 1 */
    int64_t time;
} Moment;

/* Where slots put their packets. */
typedef struct {
    const PacketSink *sink;
    Moment now;            /* of the bytes that are being read: set it before feeding them */
    uint64_t packet_count; /* without discontinuities */
    bool is_stopped;       /* the sink wants no more */
} Feed;

static inline void feed_give(Feed *feed, const SlPacket *packet)
{
    feed->packet_count += packet->kind != SL_PACKET_DISCONTINUITY;
    if (!feed->is_stopped)
        feed->is_stopped = !feed->sink->take(packet, feed->sink->user_data);
}

typedef struct {
    Feed *feed;
    SlSender sender;
    bool misses_traffic;

    GByteArray *exchange;
    size_t command_length;
    Moment asked; /* its frame is 0 if no command waits */
    Moment reset; /* likewise; a reset is held back, since its ATR may follow */
    uint8_t atr[MAX_ATR_SIZE];
    size_t atr_length;
    bool has_traffic;
    bool follows_gap;
    SlPacketKind last_kind;
} Slot;

/* The name has at most 16 characters; see SlSender. */
Slot *slot_new(Feed *feed, const char *name_format, ...) G_GNUC_PRINTF(2, 3);

/* A GDestroyNotify. */
void slot_free(void *slot);

/* A packet that is whole in one message: its kind, payload, damage, command length and target. */
void slot_give(Slot *slot, Moment began, SlPacket packet);

/* An exchange in steps. A step of the answer may also come without a command, which was lost. */
void slot_begin_command(Slot *slot, Moment began, SlBytes bytes);
void slot_continue_command(Slot *slot, SlBytes bytes);
void slot_continue_answer(Slot *slot, SlBytes bytes);
void slot_end_answer(Slot *slot, SlBytes bytes);

static inline bool slot_waits(const Slot *slot)
{
    return slot->asked.frame > 0;
}

static inline bool slot_expects_pps_response(const Slot *slot)
{
    return slot->last_kind == SL_PACKET_PPS && !slot->reset.frame;
}

/* Gives the command that waits, if any, as damaged. */
void slot_abandon_command(Slot *slot, const char *why);

/* The card is reset, or without power. All such signs up to the next packet make one reset. */
void slot_announce_reset(Slot *slot);

/* For a protocol that names the ATR once, when a card is put in, and not at each reset. */
void slot_insert_card(Slot *slot, SlBytes atr);

/* Traffic was lost. `why` is a constant. */
void slot_report_gap(Slot *slot, const char *why);

/* Gives what still waits, at the end of the input. */
void slot_finish(Slot *slot);

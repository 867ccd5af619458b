/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/slot.h"

/* An extended command with the most data, and the longest answer. */
#define MAX_EXCHANGE_SIZE ((size_t)2 * SL_MAX_APDU_SIZE + 16)

#define UNANSWERED "the capture has no answer to it"

Slot *slot_new(Feed *feed, const char *name_format, ...)
{
    Slot *slot = g_new0(Slot, 1);
    char name[sizeof(slot->sender.address) + 1] = "";
    va_list arguments;

    va_start(arguments, name_format);
    g_vsnprintf(name, sizeof(name), name_format, arguments);
    va_end(arguments);
    memcpy(slot->sender.address, name, sizeof(slot->sender.address));
    slot->feed = feed;
    slot->exchange = g_byte_array_new();
    return slot;
}

void slot_free(void *slot)
{
    if (slot)
        g_byte_array_unref(((Slot *)slot)->exchange);
    g_free(slot);
}

/* An exchange lists the frames of its command and of its answer. */
static void hand_over(Slot *slot, Moment began, SlPacket packet)
{
    Feed *feed = slot->feed;
    const uint32_t frames[] = {began.frame, feed->now.frame};

    packet.frame = feed->now.frame;
    packet.time = began.time;
    if (packet.kind == SL_PACKET_APDU && !packet.damage)
        packet.duration = MAX(sl_time_between(began.time, feed->now.time), 0);
    packet.sender = slot->sender;
    packet.misses_traffic = slot->misses_traffic;
    if (began.frame != packet.frame) {
        packet.part_frames = frames;
        packet.part_count = packet.kind == SL_PACKET_APDU && !packet.damage ? 2 : 1;
    }
    slot->has_traffic = true;
    slot->follows_gap = packet.is_gap;
    slot->last_kind = packet.kind;
    feed_give(feed, &packet);
}

static void give_reset(Slot *slot)
{
    if (slot->reset.frame)
        hand_over(slot, slot->reset,
                  (SlPacket){.kind = SL_PACKET_ATR, .payload = {slot->atr, slot->atr_length}});
    slot->reset.frame = 0;
}

static void give_exchange(Slot *slot, const char *damage)
{
    hand_over(slot, slot->asked,
              (SlPacket){.payload = {slot->exchange->data, slot->exchange->len},
                         .command_length = slot->command_length,
                         .damage = damage});
    slot->asked.frame = 0;
}

void slot_abandon_command(Slot *slot, const char *why)
{
    if (slot_waits(slot))
        give_exchange(slot, why);
}

void slot_give(Slot *slot, Moment began, SlPacket packet)
{
    slot_abandon_command(slot, UNANSWERED);
    if (packet.kind == SL_PACKET_ATR)
        slot->reset.frame = 0;
    give_reset(slot);
    hand_over(slot, began, packet);
}

static void add(Slot *slot, SlBytes bytes)
{
    if (!slot_waits(slot))
        slot_report_gap(slot, "the capture lacks the command that was answered here");
    else if (bytes.length > MAX_EXCHANGE_SIZE - slot->exchange->len)
        give_exchange(slot, "it is longer than any exchange");
    else
        g_byte_array_append(slot->exchange, bytes.data, (guint)bytes.length);
}

void slot_begin_command(Slot *slot, Moment began, SlBytes bytes)
{
    slot_abandon_command(slot, UNANSWERED);
    give_reset(slot);
    g_byte_array_set_size(slot->exchange, 0);
    slot->command_length = 0;
    slot->asked = began;
    slot_continue_command(slot, bytes);
}

void slot_continue_command(Slot *slot, SlBytes bytes)
{
    add(slot, bytes);
    slot->command_length = slot->exchange->len;
}

void slot_continue_answer(Slot *slot, SlBytes bytes)
{
    add(slot, bytes);
}

void slot_end_answer(Slot *slot, SlBytes bytes)
{
    add(slot, bytes);
    if (slot_waits(slot))
        give_exchange(slot, slot->command_length > 0 ? nullptr : "its command is empty");
}

void slot_announce_reset(Slot *slot)
{
    slot_abandon_command(slot, "the card was reset before it answered");
    slot->reset = slot->feed->now;
}

void slot_insert_card(Slot *slot, SlBytes atr)
{
    slot_announce_reset(slot);
    slot->atr_length = atr.length <= sizeof(slot->atr) ? atr.length : 0;
    if (slot->atr_length > 0)
        memcpy(slot->atr, atr.data, atr.length);
}

void slot_report_gap(Slot *slot, const char *why)
{
    /* One gap is one event, however many signs of it there are. */
    if (slot_waits(slot)) {
        hand_over(slot, slot->asked,
                  (SlPacket){.payload = {slot->exchange->data, slot->exchange->len},
                             .damage = why,
                             .is_gap = true});
        slot->asked.frame = 0;
    } else if (!slot->follows_gap || slot->reset.frame) {
        slot_give(slot, slot->feed->now, (SlPacket){.damage = why, .is_gap = true});
    }
}

void slot_finish(Slot *slot)
{
    slot_abandon_command(slot, UNANSWERED);
    /* Nothing shows that the card came up again, and sent its ATR. */
    slot->atr_length = 0;
    if (slot->has_traffic)
        give_reset(slot);
}

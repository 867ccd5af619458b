/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/tracker.h"

#include "analysis/rules/checks.h"
#include "card/access.h"
#include "card/channel.h"
#include "card/damage.h"
#include "card/key-choice.h"
#include "card/lifecycle.h"
#include "card/selection.h"
#include "card/start-up.h"
#include "card/store.h"
#include "card/target.h"
#include "card/wrapping.h"
#include "sessions/sessions.h"
#include "wire/atr.h"
#include "wire/exchange.h"
#include "wire/status.h"

struct SlTracker {
    SlEventHandler handler;
    void *user_data;
    const SlSource *source;
    SlArena *arena;
    SlCard *card;
    SlChecks *checks; /* may be nullptr */
    SlSessions *sessions;
    SlKeyChoice keys;
    SlCommandIndex commands;
    const SlCommand *command; /* of the exchange */
    SlExchange exchange;
    bool has_seen_extended; /* see SlExpectation */
};

SlTracker *sl_tracker_new(const SlCatalogue *catalogue, SlTrackMode mode, SlEventHandler handler,
                          void *user_data)
{
    SlTracker *tracker = g_new0(SlTracker, 1);

    tracker->handler = handler;
    tracker->user_data = user_data;
    tracker->arena = sl_arena_new();
    tracker->card = sl_card_new(catalogue, tracker->arena, mode == SL_TRACK_HISTORY);
    tracker->card->keeps_stale_values = mode == SL_TRACK_INVENTORY;
    if (mode == SL_TRACK_LATEST || mode == SL_TRACK_HISTORY)
        tracker->checks = sl_checks_new(tracker->card);
    tracker->sessions = sl_sessions_new(tracker->card, &tracker->commands);
    tracker->keys = sl_key_choice(sl_catalogue_keys(catalogue));
    sl_command_index_init(&tracker->commands);
    return tracker;
}

void sl_tracker_free(SlTracker *tracker)
{
    if (!tracker)
        return;
    sl_exchange_clear(&tracker->exchange);
    g_clear_pointer(&tracker->checks, sl_checks_free);
    sl_sessions_free(tracker->sessions);
    sl_card_free(tracker->card);
    sl_arena_free(tracker->arena);
    g_free(tracker);
}

void sl_tracker_set_source(SlTracker *tracker, const SlSource *source)
{
    tracker->source = source;
    if (source && source->index >= SL_CARDS_WITH_FULL_LIMIT)
        tracker->card->content_limit = SL_MAX_LATER_CONTENT_SIZE;
}

static void begin_event(SlCard *card, SlEvent *event)
{
    event->sequence = ++card->now;
    card->frame = event->frames[0];
    card->inferences.count = 0;
}

static void deliver(SlTracker *tracker, SlEvent *event)
{
    sl_sessions_track(tracker->sessions, event);
    if (tracker->keys.file)
        sl_key_choice_follow(&tracker->keys, tracker->card, event);
    if (tracker->checks)
        event->findings = sl_check_event(tracker->checks, event);
    tracker->handler(event, tracker->user_data);
    sl_arena_reset(tracker->arena);
}

static void describe_selection(const SlChannel *channel, SlEvent *event)
{
    event->application = channel->application;
    if (sl_channel_is_in_applet(channel) && !sl_event_is(event, SL_CMD_MANAGE_CHANNEL))
        event->file = channel->directory;
}

static void describe_exchange(const SlTracker *tracker, SlEvent *event)
{
    const SlExchange *exchange = &tracker->exchange;
    const SlApdu *apdu = &exchange->whole;
    uint8_t channel = sl_channel_of(apdu->header.cla);

    *event = (SlEvent){
        .type = SL_EVENT_COMMAND,
        .frame_count = (uint32_t)exchange->frame_count,
        .frames = exchange->frames,
        .time = exchange->time,
        .source = tracker->source,
        .sequence = tracker->card->now + 1,
        .request = apdu->request,
        .response = apdu->response,
        .is_ambiguous = apdu->is_ambiguous,
        .lsi = tracker->card->lsi,
        .misses_traffic = tracker->card->misses_traffic,
        .command = tracker->command,
        .keys = tracker->keys.rows,
        .header = apdu->header,
        .channel = channel,
        .sw = apdu->sw,
        .first_sw = exchange->first_sw,
        .ok = sl_status_is_ok(&apdu->header, apdu->sw),
        .offset = SL_NO_OFFSET,
    };
    describe_selection(&tracker->card->logical->channels[channel], event);
    if (sl_is_secured(apdu->header.cla))
        event->wrapping =
            sl_wrapping_of(event, tracker->card->logical->channels[channel].secure_channel);
}

static void track_command(SlCard *card, SlEvent *event)
{
    /* Secure messaging hides what was selected, read or written. */
    if (sl_event_is_hidden(event)) {
        if (event->ok && !event->file)
            sl_track_hidden_command(card, &event->header);
    } else if (event->command->track) {
        event->command->track(card, event);
    }
}

static void end_exchange(SlTracker *tracker, const SlTarget *file_target)
{
    SlCard *card = tracker->card;
    SlEvent event;

    describe_exchange(tracker, &event);
    begin_event(card, &event);
    card->corrected_length = tracker->exchange.corrected_length;
    card->answer_duration = tracker->exchange.duration;
    if (sl_event_is_partly_clear(&event))
        sl_keep_clear_parts(&event);
    if (!file_target || sl_track_file_target(card, &event, file_target))
        track_command(card, &event);
    sl_watch_for_start_up(card, &event);
    event.request = tracker->exchange.whole.request;
    event.response = tracker->exchange.whole.response;

    card->unfetched_frame = tracker->exchange.waits ? card->frame : 0;
    sl_exchange_end(&tracker->exchange);
    deliver(tracker, &event);
}

void sl_tracker_flush(SlTracker *tracker)
{
    if (tracker->exchange.frame_count > 0)
        end_exchange(tracker, nullptr);
}

bool sl_tracker_peek(SlTracker *tracker, SlEvent *event)
{
    if (tracker->exchange.frame_count == 0)
        return false;
    describe_exchange(tracker, event);
    if (sl_is_secured(event->header.cla))
        return true;
    if (sl_event_is(event, SL_CMD_SELECT))
        event->file = sl_file_to_select(tracker->card, event);
    else if (event->command->track == sl_track_access)
        event->file = sl_file_to_access(tracker->card, event);
    return true;
}

static void deliver_packet(SlTracker *tracker, const SlPacket *packet, SlEventType type,
                           const char *damage)
{
    SlEvent event = {
        .type = type,
        .frame_count = sl_packet_frame_count(packet),
        .frames = sl_packet_frames(packet),
        .time = packet->time,
        .source = tracker->source,
        .damage = damage,
        .misses_traffic = tracker->card->misses_traffic,
        .response = packet->payload,
        .offset = SL_NO_OFFSET,
    };

    begin_event(tracker->card, &event);
    tracker->card->unfetched_frame = 0;
    if (packet->kind == SL_PACKET_ATR || type == SL_EVENT_RESET)
        sl_card_reset_all(tracker->card);
    else if (packet->kind == SL_PACKET_APDU && type == SL_EVENT_DAMAGED)
        sl_track_damage(tracker->card, packet->payload);
    if (packet->is_gap)
        sl_track_gap(tracker->card);
    deliver(tracker, &event);
}

/* Zeros if the packet is too short to have one. */
static SlHeader header_of(const SlPacket *packet)
{
    size_t length = packet->command_length ? packet->command_length : SL_HEADER_SIZE;

    return sl_command_header((SlBytes){packet->payload.data, MIN(length, packet->payload.length)});
}

/* nullptr, or why the packet is no command. */
static const char *begin_exchange(SlTracker *tracker, const SlPacket *packet)
{
    SlHeader header = header_of(packet);
    SlChannel *channel = &tracker->card->logical->channels[sl_channel_of(header.cla)];
    if (packet->target)
        sl_enter_target(tracker->card, channel, packet->target);

    const SlCommand *command =
        sl_command_find(&tracker->commands, &header,
                        sl_channel_is_in_applet(channel) ? channel->directory : nullptr);
    SlExpectation expected = {.card = tracker->card,
                              .has_seen_extended = tracker->has_seen_extended};

    if (!sl_is_secured(header.cla)) {
        expected.direction = command->direction_for ? command->direction_for(header.p1, header.p2)
                                                    : command->direction;
        expected.can_return = command->can_return;
    }

    const char *damage = sl_exchange_begin(&tracker->exchange, packet, expected);
    const SlApdu *apdu = &tracker->exchange.whole;

    if (!damage) {
        tracker->command = command;
        tracker->has_seen_extended |= apdu->is_extended && !apdu->is_ambiguous;
    }
    return damage;
}

static void take_new(SlTracker *tracker, const SlPacket *packet)
{
    const char *damage = packet->damage;
    /* Some senders label everything an APDU, so only the bytes tell an ATR or a PPS. */
    bool as_apdu = packet->kind == SL_PACKET_APDU && !packet->command_length;
    bool is_pps = packet->kind == SL_PACKET_PPS || packet->kind == SL_PACKET_PPS_RESPONSE;

    if (packet->kind == SL_PACKET_DISCONTINUITY)
        sl_track_discontinuity(tracker->card);
    else if (!damage && (as_apdu ? sl_is_atr(packet->payload) : packet->kind == SL_PACKET_ATR))
        deliver_packet(tracker, packet, SL_EVENT_RESET, nullptr);
    else if (!damage && (as_apdu ? sl_is_pps(packet->payload) : is_pps))
        deliver_packet(tracker, packet, SL_EVENT_PPS, nullptr);
    else if (damage || (damage = begin_exchange(tracker, packet)) != nullptr)
        deliver_packet(tracker, packet, SL_EVENT_DAMAGED, damage);
}

void sl_tracker_feed(SlTracker *tracker, const SlPacket *packet)
{
    bool names_file = packet->target && packet->target->path.length > 0;

    if (names_file || !sl_exchange_extend(&tracker->exchange, packet)) {
        sl_tracker_flush(tracker);
        tracker->card->misses_traffic |= packet->misses_traffic;
        take_new(tracker, packet);
    }
    /* The modem has done any GET RESPONSE itself, so an access to a named file never waits. */
    if (tracker->exchange.frame_count > 0 && (names_file || !tracker->exchange.waits))
        end_exchange(tracker, names_file ? packet->target : nullptr);
}

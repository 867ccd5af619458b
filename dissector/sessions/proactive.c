/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/proactive.h"

#include "sessions/message.h"
#include "sessions/result.h"

constexpr uint16_t STATUS_BUSY = 0x9300;

void sl_proactive_session_interrupt(SlProactiveSession *session, SlProactiveFacts *facts)
{
    if (session->is_pending)
        facts->ended_command = session->command;
    facts->ended_announcement = session->announcement;
    session->announcement = (SlAnnouncement){};
    session->is_pending = false;
}

static void record_loss(SlFacts *facts, SlProactiveLoss loss, SlSequence since)
{
    if (!sl_facts_has_no_gap_since(facts, since))
        return;
    facts->proactive.loss = loss;
    facts->gap_sequence = facts->event->sequence;
}

/*
 * A text in OPEN CHANNEL requests the user's confirmation. The terminal may reset the card instead
 * of responding to a REFRESH (TS 102 223 6.4.7).
 */
static bool has_no_timeout(const SlEvent *event, SlCommandDetails details)
{
    return sl_proactive_kind(details.type)->waits_for_user || details.type == SL_REFRESH_COMMAND ||
           sl_is_platform_reset(details) ||
           (details.type == SL_OPEN_CHANNEL &&
            sl_toolkit_object(event, SL_TAG_ALPHA_IDENTIFIER).length > 0);
}

static void handle_fetch(SlProactiveSession *session, const SlEvent *event, SlFacts *facts)
{
    SlCommandDetails details = facts->message.details;
    const SlProactiveCommand *previous = &facts->proactive.ended_command;

    session->announcement = (SlAnnouncement){};
    if (!details.present) {
        /* A later response may be to this malformed command. */
        if (event->ok && event->response.length > 0)
            session->command.frame = 0;
        return;
    }
    sl_proactive_session_interrupt(session, &facts->proactive);
    /* A REFRESH that resets the card or the session needs no response. */
    if (previous->details.type != SL_REFRESH_COMMAND)
        record_loss(facts, SL_LOST_RESPONSE, previous->sequence);
    session->is_pending = true;
    session->command = (SlProactiveCommand){event->sequence, event->time, event->frames[0], details,
                                            .has_no_timeout = has_no_timeout(event, details)};
}

static void handle_response(SlProactiveSession *session, SlEvent *event, SlFacts *facts)
{
    SlCommandDetails details = facts->message.details, fetched = session->command.details;
    /* Number 0 refers to the last command, whose own was not understood (TS 102 223 6.8.1). */
    bool is_match =
        details.number == 0 || (details.number == fetched.number && details.type == fetched.type);

    if (details.present && is_match)
        event->related_frame = session->command.frame;
    facts->proactive.has_fetch = event->related_frame != 0;
    sl_proactive_session_interrupt(session, &facts->proactive);
    if (!event->ok)
        return;
    record_loss(facts, SL_LOST_FETCH, facts->proactive.ended_announcement.sequence);
    session->command = (SlProactiveCommand){};
}

static void track_announcement(SlAnnouncement *announcement, const SlEvent *event)
{
    if (event->sw == 0x9000) { /* the card has withdrawn the command */
        *announcement = (SlAnnouncement){};
    } else if (sl_announces_command(event) && !announcement->sequence) {
        *announcement = (SlAnnouncement){event->sequence, .time = event->time};
    } else if (sl_announces_command(event)) {
        announcement->repeat_count++;
        announcement->consecutive_poll_count =
            sl_is_poll(event) ? announcement->consecutive_poll_count + 1 : 0;
    }
}

void sl_track_proactive_session(SlProactiveSession *session, SlEvent *event, SlFacts *facts)
{
    facts->proactive.session = session;
    if (!event->command || sl_is_secured(event->header.cla))
        return;
    if (sl_event_is(event, SL_CMD_FETCH)) {
        session->has_unfetched_command = sl_announces_command(event);
        handle_fetch(session, event, facts);
        return;
    }

    session->has_unfetched_command |= sl_announces_command(event);
    if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE))
        handle_response(session, event, facts);
    else if (sl_ends_session(event) || sl_event_is(event, SL_CMD_TERMINAL_PROFILE))
        sl_proactive_session_interrupt(session, &facts->proactive);

    if (session->is_pending) {
        session->command.poll_count += sl_is_poll(event);
        session->command.is_card_busy |= event->sw == STATUS_BUSY;
        session->command.has_successor |= sl_announces_command(event);
    } else {
        track_announcement(&session->announcement, event);
    }
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/sessions.h"

#include "sessions/bip.h"
#include "sessions/euicc.h"
#include "sessions/facts.h"
#include "sessions/message.h"
#include "sessions/network.h"
#include "sessions/ota.h"
#include "sessions/pin.h"
#include "sessions/proactive.h"
#include "sessions/refresh.h"
#include "sessions/result.h"
#include "sessions/terminal.h"

/* Each logical interface has its own toolkit session and resets (TS 102 221 7.5). */
typedef struct {
    SlSequence reset_sequence; /* the card's, at the last event on this interface */
    SlTerminal terminal;
    SlProactiveSession proactive;
    SlBipSession bip;
} Interface;

struct SlSessions {
    SlCard *card;
    Interface *interfaces[SL_LSIS]; /* nullptr until the LSI is used */
    Interface *current;             /* that of the last event */
    uint32_t change_count;          /* the card's, at the last event */
    uint32_t connection_count;
    SlOtaSession *ota;
    SlPinSession pin;
    SlFacts facts;
    SlDecoded decoded;
};

static Interface *get_interface(SlSessions *sessions)
{
    Interface **interface = &sessions->interfaces[sessions->card->lsi];

    if (!*interface) {
        *interface = g_new0(Interface, 1);
        (*interface)->bip.connection_count = &sessions->connection_count;
    }
    return *interface;
}

SlSessions *sl_sessions_new(SlCard *card, const SlCommandIndex *commands)
{
    SlSessions *sessions = g_new0(SlSessions, 1);

    sessions->card = card;
    sessions->current = get_interface(sessions);
    sessions->ota = sl_ota_session_new(card, commands);
    return sessions;
}

void sl_sessions_free(SlSessions *sessions)
{
    for (size_t lsi = 0; lsi < SL_LSIS; lsi++) {
        if (sessions->interfaces[lsi])
            sl_bip_session_clear(&sessions->interfaces[lsi]->bip);
        g_free(sessions->interfaces[lsi]);
    }
    sl_ota_session_free(sessions->ota);
    g_free(sessions);
}

/* Returns true if the terminal may have read or changed a file that the trace cannot name. */
static bool indicates_gap(const SlEvent *event)
{
    if (!event->command)
        return event->type == SL_EVENT_DAMAGED;
    if (event->is_ambiguous)
        return true;
    /* A secured command has a file only in an applet, where it cannot touch the USIM's files. */
    if (sl_is_secured(event->header.cla))
        return !event->file;
    if (sl_event_is_read(event) || sl_event_is_update(event))
        return !sl_file_is_identified(event->file) || event->shows_lost_packet ||
               event->selection_is_doubtful;
    /* A terminal that resumes the card goes on with what it read before the reset. */
    return event->shows_lost_packet || (event->header.ins == SL_INS_SUSPEND_UICC && event->ok);
}

/* Returns the event's interface, after ending what a reset or a switch of interface interrupts. */
static Interface *enter_interface(SlSessions *sessions)
{
    Interface *interface = get_interface(sessions);
    bool was_reset = interface->reset_sequence != sessions->card->logical->reset_at;

    if (was_reset || interface != sessions->current)
        sl_proactive_session_interrupt(&sessions->current->proactive, &sessions->facts.proactive);
    if (was_reset)
        interface->proactive = (SlProactiveSession){};
    return interface;
}

/* It must follow REFRESH and OTA, since either may change the profile. */
static void track_reset(SlSessions *sessions, Interface *interface)
{
    const SlCard *card = sessions->card;
    SlFacts *facts = &sessions->facts;

    facts->is_reset = sessions->current->reset_sequence != card->logical->reset_at;
    facts->is_new_card = sessions->change_count != card->change_count;
    if (interface->reset_sequence != card->logical->reset_at) {
        interface->terminal = (SlTerminal){};
        sl_bip_session_clear(&interface->bip);
    }
    interface->reset_sequence = card->logical->reset_at;
    sessions->change_count = card->change_count;
    sessions->current = interface;
}

void sl_sessions_track(SlSessions *sessions, SlEvent *event)
{
    SlCard *card = sessions->card;
    SlFacts *facts = &sessions->facts;
    bool is_toolkit_command = event->command && event->command->scope == SL_TOOLKIT_SCOPE;
    bool follows_discontinuity =
        card->discontinuity_sequence == card->now && event->type != SL_EVENT_RESET;
    bool has_gap = indicates_gap(event) || follows_discontinuity;
    SlSequence gap_sequence = has_gap ? card->now : facts->gap_sequence;

    sessions->decoded.tree.fields = nullptr;
    *facts = (SlFacts){
        .event = event,
        .arena = card->arena,
        .decoded = &sessions->decoded,
        .misses_traffic = card->misses_traffic,
        .follows_discontinuity = follows_discontinuity,
        .gap_sequence = gap_sequence,
        .inferences = &card->inferences,
    };
    event->facts = facts;

    Interface *interface = enter_interface(sessions);
    facts->terminal = &interface->terminal;
    if (is_toolkit_command) {
        facts->message = sl_read_message(card->arena, event);
        facts->result = sl_classify_result(event);
        facts->refusal = sl_classify_refusal(event);
        facts->network = sl_get_network_facts(event);
        sl_track_terminal(&interface->terminal, event);
    }
    sl_track_proactive_session(&interface->proactive, event, facts);
    if (is_toolkit_command)
        facts->refresh = sl_track_refresh(card, event);
    if (is_toolkit_command || !event->command)
        facts->script_failure = sl_track_ota(sessions->ota, event);
    track_reset(sessions, interface);
    if (is_toolkit_command || !event->command)
        facts->bip = sl_track_bip(&interface->bip, event);
    sl_track_pins(&sessions->pin, event, card->logical->reset_at, &facts->pin);
    sl_track_euicc(card, event);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Proactive commands that are not fetched, or whose TERMINAL RESPONSE is missing or slow. */
#include "analysis/rules/capture.h"

/* Terminals finish their start-up before they fetch, so other commands alone prove nothing. */
#define REMINDERS_TO_FETCH 3
#define SECONDS_TO_FETCH 60

#define SLOW_SECONDS 10
#define SECONDS_TO_ANSWER 120
#define POLLS_TO_ANSWER 5 /* 30 s lie between two by default */

SL_RULE(
    proactive_command_not_fetched, SL_SEVERITY_WARNING, "TS 102 223 6.3",
    "The terminal does not fetch a proactive command",
    "The card's applets are stuck until it does: no menu, no REFRESH, no data channel. Check "
    "that the toolkit is switched on in the modem, and that its host handles toolkit commands.");
SL_RULE(
    proactive_command_not_answered, SL_SEVERITY_WARNING, "TS 102 223 6.3",
    "A proactive command gets no TERMINAL RESPONSE",
    "The card can send no other command while it waits. A modem often passes the command to its "
    "host, so check that the host answers.");
SL_RULE(
    terminal_response_slow, SL_SEVERITY_WARNING, "TS 102 223 6.3",
    "The answer to a proactive command is slow",
    "All applets wait meanwhile, and a server may give up. If the command needs the network, "
    "check the coverage; otherwise look at the modem's power saving and at its host. A sniffer notes the time at the end of an exchange, so there a card that is slow to take the answer looks the same.");

/* What became of the last command of one type. It outlasts a reset. */
typedef enum : uint8_t {
    NEVER_FETCHED,
    ANSWERED,
    UNANSWERED,
} LastOutcome;

typedef struct {
    /* The `sequence` of the last of each that was reported. */
    SlSequence reported_announcement;
    SlSequence reported_command;
    LastOutcome outcomes[UINT8_MAX + 1]; /* by type of command */
} History;

static void report_not_fetched(SlChecks *checks, const SlEvent *event, History *history,
                               const SlAnnouncement *announcement)
{
    if (history->reported_announcement != announcement->sequence &&
        sl_is_complete_since(checks, announcement->sequence))
        SL_REPORT(checks, event, proactive_command_not_fetched,
                  "The card keeps announcing a proactive command (91xx), but no FETCH comes.");
    history->reported_announcement = announcement->sequence;
}

/* One lost packet looks the same, so the terminal is blamed only if `is_corroborated`. */
static void report_not_answered(SlChecks *checks, const SlEvent *event, History *history,
                                const SlProactiveCommand *command, bool is_corroborated,
                                const char *when)
{
    const char *name = sl_proactive_name(command->details.type);
    LastOutcome *outcome = &history->outcomes[command->details.type];

    if (command->has_no_timeout || history->reported_command == command->sequence ||
        !sl_is_complete_since(checks, command->sequence))
        return;
    if ((is_corroborated && !command->has_successor) || *outcome == UNANSWERED)
        SL_REPORT(checks, event, proactive_command_not_answered, "%s gets no TERMINAL RESPONSE %s.",
                  name, when);
    else
        sl_report_missing_exchange(
            checks, event,
            sl_arena_printf(checks->card->arena, "TERMINAL RESPONSE for %s %s", name, when));
    history->reported_command = command->sequence;
    *outcome = UNANSWERED;
}

static void check_announcement(SlChecks *checks, const SlEvent *event, History *history,
                               const SlAnnouncement *announcement)
{
    if (announcement->consecutive_poll_count >= REMINDERS_TO_FETCH ||
        (announcement->repeat_count >= REMINDERS_TO_FETCH &&
         sl_is_later_by(event, announcement->time, SECONDS_TO_FETCH)))
        report_not_fetched(checks, event, history, announcement);
}

static void check_pending_command(SlChecks *checks, const SlEvent *event, History *history,
                                  const SlProactiveCommand *command)
{
    uint8_t type = command->details.type;
    /* Some terminals poll every few seconds, which says nothing while the network is at work. */
    bool polls_count = event->time == SL_NO_TIME || !sl_proactive_kind(type)->waits_for_network;
    bool is_overdue = sl_is_later_by(event, command->time, SECONDS_TO_ANSWER);

    if ((polls_count && command->poll_count >= POLLS_TO_ANSWER) || is_overdue)
        report_not_answered(checks, event, history, command,
                            command->is_card_busy ||
                                (is_overdue && history->outcomes[type] != ANSWERED),
                            "while other commands go on");
}

static void check_response_time(SlChecks *checks, const SlEvent *event,
                                const SlProactiveCommand *command)
{
    const char *name = sl_proactive_name(command->details.type);

    if (!command->has_no_timeout && sl_is_complete_since(checks, command->sequence) &&
        sl_is_later_by(event, command->time, SLOW_SECONDS))
        SL_REPORT_ON(checks, event, terminal_response_slow, name,
                     "%s waits over %d s for its TERMINAL RESPONSE.", name, SLOW_SECONDS);
}

static void check_command(void *checks, const SlEvent *event, void *state)
{
    History *history = state;
    const SlProactiveFacts *facts = &event->facts->proactive;

    if (facts->has_fetch)
        check_response_time(checks, event, &facts->ended_command);
    if (facts->loss == SL_LOST_FETCH)
        sl_report_lost_packet(checks, event, "FETCH", "the card accepts its TERMINAL RESPONSE");
    else if (facts->loss == SL_LOST_RESPONSE)
        sl_report_lost_packet(checks, event, "TERMINAL RESPONSE",
                              "the card goes on to its next command");

    if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE))
        history->outcomes[sl_answered_command(event).type] = ANSWERED;
    else if (sl_event_is(event, SL_CMD_FETCH))
        history->outcomes[facts->ended_command.details.type] = ANSWERED;
    else if (facts->session->is_pending)
        check_pending_command(checks, event, history, &facts->session->command);
    else if (sl_announces_command(event))
        check_announcement(checks, event, history, &facts->session->announcement);
}

static void check_reset(void *checks, const SlEvent *event, void *state)
{
    const SlProactiveFacts *facts = &event->facts->proactive;

    /* A command may stay pending while another logical interface is in use. */
    if (event->type != SL_EVENT_RESET)
        return;
    report_not_answered(checks, event, state, &facts->ended_command,
                        facts->ended_command.is_card_busy, "before the card is reset");
    if (facts->ended_announcement.repeat_count >= REMINDERS_TO_FETCH)
        report_not_fetched(checks, event, state, &facts->ended_announcement);
}

const SlObserver sl_proactive_session_rules = {
    .state_size = sizeof(History),
    .on = {[SL_ON_RESET] = check_reset, [SL_ON_COMMAND] = check_command},
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A terminal that goes on as before, although a profile switch or a REFRESH calls for a reset. */
#include "analysis/rules/family.h"
#include "base/ber.h"
#include "commands/applets/es10.h"
#include "commands/toolkit/refresh.h"

/* A terminal first closes its channels and writes its files back, and may poll in between. */
#define POLLS_TO_RESET 3

SL_RULE(reset_missing, SL_SEVERITY_ERROR, "SGP.22 3.2.1",
        "No reset follows a profile switch, or a REFRESH that asks for one",
        "The terminal keeps the old profile's identity, so the switch seems to have no effect or "
        "authentication fails. Restart the modem or the card after a switch, and check that the "
        "modem carries out REFRESH. Some tracers do not record a warm reset.");

typedef struct {
    SlSequence due_at; /* 0 if no reset is due */
    bool is_for_switch;
    unsigned polls;
} DueReset;

/* Each logical interface is reset separately (TS 102 223 6.4.7). */
typedef struct {
    DueReset by_lsi[SL_LSIS];
    bool uses_lsis; /* a command has gone to an LSI other than 0 */
} DueResets;

/* Unlike a memory reset or a package of orders, these always change the profile if they succeed. */
static bool is_switch(SlBytes response)
{
    uint32_t function = sl_take_tag(&response);

    /* EnableProfile and DisableProfile; rollback, and from ImmediateEnable to ReturnFromFallback.
     */
    return function == 0xbf31 || function == 0xbf32 || function == 0xbf58 ||
           (function >= 0xbf5a && function <= 0xbf5e);
}

static void follow_switch(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    DueResets *resets = state;

    /* With several interfaces, the switch may be for another one than that of the command. */
    if (resets->uses_lsis)
        return;
    /* Tracking takes a switch to be possible with less: here the eUICC has to have confirmed it. */
    if (event->ok && sl_es10_result(event->response) == 0 && is_switch(event->response))
        resets->by_lsi[0] = (DueReset){.due_at = checks->card->now, .is_for_switch = true};
}

static void follow_refresh(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    DueReset *due = &((DueResets *)state)->by_lsi[event->lsi];
    SlCommandDetails details = sl_fetched_command(event);

    if (details.type == SL_REFRESH_COMMAND && details.qualifier == SL_REFRESH_UICC_RESET &&
        !due->due_at)
        *due = (DueReset){.due_at = checks->card->now};
}

/* Returns true if the terminal reports a switch of profile that needs no reset (TS 102 223 6.4.7).
 */
static bool completes_profile_change(const SlEvent *event)
{
    SlCommandDetails details = sl_answered_command(event);

    return details.type == SL_REFRESH_COMMAND && details.qualifier == SL_REFRESH_PROFILE_CHANGE &&
           !sl_result_is_negative(event->facts->result);
}

static void wait_for_reset(SlChecks *checks, const SlEvent *event, DueReset *due)
{
    /* While the card has a command pending, that may be the REFRESH. */
    if (sl_announces_command(event) && !sl_event_is(event, SL_CMD_TERMINAL_PROFILE))
        return;
    /* The first shows a reset that the trace lacks. After the second, the card knows that none
     * comes. */
    if (sl_event_is(event, SL_CMD_TERMINAL_PROFILE) ||
        (!due->is_for_switch && sl_result_is_negative(event->facts->result))) {
        due->due_at = 0;
        return;
    }

    bool uses_subscription = sl_event_is(event, SL_CMD_AUTHENTICATE) ||
                             (sl_event_is_read(event) && sl_file_is(event->file, SL_EF_IMSI));
    due->polls += sl_is_poll(event);
    if (!uses_subscription && due->polls < POLLS_TO_RESET)
        return;
    if (sl_is_complete_since(checks, due->due_at))
        SL_REPORT(checks, event, reset_missing, "The terminal goes on with no reset after %s.",
                  due->is_for_switch ? "the eUICC has switched its profile"
                                     : "a REFRESH that asks for one");
    due->due_at = 0;
}

static void check_command(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    DueResets *resets = state;
    DueReset *due = &resets->by_lsi[event->lsi];

    resets->uses_lsis |= event->lsi != 0;
    if (due->due_at < checks->card->logical->reset_at || completes_profile_change(event) ||
        (due->is_for_switch && resets->uses_lsis))
        due->due_at = 0;
    if (due->due_at)
        wait_for_reset(checks, event, due);
}

const SlObserver sl_due_reset_rules = {
    .state_size = sizeof(DueResets),
    .on =
        {
            [SL_ON_COMMAND] = check_command,
            [SL_ON_FETCH] = follow_refresh,
            [SL_ON_STORE_DATA] = follow_switch,
        },
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A terminal that resets the card again and again, and never gets to use it. */
#include "analysis/rules/family.h"

/* A sound terminal may take three: one at 1.8 V, one at 3 V, and a warm reset. */
#define MAX_RESETS_IN_A_ROW 3

#define MAX_LIKE_START_UPS 2
#define SECONDS_OF_SHORT_SESSION 60

SL_RULE(reset_loop, SL_SEVERITY_ERROR, "TS 102 221 6.8", "Resets follow each other with no command",
        "The terminal does not accept the ATR, or cannot talk to the card after it. Check the "
        "voltage class and speed that the ATR offers, the PPS, and the contacts. A sniffer that "
        "cannot follow the new speed shows the same.");
SL_RULE(
    start_up_repeats, SL_SEVERITY_WARNING, "TS 102 221 14.5", "The start-up keeps repeating",
    "The terminal gives up on the card, restarts, or is told to by a REFRESH. Look at the last commands before each reset; if they are sound, check the power supply.");

/* From one reset to the next. */
typedef struct {
    SlSequence reset_at; /* 0 before the first reset */
    int64_t time;
    uint32_t command_count;
    uint32_t fingerprint; /* a hash of the commands' instructions and files */
    bool reads_subscription;
    bool authenticates;
    bool is_shut_down;
} Session;

typedef struct {
    Session current;
    Session previous;         /* the last before it that had commands */
    unsigned resets_in_a_row; /* with no command between them */
    unsigned like_start_ups;  /* short sessions in a row that did the same */
    bool has_started;         /* some session has got as far as the service table */
} Sessions;

static void follow_command(void *, const SlEvent *event, void *state)
{
    Session *session = &((Sessions *)state)->current;

    session->command_count++;
    session->fingerprint = (session->fingerprint * 31 + event->header.ins) * 31 +
                           (event->file ? event->file->index : 0);
    if (sl_event_is(event, SL_CMD_AUTHENTICATE) && event->ok)
        session->authenticates = true;
    else if (sl_ends_session(event))
        session->is_shut_down = true;
    else if (sl_event_is_read(event) &&
             (sl_file_is(event->file, SL_EF_UST) || sl_file_is(event->file, SL_EF_SST)))
        session->reads_subscription = true;
}

/*
 * Phones that save power switch the card off and on every few seconds, and that is no fault. But
 * they have been through a whole start-up before, and do not read the service table again.
 */
static bool starts_alike(const Sessions *sessions)
{
    const Session *one = &sessions->current, *other = &sessions->previous;

    if (sessions->has_started)
        return one->reads_subscription && other->reads_subscription;
    return one->command_count == other->command_count && one->fingerprint == other->fingerprint;
}

/* Without times, an orderly shutdown is the only sign that a session may have lasted. */
static bool has_lasted(const Session *session, const SlEvent *reset)
{
    if (sl_time_between(session->time, reset->time) == SL_NO_TIME)
        return session->is_shut_down;
    return sl_is_later_by(reset, session->time, SECONDS_OF_SHORT_SESSION);
}

static void check_start_up(SlChecks *checks, const SlEvent *event, Sessions *sessions)
{
    const Session *ended = &sessions->current;

    sessions->has_started |= ended->reads_subscription || ended->authenticates;
    if (ended->authenticates || !sl_is_complete_since(checks, ended->reset_at) ||
        has_lasted(ended, event))
        sessions->like_start_ups = 0;
    else if (starts_alike(sessions))
        sessions->like_start_ups++;
    else
        sessions->like_start_ups = 1;

    if (sessions->like_start_ups > MAX_LIKE_START_UPS)
        SL_REPORT(checks, event, start_up_repeats,
                  "The same start-up repeats after each reset, with no authentication.");
    sessions->previous = *ended;
}

static void check_reset(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    Sessions *sessions = state;
    const Session *ended = &sessions->current;

    if (event->type != SL_EVENT_RESET)
        return;
    if (ended->command_count > 0)
        check_start_up(checks, event, sessions);

    /* A damaged packet between two resets may have been a command. */
    bool was_empty = ended->command_count == 0 && sl_is_complete_since(checks, ended->reset_at);
    sessions->resets_in_a_row = was_empty ? sessions->resets_in_a_row + 1 : 1;
    if (sessions->resets_in_a_row > MAX_RESETS_IN_A_ROW)
        SL_REPORT(checks, event, reset_loop,
                  "The card is reset more than %d times in a row, with no command in between.",
                  MAX_RESETS_IN_A_ROW);
    sessions->current = (Session){.reset_at = checks->card->now, .time = event->time};
}

const SlObserver sl_reset_loop_rules = {
    .state_size = sizeof(Sessions),
    .on = {[SL_ON_RESET] = check_reset, [SL_ON_COMMAND] = follow_command},
};

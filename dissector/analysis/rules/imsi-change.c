/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A card that changes its IMSI must make the terminal start afresh (TS 31.111 6.4.7.1). */
#include "analysis/rules/family.h"
#include "commands/toolkit/refresh.h"

#define IMSI_SIZE 9

SL_RULE(
    imsi_changed_without_refresh, SL_SEVERITY_ERROR, "TS 31.111 6.4.7.1",
    "The IMSI changes with no REFRESH or reset",
    "The terminal may stay registered with the old IMSI, and then fails the next authentication. An applet that switches the IMSI must send a REFRESH that resets the card or the session. Some tracers do not record a warm reset.");
SL_RULE(
    imsi_changed_with_wrong_refresh, SL_SEVERITY_WARNING, "TS 31.111 6.4.7.1",
    "The IMSI changes with a REFRESH that resets nothing",
    "Some terminals read the new IMSI but keep the old registration. The applet should use the mode UICC reset, application reset or session reset.");

/* A copy of EF.IMSI. The card's store cannot serve here, since it drops what a REFRESH names. */
typedef struct {
    const SlFile *file; /* nullptr if there is none to compare with */
    SlSequence read_at;
    uint8_t bytes[IMSI_SIZE];
} LastImsi;

typedef struct {
    LastImsi of_sim;
    LastImsi of_usim;
    SlSequence refresh_sequence; /* the last REFRESH that covers EF.IMSI */
    uint8_t refresh_mode;
} LastImsis;

/* After this, any IMSI is right. */
static void forget_imsis(void *, const SlEvent *, void *state)
{
    *(LastImsis *)state = (LastImsis){0};
}

static void follow_status(void *checks, const SlEvent *event, void *state)
{
    if (sl_ends_session(event))
        forget_imsis(checks, event, state);
}

/* After these modes the terminal reads files again, but stays registered with the old IMSI. */
static bool resets_nothing(uint8_t mode)
{
    return mode == SL_REFRESH_INIT_AND_FULL_CHANGE || mode == SL_REFRESH_FILE_CHANGE ||
           mode == SL_REFRESH_INIT_AND_FILE_CHANGE || mode == SL_REFRESH_INIT;
}

static void follow_refresh(void *checks, const SlEvent *event, void *state)
{
    LastImsis *imsis = state;

    if (!event->facts->refresh.may_change_imsi)
        return;
    imsis->refresh_sequence = event->sequence;
    imsis->refresh_mode = sl_fetched_command(event).qualifier;
    if (!resets_nothing(imsis->refresh_mode))
        forget_imsis(checks, event, state);
}

static void check_imsi(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    LastImsis *imsis = state;
    LastImsi *last = event->file->application ? &imsis->of_usim : &imsis->of_sim;

    if (!sl_file_is(event->file, SL_EF_IMSI))
        return;
    /* The SIM's file and the USIM's are often one, so an update of either may change both. */
    if (sl_event_is_update(event)) {
        forget_imsis(checks, event, state);
        return;
    }
    if (event->offset != 0 || event->response.length < IMSI_SIZE)
        return;

    if (last->file == event->file && sl_is_complete_since(checks, last->read_at) &&
        memcmp(last->bytes, event->response.data, IMSI_SIZE) != 0) {
        if (imsis->refresh_sequence > last->read_at)
            SL_REPORT(checks, event, imsi_changed_with_wrong_refresh,
                      "The IMSI changes after a REFRESH that resets nothing (%s).",
                      sl_value_name(sl_refresh_modes, imsis->refresh_mode));
        /* An unfetched command may be a REFRESH, whose FETCH is still to come or was lost. */
        else if (!event->facts->proactive.session->has_unfetched_command)
            SL_REPORT(checks, event, imsi_changed_without_refresh,
                      "The IMSI changes, with no reset and no REFRESH for it.");
    }
    last->file = event->file;
    last->read_at = checks->card->now;
    memcpy(last->bytes, event->response.data, IMSI_SIZE);
}

const SlObserver sl_imsi_change_rules = {
    .state_size = sizeof(LastImsis),
    .on =
        {
            [SL_ON_NEW_SESSION] = forget_imsis,
            [SL_ON_STATUS] = follow_status,
            [SL_ON_FETCH] = follow_refresh,
            [SL_ON_CONTENT] = check_imsi,
        },
};

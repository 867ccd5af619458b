/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a terminal must have read before it tells a USIM that it is ready (TS 31.102 5.1.1.2). */
#include "analysis/rules/capture.h"
#include "analysis/rules/service-table.h"

#define SERVICE_ENABLED_SERVICES 34

SL_RULE(
    initialisation_incomplete, SL_SEVERITY_WARNING, "TS 31.102 5.1.1.2",
    "The terminal announces that it is ready without a step of USIM initialisation",
    "The terminal works with defaults, or with what it kept from an earlier start, so a change to those files has no effect. If it selects networks oddly, ask its maker whether it caches them.");

typedef struct {
    const char *name;
    SlRole files[4];  /* any one will do; in the USIM or its DF.5GS */
    unsigned service; /* required only if this one is available, */
    unsigned unless;  /* or only if this one is not */
} Step;

/* The steps that is_waking_up() asks for, by their place in the table. */
enum {
    STEP_UST = 1,
    STEP_IMSI = 3,
    STEP_SUPI = 4,
    STEP_LOCATION = 7,
};

/*
 * The clause's other steps depend on what the terminal supports, which a trace does not show. A
 * modem without calls or a display, for example, has no use for EF.ECC and EF.LI.
 */
static const Step steps[] = {

    {"EF.AD", .files = {SL_EF_AD}},
    [STEP_UST] = {"EF.UST", .files = {SL_EF_UST}},
    {"EF.EST", {SL_EF_EST}, .service = SERVICE_ENABLED_SERVICES},
    [STEP_IMSI] = {"EF.IMSI", {SL_EF_IMSI}, .unless = SL_SERVICE_NO_IMSI},
    [STEP_SUPI] = {"EF.SUPI_NAI", {SL_EF_SUPI_NAI}, .service = SL_SERVICE_NO_IMSI},
    {"EF.ACC", .files = {SL_EF_ACC, SL_EF_UAC_AIC}},
    {"EF.HPPLMN", .files = {SL_EF_HPPLMN}},
    [STEP_LOCATION] = {"location information",
                       .files = {SL_EF_LOCI, SL_EF_PSLOCI, SL_EF_EPSLOCI, SL_EF_5GS3GPPLOCI}},
    {"keys or a security context",
     .files = {SL_EF_KEYS, SL_EF_KEYSPS, SL_EF_EPSNSC, SL_EF_5GS3GPPNSC}},
    {"EF.FPLMN", .files = {SL_EF_FPLMN}},
};

typedef struct {
    unsigned missing_steps; /* a bit for each step that the last judged start-up lacked */
} Initialisation;

static bool tried_to_read(SlChecks *checks, const SlFile *directory, SlRole role)
{
    const SlFile *file = sl_child_with_role(checks, directory, role);

    return file && sl_file_history(checks, file)->read_attempt_at > checks->card->logical->reset_at;
}

static bool is_done(SlChecks *checks, const SlFile *usim, const Step *step)
{
    for (size_t i = 0; i < G_N_ELEMENTS(step->files) && step->files[i]; i++)
        if (tried_to_read(checks, usim, step->files[i]) ||
            tried_to_read(checks, sl_child_with_role(checks, usim, SL_DF_5GS), step->files[i]))
            return true;
    return false;
}

static bool is_required(SlChecks *checks, const SlFile *usim, const Step *step)
{
    if (step->service)
        return sl_service_state(checks, usim, step->service) == SL_SERVICE_ON;
    if (!step->unless)
        return true;

    /* Without the service table, either identity will do: EF.IMSI or EF.SUPI_NAI. */
    SlServiceState service = sl_service_state(checks, usim, step->unless);
    if (service == SL_SERVICE_UNKNOWN)
        return !is_done(checks, usim, &steps[STEP_SUPI]);
    return service == SL_SERVICE_OFF;
}

/*
 * Clauses 5.1.10 and 5.1.12: after power saving, a terminal only makes sure that the card is the
 * same, by its ICCID, identity and location. That is allowed only with the PIN disabled.
 */
static bool is_waking_up(SlChecks *checks, const SlFile *usim, bool was_initialised)
{
    return checks->facts->pin.entered_sequence < checks->card->logical->reset_at &&
           tried_to_read(checks, checks->card->logical->mf, SL_EF_ICCID) &&
           (is_done(checks, usim, &steps[STEP_IMSI]) || is_done(checks, usim, &steps[STEP_SUPI])) &&
           is_done(checks, usim, &steps[STEP_LOCATION]) &&
           (was_initialised || !is_done(checks, usim, &steps[STEP_UST]));
}

static void check_initialisation(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    Initialisation *previous = state;
    const SlFile *usim = event->application;
    SlSequence reset_at = checks->card->logical->reset_at;

    if (sl_event_is_gsm(event) || !event->ok || event->header.p1 != SL_STATUS_INITIALISED ||
        !sl_file_is(usim, SL_ADF_USIM))
        return;

    SlSequence initialised_at = sl_file_history(checks, usim)->initialised_at;
    sl_file_history(checks, usim)->initialised_at = checks->card->now;

    /* Only the first such STATUS after an ATR counts, and only if the trace has all in between. */
    if (checks->atr_at != reset_at || !sl_is_complete_since(checks, reset_at) ||
        initialised_at > reset_at || is_waking_up(checks, usim, initialised_at != 0))
        return;

    const char *missing = nullptr;
    unsigned missing_steps = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        if (!is_done(checks, usim, &steps[i]) && is_required(checks, usim, &steps[i])) {
            missing = missing
                          ? sl_arena_printf(checks->card->arena, "%s, %s", missing, steps[i].name)
                          : steps[i].name;
            missing_steps |= 1U << i;
        }
    }

    /* One lost packet explains one missing step, but not the same one twice in a row. */
    bool is_single_step = (missing_steps & (missing_steps - 1)) == 0;
    if (missing && is_single_step && !(missing_steps & previous->missing_steps))
        sl_report_missing_exchange(
            checks, event,
            sl_arena_printf(checks->card->arena,
                            "read of %s before the terminal calls the USIM initialised", missing));
    else if (missing)
        SL_REPORT(checks, event, initialisation_incomplete,
                  "The terminal calls the USIM initialised, but has not read %s.", missing);
    previous->missing_steps = missing_steps;
}

const SlObserver sl_initialisation_rules = {
    .state_size = sizeof(Initialisation),
    .on = {[SL_ON_STATUS] = check_initialisation},
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Files that the terminal uses although the card does not offer their service. */
#include "analysis/rules/service-table.h"

/* Between two resets or REFRESHes. A tool that dumps the card would otherwise give hundreds. */
#define MAX_REPORTS 5

SL_RULE(
    service_not_available, SL_SEVERITY_INFO, "TS 31.102 4.2.8",
    "The terminal uses a file whose service is not available",
    "This does no harm, and a tool that reads the whole card does it for every file. If the feature is meant to work, switch its service on: other terminals will pass the file over.");

typedef struct {
    unsigned count;
} Reports;

/* A service that the file needs and that is off, or 0. Any one of `services` would do. */
static unsigned service_lacking(SlChecks *checks, const SlFile *owner, const SlFileSpec *spec)
{
    if (spec->and_service && sl_service_state(checks, owner, spec->and_service) == SL_SERVICE_OFF)
        return spec->and_service;
    for (size_t i = 0; i < G_N_ELEMENTS(spec->services) && spec->services[i]; i++)
        if (sl_service_state(checks, owner, spec->services[i]) != SL_SERVICE_OFF)
            return 0;
    return spec->services[0];
}

static void check_use(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    Reports *reports = state;
    const SlFile *file = event->file;
    const SlFileSpec *spec = file->entry->spec;

    /* In a host's log, the reader of the table and the user of the file may be two programs. */
    if (!spec->services[0] || checks->card->misses_traffic || !sl_requirements_apply(event, file) ||
        sl_file_history(checks, file)->first_content_at != checks->card->now)
        return;

    const SlFile *owner = sl_service_owner(checks, event, file);
    unsigned service = service_lacking(checks, owner, spec);
    if (!service || reports->count > MAX_REPORTS)
        return;
    if (reports->count++ == MAX_REPORTS)
        SL_REPORT(
            checks, event, service_not_available,
            "The terminal uses more than %d files without their service; the rest are not reported.",
            MAX_REPORTS);
    else
        SL_REPORT(checks, event, service_not_available,
                  "The terminal uses %s, but %s does not offer service %u.",
                  sl_file_short_path(file), sl_service_table(checks, owner)->name, service);
}

static void forget_reports(void *, const SlEvent *, void *state)
{
    ((Reports *)state)->count = 0;
}

const SlObserver sl_service_use_rules = {
    .state_size = sizeof(Reports),
    .on = {[SL_ON_STALE_FILES] = forget_reports, [SL_ON_CONTENT] = check_use},
};

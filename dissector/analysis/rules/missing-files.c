/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a card must have: its mandatory files, the files of its services, and service 33. */
#include "analysis/rules/service-table.h"

#define SERVICE_ALWAYS_SET 33

SL_RULE(mandatory_file_missing, SL_SEVERITY_ERROR, "TS 31.102 4", "A mandatory file is missing",
        "Many terminals reject such a card as invalid. Add the file to the card's profile.");
SL_RULE(
    service_file_missing, SL_SEVERITY_ERROR, "TS 31.102 4.2.8",
    "A service is available, but its file is missing",
    "Some terminals do without the service, and others reject the card. Add the file, or switch the service off in the table.");
SL_RULE(
    service_33_not_set, SL_SEVERITY_WARNING, "TS 31.102 4.2.8", "Service 33 is not set",
    "Some terminals then leave out the packet-switched domain, and get no data service. Set the bit in EF.UST.");

typedef struct {
    /* Files that SELECT did not find, for a service table that is read later. May be nullptr. */
    GPtrArray *files;
} MissingFiles;

static bool is_mandatory(SlChecks *checks, const SlFile *file)
{
    /* SELECT by path also fails if a directory on the way is missing, and that may be optional. */
    if (!file->parent || !file->parent->state->exists)
        return false;
    if (file->entry->spec->mandatory)
        return true;
    return sl_file_is(file, SL_EF_IMSI) &&
           sl_service_state(checks, file->parent, SL_SERVICE_NO_IMSI) == SL_SERVICE_OFF;
}

static void report_if_required(SlChecks *checks, const SlEvent *event, const SlFile *file)
{
    const SlFile *owner = sl_service_owner(checks, event, file);
    unsigned service = sl_service_requiring(checks, owner, file);

    /* Without an enabled profile, the MF need contain no file (SGP.22 3.4.3). */
    if (event->may_lack_profile && file->parent == checks->card->logical->mf)
        return;
    /* The two rules share one mark, so that a file is reported under only one of them. */
    if (file->state->exists || !(service || is_mandatory(checks, file)) ||
        !sl_is_first_report(checks, &rule_mandatory_file_missing, file))
        return;
    if (service)
        SL_REPORT(checks, event, service_file_missing, "%s offers service %u, but %s is missing.",
                  sl_service_table(checks, owner)->name, service, sl_file_short_path(file));
    else
        SL_REPORT(checks, event, mandatory_file_missing, "%s is mandatory (%s), but missing.",
                  sl_file_short_path(file), file->entry->spec->clause);
}

static void check_not_found(SlChecks *checks, const SlEvent *event, void *state)
{
    MissingFiles *missing = state;
    const SlFile *file = event->file;

    if (!event->file_is_absent || !sl_is_catalogued(file))
        return;

    const SlFileSpec *spec = file->entry->spec;
    bool may_be_required = spec->mandatory || spec->services[0] || sl_file_is(file, SL_EF_IMSI);
    if (!may_be_required || !sl_requirements_apply(event, file))
        return;

    SlFileHistory *history = sl_file_history(checks, file);
    if (!missing->files)
        missing->files = g_ptr_array_new();
    if (!sl_is_current(checks, history->not_found_at))
        g_ptr_array_add(missing->files, (gpointer)file);
    history->not_found_at = checks->card->now;
    report_if_required(checks, event, file);
}

/* Reports the MF's missing files once a USIM or DF.GSM shows that an eUICC has a profile. */
static void check_profile_files(SlChecks *checks, const SlEvent *event, const GPtrArray *missing)
{
    for (guint i = 0; missing && i < missing->len; i++) {
        const SlFile *file = g_ptr_array_index(missing, i);

        if (file->parent == checks->card->logical->mf &&
            sl_is_complete_since(checks, sl_file_history(checks, file)->not_found_at))
            report_if_required(checks, event, file);
    }
}

static void check_select(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;

    if (checks->card->is_euicc && checks->card->logical->profile_use_sequence == checks->card->now)
        check_profile_files(checks, event, ((MissingFiles *)state)->files);
    check_not_found(checks, event, state);
}

static void check_service_table(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;
    const GPtrArray *missing = ((MissingFiles *)state)->files;
    const SlFile *table = event->file;

    if (!sl_is_service_table(table))
        return;
    if (sl_file_is(table, SL_EF_UST) &&
        sl_service_state(checks, table->parent, SERVICE_ALWAYS_SET) == SL_SERVICE_OFF &&
        sl_is_first_report(checks, &rule_service_33_not_set, table))
        SL_REPORT(checks, event, service_33_not_set,
                  "Service 33 is off in %s, but must always be on.", table->name);

    /* The terminal may have asked for a file before it read the table. */
    for (guint i = 0; missing && i < missing->len; i++) {
        const SlFile *file = g_ptr_array_index(missing, i);

        if (sl_file_history(checks, file)->not_found_at > checks->facts->gap_sequence &&
            sl_service_owner(checks, event, file) == table->parent)
            report_if_required(checks, event, file);
    }
}

static void clear_missing_files(void *state)
{
    g_clear_pointer(&((MissingFiles *)state)->files, g_ptr_array_unref);
}

static void forget_missing_files(void *, const SlEvent *, void *state)
{
    clear_missing_files(state);
}

const SlObserver sl_missing_file_rules = {
    .state_size = sizeof(MissingFiles),
    .clear_state = clear_missing_files,
    .on =
        {
            [SL_ON_STALE_FILES] = forget_missing_files,
            [SL_ON_SELECT] = check_select,
            [SL_ON_CONTENT] = check_service_table,
        },
};

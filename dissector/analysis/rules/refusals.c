/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Commands that the card refuses, where a terminal cannot do without them. */
#include "analysis/rules/service-table.h"
#include "card/resolve.h"

#define AID_KIND_SIZE 7 /* the provider and the application code, TS 101 220 4.1 */
#define OCCURRENCE_MASK 0x03

SL_RULE(file_refused, SL_SEVERITY_ERROR, "TS 102 221 10.2.1",
        "The card refuses a file that the terminal needs",
        "A terminal that cannot use such a file often reports a SIM failure, or does not register. "
        "For a security status, check that the PIN was verified, and the file's access rule. "
        "Activate a file that is deactivated. A memory problem means a worn or broken card.");
SL_RULE(
    aid_not_listed, SL_SEVERITY_WARNING, "TS 102 221 8.5.1",
    "The terminal selects a USIM or ISIM by an AID that EF.DIR does not list",
    "If the card does not find it, the terminal has a fixed AID, or that of an earlier card. If "
    "the card does, EF.DIR is incomplete, and other terminals will miss the application.");
SL_RULE(get_response_failed, SL_SEVERITY_ERROR, "TS 102 221 12.1.1", "A GET RESPONSE fails",
        "The card ran the command, but its answer never reached the terminal. Check the class, "
        "channel and length of the GET RESPONSE, and that no other command came before it.");

static bool is_deactivated(uint16_t sw)
{
    return sw == 0x6283 || sw == 0x6285 || sw == 0x6984 || sw == 0x9810;
}

/* These are about the card itself, whatever was asked. 6281 is "data may be corrupted". */
static bool is_breakdown(uint16_t sw)
{
    return sw >> 8 == 0x64 || sw >> 8 == 0x65 || sw >> 8 == 0x6f || sw == 0x9240 || sw == 0x6281;
}

/* Returns true if the specification allows the access `event` on its file (TS 102 221 8.2.2). */
static bool matches_structure(const SlEvent *event)
{
    constexpr uint8_t MODE_MASK = 0x07;
    constexpr uint8_t MODE_PREVIOUS = 0x03;
    SlStructure structure = event->file->entry->spec->structure;

    if (structure == SL_STRUCTURE_UNKNOWN)
        return true;
    switch (event->command->id) {
    case SL_CMD_READ_BINARY:
    case SL_CMD_UPDATE_BINARY:
        return structure == SL_TRANSPARENT;
    case SL_CMD_READ_RECORD:
        return sl_has_records(structure);
    case SL_CMD_UPDATE_RECORD:
        return structure == SL_LINEAR_FIXED ||
               (structure == SL_CYCLIC && (event->header.p2 & MODE_MASK) == MODE_PREVIOUS);
    case SL_CMD_INCREASE:
        return structure == SL_CYCLIC;
    default:
        return structure == SL_BER_TLV;
    }
}

/*
 * Returns true if the command itself explains the error status. Terminals and hosts probe a file's
 * structure and end, the card's class and its forms of SELECT.
 */
static bool is_command_error(const SlEvent *event)
{
    uint16_t sw = event->first_sw;

    if (sl_status_is_parameter_error(sw))
        return true;
    /* 6986 and 9400: no EF is selected. */
    return sl_event_is_access(event) && (sw == 0x6986 || sw == 0x9400 || !matches_structure(event));
}

/* The files that a terminal both reads and writes as it registers, with no more than PIN1. */
static bool is_kept_by_terminal(const SlFile *file)
{
    switch (sl_file_role(file)) {
    case SL_EF_LOCI:
    case SL_EF_PSLOCI:
    case SL_EF_EPSLOCI:
    case SL_EF_5GS3GPPLOCI:
    case SL_EF_KEYS:
    case SL_EF_KEYSPS:
    case SL_EF_EPSNSC:
    case SL_EF_5GS3GPPNSC:
    case SL_EF_FPLMN:
        return true;
    default:
        return false;
    }
}

static bool is_needed(SlChecks *checks, const SlEvent *event)
{
    const SlFile *file = event->file;

    /* On another channel, a USIM that is already selected may rightly refuse. */
    if (sl_file_is_application(file))
        return sl_file_is(file, SL_ADF_USIM) && event->channel == 0;
    /* A phonebook is deactivated while fixed dialling is on. */
    if (file->link_type || !sl_requirements_apply(event, file))
        return false;

    bool is_mandatory = file->entry->spec->mandatory || sl_file_is(file, SL_EF_IMSI);
    /* The card is right to deny an update of EF.IMSI, and many files of services need PIN2. */
    if (sl_status_is_denied(event->first_sw) && !is_kept_by_terminal(file) &&
        (sl_event_is_update(event) || !is_mandatory))
        return false;
    return is_mandatory ||
           sl_service_requiring(checks, sl_service_owner(checks, event, file), file) != 0;
}

static void check_status(SlChecks *checks, const SlEvent *event)
{
    uint16_t sw = event->first_sw;

    if (!(sl_is_refused(event) || is_deactivated(sw) || is_breakdown(sw)) ||
        sl_event_is(event, SL_CMD_SEARCH_RECORD) || !sl_is_catalogued(event->file) ||
        is_command_error(event))
        return;
    if (sl_status_is_not_found(sw)) /* see missing-files.c */
        return;
    if (event->may_lack_profile && event->file->parent == checks->card->logical->mf)
        return;
    if (sl_status_is_denied(sw) && event->facts->pin.is_due) /* see pin_not_verified */
        return;
    if (is_breakdown(sw) ? sl_file_structure(event->file) != SL_APPLET : is_needed(checks, event))
        SL_REPORT(checks, event, file_refused, "%s of %s fails with %s.", event->command->name,
                  sl_file_short_path(event->file), sl_status_phrase(checks, event, sw));
}

static void check_file(void *checks, const SlEvent *event, void *)
{
    if (event->first_sw != 0x9000)
        check_status(checks, event);
}

/* Whether the trace has shown every record of EF.DIR. */
static bool is_directory_complete(SlChecks *checks, const SlFile *directory)
{
    unsigned count = directory->state->info.record_count;

    for (unsigned record = 1; record <= count; record++)
        if (!sl_file_value(directory, record, checks->card->now))
            return false;
    return count > 0;
}

static bool lists_aid_beginning(const SlCard *card, SlBytes beginning)
{
    for (guint i = 0; i < card->logical->applications->len; i++) {
        const SlFile *application = g_ptr_array_index(card->logical->applications, i);

        if (application->state->in_dir && sl_bytes_start_with(sl_file_aid(application), beginning))
            return true;
    }
    return false;
}

/* Phones also try the AIDs of an ISIM and of many applets, just to see whether they are there. */
static void check_aid(SlChecks *checks, const SlEvent *event)
{
    const SlFile *directory = sl_child_with_role(checks, checks->card->logical->mf, SL_EF_DIR);

    if (event->may_lack_profile || event->request.length < AID_KIND_SIZE ||
        !sl_has_current_content(checks, directory) ||
        lists_aid_beginning(checks->card, event->request))
        return;

    const SlEntry *kind = sl_catalogue_application(checks->card->catalogue, event->request);
    SlRole role = kind ? kind->spec->role : SL_NO_ROLE;

    if (role != SL_ADF_USIM && role != SL_ADF_ISIM)
        return;

    bool lists_another =
        lists_aid_beginning(checks->card, (SlBytes){event->request.data, AID_KIND_SIZE});
    bool is_complete = is_directory_complete(checks, directory);

    if (sl_status_is_not_found(event->first_sw) &&
        (lists_another || (is_complete && role == SL_ADF_USIM)))
        SL_REPORT(checks, event, aid_not_listed,
                  "The terminal asks for %s by an AID that the card lacks; %s lists %s.",
                  kind->spec->name, directory->name, lists_another ? "another" : "none");
    else if (event->ok && is_complete && !lists_another)
        SL_REPORT(checks, event, aid_not_listed, "The card has %s, but %s does not list it.",
                  kind->spec->name, directory->name);
}

static void check_select(void *checks, const SlEvent *event, void *state)
{
    check_file(checks, event, state);
    if (event->header.p1 == SL_BY_NAME &&
        (event->header.p2 & OCCURRENCE_MASK) == SL_FIRST_OCCURRENCE)
        check_aid(checks, event);
}

static bool offers_response(uint16_t sw)
{
    return sw >> 8 == 0x61 || sw >> 8 == 0x9f || sw >> 8 == 0x9e;
}

static void forget_offer(void *, const SlEvent *, void *state)
{
    *(const SlCommand **)state = nullptr;
}

static void check_offered_response(SlChecks *checks, const SlEvent *event,
                                   const SlCommand *offering)
{
    if (offering && sl_is_refused(event))
        SL_REPORT(checks, event, get_response_failed, "The GET RESPONSE after %s fails with %s.",
                  offering->name, sl_status_phrase(checks, event, event->sw));
}

static void check_get_response(void *checks, const SlEvent *event, void *state)
{
    const SlCommand **offering = state; /* the command before, if its response is still to come */
    const SlCommand *before = *offering;
    bool is_get_response = sl_event_is(event, SL_CMD_GET_RESPONSE);

    if (!is_get_response || event->sw >> 8 != 0x6c) /* or it is asked for again */
        *offering = offers_response(event->sw) ? event->command : nullptr;
    if (is_get_response)
        check_offered_response(checks, event, before);
}

const SlObserver sl_refusal_rules = {
    .state_size = sizeof(const SlCommand *),
    .on =
        {
            [SL_ON_RESET] = forget_offer,
            [SL_ON_COMMAND] = check_get_response,
            [SL_ON_SELECT] = check_select,
            [SL_ON_ACCESS] = check_file,
        },
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Errors that an eUICC gives to the functions of ES10. */
#include "analysis/rules/family.h"
#include "commands/applets/es10.h"

SL_RULE(euicc_operation_failed, SL_SEVERITY_ERROR, "SGP.22 5.7", "An eUICC refuses an operation",
        "The profile was not downloaded, switched or deleted. The cause is the eUICC's own: for a "
        "certificate or signature look at the server, for a state or policy at the list of "
        "profiles, and for \"toolkit busy\" at a proactive command that is still open.");

/* The other functions only ask, and "no such data" or "not supported" is a routine answer to them.
 */
static bool is_operation(uint32_t function)
{
    return sl_es10_changes_profiles(function) || function == SL_ES10_AUTHENTICATE_SERVER ||
           function == SL_ES10_PREPARE_DOWNLOAD || function == SL_ES10_LOAD_PACKAGE;
}

/* nullptr if the response has no error. */
static const char *error_of(SlChecks *checks, const SlEvent *event, const SlNode *fields)
{
    const SlNode *error = sl_es10_error(fields);
    int code = sl_es10_result(event->response);

    if (error)
        return sl_node_phrase(checks, error);
    /* A function without a layout has no names for its errors. */
    return code > 0 ? sl_arena_printf(checks->card->arena, "error %d", code) : nullptr;
}

static void check_store_data(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    /* Phones try ES10 on any card, so a status word counts only once the ISD-R is selected. */
    bool is_refused = sl_is_refused(event) && sl_file_is(event->file, SL_ADF_ISD_R);

    if (!is_refused && event->response.length == 0)
        return;

    const SlNode *fields = sl_event_get_decoded(event)->tree.fields;
    const SlNode *function = sl_node_find(fields, &sl_field_es10_function);

    /* Only the last block of a request names its function. */
    if (function ? !is_operation((uint32_t)function->number) : !is_refused)
        return;

    const char *error = is_refused ? sl_status_phrase(checks, event, event->first_sw)
                                   : error_of(checks, event, fields);
    if (error)
        SL_REPORT(checks, event, euicc_operation_failed, "The eUICC refuses %s: %s.",
                  function ? sl_node_phrase(checks, function) : event->command->name, error);
}

const SlObserver sl_euicc_rules = {.on = {[SL_ON_STORE_DATA] = check_store_data}};

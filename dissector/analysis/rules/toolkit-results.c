/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Proactive commands that the terminal does not carry out, and toolkit messages that the card
 * refuses. */
#include "analysis/rules/family.h"
#include "commands/toolkit/fields.h"
#include "keys/unpack.h"

SL_RULE(toolkit_command_failed, SL_SEVERITY_WARNING, "TS 102 223 8.12", "A proactive command fails",
        "What the card's applet wanted did not happen. Look at the FETCH before this frame. If the "
        "terminal did not understand it, compare it with the TERMINAL PROFILE; if the network "
        "refused, check service and subscription.");
SL_RULE(toolkit_command_not_performed, SL_SEVERITY_INFO, "TS 102 223 8.12",
        "The user declines a proactive command, or the terminal is busy or lacks the feature",
        "This is routine, and an applet should cope with it. If something is missing, see whether "
        "the card sends the command again later.");
SL_RULE(toolkit_message_refused, SL_SEVERITY_WARNING, "TS 102 221 11.2",
        "The card refuses a FETCH, a TERMINAL RESPONSE or an ENVELOPE",
        "The applet did not get the message, or failed on it (6f00). Check the message's bytes, "
        "and that a TERMINAL PROFILE came first.");
SL_RULE(remote_command_failed, SL_SEVERITY_ERROR, "TS 102 225 5.2",
        "The card rejects a secured packet",
        "The update over the air was not applied. Compare the packet's TAR, security level, keys "
        "and counter with those that the card was personalised with.");
SL_RULE(remote_script_failed, SL_SEVERITY_ERROR, "TS 102 226 5",
        "The card accepts a secured packet, but its script fails",
        "The commands before the failure have taken effect, and those after it have not. Look at "
        "the script, and at the access rights of the application that its TAR addresses.");

static void check_result(SlChecks *checks, const SlEvent *event)
{
    if (!sl_result_is_negative(event->facts->result))
        return;

    uint8_t type = sl_answered_command(event).type;
    if (event->facts->result != SL_RESULT_FAILED)
        SL_REPORT(checks, event, toolkit_command_not_performed, "%s: %s.", sl_proactive_name(type),
                  sl_result_phrase(checks, event));
    else if (!sl_is_channel_command(type))
        SL_REPORT(checks, event, toolkit_command_failed, "%s fails: %s.", sl_proactive_name(type),
                  sl_result_phrase(checks, event));
}

/* TS 102 225 table 5. "More time" and the two that announce a response elsewhere are no errors. */
static bool is_error_status(uint64_t status)
{
    return status != SL_RECEIPT_OK && !sl_receipt_is_provisional((uint8_t)status);
}

/* False if the event holds no proof of receipt whose status can be read. */
static bool check_receipt(SlChecks *checks, const SlEvent *event)
{
    const SlNode *status =
        sl_node_find(sl_event_get_decoded(event)->tree.fields, &sl_field_ota_status);

    if (status && is_error_status(status->number))
        SL_REPORT(checks, event, remote_command_failed, "The card rejects a secured packet: %s.",
                  sl_node_phrase(checks, status));
    return status != nullptr;
}

static void check_message(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;
    /* A receipt may also go out as a message of its own. */
    bool may_have_receipt =
        sl_fetched_command(event).type == SL_SEND_SHORT_MESSAGE ||
        (sl_is_envelope(event, SL_ENVELOPE_SMS_DOWNLOAD) && event->response.length > 0);

    check_result(checks, event);
    if (may_have_receipt && check_receipt(checks, event))
        return;
    if (event->facts->refusal == SL_DOWNLOAD_FAILED)
        SL_REPORT(checks, event, remote_command_failed,
                  "The card answers an SMS-PP DOWNLOAD with an error, and no readable cause.");
    else if (event->facts->refusal == SL_MESSAGE_REFUSED)
        SL_REPORT(checks, event, toolkit_message_refused, "The card answers %s with %s.",
                  event->command->name, sl_status_phrase(checks, event, event->first_sw));
}

static void check_script(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    if (event->facts->script_failure)
        SL_REPORT(checks, event, remote_script_failed, "A remote script stops early: %s.",
                  event->facts->script_failure);
}

const SlObserver sl_toolkit_result_rules = {
    .on = {[SL_ON_EVENT] = check_script, SL_ON_TOOLKIT_MESSAGES(check_message)},
};

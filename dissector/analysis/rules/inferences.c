/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reports what tracking has inferred: a lost SELECT, a reset without ATR, another card. */
#include "analysis/rules/family.h"

SL_RULE(
    selection_lost, SL_SEVERITY_WARNING, "TS 102 221 8.4", "The traffic contradicts the selection",
    "The capture has probably lost a SELECT, so the file is unknown until the next one. If this happens often, check the tracer.",
    .host_log_advice =
        "The log lacks a SELECT, so the file is unknown until the next one. The modem or another program may have selected a file between these commands.");
SL_RULE(
    selection_corrected, SL_SEVERITY_INFO, "TS 102 221 11.1.1.3",
    "The card's response corrects the selection",
    "The capture has probably lost a packet. Names from here on are right, but those since the last SELECT may be wrong.",
    .host_log_advice =
        "The modem or another program has probably selected a file between these commands. Names from here on are right, but those since the last SELECT may be wrong.");

SL_RULE(
    selection_doubtful, SL_SEVERITY_INFO, "TS 102 221 8.4",
    "The traffic does not suit the selection",
    "The trace may lack a SELECT, so this access may be to another file. Until the next SELECT, its content is not judged, compared or stored.");

SL_RULE(
    reset_not_shown, SL_SEVERITY_INFO, "TS 102 221 6.5",
    "The terminal seems to start afresh, but the trace shows no reset",
    "Some tracers, osmo-remsim among them, record no ATR at a reset. Rules that rest on the order of commands stay silent across this point.");

SL_RULE(
    card_changed, SL_SEVERITY_INFO, "TS 102 221 13.2", "Another card or profile is in use",
    "This is expected after a profile switch or a swap of cards. What the trace has shown of the earlier one no longer counts.");

SL_RULE(
    profile_switched, SL_SEVERITY_INFO, "SGP.22 5.7.16", "The eUICC switches its profile",
    "What the trace has shown of the old profile's files no longer counts. A reset and another ICCID should follow.");

static void report_inference(SlChecks *checks, const SlEvent *event, const SlInference *inference)
{
    const char *expected = inference->expected ? sl_file_short_path(inference->expected) : "A file";

    switch (inference->kind) {
    case SL_SELECTION_DOUBTED:
        SL_REPORT(checks, event, selection_doubtful, "%s seems selected, but %s.", expected,
                  inference->reason);
        break;
    case SL_SELECTION_CONTRADICTED:
        SL_REPORT(checks, event, selection_lost, "%s seemed selected, but %s.", expected,
                  inference->reason);
        break;
    case SL_SELECTION_CORRECTED:
        SL_REPORT(checks, event, selection_corrected,
                  "%s seemed selected, but the card describes %s.", expected,
                  sl_file_short_path(inference->actual));
        break;
    case SL_RESET_SUSPECTED:
        SL_REPORT(checks, event, reset_not_shown, "The trace may lack a reset: %s.",
                  inference->reason);
        break;
    case SL_ICCID_CHANGED:
        SL_REPORT(checks, event, card_changed,
                  "The ICCID differs from the one before, so this is another card or profile.");
        break;
    case SL_PROFILE_SWITCHED:
        SL_REPORT(checks, event, profile_switched,
                  "The eUICC may have another profile from here on.");
        break;
    }
}

static void report_inferences(void *checks, const SlEvent *event, void *)
{
    const SlInferences *inferences = event->facts->inferences;

    for (size_t i = 0; i < inferences->count; i++)
        report_inference(checks, event, &inferences->items[i]);
}

const SlObserver sl_inference_rules = {.on = {[SL_ON_EVENT] = report_inferences}};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Faults of the capture, as opposed to those of the card or the terminal. */
#include "analysis/rules/capture.h"

SL_RULE(
    packet_damaged, SL_SEVERITY_WARNING, "TS 102 221 7.3", "A packet is damaged",
    "The trace has lost this exchange, so files may be unknown after it and some rules stay silent. The tracer is the usual cause: check its contacts, and that it follows the card's speed. If the terminal resets the card next, the line itself may be disturbed.",
    .host_log_advice =
        "The log does not have this exchange in full, so files may be unknown after it. Check whether the line was truncated, wrapped, masked or edited, and use the unchanged log.");
SL_RULE(
    packet_lost, SL_SEVERITY_INFO, "TS 102 221 7.4.2", "The capture has lost a packet",
    "The later traffic shows that the exchange took place, so neither the card nor the terminal is at fault. Rules that rest on the order of commands stay silent across this point.");
SL_RULE(
    exchange_missing, SL_SEVERITY_INFO, "TS 102 221 7.3",
    "One required exchange is not in the trace",
    "Either the capture has lost one packet, or the terminal has omitted the command. Capture again: if the same exchange is missing, the terminal omits it.");

void sl_report_damaged_packet(SlChecks *checks, const SlEvent *event)
{
    SL_REPORT(checks, event, packet_damaged, "A packet is damaged: %s.", event->damage);
}

void sl_report_lost_packet(SlChecks *checks, const SlEvent *event, const char *command,
                           const char *evidence)
{
    SL_REPORT(checks, event, packet_lost, "The capture has lost a %s: %s.", command, evidence);
}

void sl_report_missing_exchange(SlChecks *checks, const SlEvent *event, const char *description)
{
    SL_REPORT(checks, event, exchange_missing, "The trace has no %s.", description);
}

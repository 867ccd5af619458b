/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A command that takes long, where the input has the times of both the command and its answer. */
#include "analysis/rules/family.h"

#define SLOW_SECONDS 10U

SL_RULE(
    command_answer_slow, SL_SEVERITY_WARNING, "TS 102 221 7.2.2.1",
    "The answer to a command is slow",
    "A terminal may give up and reset the card, and nothing else reaches the card meanwhile. In "
    "a host's log the delay may also be the modem's or the reader's; a sniffer tells them apart.");

static void check_duration(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    /* An applet may rightly work for long, as an eUICC does when it installs a profile. */
    bool is_for_applet = event->file && sl_file_structure(event->file) == SL_APPLET;

    if (checks->card->answer_duration > SLOW_SECONDS * SL_SECOND && !is_for_applet)
        SL_REPORT_ON(checks, event, command_answer_slow, event->command->name,
                     "%s waits over %u s for its answer.", event->command->name, SLOW_SECONDS);
}

const SlObserver sl_slow_answer_rules = {.on = {[SL_ON_TIMED_ANSWER] = check_duration}};

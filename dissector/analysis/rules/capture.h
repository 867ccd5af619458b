/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Findings on the capture itself, which several rule families report. */
#pragma once

#include "analysis/rules/family.h"

/* Reports `event`, whose type is SL_EVENT_DAMAGED. */
void sl_report_damaged_packet(SlChecks *checks, const SlEvent *event);

/* Reports that `evidence` proves the loss of a `command`. */
void sl_report_lost_packet(SlChecks *checks, const SlEvent *event, const char *command,
                           const char *evidence);

/*
 * Reports an omission that one lost packet would explain, so that it blames nobody. `description`
 * completes the sentence "The trace has no ...".
 */
void sl_report_missing_exchange(SlChecks *checks, const SlEvent *event, const char *description);

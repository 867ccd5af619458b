/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Applies the rules to the events of one card, in order, after tracking has completed each. */
#pragma once

#include "card/card.h"

typedef struct SlChecks SlChecks;

SlChecks *sl_checks_new(SlCard *card);
void sl_checks_free(SlChecks *checks);

/* Returns the findings of `event`, which must have its facts. */
const SlFinding *sl_check_event(SlChecks *checks, const SlEvent *event);

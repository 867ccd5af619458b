/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Findings as JSON, for `check` and `summary`. */
#pragma once

#include "check/tally.h"
#include "output/text-sink.h"

/* The members that describe a rule, with no braces. */
void add_rule_members(GString *out, const SlRule *rule, const char *advice);

/* One line. It needs a `type` where other kinds of object stand beside it. */
void print_finding_as_json(TextSink *sink, const Counted *finding, bool has_type);

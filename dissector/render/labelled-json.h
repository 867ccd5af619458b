/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A decoded event as JSON for a viewer: labels and texts as `decode -v` has them, and byte ranges.
 */
#pragma once

#include "decode/decode.h"
#include "fields/summary.h"

/*
 * The members `bytes` and `fields`. `bytes` has hex by SlOrigin, or "" where
 * there is nothing to show. A field is [label, text, origin, offset, length], with a list of the
 * fields that it holds at the end if it is a group.
 */
void sl_append_labelled_members(GString *out, const SlEvent *event, const SlDecoded *decoded,
                                const SlTextStyle *style);

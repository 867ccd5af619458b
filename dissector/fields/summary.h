/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The decoded tree as text for people, safe for a terminal.
 *
 * A group is shown by its summary template, so a summary says only what the tree says:
 *
 *   {key}      the field of that key, in the group or deeper; a list by its plural; a flag by
 *              its label if it is set; a numbered entry by its name
 *   {=key}     the same, with numbers in place of names
 *   {#key}     the number of entries in a list
 *   {mcc-mnc}  the PLMN, with the operator's name if the style has one
 *   [a|b]      the first of the texts whose fields are all there, or nothing
 *
 * The template's own commas, semicolons and spaces are dropped where they end up first or last. A
 * group with no template, or whose template gives nothing, is shown as its labels and values. Flags
 * that are not set appear there only if there is nothing else.
 */
#pragma once

#include "base/append.h"
#include "fields/identity-numbers.h"
#include "fields/tree.h"

typedef struct {
    /* Gives an operator's name in UTF-8, or nullptr. May itself be nullptr. */
    const char *(*operator_name)(const char *mcc, const char *mnc, void *user_data);
    void *user_data;
    SlIdentityNumbers *identity_numbers; /* if nullptr, a masked identity is shown as SL_MASK */
} SlTextStyle;

/* One line for any node, with long lists and values cut short. `style` may be nullptr. */
void sl_append_summary(GString *out, const SlNode *node, const SlTextStyle *style);

/* A value in full; for a group or a list, its summary. */
void sl_append_value(GString *out, const SlNode *node, const SlTextStyle *style);

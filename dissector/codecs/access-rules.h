/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Who may do what to a file: keys and security attributes (TS 102 221 clause 9 and annex E). */
#pragma once

#include "fields/reader.h"

/* A key reference of table 9.3. */
extern const SlField sl_field_pin_key;

/* That of the first application's PIN, and of CHV1. */
#define SL_PIN1 0x01

extern const SlField sl_field_access_rule, sl_field_access_rule_condition, sl_field_access_rule_ins;

/* A bit of the access mode, for each subject. */
extern const SlField sl_field_access_rule_operation, sl_field_ef_rule_operation,
    sl_field_df_rule_operation;

/* Three bits of an access mode mean one thing for an EF and another for a DF. */
typedef enum {
    SL_RULES_OF_ANY_FILE,
    SL_RULES_OF_EF,
    SL_RULES_OF_DF,
} SlRuleSubject;

/* Both add to `access_rules`, from all the bytes that are left. */
void sl_read_compact_rules(SlReader *r, SlRuleSubject subject);
void sl_read_expanded_rules(SlReader *r, SlRuleSubject subject);

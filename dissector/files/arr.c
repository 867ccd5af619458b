/* SPDX-License-Identifier: GPL-2.0-or-later */
/* EF.ARR: the access rules that the FCPs of a directory refer to. */
#include "catalogue/layout.h"
#include "codecs/access-rules.h"
#include "fields/summary.h"
#include "wire/instructions.h"

#define INS_RESIZE_FILE 0xd4 /* TS 102 222 */

enum {
    MODE_READ = 0x01,
    MODE_UPDATE = 0x02,
    MODE_WRITE = 0x04
};

static const SlNode *first_operation(const SlNode *rule)
{
    const SlNode *operations = sl_node_find(rule, &sl_field_access_rule_operation);

    return operations ? operations->first : nullptr;
}

static const char *condition_of(const SlNode *rule)
{
    const SlNode *condition = sl_node_find(rule, &sl_field_access_rule_condition);

    return condition ? condition->text : "no stated condition";
}

/* A rule that names its commands, or a state machine, may cover reading or updating too. */
static bool may_cover_any_operation(const SlNode *rule)
{
    const SlNode *ins = sl_node_find(rule, &sl_field_access_rule_ins);

    return !first_operation(rule) &&
           (!ins || (ins->number != SL_INS_INCREASE && ins->number != INS_RESIZE_FILE));
}

/* What no rule allows is never allowed (TS 102 221 9.2.2). nullptr if the rules leave it open. */
static const char *who_may(SlArena *arena, const SlNode *rules, unsigned mode)
{
    const char *who = nullptr;
    bool is_open = false;

    for (const SlNode *rule = rules->first; rule; rule = rule->next) {
        is_open |= may_cover_any_operation(rule);
        for (const SlNode *operation = first_operation(rule); operation;
             operation = operation->next)
            if (operation->number == mode)
                who = who ? sl_arena_printf(arena, "%s, or %s", who, condition_of(rule))
                          : condition_of(rule);
    }
    return who || is_open ? who : "never";
}

static void append_other_operations(GString *out, const SlNode *rule)
{
    size_t start = out->len;

    if (!first_operation(rule)) {
        sl_append(out, "; ");
        sl_append_summary(out, rule, nullptr);
        return;
    }
    for (const SlNode *operation = first_operation(rule); operation; operation = operation->next) {
        if (operation->number < MODE_WRITE)
            continue;
        sl_append(out, out->len == start ? "; " : ", ");
        sl_append(out, sl_value_name(sl_field_ef_rule_operation.names, operation->number));
    }
    if (out->len > start)
        g_string_append_printf(out, ": %s", condition_of(rule));
}

/*
 * "read: PIN1; update: ADM1", and then the other rules. The words are all the library's own, so
 * they are safe as a template.
 */
static const char *summarise(SlArena *arena, const SlNode *rules)
{
    const char *read = who_may(arena, rules, MODE_READ);
    const char *update = who_may(arena, rules, MODE_UPDATE);
    g_autoptr(GString) out = g_string_new(nullptr);

    if (read && update && strcmp(read, update) == 0) {
        g_string_append_printf(out, "read, update: %s", read);
    } else {
        if (read)
            g_string_append_printf(out, "read: %s", read);
        if (update)
            g_string_append_printf(out, "; update: %s", update);
    }
    for (const SlNode *rule = rules->first; rule; rule = rule->next)
        append_other_operations(out, rule);
    return sl_arena_printf(arena, "%s", out->str);
}

/*
 * A record does not say whether an EF or a DF refers to it, so the fields have both meanings of a
 * bit. The summary has the EF's, as nearly every record is for EFs.
 */
static void read_arr(SlReader *r)
{
    sl_read_expanded_rules(r, SL_RULES_OF_ANY_FILE);

    const SlNode *rules = sl_node_find(r->group, &sl_field_access_rule);
    if (rules && !r->decoder->fault && !r->decoder->partial)
        sl_set_summary(r, summarise(r->decoder->arena, rules));
}

SL_LAYOUT(arr, .summary = "{access_rules}", .erased = "(00)", .read = read_arr);

#define ARR "EF.ARR", "Access rule reference", SL_LINEAR_FIXED, .layout = &sl_layout_arr

static const SlFileSpec in_mf[] = {
    {0x2f06, ARR, .sfi = 0x06, .clause = "TS 102 221 13.4", .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF", in_mf);

static const SlFileSpec in_usim[] = {
    {0x6f06, ARR, .sfi = 0x17, .clause = "TS 31.102 4.2.55", .mandatory = true,
     .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_isim[] = {
    {0x6f06, ARR, .sfi = 0x06, .clause = "TS 31.103 4.2.6", .mandatory = true,
     .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF/ADF.ISIM", in_isim);

static const SlFileSpec in_hpsim[] = {
    {0x6f06, ARR, .sfi = 0x06, .clause = "TS 31.104 4.2"},
};
SL_CATALOGUE("MF/ADF.HPSIM", in_hpsim);

static const SlFileSpec in_csim[] = {
    {0x6f06, ARR, .clause = "3GPP2 C.S0065 5.2"},
};
SL_CATALOGUE("MF/ADF.CSIM", in_csim);

/* Mandatory on a UICC, but a classic SIM has the directory without it. */
static const SlFileSpec in_telecom[] = {
    {0x6f06, ARR, .clause = "TS 31.102 4.5.5", .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

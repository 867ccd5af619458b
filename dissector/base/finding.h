/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Findings: what is wrong, by which rule. */
#pragma once

#include "base/arena.h"
#include "base/registry.h"

/* In rising order, so that they can be compared. */
typedef enum {
    SL_SEVERITY_INFO,
    SL_SEVERITY_WARNING,
    SL_SEVERITY_ERROR,
} SlSeverity;

typedef struct {
    const char *id;
    SlSeverity severity;
    const char *clause;
    const char *title;
    const char *advice;          /* what it means in practice, and what to look at next */
    const char *host_log_advice; /* replaces `advice` for a host's log; may be nullptr */
} SlRule;

typedef struct SlFinding SlFinding;
struct SlFinding {
    const SlRule *rule;
    const char *subject; /* findings with the same rule and subject are repeats of one another */
    const char *message; /* neither of them contains a personal or secret value */
    const SlFinding *next;
};

/* (id, severity, clause, title, advice) defines rule_ID. */
#define SL_RULE(name, ...) \
    static const SlRule rule_##name SL_REGISTER(rules, SlRule) = {.id = #name, __VA_ARGS__}

/* Every rule of the library, as one array. */
const SlRule *sl_rules(void);
size_t sl_rule_count(void);

/* Returns the advice of `rule` for a capture, or for a host's log, which involves no sniffer. */
static inline const char *sl_rule_get_advice(const SlRule *rule, bool is_host_log)
{
    return is_host_log && rule->host_log_advice ? rule->host_log_advice : rule->advice;
}

const char *sl_severity_name(SlSeverity severity);

/*
 * Appends a finding to a copy of `*list`. A nullptr `subject` stands for the message, which must
 * then name nothing but the subject.
 */
void sl_add_finding(SlArena *arena, const SlFinding **list, const SlRule *rule, const char *subject,
                    const char *format, ...) G_GNUC_PRINTF(5, 6);

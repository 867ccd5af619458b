/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "base/finding.h"

#include <stdint.h>

SL_REGISTRY(rules, SlRule);

const SlRule *sl_rules(void)
{
    return rules_begin;
}

size_t sl_rule_count(void)
{
    return ((uintptr_t)rules_end - (uintptr_t)rules_begin) / sizeof(SlRule);
}

const char *sl_severity_name(SlSeverity severity)
{
    static const char *const names[] = {[SL_SEVERITY_INFO] = "info",
                                        [SL_SEVERITY_WARNING] = "warning",
                                        [SL_SEVERITY_ERROR] = "error"};

    return names[severity];
}

/* Copies, since the list may be part of an event that is decoded many times. */
static const SlFinding *append(SlArena *arena, const SlFinding *list, const SlFinding *last)
{
    SlFinding *copy = sl_arena_alloc(arena, sizeof(SlFinding));

    *copy = list ? *list : *last;
    if (list)
        copy->next = append(arena, list->next, last);
    return copy;
}

void sl_add_finding(SlArena *arena, const SlFinding **list, const SlRule *rule, const char *subject,
                    const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const char *message = sl_arena_vprintf(arena, format, arguments);
    va_end(arguments);
    *list = append(arena, *list, &(SlFinding){rule, subject ? subject : message, message, nullptr});
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Content and messages that violate their format. */
#include "analysis/decode.h"

SL_RULE(
    content_malformed, SL_SEVERITY_WARNING, "TS 31.102 4", "Content breaks its layout",
    "A terminal may ignore the file, or use only its beginning. `decode -v` shows how far the bytes make sense; compare the rest with the file's clause. A read shows what is stored, whoever wrote it.");

SL_RULE(
    message_malformed, SL_SEVERITY_WARNING, "TS 102 221 10",
    "A command, a response, an ATR or a PPS breaks its format",
    "Its receiver may reject it or misread it. `decode -v` shows how far the bytes make sense. If the other side goes on as usual, the tracer may have changed them.",
    .host_log_advice =
        "Its receiver may reject it or misread it. `decode -v` shows how far the bytes make sense. If the other side goes on as usual, the log may have been truncated or edited.");

static const char *get_message_name(const SlEvent *event)
{
    if (!event->command)
        return event->type == SL_EVENT_RESET ? "The ATR" : "The PPS";
    return sl_event_is(event, SL_CMD_FETCH) ? "A proactive command" : event->command->name;
}

/* The reason names offsets and values, so it is no part of the subject. */
void sl_report_faults(SlArena *arena, const SlDecodeFault *faults, const SlFinding **findings)
{
    for (const SlDecodeFault *fault = faults; fault; fault = fault->next) {
        const SlEvent *event = fault->event;

        if (event->has_content) {
            const char *subject =
                sl_arena_printf(arena, "%s%s", sl_event_is_update(event) ? "An update of " : "",
                                sl_file_short_path(event->file));

            sl_add_finding(arena, findings, &rule_content_malformed, subject,
                           "%s is malformed at offset %zu: %s.", subject, fault->offset,
                           fault->reason);
        } else {
            const char *subject = get_message_name(event);

            sl_add_finding(arena, findings, &rule_message_malformed, subject,
                           "%s is malformed: %s.", subject, fault->reason);
        }
    }
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Time: durations, polling and timers. */
#include "codecs/timestamp.h"
#include "commands/toolkit/topic.h"

/* TS 102 223 8.8 */
SL_FIELD(toolkit, duration, SL_GROUP, "Duration", .plural = "durations",
         .summary = "{interval} {unit}");
SL_FIELD(toolkit_duration, unit, SL_ENUM, "Unit",
         .names = SL_NAMES({0, "minutes"}, {1, "seconds"}, {2, "tenths of a second"}));
SL_FIELD(toolkit_duration, interval, SL_UINT, "Interval");
static const SlItem duration_parts[] = {
    {&f_toolkit_duration_unit, .size = 1},
    {&f_toolkit_duration_interval, .size = 1},
    SL_END,
};

SL_FIELD(toolkit, timer_action, SL_ENUM, "Timer action",
         .names = SL_NAMES({0, "start"}, {1, "deactivate"}, {2, "read"}));
SL_FIELD(toolkit, timer_id, SL_UINT, "Timer");
SL_FIELD(toolkit, timer_seconds, SL_UINT, "Timer value", .unit = "s");
SL_FIELD(toolkit, date_time, SL_TEXT, "Date and time", .flags = SL_VOLATILE);

static const SlItem objects[] = {
    {&f_toolkit_duration, .tag = 0x04, .items = duration_parts},
    {&f_toolkit_timer_id, .tag = SL_TAG_TIMER_ID, .size = 1},
    {&f_toolkit_timer_seconds, .tag = SL_TAG_TIMER_VALUE, .codec = sl_read_hours_minutes_seconds},
    {&f_toolkit_date_time, .tag = 0x26, .codec = sl_read_timestamp},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

/* Clause 7.5.22 */
SL_FIELD(toolkit, negotiation_result, SL_ENUM, "Negotiation result",
         .names = SL_NAMES({0, "accepted"}, {1, "rejected"}, {2, "modified"}));
static const SlItem negotiation_objects[] = {
    {&f_toolkit_negotiation_result, .tag = 0x11, .size = 1}, SL_END};

static void read_negotiation(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    sl_set_summary(r, "{negotiation_result}[, {durations}]");
    if (!sl_more(r))
        sl_add_uint(r, &f_toolkit_negotiation_result, 0);
    sl_read_toolkit_objects(r, negotiation_objects);
}

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x03, SL_COMMAND_SUMMARY "[ {durations}]",
     .answer_summary = SL_ANSWER_SUMMARY "[, {durations}]"},
    {SL_PROACTIVE_COMMAND, 0x27,
     SL_COMMAND_SUMMARY ": {timer_action}[ timer {timer_id}][, {timer_seconds}]",
     .qualifier = SL_ITEMS({&f_toolkit_timer_action, .mask = 0x03}),
     .answer_summary = SL_ANSWER_SUMMARY "[, timer {timer_id}][ at {timer_seconds}]"},
    {SL_ENVELOPE, SL_ENVELOPE_TIMER_EXPIRATION,
     .summary = "{envelope_type}[: timer {timer_id}][ after {timer_seconds}]"},
    {SL_EVENT_DOWNLOAD, 0x1c, SL_EVENT_SUMMARY "[: {durations}][ -> {response}]",
     .read_response = read_negotiation},
};
SL_TOOLKIT_MESSAGES(messages);

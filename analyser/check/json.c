/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "check/json.h"

void add_rule_members(GString *out, const SlRule *rule, const char *advice)
{
    sl_json_add_string(out, "id", rule->id);
    sl_json_add_string(out, "severity", sl_severity_name(rule->severity));
    sl_json_add_string(out, "clause", rule->clause);
    sl_json_add_string(out, "advice", advice);
}

void print_finding_as_json(TextSink *sink, const Counted *finding, bool has_type)
{
    GString *out = sink->buffer;

    sl_json_begin_object(out, nullptr);
    if (has_type)
        sl_json_add_string(out, "type", "finding");
    add_rule_members(out, finding->rule, finding->advice);
    sl_json_add_string(out, "message", finding->message);
    sl_json_add_uint_or_null(out, "frame", finding->frame);
    sl_json_add_uint_or_null(out, "last_frame", finding->last_frame);
    sl_json_add_uint_or_null(out, "count", finding->count);
    sl_json_add_source(out, finding->source);
    sl_json_end_object(out);
    text_sink_end_line(sink);
}

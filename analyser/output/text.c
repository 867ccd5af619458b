/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/text.h"

#define SECONDS_WIDTH 4
#define INDENT 2

static void append_time(GString *out, int64_t time, int64_t since)
{
    /* Clocks can step back, and merged captures need not be in order. */
    bool is_negative = time < since;
    uint64_t milliseconds =
        (is_negative ? (uint64_t)since - (uint64_t)time : (uint64_t)time - (uint64_t)since) /
        1000000;

    sl_append(out, is_negative ? " -" : " ");
    sl_append_padded(out, milliseconds / 1000, SECONDS_WIDTH - is_negative,
                     is_negative ? '0' : ' ');
    g_string_append_c(out, '.');
    sl_append_padded(out, milliseconds % 1000, 3, '0');
}

void print_event_origin(TextSink *sink, const SlEvent *event, int64_t since)
{
    text_sink_set_colour(sink, COLOUR_DIM);
    sl_append_padded(sink->buffer, event->frames[0], FRAME_WIDTH, ' ');
    if (event->time != SL_NO_TIME)
        append_time(sink->buffer, event->time, since);
}

static Colour colour_of_title(const SlEvent *event)
{
    if (!event->command)
        return event->type == SL_EVENT_DAMAGED ? COLOUR_RED : COLOUR_BOLD;
    if (!event->ok)
        return COLOUR_RED;
    return sl_event_is_update(event) ? COLOUR_YELLOW : COLOUR_PLAIN;
}

void print_event_columns(TextSink *sink, const SlEvent *event)
{
    GString *out = sink->buffer;
    const char *path = sl_event_short_path(event);

    if (event->execution)
        sl_append(out, "  >"); /* a script has no channel */
    else if (event->command)
        sl_append_padded(out, event->channel, 3, ' ');
    else
        sl_append(out, "   ");
    text_sink_set_colour(sink, COLOUR_PLAIN);

    sl_append(out, COLUMN_GAP);
    text_sink_append_column(sink, sl_event_title(event), TITLE_WIDTH, colour_of_title(event));
    sl_append(out, COLUMN_GAP);
    if (path[0]) {
        text_sink_append_column(sink, path, PATH_WIDTH, COLOUR_CYAN);
        sl_append(out, COLUMN_GAP);
    }
}

void print_event_meaning(TextSink *sink, const SlEvent *event, const SlDecoded *decoded,
                         const SlTextStyle *style)
{
    print_event_columns(sink, event);
    sl_append_event_summary(sink->buffer, event, decoded, style);
    sl_trim_spaces(sink->buffer, 0);
}

/* A long list of plain values reads better with one on each line, a short one on one line. */
static bool fits_on_a_line(const SlNode *list)
{
    size_t count = 0;

    for (const SlNode *entry = list->first; entry; entry = entry->next, count++)
        if (sl_node_type(entry) != SL_UINT || entry->position || count == 16)
            return false;
    return true;
}

static void print_label(TextSink *sink, const SlNode *node, size_t indent)
{
    GString *out = sink->buffer;

    text_sink_append_column(sink, "", indent, COLOUR_PLAIN);
    text_sink_set_colour(sink, COLOUR_DIM);
    sl_append(out, node->field->label);
    if (node->position) {
        sl_append_char(out, ' ');
        sl_append_uint(out, node->position);
    }
    sl_append_char(out, ':');
    text_sink_set_colour(sink, COLOUR_PLAIN);
}

static void print_short_list(TextSink *sink, const SlNode *list, size_t indent,
                             const SlTextStyle *style)
{
    GString *out = sink->buffer;

    print_label(sink, list, indent);
    for (const SlNode *entry = list->first; entry; entry = entry->next) {
        sl_append(out, entry == list->first ? " " : ", ");
        sl_append_value(out, entry, style);
    }
    if (!list->first)
        sl_append(out, " none");
    text_sink_end_line(sink);
}

void print_tree(TextSink *sink, const SlNode *group, size_t indent, const SlTextStyle *style)
{
    for (const SlNode *node = group->first; node; node = node->next) {
        if (node->is_list && fits_on_a_line(node)) {
            print_short_list(sink, node, indent, style);
        } else if (node->is_list) {
            print_tree(sink, node, indent, style);
        } else {
            bool is_group = sl_node_has_children(node);

            print_label(sink, node, indent);
            if (!is_group || (node->first && (node->summary || node->field->summary))) {
                sl_append_char(sink->buffer, ' ');
                sl_append_value(sink->buffer, node, style);
            }
            text_sink_end_line(sink);
            if (is_group)
                print_tree(sink, node, indent + INDENT, style);
        }
    }
}

void print_bytes(TextSink *sink, SlBytes bytes, bool hidden, size_t indent)
{
    text_sink_append_column(sink, "", indent, COLOUR_PLAIN);
    text_sink_append_column(sink, "Data: ", 0, COLOUR_DIM);
    sl_append_raw(sink->buffer, bytes, hidden);
    text_sink_end_line(sink);
}

Colour colour_of_severity(SlSeverity severity)
{
    static const Colour colours[] = {[SL_SEVERITY_INFO] = COLOUR_CYAN,
                                     [SL_SEVERITY_WARNING] = COLOUR_YELLOW,
                                     [SL_SEVERITY_ERROR] = COLOUR_RED};

    return colours[severity];
}

void print_finding(TextSink *sink, const SlFinding *finding, size_t indent)
{
    GString *out = sink->buffer;

    text_sink_append_column(sink, "", indent, COLOUR_PLAIN);
    text_sink_append_column(sink, sl_severity_name(finding->rule->severity), 0,
                            colour_of_severity(finding->rule->severity));
    sl_append(out, ": ");
    sl_append_escaped(out, finding->message);
    sl_append(out, " [");
    sl_append(out, finding->rule->id);
    sl_append_char(out, ']');
    text_sink_end_line(sink);
}

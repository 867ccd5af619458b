/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "diff/sequence.h"

#include "diff/print.h"
#include "input/input.h"
#include "output/text.h"

void describe_command(const Settings *settings, const SlEvent *event, SlDecoded *decoded,
                      GString *summary, GString *bytes)
{
    if (settings->redact)
        sl_redact_event(event, decoded);
    sl_append_event_summary(summary, event, decoded, &settings->style);
    sl_trim_spaces(summary, 0);

    /* The format is `header request -> response status`. */
    if (event->command) {
        sl_append_hex(bytes, (SlBytes){(const uint8_t *)&event->header, SL_HEADER_SIZE});
        sl_append(bytes, event->request.length > 0 ? " " : "");
        sl_append_raw(bytes, event->request, decoded->tree.bytes_are_hidden);
        sl_append(bytes, event->response.length > 0 ? " -> " : " ->");
    }
    sl_append_raw(bytes, event->response, decoded->tree.bytes_are_hidden);
    if (event->command) {
        sl_append_char(bytes, ' ');
        sl_append_hex16(bytes, event->sw);
    }
}

/* `a` or `b` is nullptr for a command that only the other trace has. */
static void print_line(TextSink *sink, const SlDiffCommand *a, const SlDiffCommand *b,
                       bool with_bytes)
{
    const SlDiffCommand *command = a ? a : b;
    const SlDiffCommand *commands[SL_SIDES] = {a, b};
    GString *out = sink->buffer;

    text_sink_set_colour(sink, !b ? COLOUR_RED : !a ? COLOUR_GREEN : COLOUR_DIM);
    sl_append(out, !b ? "-" : !a ? "+" : " ");
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        if (commands[side])
            sl_append_padded(out, commands[side]->frame, FRAME_WIDTH, ' ');
        else
            text_sink_append_column(sink, "", FRAME_WIDTH, COLOUR_PLAIN);
        sl_append(out, side == SL_SIDE_A ? " " : COLUMN_GAP);
    }
    text_sink_append_column(sink, command->title, TITLE_WIDTH, COLOUR_PLAIN);
    sl_append(out, COLUMN_GAP);
    if (command->path[0]) {
        text_sink_append_column(sink, command->path, PATH_WIDTH, COLOUR_PLAIN);
        sl_append(out, COLUMN_GAP);
    }
    sl_append(out, command->summary);
    sl_trim_spaces(out, 0);
    append_aid(out, command->distinguishing_aid);
    if (with_bytes)
        g_string_append_printf(out, COLUMN_GAP "[%s]", command->bytes);
    text_sink_set_colour(sink, COLOUR_PLAIN);
    text_sink_end_line(sink);
}

static void print_context(const SequencePrinter *printer, const SlHunk *hunk, size_t from,
                          size_t to)
{
    for (size_t i = from; i < to; i++) {
        SlDiffCommand a = sl_diff_get_command(printer->diff, SL_SIDE_A, hunk->start[SL_SIDE_A] + i);
        SlDiffCommand b = sl_diff_get_command(printer->diff, SL_SIDE_B, hunk->start[SL_SIDE_B] + i);

        print_line(printer->settings->output, &a, &b, false);
    }
}

static SlDiffCommand get_changed_command(const SlDiff *diff, const SlHunk *hunk, SlSideIndex side,
                                         size_t index)
{
    return sl_diff_get_command(diff, side, hunk->start[side] + hunk->equal + index);
}

/* Returns true if a nearby changed line of the other trace has equal text, so only bytes differ. */
static bool has_equal_text_nearby(const SlDiff *diff, const SlHunk *hunk, SlSideIndex side,
                                  size_t index)
{
    constexpr size_t MAX_DISTANCE = 8;
    SlSideIndex other = sl_get_other_side(side);
    SlDiffCommand own = get_changed_command(diff, hunk, side, index);
    size_t end = MIN(hunk->changed[other], index + MAX_DISTANCE);

    for (size_t i = index - MIN(index, MAX_DISTANCE); i < end; i++) {
        SlDiffCommand nearby = get_changed_command(diff, hunk, other, i);

        if (own.title == nearby.title && strcmp(own.path, nearby.path) == 0 &&
            strcmp(own.summary, nearby.summary) == 0)
            return true;
    }
    return false;
}

static void print_heading(TextSink *sink, const char *mark, const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(input_name(name), -1);

    text_sink_append_column(sink, mark, 0, COLOUR_BOLD);
    sl_append_escaped(sink->buffer, valid);
    text_sink_end_line(sink);
}

/* Prints the context of the previous change and of the next. `@@` marks omitted commands. */
static void print_equal_commands(const SequencePrinter *printer, const SlHunk *hunk)
{
    TextSink *sink = printer->settings->output;
    bool is_first = hunk->start[SL_SIDE_A] + hunk->start[SL_SIDE_B] == 0;
    size_t after = is_first ? 0 : MIN(printer->context, hunk->equal);
    size_t resumed = MAX(after, hunk->equal - MIN(printer->context, hunk->equal));

    if (is_first) {
        print_heading(sink, "--- ", printer->settings->operands[SL_SIDE_A]);
        print_heading(sink, "+++ ", printer->settings->operands[SL_SIDE_B]);
    }
    print_context(printer, hunk, 0, after);
    if (hunk->changed[SL_SIDE_A] + hunk->changed[SL_SIDE_B] == 0)
        return;
    if (is_first || resumed > after) {
        text_sink_append_column(sink, "@@", 0, COLOUR_CYAN);
        text_sink_end_line(sink);
    }
    print_context(printer, hunk, resumed, hunk->equal);
}

void print_hunk(const SequencePrinter *printer, const SlHunk *hunk)
{
    const Settings *settings = printer->settings;

    if (!settings->json)
        print_equal_commands(printer, hunk);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        for (size_t i = 0; i < hunk->changed[side]; i++) {
            SlDiffCommand command = get_changed_command(printer->diff, hunk, side, i);

            if (settings->json)
                print_command_as_json(settings->output, &command, side);
            else
                print_line(settings->output, side == SL_SIDE_A ? &command : nullptr,
                           side == SL_SIDE_B ? &command : nullptr,
                           has_equal_text_nearby(printer->diff, hunk, side, i));
        }
    }
}

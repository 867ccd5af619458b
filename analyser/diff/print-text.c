/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A line of text for each difference. */
#include "diff/print.h"
#include "output/text.h"

#define DIFFERENCE_PATH_WIDTH 28

/* Does nothing if `out` is a stored string instead of the buffer of `sink`. */
static void use_colour(TextSink *sink, const GString *out, Colour colour)
{
    if (out == sink->buffer)
        text_sink_set_colour(sink, colour);
}

static void append_side(GString *out, const Settings *settings, const SlDifference *difference,
                        SlSideIndex which)
{
    const SlDifferenceSide *side = &difference->sides[which];

    use_colour(settings->output, out, which == SL_SIDE_A ? COLOUR_RED : COLOUR_GREEN);
    if (side->node) {
        size_t start = out->len;

        sl_append_value(out, side->node, &settings->style);
        sl_append(out, out->len == start ? "(empty)" : "");
    } else if (side->header && !side->ok) {
        sl_append_hex16(out, side->sw);
        sl_append_char(out, ' ');
        sl_append(out, sl_status_name(side->header, side->sw));
    } else if (side->bytes.length > 0) {
        sl_append_raw(out, side->bytes, settings->redact);
    } else if (side->number) {
        sl_append_uint(out, side->number);
    } else {
        sl_append(out, side->header ? "ok" : "(none)");
    }
    use_colour(settings->output, out, COLOUR_PLAIN);
}

static void print_frames_and_path(TextSink *sink, const SlDifference *difference)
{
    GString *out = sink->buffer;

    text_sink_set_colour(sink, COLOUR_DIM);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        if (difference->sides[side].frame)
            sl_append_padded(out, difference->sides[side].frame, FRAME_WIDTH, ' ');
        else
            g_string_append_printf(out, "%*s", FRAME_WIDTH, "-");
        sl_append(out, side == SL_SIDE_A ? " " : COLUMN_GAP);
    }
    text_sink_set_colour(sink, COLOUR_PLAIN);
    text_sink_append_column(sink, difference->file ? sl_file_short_path(difference->file) : "?",
                            DIFFERENCE_PATH_WIDTH, COLOUR_CYAN);
    sl_append(out, COLUMN_GAP);
}

void append_difference(GString *out, const Settings *settings, const SlDifference *difference)
{
    SlSideIndex only_in = difference->only_in;

    if (difference->record) {
        sl_append_char(out, '#');
        sl_append_uint(out, difference->record);
        sl_append_char(out, ' ');
    }
    if (difference->tag)
        g_string_append_printf(out, "tag %02x ", difference->tag);
    if (difference->type == SL_DIFFERENCE_MORE) {
        g_string_append_printf(out, "%zu more differing %s", difference->count, difference->name);
        return;
    }
    if (difference->type == SL_DIFFERENCE_ACCESS && only_in != SL_NO_SIDE) {
        const SlDifferenceSide *side = &difference->sides[only_in];

        g_string_append_printf(out, "%s only in %s", difference->name, get_side_name(only_in));
        if (!side->ok || side->bytes.length > 0) {
            sl_append(out, ": ");
            append_side(out, settings, difference, only_in);
        }
        return;
    }

    if (difference->type != SL_DIFFERENCE_BYTES)
        sl_append(out, difference->name);
    else if (difference->count == 1)
        g_string_append_printf(out, "byte @%zu", difference->offset);
    else
        g_string_append_printf(out, "bytes @%zu-%zu", difference->offset,
                               difference->offset + difference->count - 1);
    sl_append(out, ": ");
    append_side(out, settings, difference, SL_SIDE_A);
    sl_append(out, " -> ");
    append_side(out, settings, difference, SL_SIDE_B);
    if (only_in != SL_NO_SIDE)
        g_string_append_printf(out, COLUMN_GAP "[extra value in %s]", get_side_name(only_in));
}

void append_aid(GString *out, SlBytes aid)
{
    if (aid.length == 0)
        return;
    sl_append(out, COLUMN_GAP "[AID ");
    sl_append_hex(out, aid);
    sl_append_char(out, ']');
}

void print_difference_as_text(const SlDifference *difference, void *user_data)
{
    const Settings *settings = user_data;
    GString *out = settings->output->buffer;

    print_frames_and_path(settings->output, difference);
    append_difference(out, settings, difference);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        if (difference->sides[side].is_remote)
            g_string_append_printf(out, COLUMN_GAP "[remote in %s]", get_side_name(side));
    append_aid(out, difference->distinguishing_aid);
    if (difference->path_is_inferred)
        sl_append(out, " (path inferred)");
    text_sink_end_line(settings->output);
}

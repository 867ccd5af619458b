/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/fold.h"

#include "output/text.h"

/* The records or the bytes that a command covers. Both are 0 for a SELECT. */
typedef struct {
    uint32_t first;
    uint32_t last;
} Range;

struct Fold {
    TextSink *sink;
    const SlTextStyle *style;
    GString *scratch;

    /* The run that is held, if `count` is not 0. */
    uint32_t count;
    const SlSource *source;
    const SlCommand *command;
    const SlFile *file;
    uint8_t channel;
    bool has_records;
    Range range;
    uint32_t last_frame;
    int64_t started_at;
    GString *line;        /* that of the first event */
    size_t summary_start; /* in `line` */
    GString *summary;     /* what all its events say, apart from record or offset */
};

Fold *fold_new(TextSink *sink, const SlTextStyle *style)
{
    Fold *fold = g_new0(Fold, 1);

    fold->sink = sink;
    fold->style = style;
    fold->scratch = g_string_new(nullptr);
    fold->line = g_string_new(nullptr);
    fold->summary = g_string_new(nullptr);
    return fold;
}

void fold_free(Fold *fold)
{
    g_string_free(fold->scratch, TRUE);
    g_string_free(fold->line, TRUE);
    g_string_free(fold->summary, TRUE);
    g_free(fold);
}

bool fold_may_take(const SlEvent *event)
{
    if (event->findings)
        return false;
    if (sl_event_is(event, SL_CMD_SELECT))
        return !event->ok;
    return event->has_content && event->file && (event->record || event->offset != SL_NO_OFFSET);
}

bool fold_takes(const SlEvent *event, const SlDecoded *decoded)
{
    return fold_may_take(event) && !decoded->findings &&
           (!event->has_content || decoded->tree.status == SL_CONTENT_EMPTY);
}

static Range range_of(const SlEvent *event)
{
    if (!event->has_content)
        return (Range){0, 0};
    if (event->record)
        return (Range){event->record, event->record};
    return (Range){event->offset,
                   event->offset + (uint32_t)sl_event_content_bytes(event).length - 1};
}

/* Without `#3` or `@40`. */
static void set_bare_summary(GString *out, const SlEvent *event, const SlDecoded *decoded,
                             const SlTextStyle *style)
{
    SlEvent bare = *event;

    bare.record = 0;
    bare.offset = SL_NO_OFFSET;
    sl_append_event_summary(g_string_truncate(out, 0), &bare, decoded, style);
}

bool fold_extend(Fold *fold, const SlEvent *event, const SlDecoded *decoded)
{
    Range range = range_of(event);

    if (fold->count == 0 || event->source != fold->source || event->command != fold->command ||
        event->file != fold->file || event->channel != fold->channel ||
        (event->has_content && range.first != fold->range.last + 1))
        return false;

    /* This compares the status word, and what a SELECT of an unknown file asked for. */
    set_bare_summary(fold->scratch, event, decoded, fold->style);
    if (!g_string_equal(fold->scratch, fold->summary))
        return false;
    fold->count++;
    fold->range.last = range.last;
    fold->last_frame = event->frames[0];
    return true;
}

void fold_start(Fold *fold, const SlEvent *event, const SlDecoded *decoded, size_t line_start)
{
    GString *out = fold->sink->buffer;

    fold->count = 1;
    fold->source = event->source;
    fold->command = event->command;
    fold->file = event->file;
    fold->channel = event->channel;
    fold->has_records = event->record != 0;
    fold->range = range_of(event);
    fold->started_at = g_get_monotonic_time();
    fold->summary_start = out->len - line_start;
    sl_append_len(g_string_truncate(fold->line, 0), out->str + line_start, fold->summary_start);
    sl_append_event_summary(fold->line, event, decoded, fold->style);
    set_bare_summary(fold->summary, event, decoded, fold->style);
    g_string_truncate(out, line_start);
}

static void print_run(const Fold *fold)
{
    GString *out = fold->sink->buffer;

    sl_append_len(out, fold->line->str, fold->summary_start);
    if (fold->range.last > fold->range.first)
        g_string_append_printf(out, "%c%u-%u ", fold->has_records ? '#' : '@', fold->range.first,
                               fold->range.last);
    sl_append(out, fold->summary->str);
    text_sink_set_colour(fold->sink, COLOUR_DIM);
    g_string_append_printf(out, COLUMN_GAP "[%u commands, to frame %u]", fold->count,
                           fold->last_frame);
    text_sink_set_colour(fold->sink, COLOUR_PLAIN);
}

void fold_end(Fold *fold)
{
    if (fold->count == 0)
        return;
    if (fold->count == 1)
        sl_append(fold->sink->buffer, fold->line->str);
    else
        print_run(fold);
    text_sink_end_line(fold->sink);
    fold->count = 0;
}

int64_t fold_age(const Fold *fold)
{
    return fold->count > 0 ? g_get_monotonic_time() - fold->started_at : 0;
}

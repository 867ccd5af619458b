/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/printer.h"

#include <unistd.h>

#include "output/text.h"

#define DETAIL_INDENT 8
#define SOURCE_WIDTH 21

void printer_init(Printer *printer, const Settings *settings)
{
    *printer = (Printer){
        .settings = settings,
        .folds = isatty(STDOUT_FILENO),
        .since = SL_NO_TIME,
        .options =
            {
                {"verbose", 'v', 0, G_OPTION_ARG_NONE, &printer->verbose, "Show every field",
                 nullptr},
                {"all", 'a', 0, G_OPTION_ARG_NONE, &printer->all,
                 "Show successful SELECT and STATUS too", nullptr},
                {"file", 'f', 0, G_OPTION_ARG_FILENAME_ARRAY, &printer->file_globs,
                 "Only files whose path or name matches (repeatable)", "GLOB"},
                {"channel", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &printer->channel_texts,
                 "Only this logical channel (repeatable)", "N"},
                {"fold", 0, 0, G_OPTION_ARG_NONE, &printer->folds,
                 "One line for a run of empty records or refused SELECTs (default on a terminal)",
                 nullptr},
                {"no-fold", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &printer->folds,
                 "A line for each command (default in a pipe)", nullptr},
            },
    };
}

bool printer_start(Printer *printer, GError **error)
{
    for (char **text = printer->channel_texts; text && *text; text++) {
        guint64 channel = 0;

        if (!parse_number("--channel", *text, 0, SL_CHANNELS - 1, &channel, error))
            return false;
        printer->channels |= 1U << channel;
    }
    printer->files = sl_patterns_new(printer->file_globs);
    printer->arena = sl_arena_new();
    printer->cache = printer->settings->json ? sl_text_cache_new_for_json() : sl_text_cache_new();
    if (printer->folds && !printer->settings->json)
        printer->fold = fold_new(printer->settings->output, &printer->settings->style);
    return true;
}

void printer_clear(Printer *printer)
{
    g_strfreev(printer->file_globs);
    g_strfreev(printer->channel_texts);
    g_clear_pointer(&printer->files, sl_patterns_free);
    g_clear_pointer(&printer->fold, fold_free);
    g_clear_pointer(&printer->cache, sl_text_cache_free);
    g_clear_pointer(&printer->arena, sl_arena_free);
}

/* In JSON, a script's commands stand within the event that carries them. */
static bool has_wanted_file(const Printer *printer, const SlEvent *event)
{
    for (size_t i = 0; printer->settings->json && i < sl_remote_command_count(event); i++)
        if (has_wanted_file(printer, sl_remote_command(event, i)))
            return true;
    return event->file && sl_patterns_match_file(printer->files, event->file);
}

static bool is_wanted(const Printer *printer, const SlEvent *event)
{
    /* Resets and damage concern every channel. */
    if (printer->channels && event->command && !(printer->channels & 1U << event->channel))
        return false;
    if (printer->files && !has_wanted_file(printer, event))
        return false;
    if (printer->all || printer->settings->json || event->findings)
        return true;
    return !event->ok || event->first_sw >> 8 == 0x62 ||
           !(sl_event_is(event, SL_CMD_SELECT) || sl_event_is(event, SL_CMD_STATUS));
}

static void print_origin(const Printer *printer, const SlEvent *event)
{
    if (printer->settings->json) {
        sl_append_event_json_origin(printer->settings->output->buffer, event);
        return;
    }
    if (printer->names_sources)
        text_sink_append_column(printer->settings->output,
                                event->source ? event->source->name : "?", SOURCE_WIDTH,
                                COLOUR_GREEN);
    print_event_origin(printer->settings->output, event, printer->since);
}

static void print_details(const Printer *printer, const SlEvent *event, const SlDecoded *decoded)
{
    if (printer->verbose) {
        print_tree(printer->settings->output, decoded->tree.fields, DETAIL_INDENT,
                   &printer->settings->style);
        if (decoded->tree.status == SL_CONTENT_UNKNOWN)
            print_bytes(printer->settings->output, sl_event_content_bytes(event),
                        decoded->tree.bytes_are_hidden, DETAIL_INDENT);
    }
    for (const SlFinding *finding = decoded->findings; finding; finding = finding->next)
        print_finding(printer->settings->output, finding, DETAIL_INDENT);
}

static void print_meaning(const Printer *printer, const SlEvent *event)
{
    const Settings *settings = printer->settings;
    GString *out = settings->output->buffer;
    size_t start = out->len;
    SlDecoded decoded = settings->json ? sl_decode_event(printer->arena, event)
                                       : sl_decode_without_commands(printer->arena, event);

    if (settings->redact)
        sl_redact_event(event, &decoded);
    if (settings->json)
        sl_append_event_json_meaning(out, event, &decoded);
    else
        print_event_meaning(settings->output, event, &decoded, &settings->style);
    if (!printer->verbose)
        sl_text_cache_store(printer->cache, &decoded, out->str + start, out->len - start);
    text_sink_end_line(settings->output);
    if (!settings->json)
        print_details(printer, event, &decoded);
    sl_arena_reset(printer->arena);
}

/* False if the event needs a line of its own. */
static bool try_to_fold(const Printer *printer, const SlEvent *event)
{
    if (!fold_may_take(event))
        return false;

    SlDecoded decoded = sl_decode_event(printer->arena, event);
    bool has_details = printer->verbose && decoded.tree.fields->first;
    bool is_folded = fold_takes(event, &decoded) && !has_details;

    if (is_folded && printer->settings->redact)
        sl_redact_event(event, &decoded);
    if (is_folded && !fold_extend(printer->fold, event, &decoded)) {
        fold_end(printer->fold);

        size_t line_start = printer->settings->output->buffer->len;
        print_origin(printer, event);
        print_event_columns(printer->settings->output, event);
        fold_start(printer->fold, event, &decoded, line_start);
    }
    sl_arena_reset(printer->arena);
    return is_folded;
}

void printer_release(Printer *printer)
{
    if (printer->fold)
        fold_end(printer->fold);
}

void printer_release_after(Printer *printer, int64_t microseconds)
{
    if (printer->fold && fold_age(printer->fold) > microseconds)
        fold_end(printer->fold);
}

static void print_event(Printer *printer, const SlEvent *event)
{
    if (!is_wanted(printer, event) || (printer->fold && try_to_fold(printer, event)))
        return;

    printer_release(printer);
    print_origin(printer, event);
    if (sl_text_cache_lookup(printer->cache, event, printer->settings->output->buffer))
        text_sink_end_line(printer->settings->output);
    else
        print_meaning(printer, event);
}

void printer_print(const SlEvent *event, void *user_data)
{
    Printer *printer = user_data;

    if (printer->since == SL_NO_TIME)
        printer->since = event->time;
    if (event->source && event->source->index > 0 && !printer->settings->source)
        printer->names_sources = true;
    print_event(printer, event);
    for (size_t i = 0; i < sl_remote_command_count(event) && !printer->settings->json; i++)
        print_event(printer, sl_remote_command(event, i));
}

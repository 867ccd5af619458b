/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "diff/comparison.h"

#include "diff/sequence.h"
#include "input/input.h"
#include "notice.h"
#include "trace.h"

typedef struct {
    const Settings *settings;
    const DiffOptions *options;
    const DiffCallbacks *callbacks;
    SlDiff *diff;
} Comparison;

typedef struct {
    const Comparison *comparison;
    SlSideIndex side;
    Settings settings; /* borrowed, with this side's --source */
    Trace *trace;
    const SlSource *source;
    bool has_other_sources;
    uint32_t frame_past_limit;
} Input;

static void handle_event(const SlEvent *event, void *user_data)
{
    Input *input = user_data;
    const DiffCallbacks *callbacks = input->comparison->callbacks;

    if (!input->source)
        input->source = event->source;
    input->has_other_sources |= event->source != input->source && !input->settings.source;
    if (input->has_other_sources || input->frame_past_limit)
        return;

    if (callbacks->handle_event)
        callbacks->handle_event(input->side, event, callbacks->user_data);
    if (!sl_diff_add_event(input->comparison->diff, input->side, event)) {
        input->frame_past_limit = event->frames[0];
        trace_stop(input->trace);
    }
}

/* Returns false if there is nothing to compare. A truncated trace sets `error` and returns true. */
static bool read_input(Input *input, const char *path, GError **error)
{
    SlTrackMode mode =
        input->comparison->callbacks->handle_event ? SL_TRACK_LATEST : SL_TRACK_WITHOUT_RULES;

    input->trace = trace_new_in_mode(&input->settings, mode, handle_event, input);
    trace_read(input->trace, path, error);
    if (!input->has_other_sources && !input->frame_past_limit)
        return *error ? trace_has_commands(input->trace) : input->source != nullptr;

    g_autofree char *sources = trace_list_sources(input->trace);
    g_clear_error(error);
    if (input->has_other_sources)
        return trouble(error,
                       "%s has several senders: %s; choose one with --source, --source-a or "
                       "--source-b",
                       input_name(path), sources);
    return trouble(error,
                   "%s: what there is to compare passes the limit of %d MiB at frame %u; leave "
                   "out busy files with --ignore",
                   input_name(path), SL_DIFF_MAX_MIB, input->frame_past_limit);
}

static bool read_inputs(Input inputs[SL_SIDES], char **paths, GError **error)
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        g_autoptr(GError) cause = nullptr;
        bool is_usable = read_input(&inputs[side], paths[side], &cause);

        if (cause && *error)
            notice("%s", cause->message);
        else if (cause)
            g_propagate_error(error, g_steal_pointer(&cause));
        if (!is_usable && *error)
            return false;
    }
    return true;
}

static void handle_inference(SlSideIndex side, int channel, const SlFile *application,
                             void *user_data)
{
    const Comparison *comparison = user_data;

    notice("%s starts late: 7fff on channel %d is inferred to be %s, from its files",
           input_name(comparison->settings->operands[side]), channel, application->name);
}

static bool handle_difference(const SlDifference *difference, void *user_data)
{
    const Comparison *comparison = user_data;

    comparison->callbacks->handle_difference(difference, comparison->callbacks->user_data);
    return text_sink_is_open(comparison->settings->output);
}

static void mask_tree(SlTree *tree, bool is_private)
{
    if (is_private)
        sl_redact_whole_tree(tree);
    else
        sl_redact_tree(tree);
}

static void handle_command(const SlEvent *event, SlDecoded *decoded, GString *summary,
                           GString *bytes, void *comparison)
{
    describe_command(((const Comparison *)comparison)->settings, event, decoded, summary, bytes);
}

static bool handle_hunk(const SlHunk *hunk, void *user_data)
{
    const Comparison *comparison = user_data;

    print_hunk(&(SequencePrinter){comparison->settings, comparison->diff,
                                  (size_t)comparison->options->context},
               hunk);
    return text_sink_is_open(comparison->settings->output);
}

bool compare_traces(const Settings *settings, const DiffOptions *options,
                    const DiffCallbacks *callbacks, GError **error)
{
    if (strcmp(settings->operands[SL_SIDE_A], "-") == 0 &&
        strcmp(settings->operands[SL_SIDE_B], "-") == 0)
        return trouble(error, "only one of the traces can be stdin");

    Comparison comparison = {settings, options, callbacks, nullptr};
    SlDiffOptions engine_options = {
        .only = options->only,
        .ignored = options->ignored,
        .ignores_volatile = options->ignore_volatile,
        .compares_commands = options->sequence,
        .user_data = &comparison,
        .handle_inference = options->quiet ? nullptr : handle_inference,
        .handle_difference = options->quiet ? nullptr : handle_difference,
        .mask_tree = settings->redact ? mask_tree : nullptr,
        .describe_command = handle_command,
        .handle_hunk = options->quiet ? nullptr : handle_hunk,
    };
    Input inputs[SL_SIDES];
    bool differs = false;

    comparison.diff = sl_diff_new(&engine_options);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        inputs[side] = (Input){&comparison, side, .settings = *settings};
        if (options->sources[side])
            inputs[side].settings.source = options->sources[side];
    }
    if (read_inputs(inputs, settings->operands, error)) {
        differs = sl_diff_compare(comparison.diff);
        if (callbacks->finish)
            callbacks->finish(callbacks->user_data);
    }
    sl_diff_free(comparison.diff);
    trace_free(inputs[SL_SIDE_A].trace);
    trace_free(inputs[SL_SIDE_B].trace);
    return differs;
}

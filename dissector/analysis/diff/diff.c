/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/diff.h"

#include "analysis/diff/commands.h"
#include "analysis/diff/files.h"
#include "card/remote.h"

/* SlDiffOptions.compares_commands decides whether `commands` or `histories` is filled. */
struct SlDiff {
    Report report;
    Applications *applications[SL_SIDES];
    TraceHistory *histories[SL_SIDES];
    CommandList *commands[SL_SIDES];
};

SlDiff *sl_diff_new(const SlDiffOptions *options)
{
    SlDiff *diff = g_new0(SlDiff, 1);

    diff->report = (Report){
        .options = *options,
        .filter = sl_filter_new(options->only, options->ignored, options->ignores_volatile),
        .arena = sl_arena_new(),
    };
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        diff->applications[side] = sl_applications_new();
        diff->histories[side] = sl_trace_history_new(diff->report.filter);
        diff->commands[side] = sl_command_list_new(&diff->report);
    }
    return diff;
}

void sl_diff_free(SlDiff *diff)
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        sl_command_list_free(diff->commands[side]);
        sl_trace_history_free(diff->histories[side]);
        sl_applications_free(diff->applications[side]);
    }
    sl_arena_free(diff->report.arena);
    sl_filter_free(diff->report.filter);
    g_free(diff);
}

static void add_event(SlDiff *diff, SlSideIndex side, const SlEvent *event)
{
    const Application *application = sl_applications_add_event(diff->applications[side], event);

    if (diff->report.options.compares_commands)
        sl_command_list_add_event(diff->commands[side], event, application);
    else if (!event->execution || event->execution == SL_EXECUTED)
        sl_trace_history_add(diff->histories[side], event, application);
    for (size_t i = 0; i < sl_remote_command_count(event); i++)
        add_event(diff, side, sl_remote_command(event, i));
}

bool sl_diff_add_event(SlDiff *diff, SlSideIndex side, const SlEvent *event)
{
    add_event(diff, side, event);
    return diff->commands[side]->memory + diff->histories[side]->memory <=
           (size_t)SL_DIFF_MAX_MIB * 1024 * 1024;
}

static void report_inferences(const SlDiff *diff, SlSideIndex side)
{
    const SlDiffOptions *options = &diff->report.options;
    const GPtrArray *applications = diff->applications[side]->all;

    for (guint i = 0; i < applications->len && options->handle_inference; i++) {
        const Application *application = applications->pdata[i];

        if (application->inferred)
            options->handle_inference(side, g_bit_nth_lsf(application->channels, -1),
                                      application->inferred, options->user_data);
    }
}

bool sl_diff_compare(SlDiff *diff)
{
    sl_applications_match(diff->applications);
    report_inferences(diff, SL_SIDE_A);
    report_inferences(diff, SL_SIDE_B);
    if (diff->report.options.compares_commands)
        return sl_compare_command_lists(&diff->report.options, diff->commands);
    sl_trace_history_finish(diff->histories[SL_SIDE_A]);
    sl_trace_history_finish(diff->histories[SL_SIDE_B]);
    sl_diff_compare_files(&diff->report, diff->histories);
    return diff->report.has_differences;
}

SlDiffCommand sl_diff_get_command(const SlDiff *diff, SlSideIndex side, size_t index)
{
    const Command *command = &g_array_index(diff->commands[side]->all, Command, index);
    const DistinctCommand *distinct = command->distinct;

    return (SlDiffCommand){
        .frame = command->frame,
        .file = distinct->file,
        .title = distinct->title,
        .path = distinct->path,
        .summary = distinct->texts,
        .bytes = distinct->texts + strlen(distinct->texts) + 1,
        .distinguishing_aid =
            distinct->application ? distinct->application->distinguishing_aid : (SlBytes){},
        .path_is_inferred = distinct->path_is_inferred,
    };
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/report.h"

void sl_report_difference(Report *report, const SlDifference *difference)
{
    const SlDiffOptions *options = &report->options;
    const FilePair *pair = report->pair;
    SlDifference complete = *difference;

    if (report->is_done)
        return;
    if (pair) {
        complete.file_number = report->pair_number;
        complete.distinguishing_aid = pair->distinguishing_aid;
        complete.path_is_inferred = pair->path_is_inferred;
        for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
            GHashTable *frames = pair->histories[side]->remote_frames;

            complete.sides[side].is_remote =
                frames &&
                g_hash_table_contains(frames, GUINT_TO_POINTER(complete.sides[side].frame));
        }
    }
    report->has_differences = true;
    report->is_done =
        !options->handle_difference || !options->handle_difference(&complete, options->user_data);
}

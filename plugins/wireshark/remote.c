/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "remote.h"

#include "changes.h"
#include "items.h"

#define MAX_LINES 8 /* the column has no room for more */

void remote_add_command(proto_tree *tree, const Frame *frame, const SlEvent *command)
{
    Place nowhere = places_nowhere(frame);

    proto_item_set_hidden(items_add_text(tree, HF_COMMAND, nowhere, sl_event_title(command)));
    if (command->file) {
        proto_item_set_hidden(items_add_text(tree, HF_PATH, nowhere, command->file->path));
        proto_item_set_hidden(items_add_text(tree, HF_FIDS, nowhere, command->file->fids));
    }
    changes_add(tree, frame, command);
}

void remote_append_lines(const Frame *frame)
{
    const SlEvent *event = frame->record.event;

    for (size_t i = 0, lines = 0; i < sl_remote_command_count(event) && lines < MAX_LINES; i++) {
        const SlEvent *command = sl_remote_command(event, i);

        if (command->ok && sl_event_is(command, SL_CMD_SELECT))
            continue;

        SlDecoded decoded = sl_decode_event(frame->arena, command);
        GString *summary = frame_text(frame);

        sl_append_event_summary(summary, command, &decoded, nullptr);
        col_append_fstr(frame->pinfo->cinfo, COL_INFO, " > %s  %s  %s", sl_event_title(command),
                        sl_event_short_path(command), summary->str);
        lines++;
    }
}

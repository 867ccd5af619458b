/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Does with a trace what the plugin does: keeps a journal, then decodes each frame from it. */
#include <stdio.h>

#include "input/input.h"

typedef struct {
    SlJournal *journal;
    SlArena *arena;
    GString *last;
} Viewer;

static bool feed(const SlPacket *packet, void *user_data)
{
    sl_journal_feed(((Viewer *)user_data)->journal, packet);
    return true;
}

static bool recall(const SlPacket *packet, void *user_data)
{
    Viewer *viewer = user_data;
    SlFrameRecord record;

    if (sl_journal_recall(viewer->journal, packet, viewer->arena, &record) && record.event) {
        SlDecoded decoded = sl_decode_event(viewer->arena, record.event);

        g_string_printf(viewer->last, "%s ", sl_event_short_path(record.event));
        sl_append_event_summary(viewer->last, record.event, &decoded, nullptr);
    }
    sl_arena_reset(viewer->arena);
    return true;
}

/* Prints the last frame's line. */
int main(int argc, char **argv)
{
    g_autoptr(SlCatalogue) catalogue = sl_catalogue_new();
    g_autoptr(SlJournal) journal = sl_journal_new(catalogue);
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GString) last = g_string_new(nullptr);
    Viewer viewer = {journal, arena, last};

    if (argc != 2 ||
        !input_read(argv[1], &(Reading){.port = SL_GSMTAP_PORT},
                    &(PacketSink){.take = feed, .user_data = &viewer}, nullptr) ||
        !input_read(argv[1], &(Reading){.port = SL_GSMTAP_PORT},
                    &(PacketSink){.take = recall, .user_data = &viewer}, nullptr))
        return 2;
    puts(last->str);
    return 0;
}

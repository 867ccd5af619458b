/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "statistics.h"

#define TAP_NAME "simlens"
#define ROOT "Files"

typedef struct {
    const char *path;
    const char *kind;
} Access;

static int tap;

static void begin_tree(stats_tree *tree)
{
    stats_tree_create_node(tree, ROOT, 0, STAT_DT_INT, true);
}

static tap_packet_status count_access(stats_tree *tree, packet_info *pinfo _U_,
                                      epan_dissect_t *dissection _U_, const void *data,
                                      tap_flags_t flags _U_)
{
    const Access *access = data;
    int root = tick_stat_node(tree, ROOT, 0, true);
    int file = tick_stat_node(tree, access->path, root, true);

    tick_stat_node(tree, access->kind, file, false);
    return TAP_PACKET_REDRAW;
}

void statistics_register(void)
{
    tap = register_tap(TAP_NAME);
    stats_tree_register_plugin(TAP_NAME, TAP_NAME, "SIM trace" MENU_SEPARATOR "Files", 0,
                               count_access, begin_tree, nullptr);
}

/* nullptr for a command that does not count. */
static const char *kind_of(const SlEvent *event)
{
    bool is_access = sl_event_is_read(event) || sl_event_is_update(event);

    if (!event->ok)
        return is_access || sl_event_is(event, SL_CMD_SELECT) ? "Failures" : nullptr;
    if (!is_access)
        return nullptr;
    return sl_event_is_read(event) ? "Reads" : "Updates";
}

static void queue(packet_info *pinfo, const SlEvent *event)
{
    const char *kind = kind_of(event);

    for (size_t i = 0; i < sl_remote_command_count(event); i++)
        if (sl_remote_command(event, i)->execution == SL_EXECUTED)
            queue(pinfo, sl_remote_command(event, i));
    if (!kind)
        return;

    Access *access = wmem_new(pinfo->pool, Access);
    *access = (Access){event->file ? event->file->path : "(not known)", kind};
    tap_queue_packet(tap, pinfo, access);
}

void statistics_count(const Frame *frame)
{
    const SlFrameRecord *record = &frame->record;

    if (!have_tap_listener(tap))
        return;
    for (size_t i = 0; i < record->abandoned_count; i++)
        queue(frame->pinfo, &record->abandoned[i]);
    if (!record->waits)
        queue(frame->pinfo, record->event);
}

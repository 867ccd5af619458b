/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/remote.h"

static void *copy(SlArena *arena, const void *data, size_t size)
{
    return size ? memcpy(sl_arena_alloc(arena, size), data, size) : nullptr;
}

static void copy_bytes(SlArena *arena, SlBytes *bytes)
{
    bytes->data = copy(arena, bytes->data, bytes->length);
}

SlRemote *sl_remote_copy(SlArena *arena, const SlEvent *event)
{
    if (!event->remote)
        return nullptr;

    SlRemote *remote = copy(arena, event->remote, sizeof(SlRemote));
    const uint32_t *frames = copy(arena, event->frames, event->frame_count * sizeof(uint32_t));

    remote->commands =
        copy(arena, remote->commands, remote->command_count * sizeof(SlRemoteCommand));
    for (size_t i = 0; i < remote->command_count; i++) {
        SlEvent *command = &remote->commands[i].event;

        command->frames = frames;
        command->facts = nullptr;
        copy_bytes(arena, &command->request);
        copy_bytes(arena, &command->response);
        copy_bytes(arena, &command->joined);
    }
    return remote;
}

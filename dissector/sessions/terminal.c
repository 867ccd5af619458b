/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/terminal.h"

#include "sessions/message.h"

constexpr uint8_t TAG_ACCESS_TECHNOLOGY = 0x3f;

void sl_track_terminal(SlTerminal *terminal, SlEvent *event)
{
    if (sl_event_is(event, SL_CMD_FETCH) || sl_is_secured(event->header.cla) ||
        event->request.length == 0)
        return;
    if (sl_event_is(event, SL_CMD_TERMINAL_PROFILE)) {
        terminal->profile_length = (uint8_t)MIN(event->request.length, sizeof(terminal->profile));
        memcpy(terminal->profile, event->request.data, terminal->profile_length);
        return;
    }

    /* A message that lists several technologies does not identify that of a later cell. */
    SlBytes technologies = sl_toolkit_object(event, TAG_ACCESS_TECHNOLOGY);
    if (technologies.length > 0)
        terminal->access_technology =
            technologies.length == 1 ? (uint8_t)(technologies.data[0] + 1) : 0;
    event->access_technology = terminal->access_technology;
}

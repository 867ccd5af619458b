/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/channel.h"

#include "card/file-state.h"

void sl_channel_forget_file(SlChannel *channel)
{
    channel->file = nullptr;
    channel->file_is_known = false;
    channel->select_frame = 0;
    channel->history = (SlAccessHistory){};
    channel->record_pointer = SL_POINTER_UNKNOWN;
    channel->transfer.command = nullptr;
}

void sl_channel_forget_selection(SlChannel *channel)
{
    channel->directory = nullptr;
    channel->may_be_at_mf = false;
    channel->secure_channel = (SlWrapping){0};
    sl_channel_forget_file(channel);
}

bool sl_channel_is_in_applet(const SlChannel *channel)
{
    const SlFile *directory = channel->directory;

    return !channel->file && channel->file_is_known && directory &&
           sl_file_is_application(directory) && sl_file_structure(directory) != SL_ADF;
}

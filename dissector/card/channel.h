/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The selection on one logical channel (TS 102 221 clause 8.4). */
#pragma once

#include "card/card.h"

/* The current directory and EF become unknown; the active application stays. */
void sl_channel_forget_selection(SlChannel *channel);

/* Only the current EF becomes unknown. */
void sl_channel_forget_file(SlChannel *channel);

/* Whether commands on the channel go to an application that has shown no files. */
bool sl_channel_is_in_applet(const SlChannel *channel);

/* The current EF, or else the current directory. nullptr if neither is known. */
static inline const SlFile *sl_channel_current(const SlChannel *channel)
{
    return channel->file ? channel->file : channel->directory;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the data of a BIP channel shows: a DNS look-up, a server's name, a fatal alert. */
#pragma once

#include "sessions/facts.h"

/* Call it for each event that may carry the channel's data. */
void sl_track_channel_content(SlChannelContent *content, const SlEvent *event);

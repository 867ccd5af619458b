/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The context in which one frame is dissected. */
#pragma once

#include "compat.h"
#include "simlens.h"

typedef struct {
    packet_info *pinfo;
    tvbuff_t *tvb;    /* the datagram, */
    SlBytes datagram; /* and its bytes */
    SlGsmtapResult type;
    SlPacket packet;
    SlFrameRecord record;
    const SlJournal *journal;
    SlArena *arena;
    SlTextCache *summaries;
    GString *text; /* for any passing use */
    bool calls_other_dissectors;
} Frame;

static inline GString *frame_text(const Frame *frame)
{
    return g_string_truncate(frame->text, 0);
}

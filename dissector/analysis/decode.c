/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/decode.h"

#include "decode/remote.h"
#include "sessions/facts.h"

static SlDecoded add_findings(SlArena *arena, const SlEvent *event, SlDecoded decoded)
{
    decoded.findings = event->findings;
    sl_report_faults(arena, decoded.faults, &decoded.findings);
    return decoded;
}

SlDecoded sl_decode_event(SlArena *arena, const SlEvent *event)
{
    return add_findings(arena, event, sl_decode_tree_with_commands(arena, event));
}

SlDecoded sl_decode_without_commands(SlArena *arena, const SlEvent *event)
{
    return add_findings(arena, event, sl_decode_tree(arena, event));
}

SlEvent sl_event_get_bare_copy(const SlEvent *event)
{
    SlEvent bare = *event;

    bare.findings = nullptr;
    if (event->stream.protocol != SL_STREAM_UNKNOWN) {
        bare.stream = (SlStreamPiece){};
        bare.joined = (SlBytes){};
    }
    return bare;
}

const SlDecoded *sl_event_get_decoded(const SlEvent *event)
{
    const SlFacts *facts = event->facts;

    if (!facts->decoded->tree.fields) {
        SlEvent *bare = sl_arena_alloc(facts->arena, sizeof(SlEvent));

        *bare = sl_event_get_bare_copy(facts->event);
        *facts->decoded = sl_decode_tree_with_commands(facts->arena, bare);
    }
    return facts->decoded;
}

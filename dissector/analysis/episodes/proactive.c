/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/episodes/proactive.h"

#include "commands/toolkit/topic.h"

static SlOutcome get_outcome(SlResultClass result)
{
    if (result == SL_RESULT_PERFORMED || result == SL_RESULT_REDUNDANT)
        return SL_OUTCOME_OK;
    return result == SL_RESULT_FAILED ? SL_OUTCOME_FAILED : SL_OUTCOME_UNKNOWN;
}

void sl_episode_take_object(SlEpisode *episode, const SlEvent *event, uint8_t short_tag)
{
    if (!sl_has_toolkit_object(event, short_tag))
        return;

    SlDecoder decoder = {.event = event};
    SlReader value = sl_episode_reader(episode, &decoder, sl_toolkit_object(event, short_tag));

    sl_read_toolkit_value(&value, short_tag);
    if (decoder.fault)
        sl_node_prune(episode->fields);
}

void sl_episode_set_result(SlEpisode *episode, const SlEvent *event)
{
    episode->outcome = get_outcome(event->facts->result);
    if (event->facts->result != SL_RESULT_PERFORMED)
        sl_episode_take_object(episode, event, SL_TAG_RESULT);
}

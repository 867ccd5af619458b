/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Toolkit messages, as far as the topics need them without a tree. */
#pragma once

#include "analysis/episodes/topic.h"

/* Adds the field of one object, if the message has it. That is far quicker than the whole tree. */
void sl_episode_take_object(SlEpisode *episode, const SlEvent *event, uint8_t short_tag);

/* Sets the outcome from a TERMINAL RESPONSE, and adds its result unless that is a plain success. */
void sl_episode_set_result(SlEpisode *episode, const SlEvent *event);

/* Returns the outcome that the card's status word gives to an ENVELOPE. */
static inline SlOutcome sl_get_envelope_outcome(const SlEvent *event)
{
    return event->facts->refusal ? SL_OUTCOME_FAILED
           : event->ok           ? SL_OUTCOME_OK
                                 : SL_OUTCOME_UNKNOWN;
}

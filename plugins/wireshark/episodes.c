/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "episodes.h"

#include "items.h"

static void add_ending(proto_tree *details, const Frame *frame, const SlEpisodeRecord *episode)
{
    Place nowhere = places_nowhere(frame);
    uint32_t here = frame->packet.frame;

    items_add_link(details, HF_EPISODE_LAST, frame, episode->last_frame);
    items_add_text(details, HF_EPISODE_OUTCOME, nowhere,
                   sl_value_name(sl_outcomes, episode->outcome));
    items_add_flag(details, HF_EPISODE_ROUTINE, nowhere, episode->is_routine);
    proto_item_set_hidden(items_add_text(details, HF_EPISODE_SUMMARY, nowhere, episode->sentence));
    if (!episode->is_routine && (here == episode->frame || here == episode->last_frame))
        proto_item_set_hidden(items_add_text(details, HF_STORY, nowhere, episode->sentence));
}

void episodes_add(proto_tree *tree, const Frame *frame)
{
    uint32_t number;

    for (size_t i = 0;
         (number = sl_journal_find_episode(frame->journal, frame->packet.frame, i)) != 0; i++) {
        SlEpisodeRecord episode = sl_journal_episode(frame->journal, number);
        const char *kind = sl_value_name(sl_episode_kinds, episode.kind);
        proto_item *item = items_add_number(tree, HF_EPISODE, places_nowhere(frame), number);
        proto_tree *details = items_subtree(item, ETT_EPISODE);

        proto_item_set_text(item, "Episode %u: %s", number,
                            episode.sentence ? episode.sentence : kind);
        items_add_text(details, HF_EPISODE_KIND, places_nowhere(frame), kind);
        items_add_link(details, HF_EPISODE_FIRST, frame, episode.frame);
        if (episode.sentence)
            add_ending(details, frame, &episode);
    }
}

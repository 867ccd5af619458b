/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/episode-index.h"

#include "render/story.h"

typedef struct {
    uint32_t frame;
    uint32_t number;
} Member;

struct SlEpisodeIndex {
    SlStory *story;
    const SlEvent *event; /* the one that is being taken */
    GArray *records;      /* by number */
    GArray *members;      /* by frame */
    GStringChunk *sentences;
    GString *text;
};

static SlEpisodeRecord *record_of(SlEpisodeIndex *index, const SlEpisode *episode)
{
    if (episode->number > index->records->len)
        g_array_set_size(index->records, episode->number);

    SlEpisodeRecord *record = &g_array_index(index->records, SlEpisodeRecord, episode->number - 1);
    *record = (SlEpisodeRecord){episode->number, episode->kind, episode->frame,
                                .is_routine = episode->is_routine};
    return record;
}

static guint count_before(const GArray *members, uint32_t frame)
{
    guint low = 0, high = members->len;

    if (high > 0 && g_array_index(members, Member, high - 1).frame < frame)
        return high;
    while (low < high) {
        guint middle = low + (high - low) / 2;

        if (g_array_index(members, Member, middle).frame < frame)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void add_members(SlEpisode *episode, void *user_data)
{
    SlEpisodeIndex *index = user_data;

    record_of(index, episode);
    /* Nearly always at the end: only the exchanges of several cards overlap. */
    for (size_t i = 0; i < index->event->frame_count; i++) {
        Member member = {index->event->frames[i], episode->number};

        g_array_insert_val(index->members, count_before(index->members, member.frame + 1), member);
    }
}

static void complete_record(SlEpisode *episode, void *user_data)
{
    SlEpisodeIndex *index = user_data;
    SlEpisodeRecord *record = record_of(index, episode);

    sl_append_episode_sentence(g_string_truncate(index->text, 0), episode, nullptr);
    record->sentence = g_string_chunk_insert_const(index->sentences, index->text->str);
    record->last_frame = episode->last_frame;
    record->outcome = episode->outcome;
}

SlEpisodeIndex *sl_episode_index_new(void)
{
    SlEpisodeIndex *index = g_new0(SlEpisodeIndex, 1);

    index->story = sl_story_new_for_viewer(add_members, complete_record, index);
    index->records = g_array_new(FALSE, TRUE, sizeof(SlEpisodeRecord));
    index->members = g_array_new(FALSE, FALSE, sizeof(Member));
    index->sentences = g_string_chunk_new(4096);
    index->text = g_string_new(nullptr);
    return index;
}

void sl_episode_index_free(SlEpisodeIndex *index)
{
    sl_story_free(index->story);
    g_array_unref(index->records);
    g_array_unref(index->members);
    g_string_chunk_free(index->sentences);
    g_string_free(index->text, TRUE);
    g_free(index);
}

void sl_episode_index_take(SlEpisodeIndex *index, const SlEvent *event)
{
    index->event = event;
    sl_story_take(index->story, event);
}

void sl_episode_index_end(SlEpisodeIndex *index)
{
    sl_story_end(index->story);
}

SlEpisodeRecord sl_episode_index_get(const SlEpisodeIndex *index, uint32_t number)
{
    return g_array_index(index->records, SlEpisodeRecord, number - 1);
}

uint32_t sl_episode_index_find(const SlEpisodeIndex *index, uint32_t frame, size_t position)
{
    size_t at = count_before(index->members, frame) + position;
    const Member *member =
        at < index->members->len ? &g_array_index(index->members, Member, at) : nullptr;

    return member && member->frame == frame ? member->number : 0;
}

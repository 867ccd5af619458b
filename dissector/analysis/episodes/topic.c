/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/episodes/topic.h"

#include "wire/status.h"

SL_FIELD(episode, status_word, SL_TEXT, "Status word");

static void add_to_current(SlEpisodeQueue *queue, SlEpisode *episode)
{
    if (queue->current && !g_ptr_array_find(queue->current, episode, nullptr))
        g_ptr_array_add(queue->current, episode);
}

SlEpisode *sl_scene_begin(SlScene *scene, SlEpisodeKind kind, const char *sentence)
{
    SlEpisodeQueue *queue = scene->queue;
    SlEpisode *episode = sl_episode_new(kind, scene->event);
    GList *link = sl_arena_alloc(episode->arena, sizeof(GList));

    *link = (GList){.data = episode};
    episode->number = ++queue->episode_count;
    sl_episode_set_sentence(episode, sentence);
    g_queue_push_tail_link(&queue->waiting, link);
    add_to_current(queue, episode);
    return episode;
}

void sl_scene_extend(SlScene *scene, SlEpisode *episode)
{
    const SlEvent *event = scene->event;

    episode->last_frame = event->frames[event->frame_count - 1];
    episode->last_time = event->time;
    add_to_current(scene->queue, episode);
}

void sl_scene_end(SlEpisode **episode)
{
    if (*episode)
        (*episode)->is_open = false;
    *episode = nullptr;
}

SlEpisode *sl_scene_add(SlScene *scene, SlEpisodeKind kind, SlOutcome outcome, const char *sentence)
{
    SlEpisode *episode = sl_scene_begin(scene, kind, sentence);

    episode->outcome = outcome;
    episode->is_open = false;
    return episode;
}

const char *sl_application_label(const SlFile *application)
{
    const char *dot = strchr(application->name, '.');

    return sl_file_is(application, SL_DF_GSM) ? "SIM" : dot ? dot + 1 : application->name;
}

void sl_episode_add_status(SlEpisode *episode, const SlEvent *event)
{
    sl_episode_add_text(episode, &f_episode_status_word,
                        sl_arena_printf(episode->arena, "%04x %s", event->sw,
                                        sl_status_name(&event->header, event->sw)));
}

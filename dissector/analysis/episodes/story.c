/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/episodes/story.h"

#include "analysis/episodes/topic.h"
#include "card/interface.h"

static const SlObserver *const observers[] = {
    &sl_start_up_episodes, &sl_identity_episodes, &sl_security_episodes,
    &sl_network_episodes,  &sl_toolkit_episodes,  &sl_data_channel_episodes,
    &sl_message_episodes,  &sl_remote_episodes,   &sl_esim_episodes,
};

/* Each logical interface has its own sessions and resets (TS 102 221 7.5). */
typedef struct {
    SlSessionProgress progress;
    SlObserverSet *observers;
} Interface;

typedef struct {
    SlScene scene;
    Interface *interfaces[SL_LSIS]; /* nullptr until the LSI is used */
    bool lsi_is_known;              /* not in a capture that starts late */
} Card;

struct SlStory {
    SlEpisodeHandler handler;
    SlEpisodeHandler on_event; /* nullptr but for a viewer */
    void *user_data;
    GPtrArray *cards;
    Card *last_card;
    SlEpisodeQueue queue;
};

static void free_card(gpointer data)
{
    Card *card = data;

    for (size_t lsi = 0; lsi < SL_LSIS; lsi++) {
        if (card->interfaces[lsi])
            sl_observer_set_free(card->interfaces[lsi]->observers);
        g_free(card->interfaces[lsi]);
    }
    sl_overview_clear(&card->scene.overview);
    g_free(card);
}

SlStory *sl_story_new(SlEpisodeHandler handler, void *user_data)
{
    SlStory *story = g_new0(SlStory, 1);

    story->handler = handler;
    story->user_data = user_data;
    story->cards = g_ptr_array_new_with_free_func(free_card);
    return story;
}

SlStory *sl_story_new_for_viewer(SlEpisodeHandler on_event, SlEpisodeHandler on_end,
                                 void *user_data)
{
    SlStory *story = sl_story_new(on_end, user_data);

    story->on_event = on_event;
    story->queue.current = g_ptr_array_new();
    return story;
}

void sl_story_free(SlStory *story)
{
    if (!story)
        return;
    while (story->queue.waiting.head)
        sl_episode_unref(g_queue_pop_head_link(&story->queue.waiting)->data);
    g_clear_pointer(&story->queue.current, g_ptr_array_unref);
    g_ptr_array_unref(story->cards);
    g_free(story);
}

static Card *find_or_add_card(SlStory *story, const SlSource *source)
{
    for (guint i = 0; i < story->cards->len; i++)
        if (sl_story_overview(story, i)->source == source)
            return g_ptr_array_index(story->cards, i);

    Card *card = g_new0(Card, 1);
    card->scene.queue = &story->queue;
    sl_overview_init(&card->scene.overview, source);
    g_ptr_array_add(story->cards, card);
    return card;
}

static Card *card_of(SlStory *story, const SlSource *source)
{
    Card *last = story->last_card;

    return last && last->scene.overview.source == source ? last : find_or_add_card(story, source);
}

static bool keeps_order(const SlStory *story)
{
    return !story->on_event && story->queue.waiting.length <= SL_MAX_WAITING_EPISODES;
}

/* Hands over the episodes that have ended and need not wait. */
static void release(SlStory *story)
{
    bool is_in_order = keeps_order(story);
    GList *next;

    for (GList *link = story->queue.waiting.head; link; link = next) {
        SlEpisode *episode = link->data;

        next = link->next;
        if (episode->is_open && is_in_order)
            break;
        if (episode->is_open)
            continue;
        g_queue_unlink(&story->queue.waiting, link);
        story->handler(episode, story->user_data);
        sl_episode_unref(episode);
    }
}

/* Makes `lsi` the scene's interface, and allocates its state on first use. */
static Interface *enter_interface(Card *card, uint8_t lsi)
{
    Interface *interface = card->interfaces[lsi];

    if (!interface) {
        interface = card->interfaces[lsi] = g_new0(Interface, 1);
        interface->observers =
            sl_observer_set_new(observers, G_N_ELEMENTS(observers), &card->scene);
    }
    card->scene.progress = &interface->progress;
    return interface;
}

static void interrupt_interface(Card *card, uint8_t lsi)
{
    if (!card->interfaces[lsi])
        return;

    Interface *interface = enter_interface(card, lsi);
    sl_observer_set_notify(interface->observers, SL_ON_INTERRUPT, card->scene.event);
    interface->progress = (SlSessionProgress){};
}

static void interrupt_card(Card *card)
{
    for (uint8_t lsi = 0; lsi < SL_LSIS; lsi++)
        interrupt_interface(card, lsi);
}

void sl_story_take(SlStory *story, const SlEvent *event)
{
    Card *card = story->last_card = card_of(story, event->source);

    card->scene.event = event;
    sl_overview_count(&card->scene.overview, event);
    if (event->type != SL_EVENT_RESET &&
        (!event->command || sl_is_secured(event->header.cla) || event->selection_is_doubtful))
        return;
    /* Until its first MANAGE LSI, a late capture attributes the commands of any LSI to LSI 0. */
    if (event->type == SL_EVENT_RESET || (sl_event_resets_card(event) && !card->lsi_is_known))
        interrupt_card(card);
    else if (sl_event_resets_card(event))
        interrupt_interface(card, event->lsi);
    card->lsi_is_known |= event->type == SL_EVENT_RESET || sl_event_manages_lsi(event);

    Interface *interface = enter_interface(card, event->lsi);
    if (sl_event_resets_card(event)) {
        sl_observer_set_notify(interface->observers, SL_ON_RESET, event);
    } else {
        sl_observer_set_notify(interface->observers, SL_ON_COMMAND, event);
        sl_observer_set_notify(interface->observers, sl_get_command_trigger(event), event);
    }
    while (story->on_event && story->queue.current->len > 0)
        story->on_event(g_ptr_array_remove_index(story->queue.current, 0), story->user_data);

    const SlEpisode *oldest = story->queue.waiting.head ? story->queue.waiting.head->data : nullptr;
    if (oldest && !(oldest->is_open && keeps_order(story)))
        release(story);
}

void sl_story_end(SlStory *story)
{
    for (guint i = 0; i < story->cards->len; i++) {
        Card *card = g_ptr_array_index(story->cards, i);

        card->scene.event = nullptr;
        interrupt_card(card);
    }
    release(story);
}

size_t sl_story_card_count(const SlStory *story)
{
    return story->cards->len;
}

const SlOverview *sl_story_overview(const SlStory *story, size_t index)
{
    return &((const Card *)g_ptr_array_index(story->cards, index))->scene.overview;
}

const SlOverview *sl_story_overview_of(SlStory *story, const SlEpisode *episode)
{
    return &card_of(story, episode->source)->scene.overview;
}

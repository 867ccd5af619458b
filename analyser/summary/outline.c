/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "summary/outline.h"

static_assert(SL_MAX_LISTED <= 32); /* a Step has a bit for each IMSI */

Timeline *outline_timeline(Outline *outline, const SlOverview *overview)
{
    Timeline **timeline =
        &outline->timelines[overview->source ? overview->source->index : SL_MAX_SENDERS];

    if (!*timeline)
        *timeline = timeline_new();
    return *timeline;
}

/* These kinds copy values from toolkit messages and from the commands of an eUICC. */
static bool may_quote_message(const SlEpisode *episode)
{
    return episode->kind == SL_EPISODE_TOOLKIT || episode->kind == SL_EPISODE_DATA_CHANNEL ||
           episode->kind == SL_EPISODE_REFRESH || episode->kind == SL_EPISODE_MESSAGE ||
           episode->kind == SL_EPISODE_ESIM;
}

static void redact_episode(const Outline *outline, SlEpisode *episode)
{
    if (!outline->settings->redact)
        return;
    if (episode->frame <= outline->last_untrusted_frame && may_quote_message(episode))
        sl_redact_strings(episode->fields);
    sl_episode_redact(episode);
}

static void add_to_timeline(Outline *outline, SlEpisode *episode)
{
    const SlOverview *overview = sl_story_overview_of(outline->story, episode);
    const char *imsi = episode->is_routine ? nullptr : sl_episode_imsi(episode);
    int imsi_index = imsi ? sl_text_set_index(&overview->imsis, imsi) : -1;

    /* Only now, since a masked IMSI cannot be looked up. */
    redact_episode(outline, episode);
    timeline_add(outline_timeline(outline, overview), episode,
                 imsi_index < 0 ? 0 : 1U << imsi_index);
}

static void take_episode(SlEpisode *episode, void *user_data)
{
    Outline *outline = user_data;

    if (!outline->handler) {
        add_to_timeline(outline, episode);
        return;
    }
    redact_episode(outline, episode);
    outline->handler(episode, outline->user_data);
}

Outline *outline_new(const Settings *settings, SlEpisodeHandler handler, void *user_data)
{
    Outline *outline = g_new0(Outline, 1);

    outline->tally = tally_new();
    outline->story = sl_story_new(take_episode, outline);
    outline->arena = sl_arena_new();
    outline->settings = settings;
    outline->handler = handler;
    outline->user_data = user_data;
    return outline;
}

void outline_free(Outline *outline)
{
    for (size_t i = 0; i < G_N_ELEMENTS(outline->timelines); i++)
        g_clear_pointer(&outline->timelines[i], timeline_free);
    sl_story_free(outline->story);
    sl_arena_free(outline->arena);
    tally_free(outline->tally);
    g_free(outline);
}

/* An episode does not record where its values came from, so it never gets untrusted content. */
static void add_redacted_event(Outline *outline, const SlEvent *event)
{
    SlTree tree = sl_decode_without_commands(outline->arena, event).tree;
    SlEvent redacted = *event;

    if (sl_is_untrusted_message(event, &tree))
        outline->last_untrusted_frame = event->frames[0];
    if (sl_is_untrusted_content(event, &tree)) {
        redacted.has_content = false;
        redacted.value = redacted.previous = nullptr;
    }
    sl_arena_reset(outline->arena);
    sl_story_take(outline->story, &redacted);
}

void outline_take(const SlEvent *event, void *user_data)
{
    Outline *outline = user_data;

    tally_take(event, outline->tally);
    if (outline->settings->redact)
        add_redacted_event(outline, event);
    else
        sl_story_take(outline->story, event);
}

void outline_end(Outline *outline)
{
    sl_story_end(outline->story);
    for (size_t i = 0; i < sl_story_card_count(outline->story); i++)
        timeline_end(outline_timeline(outline, sl_story_overview(outline->story, i)));
}

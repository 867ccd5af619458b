/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "render/story.h"

#include "render/event-json.h"

#define MILLISECOND (SL_SECOND / 1000)
#define MINUTE (60 * SL_SECOND)

void sl_append_duration(GString *out, int64_t nanoseconds)
{
    uint64_t tenths = ((uint64_t)nanoseconds + SL_SECOND / 20) / (SL_SECOND / 10);
    uint64_t minutes = ((uint64_t)nanoseconds + MINUTE / 2) / MINUTE;

    if (nanoseconds < SL_SECOND) {
        sl_append_uint(out, (uint64_t)(nanoseconds / MILLISECOND));
        sl_append(out, " ms");
    } else if (tenths < 100) {
        g_string_append_printf(out, "%u.%u s", (unsigned)tenths / 10, (unsigned)tenths % 10);
    } else if (minutes < 10) {
        g_string_append_printf(out, "%u s", (unsigned)(tenths + 5) / 10);
    } else if (minutes < 120) {
        g_string_append_printf(out, "%u min", (unsigned)minutes);
    } else {
        g_string_append_printf(out, "%u h %u min", (unsigned)(minutes / 60),
                               (unsigned)(minutes % 60));
    }
}

void sl_append_episode_sentence(GString *out, const SlEpisode *episode, const SlTextStyle *style)
{
    int64_t duration = sl_episode_duration(episode);

    sl_append_summary(out, episode->fields, style);
    if (episode->shows_duration && duration > 0) {
        sl_append(out, " (");
        sl_append_duration(out, duration);
        sl_append_char(out, ')');
    }
}

void sl_append_episode_json(GString *out, const SlEpisode *episode, SlIdentityNumbers *numbers)
{
    g_autoptr(GString) sentence = g_string_new(nullptr);

    sl_append_episode_sentence(sentence, episode, &(SlTextStyle){.identity_numbers = numbers});
    sl_json_begin_record(out, "episode");
    sl_json_add_string(out, "kind", sl_value_name(sl_episode_kinds, episode->kind));
    sl_json_add_uint(out, "frame", episode->frame);
    sl_json_add_uint(out, "last_frame", episode->last_frame);
    sl_json_add_seconds(out, "time", episode->time);
    sl_json_add_seconds(out, "duration", sl_episode_duration(episode));
    sl_json_add_source(out, episode->source);
    sl_json_add_string(out, "outcome", sl_value_name(sl_outcomes, episode->outcome));
    sl_json_add_bool(out, "routine", episode->is_routine);
    sl_json_add_string(out, "summary", sentence->str);
    sl_json_add_node(out, "fields", episode->fields);
    sl_json_end_object(out);
}

static void add_set(GString *out, const char *key, const SlTextSet *set, bool is_masked)
{
    sl_json_begin_array(out, key);
    for (size_t i = 0; i < set->count; i++)
        sl_json_add_string(out, nullptr, is_masked ? SL_MASK : set->items[i]);
    sl_json_end_array(out);
}

void sl_append_overview_json(GString *out, const SlOverview *overview, bool redact)
{
    sl_json_begin_record(out, "overview");
    sl_json_add_source(out, overview->source);
    sl_json_add_uint(out, "packets", overview->packets);
    sl_json_add_uint(out, "damaged", overview->damaged);
    sl_json_add_seconds(out, "time", overview->time);
    sl_json_add_seconds(out, "duration", sl_time_between(overview->time, overview->last_time));
    sl_json_add_uint(out, "resets", overview->resets);
    add_set(out, "iccids", &overview->iccids, redact);
    add_set(out, "imsis", &overview->imsis, redact);
    add_set(out, "applications", &overview->applications, false);
    add_set(out, "networks", &overview->networks, false);
    if (overview->iccids.has_more || overview->imsis.has_more || overview->applications.has_more ||
        overview->networks.has_more)
        sl_json_add_bool(out, "lists_cut", true);
    if (overview->registration == SL_OUTCOME_UNKNOWN)
        sl_json_add_null(out, "registered");
    else
        sl_json_add_bool(out, "registered", overview->registration == SL_OUTCOME_OK);
    sl_json_end_object(out);
}

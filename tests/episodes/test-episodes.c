/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "episodes/cases.h"
#include "support/run.h"
#include "support/seeds.h"

#define STARTED_FRAMES 5

typedef struct {
    SlTracker *tracker;
    SlStory *story;
    GString *lines;
    int64_t time;
    uint32_t last_hidden_frame;
    bool redacts;
} Run;

static void note_episode(SlEpisode *episode, void *user_data)
{
    Run *run = user_data;

    if (episode->frame <= run->last_hidden_frame)
        return;
    if (run->redacts)
        sl_episode_redact(episode);
    g_string_append_printf(
        run->lines, "%s %u-%u %s: ", sl_value_name(sl_episode_kinds, episode->kind), episode->frame,
        episode->last_frame, sl_value_name(sl_outcomes, episode->outcome));
    sl_append_episode_sentence(run->lines, episode, nullptr);
    g_string_append(run->lines, episode->is_routine ? " (routine)\n" : "\n");
}

static void take_event(const SlEvent *event, void *user_data)
{
    sl_story_take(((Run *)user_data)->story, event);
}

static void feed(const SlPacket *packet, const char *pause, void *user_data)
{
    Run *run = user_data;
    SlPacket timed = *packet;

    run->time += pause ? g_ascii_strtoll(pause, nullptr, 10) * SL_SECOND : 0;
    timed.time = run->time;
    sl_tracker_feed(run->tracker, &timed);
}

/* Gives the lines, and appends the overview's JSON. */
static char *play(const char *script, bool redacts, GString *overview)
{
    Run run = {.lines = g_string_new(nullptr),
               .last_hidden_frame = g_str_has_prefix(script, STARTED) ? STARTED_FRAMES : 0,
               .redacts = redacts};
    g_autoptr(SlStory) story = run.story = sl_story_new(note_episode, &run);
    g_autoptr(SlTracker) tracker = run.tracker =
        sl_tracker_new(test_catalogue(), SL_TRACK_LATEST, take_event, &run);

    test_keep_traffic_seed(script);
    test_each_packet(script, feed, &run);
    sl_tracker_flush(tracker);
    sl_story_end(story);
    if (overview)
        sl_append_overview_json(overview, sl_story_overview(story, 0), redacts);
    return g_string_free(run.lines, FALSE);
}

static void test_case(gconstpointer data)
{
    const StoryCase *story = data;
    g_autoptr(GString) overview = g_string_new(nullptr);
    g_autofree char *lines = play(story->script, false, overview);

    g_assert_cmpstr(lines, ==, story->episodes);
    g_strdelimit(overview->str, "\"", '\'');
    if (story->overview)
        test_assert_contains(overview->str, story->overview);
}

static void test_redaction(void)
{
    g_autoptr(GString) overview = g_string_new(nullptr);
    g_autofree char *lines = play(STARTED IMSI_B, true, overview);

    g_assert_cmpstr(lines, ==, "identity 7-7 ok: The IMSI changes to <redacted>\n");
    test_assert_contains(overview->str, "\"imsis\":[\"<redacted>\",\"<redacted>\"]");
}

/* A channel that stays open must not make all later episodes wait in memory. */
static void test_waiting_is_bounded(void)
{
    g_autoptr(GString) script = g_string_new(STARTED "801200000b d009 8103014100 82028121 9000\n");

    for (int i = 0; i < SL_MAX_WAITING_EPISODES + 1; i++)
        g_string_append(script, CHALLENGE "9862\n");

    g_autofree char *lines = play(script->str, false, nullptr);
    g_assert_true(g_str_has_prefix(lines, "authentication 7-7 failed"));
    test_assert_contains(lines, "\ndata_channel 6-6 unknown");
}

static void test_refusal_is_bounded(void)
{
    g_autoptr(GString) script = g_string_new(STARTED);

    for (int i = 0; i < SL_MAX_LISTED + 1; i++)
        g_string_append_printf(script, "00d68d0003 00f1%d0 9000\n", 2 + i % 2);

    g_autofree char *lines = play(script->str, false, nullptr);
    g_assert_true(g_str_has_prefix(lines, "registration 6-37 failed"));
    g_assert_true(
        g_str_has_suffix(lines, "\nregistration 38-38 failed: The terminal forbids 001-02\n"));
}

int main(int argc, char **argv)
{
    const StoryCase *const tables[] = {card_cases, network_cases, toolkit_cases};

    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        for (const StoryCase *story = tables[i]; story->name; story++) {
            g_autofree char *path =
                g_strdelimit(g_strconcat("/episodes/", story->name, nullptr), " ", '-');

            g_test_add_data_func(path, story, test_case);
        }
    }
    g_test_add_func("/episodes/redaction", test_redaction);
    g_test_add_func("/episodes/waiting-is-bounded", test_waiting_is_bounded);
    g_test_add_func("/episodes/refusal-is-bounded", test_refusal_is_bounded);
    return g_test_run();
}

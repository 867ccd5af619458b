/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * On random toolkit traffic, with lost and damaged packets: each failed episode contains a warning
 * or an error about a failure, and each such finding lies in a failed episode.
 */
#include "streams/traffic.h"

constexpr unsigned SEED_COUNT = 400;
constexpr unsigned STEP_COUNT = 30;
constexpr size_t MAX_FRAME = 2 * STEP_COUNT + 1;
static_assert(MAX_FRAME < 64, "a set of frames is one uint64_t");

#define PICK(random, array) (array)[g_rand_int_range(random, 0, G_N_ELEMENTS(array))]

typedef struct {
    SlStory *story;
    uint64_t current_frame;
    uint64_t episode_frames[2 * MAX_FRAME + 1]; /* by episode number */
    uint64_t finding_frames;
    uint64_t failed_episode_frames;
    bool has_unreported_episode;
} Run;

/* The other warnings are about form and timing, which do not decide an outcome. */
static bool reports_failure(const SlRule *rule)
{
    return rule->severity >= SL_SEVERITY_WARNING &&
           (g_str_has_suffix(rule->id, "_failed") || g_str_has_suffix(rule->id, "_refused") ||
            g_str_equal(rule->id, "tls_fatal_alert"));
}

static void handle_event(const SlEvent *event, void *user_data)
{
    Run *run = user_data;

    run->current_frame = UINT64_C(1) << event->frames[0];
    for (const SlFinding *finding = event->findings; finding; finding = finding->next)
        if (reports_failure(finding->rule))
            run->finding_frames |= run->current_frame;
    sl_story_take(run->story, event);
}

static void add_episode_frame(SlEpisode *episode, void *user_data)
{
    Run *run = user_data;

    run->episode_frames[episode->number] |= run->current_frame;
}

static void check_episode(SlEpisode *episode, void *user_data)
{
    Run *run = user_data;
    uint64_t frames = run->episode_frames[episode->number];

    if (episode->outcome != SL_OUTCOME_FAILED)
        return;
    run->failed_episode_frames |= frames;
    run->has_unreported_episode |= !(frames & run->finding_frames);
}

static void feed_packet(const SlPacket *packet, const char *, void *tracker)
{
    sl_tracker_feed(tracker, packet);
}

static void append_command(GString *script, GRand *random, int channel)
{
    static const char *const types[] = {"0100", "0300", "1000", "1300", "2180", "2400",
                                        "2600", "2701", "4001", "4001", "4100", "4200",
                                        "4200", "4301", "4301", "4400"};
    static const char *const payloads[] = {"aabb", "aabb", NO_SUCH_NAME, ALERT("0228")};
    static const char *const causes[] = {"", "00", "01", "02", "03", "04"};
    const char *type = PICK(random, types);
    /* A channel carries one protocol. */
    const char *payload = payloads[g_rand_boolean(random) ? 0 : 1 + channel];
    bool is_open = g_str_equal(type, "4001");

    if (g_rand_int_range(random, 0, 10))
        g_string_append_printf(script, FETCHED("%s", "820281%02x 36{%s}"), type,
                               type[0] == '4' && !is_open ? 0x20 + channel : 0x82, payloads[0]);
    if (g_rand_int_range(random, 0, 10))
        g_string_append_printf(script, ANSWERED("%s", "%02x%s", "38028%d00 36{%s}"), type,
                               g_rand_boolean(random) ? 0
                                                      : (unsigned)g_rand_int_range(random, 0, 0x40),
                               PICK(random, causes), channel, payload);
}

/* A menu selection, a plain message, and a secured packet without and with a receipt (TS 31.115).
 */
#define DOWNLOAD(flags, data) "(d1{82028381 8b{" flags " 028121 7ff6 00*7 (" data ")}})"
#define PACKET DOWNLOAD("40", "027000 [0d 0001 0000 b00001 0000000001 00 00a4000c026f7b]")

static void append_envelope(GString *script, GRand *random)
{
    static const char *const envelopes[] = {"(d3{82020181 900102})", DOWNLOAD("00", "aa"), PACKET};
    static const char *const status_words[] = {"9000", "910b", "9300", "6200", "6f00", "6d00"};
    static const char *const receipts[] = {"00 019000", "00 016a82", "01", "02", "09"};

    if (g_rand_boolean(random))
        g_string_append_printf(script, "\n80c20000 %s %s", PICK(random, envelopes),
                               PICK(random, status_words));
    else
        g_string_append_printf(script,
                               "\n80c20000 " PACKET " 027100 [0a b00001 0000000001 00 %s] 9000",
                               PICK(random, receipts));
}

static char *generate_script(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GString) script = g_string_new(seed % 8 ? "atr" : "host");

    for (unsigned step = 0; step < STEP_COUNT; step++) {
        int channel = g_rand_int_range(random, 1, 3), choice = g_rand_int_range(random, 0, 30);

        if (choice == 0)
            g_string_append(script, "\natr");
        else if (choice == 1)
            g_string_append(script, "\n8014");
        else if (choice < 6)
            g_string_append_printf(script, "\n80c20000 (d6{99010a 82028281 38020%d05}) 9000",
                                   channel);
        else if (choice < 8)
            g_string_append_printf(script, "\n80c20000 (d6{990109 82028281 38028%d00 370102}) 9000",
                                   channel);
        else if (choice < 12)
            append_envelope(script, random);
        else
            append_command(script, random, channel);
    }
    return test_fill_lengths(script->str);
}

static void test_failures_agree(void)
{
    unsigned finding_count = 0;

    for (guint32 seed = 0; seed < SEED_COUNT; seed++) {
        Run run = {};
        g_autofree char *script = generate_script(seed);
        g_autoptr(SlStory) story = run.story =
            sl_story_new_for_viewer(add_episode_frame, check_episode, &run);
        g_autoptr(SlTracker) tracker =
            sl_tracker_new(test_catalogue(), SL_TRACK_LATEST, handle_event, &run);

        test_each_packet(script, feed_packet, tracker);
        sl_tracker_flush(tracker);
        sl_story_end(story);

        uint64_t unmatched_frames = run.finding_frames & ~run.failed_episode_frames;
        if (run.has_unreported_episode)
            g_error("seed %u: a failed episode has no finding:\n%s", seed, script);
        if (unmatched_frames)
            g_error("seed %u: the finding in frame %d has no failed episode:\n%s", seed,
                    __builtin_ctzll(unmatched_frames), script);
        finding_count += (unsigned)__builtin_popcountll(run.finding_frames);
    }
    g_assert_cmpuint(finding_count, >, SEED_COUNT);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/consistency/failures-agree", test_failures_agree);
    return g_test_run();
}

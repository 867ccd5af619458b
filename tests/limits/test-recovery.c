/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Drops, repeats and cuts packets of the sample traces, and sees that decoding finds its way back.
 */
#include "support/seeds.h"
#include "support/session.h"

#define SEED 4729
#define ROUNDS 300
#define MOST_FAULTS 3
#define BURST_LENGTH 6

typedef enum {
    INTACT,
    DROPPED,
    REPEATED,
    CUT,
} Fault;

typedef struct {
    char *path; /* nullptr if not known */
    char *fids;
    uint8_t channel;
    bool is_anchor; /* a reset, or a SELECT that does not depend on the current directory */
    bool is_reset;
    bool names_application;
    bool is_announced; /* only another file, which may have been lost, gives it its name */
} Reading;

typedef struct {
    SlArena *arena;
    GArray *readings; /* by the packet's number in the whole trace */
    GArray *numbers;  /* that number, by frame from 0 */
    size_t frame_count;
} Run;

static void clear_reading(gpointer data)
{
    g_free(((Reading *)data)->path);
    g_free(((Reading *)data)->fids);
}

static bool is_absolute_select(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_SELECT) && event->ok &&
           (event->header.p1 == 0x04 || event->header.p1 == 0x08 ||
            sl_bytes_match(event->request, "3f00"));
}

static void take_event(const SlEvent *event, void *user_data)
{
    Run *run = user_data;
    guint number = g_array_index(run->numbers, guint, event->frames[0] - 1);
    Reading *reading = &g_array_index(run->readings, Reading, number);
    SlDecoded decoded = sl_decode_event(run->arena, event);
    const size_t sizes[] = {decoded.content.length, SL_HEADER_SIZE, event->request.length,
                            event->response.length, event->joined.length};

    test_assert_tree_is_sound(decoded.tree.fields, sizes);
    sl_arena_reset(run->arena);
    run->frame_count += event->frame_count;
    clear_reading(reading);
    *reading = (Reading){
        .path = event->file ? g_strdup(event->file->path) : nullptr,
        .fids = event->file ? g_strdup(event->file->fids) : nullptr,
        .channel = event->channel,
        .is_anchor = is_absolute_select(event),
        .is_reset = event->type == SL_EVENT_RESET,
        .names_application = is_absolute_select(event) && event->header.p1 == 0x04,
        .is_announced = sl_file_spec(event->file) && !sl_file_spec(event->file)->fid &&
                        event->file->application != event->file,
    };
}

static void feed(Run *run, SlSenders *senders, SlPacket packet, guint number)
{
    g_autofree void *exact = g_memdup2(packet.payload.data, packet.payload.length);

    g_array_append_val(run->numbers, number);
    packet.payload.data = exact;
    packet.frame = run->numbers->len;
    sl_senders_feed(senders, &packet);
}

static GArray *play(GPtrArray *packets, const Fault *faults, GRand *random)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    Run run = {arena, g_array_new(FALSE, TRUE, sizeof(Reading)), numbers, 0};
    g_autoptr(SlSenders) senders =
        sl_senders_new(test_catalogue(), SL_TRACK_LATEST, take_event, &run);

    g_array_set_clear_func(run.readings, clear_reading);
    g_array_set_size(run.readings, packets->len);
    for (guint i = 0; i < packets->len; i++) {
        SlPacket packet = {SL_PACKET_APDU, test_view(packets->pdata[i]), .time = SL_NO_TIME};

        if (faults[i] == CUT)
            packet.payload.length = g_rand_int(random) % packet.payload.length;
        if (faults[i] != DROPPED)
            feed(&run, senders, packet, i);
        if (faults[i] == REPEATED)
            feed(&run, senders, packet, i);
    }
    sl_senders_flush(senders);
    g_assert_cmpuint(run.frame_count, ==, numbers->len);
    return run.readings;
}

/*
 * A path through 7FFF says where in the application, but not in which: its names are due only once
 * the application has been selected again. Gives the number of readings that were compared.
 */
static unsigned compare_from(GArray *clean, GArray *harmed, guint start)
{
    bool has_place[SL_CHANNELS] = {false}, has_application[SL_CHANNELS] = {false};
    unsigned count = 0;

    for (guint i = start; i < clean->len; i++) {
        const Reading *want = &g_array_index(clean, Reading, i);
        const Reading *got = &g_array_index(harmed, Reading, i);
        bool in_application = want->fids && strstr(want->fids, "7fff");

        has_place[want->channel] |= want->is_anchor || want->is_reset;
        has_application[want->channel] |= want->names_application || want->is_reset;
        if (!want->path || !has_place[want->channel] ||
            (in_application && !has_application[want->channel] && !want->is_anchor))
            continue;
        if (g_strcmp0(got->fids, want->fids) != 0 ||
            ((!in_application || has_application[want->channel]) &&
             g_strcmp0(got->path, want->path) != 0 && !want->is_announced))
            g_test_fail_printf("packet %u is of %s, not of %s, after faults before packet %u",
                               i + 1, want->path, got->path ? got->path : "an unknown file",
                               start + 1);
        count++;
    }
    return count;
}

static void add_packet(const SlPacket *packet, const char *, void *packets)
{
    if (packet->payload.length > 0)
        g_ptr_array_add(packets, g_bytes_new(packet->payload.data, packet->payload.length));
}

static char *read_script(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "traces", name, nullptr);
    g_autoptr(GRegex) remarks = g_regex_new("ATR:|#.*", 0, 0, nullptr);
    g_autofree char *text = nullptr;

    g_assert_true(g_file_get_contents(path, &text, nullptr, nullptr));
    return g_regex_replace_literal(remarks, text, -1, 0, "", 0, nullptr);
}

static void test_recovery(gconstpointer name)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autoptr(GPtrArray) packets = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autofree char *script = read_script(name);
    unsigned compared = 0;

    /* Twice, so that a fault near the end is followed by something to recover in. */
    test_each_packet(script, add_packet, packets);
    test_each_packet(script, add_packet, packets);
    test_keep_traffic_seed(script);

    g_autofree Fault *faults = g_new0(Fault, packets->len);
    g_autoptr(GArray) clean = play(packets, faults, random);

    for (int round = 0; round < ROUNDS; round++) {
        guint first = g_rand_int(random) % (packets->len - BURST_LENGTH), last = first;

        memset(faults, 0, packets->len * sizeof(Fault));
        for (int n = g_rand_int_range(random, 0, MOST_FAULTS); n >= 0; n--) {
            guint at = first + g_rand_int(random) % BURST_LENGTH;

            faults[at] = g_rand_int_range(random, DROPPED, CUT + 1);
            last = MAX(last, at);
        }

        g_autoptr(GArray) harmed = play(packets, faults, random);
        compared += compare_from(clean, harmed, last + 1);
    }
    g_assert_cmpuint(compared, >, ROUNDS);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);

    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "traces", nullptr);
    g_autoptr(GDir) traces = g_dir_open(path, 0, nullptr);

    for (const char *name; (name = g_dir_read_name(traces));) {
        g_autofree char *test = g_strconcat("/recovery/", name, nullptr);

        if (g_str_has_suffix(name, ".txt"))
            g_test_add_data_func_full(test, g_strdup(name), test_recovery, g_free);
    }
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "support/session.h"

#include "support/seeds.h"

typedef struct {
    TestPacketHandler handler;
    void *user_data;
    uint32_t frame;
    int64_t time;
    int64_t duration;
    bool misses_traffic;
    const SlTarget *target;
} Player;

const SlCatalogue *test_catalogue(void)
{
    static SlCatalogue *catalogue;

    if (!catalogue)
        catalogue = sl_catalogue_new();
    return catalogue;
}

SlCatalogue *test_catalogue_with_keys(const char *rows)
{
    SlCatalogue *catalogue = sl_catalogue_new();
    g_autofree char *text = g_strdelimit(g_strndup(rows, strcspn(rows, "\n")), "/", '\n');
    g_autoptr(GError) error = nullptr;

    sl_catalogue_set_keys(catalogue,
                          sl_keys_parse((SlBytes){(uint8_t *)text, strlen(text)}, &error));
    g_assert_no_error(error);
    return catalogue;
}

static void send(Player *player, SlPacketKind kind, const char *hex, const char *expected)
{
    g_auto(GStrv) halves = g_strsplit(hex, "->", 2);
    g_autofree char *whole = g_strjoinv(" ", halves);
    g_autoptr(GBytes) bytes = test_hex(whole);
    g_autoptr(GBytes) command = test_hex(halves[0] && halves[1] ? halves[0] : "");
    SlPacket packet = {kind,
                       test_view(bytes),
                       ++player->frame,
                       .time = player->time,
                       .duration = player->duration,
                       .command_length = test_view(command).length,
                       .target = player->target,
                       .misses_traffic = player->misses_traffic};

    player->handler(&packet, expected, player->user_data);
}

static void send_access(Player *player, const char *read, const char *rest, const char *expected)
{
    g_auto(GStrv) words = g_strsplit(rest, " ", 2);
    g_autoptr(GBytes) path = test_hex(g_strdelimit(words[0], "/", ' '));
    g_autoptr(GBytes) content = test_hex(words[1]);
    g_autofree char *select =
        g_strdup_printf("00a4080c%02zx %s 9000", test_view(path).length, words[0]);
    g_autofree char *access =
        g_strdup_printf("%s%02zx %s 9000", read, test_view(content).length & 0xff, words[1]);

    send(player, SL_PACKET_APDU, select, nullptr);
    send(player, SL_PACKET_APDU, access, expected);
}

/* AID:PATH PACKET */
static void send_to_target(Player *player, const char *rest, const char *expected)
{
    g_auto(GStrv) words = g_strsplit_set(rest, ": ", 3);
    g_autoptr(GBytes) aid = test_hex(words[0]);
    g_autoptr(GBytes) path = test_hex(g_strdelimit(words[1], "/", ' '));
    SlTarget target = {test_view(aid), test_view(path)};

    player->target = &target;
    send(player, SL_PACKET_APDU, words[2], expected);
    player->target = nullptr;
}

static void send_line(Player *player, const char *traffic, const char *expected)
{
    static const char *const openings[][2] = {
        {"atr", nullptr},
        {"usim", "00a4040c10" TEST_USIM_AID "9000"},
        {"isim", "00a4040c10" TEST_ISIM_AID "9000"},
        {"gsm", "a0a4000002 7f20 9f16"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(openings); i++) {
        if (strcmp(traffic, openings[i][0]) == 0) {
            send(player, SL_PACKET_ATR, TEST_ATR, openings[i][1] ? nullptr : expected);
            if (openings[i][1])
                send(player, SL_PACKET_APDU, openings[i][1], expected);
            return;
        }
    }
    if (g_str_has_prefix(traffic, "keys "))
        return;
    if (strcmp(traffic, "host") == 0)
        player->misses_traffic = true;
    else if (strcmp(traffic, "discontinuity") == 0)
        player->handler(
            &(SlPacket){SL_PACKET_DISCONTINUITY, .frame = player->frame, .time = player->time},
            nullptr, player->user_data);
    else if (g_str_has_prefix(traffic, "at "))
        player->time = g_ascii_strtoll(traffic + strlen("at "), nullptr, 10) * SL_SECOND;
    else if (g_str_has_prefix(traffic, "takes "))
        player->duration = g_ascii_strtoll(traffic + strlen("takes "), nullptr, 10) * SL_SECOND;
    else if (traffic[0] == '@')
        send_to_target(player, traffic + 1, expected);
    else if (g_str_has_prefix(traffic, "ef "))
        send_access(player, "00b00000", traffic + strlen("ef "), expected);
    else if (g_str_has_prefix(traffic, "rec "))
        send_access(player, "00b20104", traffic + strlen("rec "), expected);
    else
        send(player, SL_PACKET_APDU, traffic, expected);
}

void test_each_packet(const char *script, TestPacketHandler handler, void *user_data)
{
    g_auto(GStrv) lines = g_strsplit(script, "\n", -1);
    Player player = {handler, user_data, .time = SL_NO_TIME};

    for (char **line = lines; *line; line++) {
        g_auto(GStrv) halves = g_strsplit(*line, "=>", 2);

        if (halves[0])
            send_line(&player, g_strstrip(halves[0]), halves[1] ? g_strstrip(halves[1]) : nullptr);
    }
}

/* Up to the comma or bracket that ends a key with its value. */
static const char *end_of_member(const char *at)
{
    bool in_string = false;

    for (int depth = 0; *at && (in_string || depth > 0 || !strchr(",}", *at)); at++) {
        if (*at == '\\')
            at++;
        else if (*at == '"')
            in_string = !in_string;
        else if (!in_string)
            depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
    }
    return at;
}

char *test_json_member(const char *json, const char *key)
{
    g_autofree char *opening = g_strdup_printf("\"%s\":", key);

    for (const char *at = json; *at == '{' || *at == ','; at = end_of_member(at + 1)) {
        if (g_str_has_prefix(at + 1, opening)) {
            const char *value = at + 1 + strlen(opening);
            size_t quotes = *value == '"';

            return g_strndup(value + quotes, end_of_member(at + 1) - value - 2 * quotes);
        }
    }
    return g_strdup("null");
}

typedef struct {
    SlSenders *senders;
    SlArena *arena;
    GPtrArray *expected; /* by frame, from 0 */
    GPtrArray *lines;    /* each event's JSON */
    SlTextCache *cache;
    size_t frames_seen;
} Run;

static bool holds(const char *want, const char *json, const char *summary)
{
    g_autofree char *quoted = g_strdelimit(g_strdup(json), "\"", '\'');

    if (want[0] == '~' || g_str_has_prefix(want, "!~"))
        return (strstr(quoted, strchr(want, '~') + 1) != nullptr) == (want[0] == '~');

    g_autofree char *key = g_strndup(want, strcspn(want, "!="));
    bool negated = want[strlen(key)] == '!';
    const char *value = want + strlen(key) + negated + 1;

    if (strcmp(key, "summary") == 0)
        return (strcmp(summary, value) == 0) != negated;
    if (strcmp(key, "finding") == 0) {
        g_autofree char *id = g_strdup_printf("{'id':'%s','severity'", value);

        return (strstr(quoted, id) != nullptr) != negated;
    }

    g_autofree char *actual = g_strdelimit(test_json_member(json, key), "\"", '\'');
    return (strcmp(actual, value) == 0) != negated;
}

/* What the cache gives for an event must be what decoding it gives. */
static void check_cache(SlTextCache *cache, const SlEvent *event, const SlDecoded *decoded)
{
    g_autoptr(GString) fresh = g_string_new(nullptr);
    g_autoptr(GString) recalled = g_string_new(nullptr);

    sl_append_event_json_meaning(fresh, event, decoded);
    sl_append_event_summary(fresh, event, decoded, nullptr);
    if (sl_text_cache_lookup(cache, event, recalled))
        g_assert_cmpstr(recalled->str, ==, fresh->str);
    else
        sl_text_cache_store(cache, decoded, fresh->str, fresh->len);
}

static char *describe(Run *run, const SlEvent *event, GString *summary)
{
    SlDecoded decoded = sl_decode_event(run->arena, event);
    const size_t sizes[] = {decoded.content.length, SL_HEADER_SIZE, event->request.length,
                            event->response.length, event->joined.length};
    GString *json = g_string_new(nullptr);

    test_assert_tree_is_sound(decoded.tree.fields, sizes);
    check_cache(run->cache, event, &decoded);
    sl_append_event_json(json, event, &decoded);
    if (summary)
        sl_append_event_summary(summary, event, &decoded, nullptr);
    sl_arena_reset(run->arena);
    return g_string_free(json, FALSE);
}

static void check_event(const SlEvent *event, void *user_data)
{
    Run *run = user_data;
    g_autoptr(GString) summary = g_string_new(nullptr);
    char *json = describe(run, event, summary);

    g_ptr_array_add(run->lines, json);
    for (uint32_t i = 0; i < event->frame_count; i++) {
        const char *expected = g_ptr_array_index(run->expected, event->frames[i] - 1);
        g_auto(GStrv) wants = g_strsplit(expected ? expected : "", " | ", -1);

        g_assert_cmpuint(event->frames[i], ==, ++run->frames_seen);
        for (char **want = wants; *want; want++) {
            if (!holds(*want, json, summary->str)) {
                g_test_message("wanted %s\n  got %s\n  summary %s", *want, json, summary->str);
                g_test_fail();
            }
        }
    }
}

static SlBytes keep_bytes(SlArena *arena, SlBytes bytes)
{
    if (bytes.length > 0)
        bytes.data = memcpy(sl_arena_alloc(arena, bytes.length), bytes.data, bytes.length);
    return bytes;
}

typedef struct {
    SlArena *arena;
    GArray *events;
} History;

static void keep_event(const SlEvent *event, void *user_data)
{
    History *history = user_data;
    SlBytes frames = {(const uint8_t *)event->frames, event->frame_count * sizeof(uint32_t)};
    SlEvent copy = *event;

    copy.frames = (const uint32_t *)keep_bytes(history->arena, frames).data;
    copy.request = keep_bytes(history->arena, event->request);
    copy.response = keep_bytes(history->arena, event->response);
    copy.joined = keep_bytes(history->arena, event->joined);
    copy.remote = sl_remote_copy(history->arena, event);
    copy.facts = nullptr;
    copy.findings = nullptr;
    for (const SlFinding *finding = event->findings; finding; finding = finding->next)
        sl_add_finding(history->arena, &copy.findings, finding->rule, nullptr, "%s",
                       finding->message);
    g_array_append_val(history->events, copy);
}

static void feed_and_expect(const SlPacket *packet, const char *expected, void *user_data)
{
    Run *run = user_data;

    if (packet->kind != SL_PACKET_DISCONTINUITY)
        g_ptr_array_add(run->expected, g_strdup(expected));
    sl_senders_feed(run->senders, packet);
}

static void feed(const SlPacket *packet, const char *, void *senders)
{
    sl_senders_feed(senders, packet);
}

static void check_history(Run *run, const SlCatalogue *catalogue, const char *script)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GArray) events = g_array_new(FALSE, FALSE, sizeof(SlEvent));
    History history = {arena, events};
    g_autoptr(SlSenders) senders =
        sl_senders_new(catalogue, SL_TRACK_HISTORY, keep_event, &history);

    /* Another tracker has other files, perhaps at the same addresses. */
    sl_text_cache_free(run->cache);
    run->cache = sl_text_cache_new_for_json();
    test_each_packet(script, feed, senders);
    sl_senders_flush(senders);
    g_assert_cmpuint(events->len, ==, run->lines->len);
    for (guint i = MIN(events->len, run->lines->len); i-- > 0;) {
        g_autofree char *json = describe(run, &g_array_index(events, SlEvent, i), nullptr);

        g_assert_cmpstr(json, ==, g_ptr_array_index(run->lines, i));
    }
}

void test_play(const char *script)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GPtrArray) expected = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    Run run = {.arena = arena,
               .expected = expected,
               .lines = lines,
               .cache = sl_text_cache_new_for_json()};
    g_autoptr(SlCatalogue) with_keys = g_str_has_prefix(script, "keys ")
                                           ? test_catalogue_with_keys(script + strlen("keys "))
                                           : nullptr;
    const SlCatalogue *catalogue = with_keys ? with_keys : test_catalogue();

    test_keep_traffic_seed(script);
    run.senders = sl_senders_new(catalogue, SL_TRACK_LATEST, check_event, &run);
    test_each_packet(script, feed_and_expect, &run);
    sl_senders_flush(run.senders);
    sl_senders_free(run.senders);
    g_assert_cmpuint(run.frames_seen, ==, expected->len);
    check_history(&run, catalogue, script);
    sl_text_cache_free(run.cache);
}

static void play_script(gconstpointer script)
{
    g_assert_nonnull(strstr(script, "=>"));
    test_play(script);
}

void test_add_scripts(const char *path, const TestScript *scripts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_autofree char *name = g_strdup_printf("/%s/%s", path, scripts[i].name);

        g_test_add_data_func(g_strdelimit(name, " ", '-'), scripts[i].script, play_script);
    }
}

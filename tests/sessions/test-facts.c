/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The facts that no finding or episode shows directly. */
#include "sessions/facts.h"
#include "sessions/refresh.h"
#include "streams/traffic.h"

/* Copies of the last event's facts. */
typedef struct {
    SlFacts facts;
    SlTerminal terminal;
    SlBipChannel channel;
    bool has_named_files;
} Snapshot;

static void store_snapshot(const SlEvent *event, void *snapshot)
{
    const SlFacts *facts = event->facts;

    *(Snapshot *)snapshot = (Snapshot){*facts, *facts->terminal,
                                       facts->bip.channel ? *facts->bip.channel : (SlBipChannel){},
                                       event->named_files != nullptr};
}

static void feed_packet(const SlPacket *packet, const char *, void *tracker)
{
    sl_tracker_feed(tracker, packet);
}

static Snapshot run_script(const char *script)
{
    Snapshot snapshot = {};
    g_autofree char *filled = test_fill_lengths(script);
    g_autoptr(SlTracker) tracker =
        sl_tracker_new(test_catalogue(), SL_TRACK_WITHOUT_RULES, store_snapshot, &snapshot);

    test_each_packet(filled, feed_packet, tracker);
    sl_tracker_flush(tracker);
    return snapshot;
}

static void test_imsi_refresh(void)
{
    static const struct {
        const char *command;
        bool may_change_imsi;
    } cases[] = {
        {"8103010101 9207 01 3f007fff6f07", true},
        {"8103010101 9207 01 3f007f206f07", true},
        {"8103010101 9207 01 3f007fff6f46", false},
        {"8103010106 9207 01 3f007fff6f46", true},
        {"8103010101 9207 01 3f007fff6f07 2f10" TEST_ISIM_AID, false},
        {"8103010100", true},
        {"8103010104", true},
        {"8103010105 2f10" TEST_ISIM_AID, false},
        {"8103010107", false},
        {"8103010204", false},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *script = g_strdup_printf("usim\n80120000 (d0{%s}) 9000", cases[i].command);

        g_assert_cmpint(run_script(script).facts.refresh.may_change_imsi, ==,
                        cases[i].may_change_imsi);
    }
}

static void test_file_list_limit(void)
{
    g_autoptr(GString) script = g_string_new("atr");

    for (unsigned fid = 0; fid < SL_MAX_FILE_LISTS; fid++)
        g_string_append_printf(script, FETCHED("0101", "9205 01 3f00%04x"), fid);
    g_assert_true(run_script(script->str).has_named_files);
    g_string_append_printf(script, FETCHED("0101", "9205 01 3f00%04x"), SL_MAX_FILE_LISTS);
    g_assert_false(run_script(script->str).has_named_files);
    g_string_append(script, FETCHED("0101", "9205 01 3f000001"));
    g_assert_true(run_script(script->str).has_named_files);
}

/* TS 102 223 8.12 */
static void test_result_classes(void)
{
    static const struct {
        const char *response;
        SlResultClass expected;
    } cases[] = {
        {ANSWERED("2600", "", ""), SL_RESULT_ABSENT},
        {ANSWERED("2600", "06", ""), SL_RESULT_PERFORMED},
        {ANSWERED("2701", "24", ""), SL_RESULT_REDUNDANT},
        {ANSWERED("4100", "3a02", ""), SL_RESULT_REDUNDANT},
        {ANSWERED("4301", "3a02", ""), SL_RESULT_FAILED},
        {ANSWERED("2180", "10", ""), SL_RESULT_NAVIGATION},
        {ANSWERED("4001", "10", ""), SL_RESULT_DECLINED},
        {ANSWERED("2600", "2004", ""), SL_RESULT_BUSY},
        {ANSWERED("1300", "2004", ""), SL_RESULT_FAILED},
        {ANSWERED("0400", "30", ""), SL_RESULT_UNSUPPORTED},
        {ANSWERED("4001", "30", ""), SL_RESULT_FAILED},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *script = g_strconcat("atr", cases[i].response, nullptr);

        g_assert_cmpint(run_script(script).facts.result, ==, cases[i].expected);
    }
}

static void test_terminal_profile(void)
{
    SlTerminal terminal = run_script("atr\n80100000 (ff 7f 01) 9000\n80f2000c00 9000").terminal;

    g_assert_cmpmem(terminal.profile, terminal.profile_length, "\xff\x7f\x01", 3);
    g_assert_cmpuint(run_script("atr\n80100000 (ff) 9000\natr").terminal.profile_length, ==, 0);
    g_assert_cmpuint(run_script("atr\n80100000 (ff*200) 9000").terminal.profile_length, ==,
                     sizeof(terminal.profile));
}

static void test_channel_counts(void)
{
    Snapshot last = run_script("atr" OPEN_AS("3", TCP_443) ASK_ON("3") GIVE("0102", "00") FETCHED(
        "4301", "82028123 3603 aabbcc") TAKEN FETCHED("4301", "82028123 3601 aa")
                                   REFUSED FETCHED("4100", "82028123") ANSWERED("4100", "00", ""));

    g_assert_cmpint(last.facts.bip.transition, ==, SL_BIP_CLOSED);
    g_assert_cmpuint(last.channel.id, ==, 3);
    g_assert_cmpuint(last.channel.transport.port, ==, 443);
    g_assert_cmpuint(last.channel.sent_count, ==, 3);
    g_assert_cmpuint(last.channel.received_count, ==, 2);
    g_assert_cmpuint(last.channel.failed_command, ==, SL_SEND_DATA);
}

static void test_channel_outlasts_switch_of_interface(void)
{
    Snapshot last = run_script("atr" OPEN(TCP_443)
                                   SENT("aabb") "\n807c010100 9000\n807c000000 9000" SENT("cc"));

    g_assert_cmpuint(last.channel.sent_count, ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/facts/imsi-refresh", test_imsi_refresh);
    g_test_add_func("/facts/file-list-limit", test_file_list_limit);
    g_test_add_func("/facts/result-classes", test_result_classes);
    g_test_add_func("/facts/terminal-profile", test_terminal_profile);
    g_test_add_func("/facts/channel-counts", test_channel_counts);
    g_test_add_func("/facts/switch-of-interface", test_channel_outlasts_switch_of_interface);
    return g_test_run();
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Packets through senders, tracker, every command and the toolkit, to each form of output and
 * to the journal that Wireshark reads, with its episodes and prerequisites. support/seeds.h has the
 * input's form.
 */
#include "fuzz/target.h"
#include "output/printer.h"
#include "support/seeds.h"

typedef struct {
    SlArena *arena;
    Printer printer;
    size_t frame_count;
} Run;

static void check_tree(SlArena *arena, const SlEvent *event)
{
    SlDecoded decoded = sl_decode_event(arena, event);
    const size_t sizes[] = {decoded.content.length, SL_HEADER_SIZE, event->request.length,
                            event->response.length, event->joined.length};

    test_assert_tree_is_sound(decoded.tree.fields, sizes);
}

static void check_event(const SlEvent *event, void *user_data)
{
    Run *run = user_data;
    GString *out = run->printer.settings->output->buffer;

    run->frame_count += event->frame_count;
    check_tree(run->arena, event);
    sl_arena_reset(run->arena);

    printer_print(event, &run->printer);
    g_assert_true(g_utf8_validate(out->str, (gssize)out->len, nullptr));
    g_assert_null(strpbrk(out->str, "\a\b\r\x1b"));
    g_string_truncate(out, 0);
}

/* With the keys of tests/checks/keys.c, whose scripts are among the seeds. */
static const SlCatalogue *catalogue_with_keys(void)
{
    static SlCatalogue *catalogue;

    if (!catalogue)
        catalogue = test_catalogue_with_keys(
            "Ki,OP,KIC1,KID1 / 465b5ce8b199b49faa5f0a2ee238a6bc,cdc202d5123e20f62b6d676ac72cb318,"
            "00020406080a0c0e10121416181a1c1e,80828486888a8c8e90929496989a9c9e");
    return catalogue;
}

static void print_all(SlBytes traffic, unsigned form)
{
    g_autoptr(TextSink) output = text_sink_new_for_stdout();
    Settings settings = {.output = output, .json = form % 3 == 2, .redact = form % 6 >= 3};
    g_autoptr(SlArena) arena = sl_arena_new();
    Run run = {.arena = arena};
    g_autoptr(SlSenders) senders =
        sl_senders_new(form % 12 < 6 ? test_catalogue() : catalogue_with_keys(), SL_TRACK_LATEST,
                       check_event, &run);
    SlPacket packet = {0};

    printer_init(&run.printer, &settings);
    run.printer.all = true;
    run.printer.verbose = form % 3 == 1;
    printer_start(&run.printer, nullptr);
    for (int flags; (flags = test_take_packet(&traffic, &packet)) >= 0;) {
        [[maybe_unused]] g_autofree void *payload = fuzz_isolate(&packet);

        if (flags & TEST_TRAFFIC_PAUSE)
            sl_senders_flush(senders);
        sl_senders_feed(senders, &packet);
        run.frame_count += packet.kind == SL_PACKET_DISCONTINUITY; /* it is in no event */
    }
    sl_senders_flush(senders);
    printer_clear(&run.printer);
    g_assert_cmpuint(run.frame_count, ==, packet.frame);
}

static void check_prerequisite(uint32_t frame, void *user_data)
{
    const SlPacket *packet = user_data;

    g_assert_cmpuint(frame, >=, 1);
    g_assert_cmpuint(frame, <, packet->frame);
}

static void check_episodes(const SlJournal *journal, uint32_t frame)
{
    uint32_t number;

    for (size_t i = 0; (number = sl_journal_find_episode(journal, frame, i)) != 0; i++) {
        SlEpisodeRecord episode = sl_journal_episode(journal, number);

        g_assert_cmpuint(episode.number, ==, number);
        g_assert_nonnull(episode.sentence);
        g_assert_true(g_utf8_validate(episode.sentence, -1, nullptr));
    }
}

static void recall_all(SlBytes traffic)
{
    g_autoptr(SlJournal) journal = sl_journal_new(catalogue_with_keys());
    g_autoptr(SlArena) arena = sl_arena_new();
    SlPacket packet = {0};

    for (SlBytes rest = traffic; test_take_packet(&rest, &packet) >= 0;) {
        [[maybe_unused]] g_autofree void *payload = fuzz_isolate(&packet);

        sl_journal_feed(journal, &packet);
    }
    sl_journal_end(journal);
    for (packet = (SlPacket){0}; test_take_packet(&traffic, &packet) >= 0; sl_arena_reset(arena)) {
        [[maybe_unused]] g_autofree void *payload = fuzz_isolate(&packet);
        SlFrameRecord record;

        g_assert_true(sl_journal_recall(journal, &packet, arena, &record));
        if (record.event)
            check_tree(arena, record.event);
        for (size_t i = 0; i < record.abandoned_count; i++)
            check_tree(arena, &record.abandoned[i]);
        sl_journal_each_prerequisite(journal, &record, check_prerequisite, &packet);
        check_episodes(journal, packet.frame);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_discard_output();
    print_all((SlBytes){data, size}, size);
    recall_all((SlBytes){data, size});
    return 0;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens files */
#include "files/listing.h"
#include "notice.h"
#include "subcommands.h"
#include "trace.h"

static void print_cards(const Listing *listing, const SlInventory *inventory)
{
    TextSink *sink = listing->settings->output;
    bool names_sources = inventory->has_several_sources && !listing->settings->source;

    for (guint i = 0; i < inventory->cards->len; i++) {
        const SlCardFiles *card = inventory->cards->pdata[i];

        if (!card)
            continue;
        if (listing->settings->json) {
            print_files_as_json(listing, card);
        } else {
            if (names_sources) {
                text_sink_append_column(sink, card->source->name, 0, COLOUR_GREEN);
                text_sink_end_line(sink);
            }
            if (card->root->file->lsi) {
                g_string_append_printf(sink->buffer, "LSI %u", card->root->file->lsi);
                text_sink_end_line(sink);
            }
            print_files_as_tree(listing, card);
        }
        if (card->change_frame)
            notice("this is the card from frame %u on; --at %u shows the one before",
                   card->change_frame, card->change_frame - 1);
    }
    if (inventory->unknown_accesses > 0)
        notice("the file is not known for %u of the reads and updates",
               inventory->unknown_accesses);
}

static void list_files(const Listing *listing, const char *at, GError **error)
{
    guint64 last_frame = UINT32_MAX;

    if (at && !g_ascii_string_to_unsigned(at, 10, 1, UINT32_MAX, &last_frame, nullptr)) {
        trouble(error, "--at takes a frame number, not %s", at);
        return;
    }

    g_autoptr(SlInventory) inventory = sl_inventory_new();
    g_autoptr(Trace) trace =
        trace_new_in_mode(listing->settings, SL_TRACK_INVENTORY, sl_inventory_add_event, inventory);
    trace_stop_after(trace, (uint32_t)last_frame);
    if (trace_read(trace, listing->settings->operands[0], error) && inventory->cards->len == 0)
        notice("the trace names no file%s", at ? " up to that frame" : "");
    print_cards(listing, inventory);
}

static int run(Settings *settings, char **arguments, GError **error)
{
    g_autofree char *at = nullptr;
    g_auto(GStrv) globs = nullptr;
    gboolean verbose = FALSE;
    const GOptionEntry options[] = {
        {"at", 0, 0, G_OPTION_ARG_FILENAME, &at, "Show the state at this frame", "FRAME"},
        {"verbose", 'v', 0, G_OPTION_ARG_NONE, &verbose, "Show every record and field", nullptr},
        {"file", 'f', 0, G_OPTION_ARG_FILENAME_ARRAY, &globs,
         "Only files whose path or name matches (repeatable)", "GLOB"},
        G_OPTION_ENTRY_NULL,
    };

    if (settings_parse(settings, &files_subcommand, OPTIONS(options), arguments, error)) {
        g_autoptr(SlPatterns) patterns = sl_patterns_new(globs);
        g_autoptr(SlArena) arena = sl_arena_new();

        patterns_check_names(settings->catalogue, "--file", globs, false);
        list_files(&(Listing){settings, patterns, verbose, arena}, at, error);
    }
    return EXIT_FINE;
}

const Subcommand files_subcommand = {
    .name = "files",
    .operands = "TRACE",
    .least_operands = 1,
    .most_operands = 1,
    .reads_traffic = true,
    .summary = "Draw the card's file tree as the trace shows it",
    .details = "[initial] marks the pre-personalisation value of TS 31.102 annex E, and [stale] a\n"
               "value that may have changed since it was last seen, as after a REFRESH.\n"
               "[path inferred] marks a file whose directory the trace does not show, and\n"
               "[remote] one that a script has updated over the air.\n\n"
               "Examples:\n"
               "  simlens files boot.pcapng\n"
               "  simlens files --at 200 -v --file EF.LOCI boot.pcapng\n"
               "  simlens files --json boot.pcapng | jq -r 'select(.present == false).path'\n",
    .run = run,
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/scrubber.h"

#include <netinet/in.h>

#include "privacy/scrub/crc-fixup.h"
#include "privacy/scrub/events.h"
#include "privacy/scrub/mnc-lengths.h"
#include "privacy/scrub/search.h"
#include "trace/senders.h"
#include "wire/gsmtap.h"

typedef struct {
    const char *name;
    size_t first, end; /* indexes of its packets in the store */
} Input;

struct SlScrubber {
    const SlCatalogue *catalogue;
    PacketStore *store;
    PseudonymMap *pseudonyms;
    GArray *inputs;
    size_t first; /* packet of the trace that is being read */
};

G_GNUC_PRINTF(2, 3) static bool set_error(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(G_FILE_ERROR, G_FILE_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return false;
}

SlScrubber *sl_scrubber_new(const SlCatalogue *catalogue, SlRandomSource source, void *user_data)
{
    SlScrubber *scrubber = g_new0(SlScrubber, 1);

    g_assert(!sl_catalogue_keys(catalogue));
    scrubber->catalogue = catalogue;
    scrubber->store = store_new();
    scrubber->pseudonyms = pseudonyms_new(source, user_data);
    scrubber->inputs = g_array_new(FALSE, FALSE, sizeof(Input));
    return scrubber;
}

void sl_scrubber_free(SlScrubber *scrubber)
{
    g_array_unref(scrubber->inputs);
    pseudonyms_free(scrubber->pseudonyms);
    store_free(scrubber->store);
    g_free(scrubber);
}

bool sl_scrubber_add(SlScrubber *scrubber, const SlPacket *packet)
{
    return store_add(scrubber->store, packet);
}

bool sl_scrubber_end_trace(SlScrubber *scrubber, const char *name, GError **error)
{
    Input input = {name, scrubber->first, scrubber->store->packet_count};

    if (scrubber->store->error)
        return set_error(error, "%s: %s", name, scrubber->store->error->message);
    g_array_append_val(scrubber->inputs, input);
    scrubber->first = input.end;
    return true;
}

/* One pass over a trace. Each packet's frame number is its index in the store plus 1. */
static void track_input(const SlScrubber *scrubber, const Input *input, SlEventHandler handler,
                        void *user_data)
{
    g_autoptr(SlSenders) senders =
        sl_senders_new(scrubber->catalogue, SL_TRACK_WITHOUT_RULES, handler, user_data);

    for (size_t i = input->first; i < input->end && !pseudonyms_are_full(scrubber->pseudonyms);
         i++) {
        SlTarget target;
        SlPacket packet = stored_packet_get_view(store_get_packet(scrubber->store, i),
                                                 &scrubber->store->original, &target);

        packet.frame = (uint32_t)i + 1;
        sl_senders_feed(senders, &packet);
        store_advance(scrubber->store, packet.payload.length);
    }
    sl_senders_flush(senders);
}

/* One trace may show the MNC length of an IMSI that an earlier one contains. */
static bool scrub_inputs(SlScrubber *scrubber, GError **error)
{
    const Input *inputs = &g_array_index(scrubber->inputs, Input, 0);
    g_autoptr(MncLengths) mnc_lengths = mnc_lengths_new();

    for (guint i = 0; i < scrubber->inputs->len; i++) {
        mnc_lengths_start_trace(mnc_lengths);
        track_input(scrubber, &inputs[i], mnc_lengths_handle_event, mnc_lengths);
    }
    mnc_lengths_apply(mnc_lengths, scrubber->pseudonyms);

    for (guint i = 0; i < scrubber->inputs->len; i++) {
        g_autoptr(Job) job = job_new(scrubber->store, scrubber->pseudonyms, SL_MAX_SENDERS + 1);

        track_input(scrubber, &inputs[i], job_handle_event, job);
        search_end_trace(scrubber->store);
        if (scrubber->store->error)
            return set_error(error, "%s: %s", inputs[i].name, scrubber->store->error->message);
        if (pseudonyms_are_full(scrubber->pseudonyms))
            return set_error(error,
                             "%s: pseudonym table exceeds the limit of %zu MiB; split the trace",
                             inputs[i].name, MAX_PSEUDONYMS_SIZE >> 20);
    }
    return true;
}

static bool report_leftover(const SlScrubber *scrubber, size_t position, GError **error)
{
    const PacketStore *store = scrubber->store;
    const Input *input = &g_array_index(scrubber->inputs, Input, 0);
    size_t index = 0;

    while (index + 1 < store->packet_count &&
           store_get_packet(store, index + 1)->position <= position)
        index++;
    while (input->end <= index)
        input++;
    return set_error(error,
                     "%s: frame %u would still hold a personal or secret value, so nothing is "
                     "written; try again without that frame",
                     input->name, store_get_packet(store, index)->frame);
}

bool sl_scrubber_finish(SlScrubber *scrubber, GError **error)
{
    size_t position;

    if (!scrub_inputs(scrubber, error))
        return false;
    search_replace(scrubber->store, scrubber->pseudonyms);
    crc_fixups_apply(scrubber->store);
    if (search_find_leftover(scrubber->store, scrubber->pseudonyms, &position))
        return report_leftover(scrubber, position, error);
    return true;
}

static void count_bytes(const PacketStore *store, const StoredPacket *packet, SlScrubCounts *counts)
{
    const uint8_t *original = store->original.data + packet->position;
    const uint8_t *dispositions = store->dispositions.data + packet->position;
    unsigned replaced = 0, overwritten = 0;

    for (size_t i = 0; i < packet->length; i++) {
        uint8_t disposition = original[i] == 0xff ? STRUCTURE : dispositions[i] & DISPOSITION_MASK;

        replaced += disposition == REPLACED;
        overwritten += disposition <= OVERWRITTEN;
    }
    counts->replaced += replaced;
    counts->overwritten += overwritten;
    counts->packets++;
    counts->packets_overwritten += overwritten > 0;
}

/* Cards stay apart as 127.0.0.1, 127.0.0.2 and so on. The writer does that for those of a log. */
static SlSender get_output_sender(const StoredPacket *packet)
{
    uint32_t address = htonl(INADDR_LOOPBACK + packet->card);
    SlSender sender = {.address_length = sizeof(address), .port = SL_GSMTAP_PORT};

    memcpy(sender.address, &address, sizeof(address));
    return packet->sender.address_length > 0 ? sender : packet->sender;
}

SlScrubCounts sl_scrubber_emit(const SlScrubber *scrubber, size_t trace,
                               SlScrubbedPacketHandler handler, void *user_data)
{
    const Input *input = &g_array_index(scrubber->inputs, Input, trace);
    SlScrubCounts counts = {0};

    for (size_t i = input->first; i < input->end; i++) {
        const StoredPacket *stored = store_get_packet(scrubber->store, i);
        SlTarget target;
        SlPacket packet = stored_packet_get_view(stored, &scrubber->store->scrubbed, &target);

        packet.sender = get_output_sender(stored);
        count_bytes(scrubber->store, stored, &counts);
        store_advance(scrubber->store, stored->length);
        if (!handler(&packet, user_data))
            break;
    }
    return counts;
}

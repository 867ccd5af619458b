/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The GSMTAP dissector hands its payload over without the sub-type, so the plugin takes the UDP
 * port in its place, and calls it.
 */
#include "dissect.h"

#include "discontinuities.h"
#include "display.h"
#include "episodes.h"
#include "fields.h"
#include "map.h"
#include "statistics.h"
#include "streams.h"

#define PORT_TABLE "udp.port"

static int proto_simlens = UNREGISTERED;
static int proto_entrance = UNREGISTERED;
static int proto_built_in_sim;
static dissector_handle_t gsmtap_handle;
static dissector_handle_t entrance_handle;
static dissector_handle_t sim_handle;

static const char *map_path = "";
static const char *keys_path = "";
static const char *column_keys = "";

static struct {
    SlCatalogue *catalogue;
    SlJournal *journal;
    SlArena *arena; /* for one frame */
    SlTextCache *summaries;
    GString *text;
    SlTarget target; /* of one frame */
} capture;

/* For a port that Decode As or a preference has given to GSMTAP itself. */
static void take_port(const char *table, ftenum_t type _U_, void *port, void *entry,
                      void *user_data _U_)
{
    if (dtbl_entry_get_handle(entry) == gsmtap_handle)
        dissector_change_uint(table, GPOINTER_TO_UINT(port), entrance_handle);
}

static void begin_capture(void)
{
    dissector_table_foreach(PORT_TABLE, take_port, nullptr);
    capture.catalogue = map_catalogue(map_path, keys_path, column_keys);
    capture.journal = sl_journal_new(capture.catalogue);
    capture.arena = sl_arena_new();
    capture.summaries = sl_text_cache_new();
    capture.text = g_string_new(nullptr);
}

static void end_first_pass(void)
{
    if (capture.journal)
        sl_journal_end(capture.journal);
}

static void end_capture(void)
{
    episode_table_forget_capture();
    g_clear_pointer(&capture.journal, sl_journal_free);
    g_clear_pointer(&capture.catalogue, sl_catalogue_free);
    g_clear_pointer(&capture.arena, sl_arena_free);
    g_clear_pointer(&capture.summaries, sl_text_cache_free);
    if (capture.text)
        g_string_free(g_steal_pointer(&capture.text), TRUE);
}

static SlSender sender_of(const packet_info *pinfo)
{
    SlSender sender = {.port = (uint16_t)pinfo->srcport};

    if (pinfo->src.type == AT_IPv4 || pinfo->src.type == AT_IPv6) {
        sender.address_length = (uint16_t)pinfo->src.len;
        memcpy(sender.address, pinfo->src.data, sender.address_length);
    }
    return sender;
}

static SlGsmtapResult read_packet(tvbuff_t *tvb, const packet_info *pinfo, SlBytes datagram,
                                  SlPacket *packet)
{
    *packet = (SlPacket){
        .frame = pinfo->num,
        .time = SL_NO_TIME,
        .sender = sender_of(pinfo),
    };

    int64_t seconds = pinfo->abs_ts.secs;
    if (pinfo->presence_flags & PINFO_HAS_TS && seconds >= 0 && seconds <= UINT32_MAX)
        packet->time = seconds * G_GINT64_CONSTANT(1000000000) + pinfo->abs_ts.nsecs;

    SlGsmtapResult result = sl_gsmtap_parse(datagram, packet, &capture.target);
    if (result == SL_GSMTAP_SIM && datagram.length < tvb_reported_length(tvb))
        packet->damage = "the capture holds only its beginning";
    return result;
}

/* Sets `frame->record`. Returns false if the plugin has nothing to show for the frame. */
static bool track_frame(Frame *frame)
{
    sl_arena_reset(capture.arena);
    if (frame->type == SL_GSMTAP_ACTIVATION) {
        frame->record = (SlFrameRecord){.waits = true};
        return true;
    }
    if (frame->type != SL_GSMTAP_SIM && frame->type != SL_GSMTAP_DISCONTINUITY)
        return false;
    if (!PINFO_FD_VISITED(frame->pinfo)) {
        sl_journal_feed(capture.journal, &frame->packet);
        if (frame->type == SL_GSMTAP_DISCONTINUITY)
            discontinuities_add_frame(frame->pinfo);
    }
    return sl_journal_recall(capture.journal, &frame->packet, capture.arena, &frame->record);
}

static bool is_whole_command(const Frame *frame)
{
    const SlEvent *event = frame->record.event;

    return frame->packet.kind == SL_PACKET_APDU && event && event->command;
}

/*
 * The built-in SIM dissector takes every packet for a command, so it is kept from the others. It
 * also reads past the end of a command that was refused on its header, which is no fault of the
 * packet; what it has added by then stays.
 */
static void call_built_in(const Frame *frame, proto_tree *tree)
{
    packet_info *pinfo = frame->pinfo;
    const char *protocol = pinfo->current_proto;
    const bool writable = col_get_writable(pinfo->cinfo, -1);
    const bool holds_back = !is_whole_command(frame) &&
                            proto_is_protocol_enabled(find_protocol_by_id(proto_built_in_sim));

    col_set_writable(pinfo->cinfo, -1, false);
    if (holds_back)
        proto_set_decoding(proto_built_in_sim, false);
    TRY
    {
        call_dissector(gsmtap_handle, frame->tvb, pinfo, tree);
    }
    CATCH_BOUNDS_ERRORS
    {
        pinfo->current_proto = protocol;
    }
    FINALLY
    {
        if (holds_back)
            proto_set_decoding(proto_built_in_sim, true);
        col_set_writable(pinfo->cinfo, -1, writable);
    }
    ENDTRY;
}

/*
 * Columns alone show nothing of the built-in dissectors, whose lines are replaced. A first pass
 * without columns is another matter: they may gather there what a later one shows.
 */
static bool only_columns_are_wanted(const packet_info *pinfo, const proto_tree *tree)
{
    return !tree && pinfo->cinfo && !tap_listeners_require_dissection();
}

static int dissect_sim(tvbuff_t *tvb, packet_info *pinfo _U_, proto_tree *tree, void *frame)
{
    display_frame(frame, tree);
    statistics_count(frame);
    episode_table_count(frame);
    return (int)tvb_captured_length(tvb);
}

static int dissect_datagram(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data _U_)
{
    int length = (int)tvb_captured_length(tvb);
    Frame frame = {.tvb = tvb,
                   .pinfo = pinfo,
                   .journal = capture.journal,
                   .arena = capture.arena,
                   .summaries = capture.summaries,
                   .text = capture.text};

    /* The copy in an ICMP error never reached the card's state. */
    if (pinfo->flags.in_error_pkt || length == 0 || !capture.journal ||
        !proto_is_protocol_enabled(find_protocol_by_id(proto_simlens)))
        return call_dissector_only(gsmtap_handle, tvb, pinfo, tree, nullptr);

    frame.datagram = (SlBytes){tvb_get_ptr(tvb, 0, length), (size_t)length};
    frame.type = read_packet(tvb, pinfo, frame.datagram, &frame.packet);
    if (!track_frame(&frame))
        return call_dissector_only(gsmtap_handle, tvb, pinfo, tree, nullptr);

    if (only_columns_are_wanted(pinfo, tree))
        return dissect_sim(tvb, pinfo, nullptr, &frame);
    frame.calls_other_dissectors = true;
    call_built_in(&frame, tree);
    return call_dissector_only(sim_handle, tvb, pinfo, tree, &frame);
}

void dissect_register(void)
{
    proto_simlens = proto_register_protocol("SIM trace (simlens)", "simlens", "simlens");

    /*
     * The port goes to a helper of GSMTAP, which is no layer of a packet and is enabled when
     * GSMTAP is. So radio traffic shows no sign of simlens, and disabling simlens loses no GSMTAP.
     */
    proto_entrance = proto_register_protocol_in_name_only(
        "GSMTAP with simlens", "GSMTAP+simlens", "simlens_gsmtap",
        proto_get_id_by_filter_name("gsmtap"), FT_PROTOCOL);
    fields_register(proto_simlens);
    statistics_register();
    episode_table_register();

    module_t *preferences = prefs_register_protocol(proto_simlens, nullptr);
    prefs_register_filename_preference(
        preferences, "map", "Map of private files",
        "Names and layouts for files that no specification has, as for simlens --map", &map_path,
        false);
    prefs_register_filename_preference(
        preferences, "keys", "Keys of your cards",
        "A CSV file with which to verify and decipher, as for simlens --keys", &keys_path, false);
    prefs_register_string_preference(
        preferences, "column_keys", "Transport keys of encrypted columns",
        "NAME:HEX for each encrypted column of that file, separated by commas, as for simlens --column-key",
        &column_keys);
    register_init_routine(begin_capture);
    register_postseq_cleanup_routine(end_first_pass);
    register_cleanup_routine(end_capture);
}

void dissect_hand_off(void)
{
    gsmtap_handle = dissector_get_uint_handle(find_dissector_table(PORT_TABLE), SL_GSMTAP_PORT);
    proto_built_in_sim = proto_get_id_by_filter_name("gsm_sim");
    streams_find_dissectors(proto_simlens);
    sim_handle = create_dissector_handle(dissect_sim, proto_simlens);

    entrance_handle = create_dissector_handle(dissect_datagram, proto_entrance);
    dissector_add_uint(PORT_TABLE, SL_GSMTAP_PORT, entrance_handle);
    dissector_add_for_decode_as(PORT_TABLE,
                                create_dissector_handle(dissect_datagram, proto_simlens));
}

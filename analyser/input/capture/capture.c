/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/capture.h"

#include <pcap/pcap.h>

#include "trouble.h"

#define SNAPPED "the capture holds only its beginning"

static Traffic parse_gsmtap(Capture *capture, const Datagram *datagram, SlPacket *packet)
{
    SlGsmtapResult result = sl_gsmtap_parse(datagram->payload, packet, &capture->target);

    if (!datagram->is_gsmtap && datagram->destination_port != capture->port &&
        datagram->sender.port != capture->port) {
        if (result != SL_GSMTAP_SIM || packet->damage)
            return TRAFFIC_UDP;
        if (!capture->other_port)
            capture->other_port = datagram->destination_port;
        return TRAFFIC_SIM_ELSEWHERE;
    }

    /* If the cut hides the type, it may have been a SELECT. */
    if (datagram->missing > 0 && (result == SL_GSMTAP_SIM || datagram->payload.length < 3)) {
        packet->damage = SNAPPED;
        return TRAFFIC_SIM;
    }
    if (result == SL_GSMTAP_SIM)
        return TRAFFIC_SIM;
    if (result == SL_GSMTAP_DISCONTINUITY || result == SL_GSMTAP_ACTIVATION)
        return TRAFFIC_LINE_EVENT;
    if (result == SL_GSMTAP_MADE_UP)
        return TRAFFIC_MADE_UP;
    if (result == SL_GSMTAP_OTHER_SUB_TYPE)
        return TRAFFIC_OTHER_SUB_TYPE;
    return result == SL_GSMTAP_OTHER_TYPE ? TRAFFIC_RADIO : TRAFFIC_NOT_GSMTAP;
}

static void report_incomplete(const Datagram *datagram, uint32_t frame, int64_t time,
                              void *user_data)
{
    Capture *capture = user_data;
    SlPacket packet = {.frame = capture->frame_count,
                       .time = time,
                       .sender = datagram->sender,
                       .part_frames = &frame,
                       .part_count = 1};

    if (parse_gsmtap(capture, datagram, &packet) != TRAFFIC_SIM)
        return;
    packet.damage = "the capture lacks an IP fragment of it";
    feed_give(&capture->feed, &packet);
}

static Traffic take_fragment(Capture *capture, Datagram *datagram, int64_t time)
{
    if (!capture->fragments)
        capture->fragments = fragments_new(report_incomplete, capture);
    return fragments_add(capture->fragments, datagram, capture->frame_count, time);
}

static Traffic take_segment(Capture *capture, const Datagram *datagram)
{
    if (!capture->rspro)
        capture->rspro = rspro_new(&capture->feed);
    return rspro_take(capture->rspro, datagram) ? TRAFFIC_CARRIER : TRAFFIC_TCP;
}

static Traffic take_other_link(Capture *capture, int link_type, SlBytes frame)
{
    if (!usb_is_link_type(link_type)) {
        if (!capture->counts[TRAFFIC_OTHER_LINK])
            capture->other_link_type = link_type;
        return TRAFFIC_OTHER_LINK;
    }
    if (!capture->usb)
        capture->usb = usb_new(&capture->feed);
    return usb_take(capture->usb, link_type, frame, capture->is_swapped);
}

bool capture_take(Capture *capture, int link_type, int64_t time, SlBytes frame, size_t length)
{
    SlPacket packet = {.frame = ++capture->frame_count, .time = time};
    Datagram datagram = {0};
    Traffic traffic = link_find_datagram(link_type, frame, &datagram);

    capture->feed.sink = capture->sink;
    capture->feed.now = (Moment){packet.frame, time};
    if (traffic == TRAFFIC_FRAGMENT)
        traffic = take_fragment(capture, &datagram, time);
    if (traffic == TRAFFIC_UDP && capture->fragments)
        fragments_give_up(capture->fragments, &datagram.sender);

    if (traffic == TRAFFIC_UDP)
        traffic = parse_gsmtap(capture, &datagram, &packet);
    else if (traffic == TRAFFIC_TCP)
        traffic = take_segment(capture, &datagram);
    else if (traffic == TRAFFIC_OTHER_LINK)
        traffic = take_other_link(capture, link_type, frame);
    if ((traffic == TRAFFIC_OTHER || traffic == TRAFFIC_USB) && frame.length < length)
        traffic = TRAFFIC_SNAPPED;
    capture->counts[traffic]++;
    if (traffic == TRAFFIC_SIM ||
        (traffic == TRAFFIC_LINE_EVENT && packet.kind == SL_PACKET_DISCONTINUITY)) {
        packet.sender = datagram.sender;
        feed_give(&capture->feed, &packet);
    }
    return !capture->feed.is_stopped;
}

void capture_finish(Capture *capture)
{
    g_clear_pointer(&capture->fragments, fragments_free);
    g_clear_pointer(&capture->rspro, rspro_free);
    g_clear_pointer(&capture->usb, usb_free);
}

char *capture_describe(const Capture *capture, Traffic first_kind)
{
    static const char *const kinds[TRAFFIC_KINDS] = {
        [TRAFFIC_LINE_EVENT] = "of RST or VCC events",
        [TRAFFIC_SIM_ELSEWHERE] = "of SIM traffic on another port",
        [TRAFFIC_MADE_UP] = "that simlens made up for other programs",
        [TRAFFIC_CARRIER] = "of SIMtrace2, CCID, MBIM or RSPRO with no exchange in them",
        [TRAFFIC_OTHER_SUB_TYPE] = "of GSMTAP's type SIM with a sub-type that is not known",
        [TRAFFIC_RADIO] = "of GSMTAP radio traffic",
        [TRAFFIC_NOT_GSMTAP] = "on that port that are not GSMTAP version 2",
        [TRAFFIC_UDP] = "of other UDP traffic",
        [TRAFFIC_TCP] = "of TCP",
        [TRAFFIC_ICMP] = "of ICMP",
        [TRAFFIC_FRAGMENT] = "of IP fragments",
        [TRAFFIC_USB] = "of USB, but not of a SIMtrace2, a card reader or a modem's card",
        [TRAFFIC_OTHER] = "of other protocols",
        [TRAFFIC_SNAPPED] = "that the snapshot length cut short",
        [TRAFFIC_OTHER_LINK] = "of a link type that simlens cannot read",
    };
    GString *text = g_string_new(capture->frame_count ? "" : "no packets");

    for (Traffic kind = first_kind; kind < TRAFFIC_KINDS; kind++) {
        uint32_t count = capture->counts[kind];

        if (count == 0)
            continue;
        g_string_append_printf(text, "%s%u packet%s %s", text->len ? ", " : "", count,
                               count == 1 ? "" : "s", kinds[kind]);
        if (kind == TRAFFIC_SIM_ELSEWHERE)
            g_string_append_printf(text, " (try --port %u)", capture->other_port);
        else if (kind == TRAFFIC_OTHER_LINK)
            g_string_append_printf(
                text, " (%s)", pcap_datalink_val_to_description_or_dlt(capture->other_link_type));
    }
    return g_string_free(text, FALSE);
}

int64_t capture_time(int64_t seconds, int64_t nanoseconds)
{
    int64_t time;

    if (__builtin_mul_overflow(seconds, 1000000000, &time) ||
        __builtin_add_overflow(time, nanoseconds, &time))
        return SL_NO_TIME;
    return time;
}

bool is_capture(SlBytes magic)
{
    return is_pcap(magic) || is_pcapng(magic);
}

bool read_capture(Stream *stream, Reading *reading, const PacketSink *sink, GError **error)
{
    Capture capture = {.port = reading->port, .sink = sink};
    SlBytes magic = {stream_peek(stream, 4).data, 4};
    bool is_whole = (is_pcapng(magic) ? read_pcapng : read_pcap)(stream, &capture, error);

    capture_finish(&capture);
    reading->passed_over = capture.frame_count - capture.counts[TRAFFIC_SIM] -
                           capture.counts[TRAFFIC_LINE_EVENT] - capture.counts[TRAFFIC_MADE_UP] -
                           capture.counts[TRAFFIC_CARRIER];
    reading->unit = "packet";
    if (!is_whole || capture.feed.packet_count > 0)
        return is_whole;

    g_autofree char *content = capture_describe(&capture, TRAFFIC_LINE_EVENT);
    return trouble(error, "no SIM traffic (GSMTAP on UDP port %u); it holds %s", reading->port,
                   content);
}

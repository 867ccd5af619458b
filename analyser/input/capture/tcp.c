/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/tcp.h"

/* A sequence number further off than this is no part of the stream. */
#define MAX_DISTANCE (16 * 1024 * 1024)

typedef struct {
    TcpSegment segment;
    uint8_t bytes[];
} EarlySegment;

TcpSegment tcp_parse(const Datagram *datagram)
{
    const uint8_t *header = datagram->payload.data;
    size_t header_size = (size_t)(header[12] >> 4) * 4;
    size_t size = datagram->payload.length + datagram->missing;
    SlBytes data = sl_bytes_from(datagram->payload, header_size);

    return (TcpSegment){sl_big_endian(header + 4, 4), sl_big_endian(header + 8, 4), header[13],
                        data, size - MIN(size, header_size) - data.length};
}

/* Sequence numbers wrap. */
static int32_t distance(uint32_t from, uint32_t to)
{
    return (int32_t)(to - from);
}

/* For a segment that begins no later than `next`. */
static void take_new_bytes(TcpFlow *flow, const TcpSegment *segment)
{
    size_t known = flow->next - segment->sequence;
    size_t size = segment->data.length + segment->missing;
    size_t end = size + (segment->flags & TCP_FIN ? 1 : 0);

    if (known < segment->data.length)
        flow->take(sl_bytes_from(segment->data, known), flow->user_data);
    if (known < size && segment->missing > 0)
        flow->report_gap(flow->user_data);
    if (known < end)
        flow->next = segment->sequence + (uint32_t)end;
}

static const TcpSegment *first_early(TcpFlow *flow)
{
    return g_queue_peek_head(&flow->early);
}

static void take_early_segments(TcpFlow *flow)
{
    while (first_early(flow) && distance(flow->next, first_early(flow)->sequence) <= 0) {
        g_autofree EarlySegment *early = g_queue_pop_head(&flow->early);

        take_new_bytes(flow, &early->segment);
    }
}

static void skip_to(TcpFlow *flow, uint32_t sequence)
{
    flow->report_gap(flow->user_data);
    flow->next = sequence;
    take_early_segments(flow);
}

static int compare_segments(gconstpointer a, gconstpointer b, gpointer)
{
    return distance(((const TcpSegment *)b)->sequence, ((const TcpSegment *)a)->sequence);
}

static void keep_early_segment(TcpFlow *flow, const TcpSegment *segment)
{
    EarlySegment *early = g_malloc(sizeof(*early) + segment->data.length);

    early->segment = *segment;
    early->segment.data.data = memcpy(early->bytes, segment->data.data, segment->data.length);
    g_queue_insert_sorted(&flow->early, early, compare_segments, nullptr);
    if (flow->early.length > MAX_EARLY_SEGMENTS)
        skip_to(flow, first_early(flow)->sequence);
}

void tcp_flow_add(TcpFlow *flow, const TcpSegment *segment)
{
    TcpSegment part = *segment;

    if (part.flags & TCP_SYN) {
        if (!flow->has_begun || part.sequence != flow->initial) {
            tcp_flow_finish(flow);
            flow->initial = part.sequence;
        }
        part.sequence++;
    } else if (part.data.length + part.missing == 0 && !(part.flags & TCP_FIN)) {
        return;
    }

    int32_t ahead = distance(flow->next, part.sequence);
    if (flow->has_begun && (ahead > MAX_DISTANCE || ahead < -MAX_DISTANCE)) {
        tcp_flow_finish(flow);
        flow->report_gap(flow->user_data);
    }
    if (!flow->has_begun) {
        flow->has_begun = true;
        flow->next = part.sequence;
    }
    if (distance(flow->next, part.sequence) > 0) {
        keep_early_segment(flow, &part);
    } else {
        take_new_bytes(flow, &part);
        take_early_segments(flow);
    }
}

void tcp_flow_acknowledge(TcpFlow *flow, uint32_t acknowledged)
{
    for (;;) {
        const TcpSegment *early = first_early(flow);
        int32_t unseen = distance(flow->next, acknowledged);

        /* A single one is likely a FIN, which counts as a byte. */
        if (!flow->has_begun || unseen <= (early ? 0 : 1) || unseen > MAX_DISTANCE)
            return;
        skip_to(flow, early && distance(early->sequence, acknowledged) > 0 ? early->sequence
                                                                           : acknowledged);
    }
}

void tcp_flow_finish(TcpFlow *flow)
{
    while (first_early(flow))
        skip_to(flow, first_early(flow)->sequence);
    flow->has_begun = false;
}

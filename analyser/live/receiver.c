/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "live/receiver.h"

#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "live/packet-copy.h"
#include "notice.h"

/* Past it the packets stay with the kernel, which counts those that it has to drop. */
#define MAX_BACKLOG (32 * 1024 * 1024)
#define TICK_MILLISECONDS 50
#define PATIENCE_SECONDS 2

typedef struct {
    char *news;      /* in place of a packet */
    SlPacket packet; /* all that it points at follows */
} Parcel;

static void parcel_free(Parcel *parcel)
{
    g_free(parcel->news);
    g_free(parcel);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Parcel, parcel_free)

static atomic_bool is_asked_to_stop;

static void handle_signal(int number)
{
    static atomic_long first;
    long now = (long)time(nullptr);

    /* A way out if stdout takes nothing. One at once does not count: timeout(1) sends two. */
    if (!atomic_exchange(&is_asked_to_stop, true)) {
        first = now;
    } else if (first && now - first >= PATIENCE_SECONDS) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

static int parcel_size(const SlPacket *packet)
{
    return (int)(offsetof(Parcel, packet) + packet_copy_size(packet));
}

static bool enqueue(const SlPacket *packet, void *user_data)
{
    Receiver *receiver = user_data;
    Parcel *parcel = g_malloc((size_t)parcel_size(packet));

    parcel->news = nullptr;
    packet_copy(&parcel->packet, packet);
    g_atomic_int_add(&receiver->backlog, parcel_size(packet));
    g_async_queue_push(receiver->queue, parcel);
    return receiver->count == 0 || receiver->capture.counts[TRAFFIC_SIM] < receiver->count;
}

static void enqueue_news(Receiver *receiver)
{
    for (char *news; (news = g_queue_pop_head(&receiver->tap->news));)
        g_async_queue_push(receiver->queue, g_memdup2(&(Parcel){.news = news}, sizeof(Parcel)));
}

static int64_t time_of(const Frame *frame)
{
    return capture_time(frame->header.ts.tv_sec, (int64_t)frame->header.ts.tv_usec * 1000);
}

/* False if it was the last one wanted, or could not be saved. */
static bool take_frame(Receiver *receiver, const Frame *frame)
{
    if (receiver->filter && !pcap_offline_filter(receiver->filter, &frame->header, frame->data))
        return true;
    if (receiver->capture.frame_count == UINT32_MAX)
        return trouble(&receiver->error, "frame numbers end at %u", UINT32_MAX);
    if (receiver->dump && !dump_write(receiver->dump, frame, &receiver->error))
        return false;
    return capture_take(&receiver->capture, receiver->tap->link_type, time_of(frame),
                        (SlBytes){frame->data, frame->header.caplen}, frame->header.len);
}

/* True if time or a signal ended it. */
static bool receive(Receiver *receiver)
{
    Tap *tap = receiver->tap;
    int64_t end = receiver->seconds > 0
                      ? g_get_monotonic_time() + (int64_t)(receiver->seconds * G_USEC_PER_SEC)
                      : INT64_MAX;
    Frame frame;

    while (!is_asked_to_stop && g_get_monotonic_time() < end) {
        if (g_atomic_int_get(&receiver->backlog) > MAX_BACKLOG)
            poll(nullptr, 0, 1);
        else if (!tap->read(tap, &frame, &receiver->error) ||
                 (frame.data && !take_frame(receiver, &frame)))
            return false;
        else if (!frame.data)
            tap_wait(tap, TICK_MILLISECONDS);
        enqueue_news(receiver);
    }
    return true;
}

/* Takes what had reached the kernel before the end. */
static void drain(Receiver *receiver)
{
    Tap *tap = receiver->tap;
    Frame frame;

    if (tap->stop)
        tap->stop(tap);

    int64_t end = g_get_real_time() * 1000;
    g_usleep((gulong)tap->latency * 1000);
    while (tap->read(tap, &frame, &receiver->error) && frame.data && time_of(&frame) <= end)
        if (!take_frame(receiver, &frame))
            break;
}

static gpointer run_thread(gpointer data)
{
    Receiver *receiver = data;

    if (receive(receiver))
        drain(receiver);
    capture_finish(&receiver->capture);
    if (receiver->tap->count_drops)
        receiver->drops = receiver->tap->count_drops(receiver->tap);
    g_async_queue_push(receiver->queue, receiver); /* marks the end */
    return nullptr;
}

bool receiver_start(Receiver *receiver, GError **error)
{
    struct sigaction action = {.sa_handler = handle_signal, .sa_flags = SA_RESTART};

    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
    receiver->sink =
        (PacketSink){.take = enqueue, .user_data = receiver, .observer = &console_observer};
    receiver->capture.sink = &receiver->sink;
    receiver->queue = g_async_queue_new();
    receiver->thread = g_thread_try_new("receiver", run_thread, receiver, error);
    if (!receiver->thread)
        g_async_queue_unref(receiver->queue);
    return receiver->thread != nullptr;
}

Received receiver_next(Receiver *receiver, int64_t microseconds, const PacketSink *sink)
{
    gpointer item = microseconds > 0
                        ? g_async_queue_timeout_pop(receiver->queue, (guint64)microseconds)
                        : g_async_queue_try_pop(receiver->queue);

    if (!item)
        return RECEIVED_NOTHING;
    if (item == receiver)
        return RECEIVED_ALL;

    g_autoptr(Parcel) parcel = item;
    if (parcel->news) {
        if (receiver->prints_news)
            notice("%s", parcel->news);
        return RECEIVED_NEWS;
    }
    g_atomic_int_add(&receiver->backlog, -parcel_size(&parcel->packet));
    sink->take(&parcel->packet, sink->user_data);
    return RECEIVED_PACKET;
}

bool receiver_finish(Receiver *receiver, GError **error)
{
    is_asked_to_stop = true;
    g_thread_join(receiver->thread);
    for (gpointer item; (item = g_async_queue_try_pop(receiver->queue));)
        if (item != receiver)
            parcel_free(item);
    g_async_queue_unref(receiver->queue);
    if (!receiver->error)
        return true;
    g_propagate_error(error, receiver->error);
    return false;
}

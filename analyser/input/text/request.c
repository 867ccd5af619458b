/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/request.h"

/* A command and an answer of the greatest extended length. */
#define MAX_EXCHANGE_SIZE (2 * SL_MAX_APDU_SIZE + 16)
#define USUAL_EXCHANGE_SIZE 64

static void free_request(gpointer data)
{
    Request *request = data;

    g_byte_array_unref(request->bytes);
    g_free(request);
}

GPtrArray *requests_new(void)
{
    return g_ptr_array_new_with_free_func(free_request);
}

Request *request_find(const Log *log, uint64_t key)
{
    for (guint i = 0; i < log->requests->len; i++) {
        Request *request = log->requests->pdata[i];

        if (request->is_open && request->key == key)
            return request;
    }
    return nullptr;
}

static Request *find_oldest(const Log *log, const SlSender *sender)
{
    Request *oldest = nullptr;

    for (guint i = 0; i < log->requests->len; i++) {
        Request *request = log->requests->pdata[i];

        if (request->is_open && (!oldest || request->frames[0] < oldest->frames[0]) &&
            (!sender || memcmp(sender, &request->sender, sizeof(*sender)) == 0))
            oldest = request;
    }
    return oldest;
}

void requests_abandon(Log *log, const SlSender *sender)
{
    for (Request *request; (request = find_oldest(log, sender));)
        request_close(log, request);
}

/* One that is closed, or else a new one, or else the oldest. */
static Request *find_room(Log *log)
{
    for (guint i = 0; i < log->requests->len; i++)
        if (!((Request *)log->requests->pdata[i])->is_open)
            return log->requests->pdata[i];
    if (log->requests->len == MAX_OPEN_REQUESTS)
        return find_oldest(log, nullptr);

    Request *request = g_new0(Request, 1);
    request->bytes = g_byte_array_sized_new(USUAL_EXCHANGE_SIZE);
    g_ptr_array_add(log->requests, request);
    return request;
}

Request *request_open(Log *log, uint64_t key)
{
    Request *request = request_find(log, key);

    if (!request)
        request = find_room(log);
    if (request->is_open)
        request_close(log, request);
    *request = (Request){
        .key = key,
        .is_open = true,
        .bytes = g_byte_array_set_size(request->bytes, 0),
        .frames = {log->line.number},
        .time = log_time(log),
        .sender = log->sender,
    };
    return request;
}

Request *request_answer(Log *log, uint64_t key)
{
    Request *request = request_find(log, key);

    if (!request || request->has_answer)
        request = request_open(log, key);
    request->has_answer = true;
    request->command_length = request->bytes->len;
    request->frames[1] = log->line.number;
    request->duration = MAX(sl_time_between(request->time, log_time(log)), 0);
    return request;
}

void request_add(Request *request, SlBytes bytes)
{
    size_t room = MAX_EXCHANGE_SIZE - request->bytes->len;

    if (bytes.length > room && !request->damage)
        request->damage = "it is longer than any exchange";
    if (bytes.length > 0)
        g_byte_array_append(request->bytes, bytes.data, (guint)MIN(bytes.length, room));
}

void request_add_text(Log *log, Request *request, const char *text, const char *ends)
{
    request_add(request, scan_bytes(&log->line, &text));
    if (!scan_is_end(text) && !strchr(ends, *text))
        request->damage = log_unreadable(log);
}

void request_add_run(Log *log, Request *request, const char *text)
{
    SlBytes bytes;

    if (!scan_run(&log->line, text, &bytes) ||
        (bytes.length > 0 && scan_is_masked(text + 2 * bytes.length)))
        request->damage = log_unreadable(log);
    request_add(request, bytes);
}

void request_add_status(Log *log, Request *request, uint32_t sw1, uint32_t sw2)
{
    if (sw1 > UINT8_MAX || sw2 > UINT8_MAX)
        request->damage = log_unreadable(log);
    request_add(request, (SlBytes){(const uint8_t[]){(uint8_t)sw1, (uint8_t)sw2}, SL_STATUS_SIZE});
}

void request_set_channel(Request *request, uint32_t channel)
{
    uint8_t *cla = request->bytes->data;

    if (request->bytes->len == 0 || channel >= SL_CHANNELS || sl_channel_of(*cla) == channel ||
        !(sl_class_of(*cla) & (SL_CLASS_ISO | SL_CLASS_ETSI)))
        return;

    bool is_secured = sl_is_secured(*cla);
    if (channel < 4)
        *cla = (uint8_t)((*cla & 0x80) | (is_secured ? 0x04 : 0) | channel);
    else
        *cla = (uint8_t)((*cla & 0x80) | 0x40 | (is_secured ? 0x20 : 0) | (channel - 4));
}

void request_replace_channel_nibble(Request *request, uint32_t channel)
{
    uint8_t *cla = request->bytes->data;

    if (request->bytes->len > 0 && (*cla & 0x70) == 0)
        *cla &= 0xf0;
    request_set_channel(request, channel);
}

void request_refuse(Log *log, Request *request, const char *cause, bool may_have_run)
{
    g_autofree char *text = g_strconcat("is a request that was refused: ", cause, nullptr);

    log_count_refusal(log, cause);
    log_notice(log, request->frames[0], text);
    request->is_open = false;
    if (may_have_run && !request->is_indirect) {
        request->damage = "the request failed without a status word from the card";
        request_close(log, request);
    } else {
        skipped_commands_exclude(&log->skipped,
                                 (SlBytes){request->bytes->data, request->bytes->len});
    }
}

/* On a host, class FF is for the card reader itself (PC/SC part 3). */
static bool is_for_reader(const Request *request)
{
    return !request->damage && request->command_length > 0 && request->bytes->data[0] == 0xff;
}

void request_close(Log *log, Request *request)
{
    request->is_open = false;
    log->unanswered_count += !request->has_answer && !request->damage;
    if (request->is_indirect && !request->has_answer) {
        log_notice(log, request->frames[0], "is a request that got no answer from the card");
        return;
    }

    if (log->misses_traffic && is_for_reader(request))
        return;

    SlTarget target = {{request->aid, request->aid_length}, {request->path, request->path_length}};
    SlPacket packet = {
        .kind = SL_PACKET_APDU,
        .payload = {request->bytes->data, request->bytes->len},
        .frame = request->frames[0],
        .time = request->time,
        .duration = request->duration,
        .damage = request->damage,
        .sender = request->sender,
        .command_length = request->command_length,
        .target = request->has_target ? &target : nullptr,
        .is_presumed = request->is_presumed,
        .part_frames = request->frames,
        .part_count = request->frames[1] > request->frames[0] ? 2 : 0,
    };

    if (!packet.damage && !request->has_answer)
        packet.damage = "its status word is missing";
    else if (!packet.damage && request->command_length == 0)
        packet.damage = "its header is missing";
    packet.is_gap = request->has_answer && request->command_length == 0;
    log->unreadable_count += packet.damage && !request->damage;
    log_give(log, &packet);
}

Request *log_command(Log *log, uint64_t key, const char *text, const char *ends)
{
    Request *request = request_open(log, key);

    request_add_text(log, request, text, ends);
    return request;
}

void log_answer(Log *log, uint64_t key, const char *text, const char *ends)
{
    Request *request = request_answer(log, key);

    request_add_text(log, request, text, ends);
    request_close(log, request);
}

static bool waits_for_atr(const Log *log)
{
    return log->reset.frame && memcmp(&log->reset.sender, &log->sender, sizeof(SlSender)) == 0;
}

void log_reset(Log *log)
{
    requests_abandon(log, &log->sender);
    if (waits_for_atr(log))
        return;
    log_flush_reset(log);
    log->reset = (SlPacket){SL_PACKET_ATR, .frame = log->line.number, .time = log_time(log),
                            .sender = log->sender};
}

void log_packet(Log *log, SlPacketKind kind, SlBytes bytes, const char *damage)
{
    SlPacket packet = {kind, bytes, log->line.number, log_time(log), damage, .sender = log->sender};

    /* Plain hex has no labels, and the first simtrace labels everything an APDU. */
    if (kind == SL_PACKET_APDU && !damage && sl_is_atr(bytes))
        packet.kind = SL_PACKET_ATR;
    else if (kind == SL_PACKET_APDU && !damage && sl_is_pps(bytes))
        packet.kind = SL_PACKET_PPS;
    if (packet.kind == SL_PACKET_ATR) {
        requests_abandon(log, &log->sender);
        if (waits_for_atr(log))
            log->reset.frame = 0;
    }
    log_give(log, &packet);
}

void log_atr(Log *log, const char *text)
{
    SlBytes atr = scan_bytes(&log->line, &text);

    if (atr.length > 0)
        log_packet(log, SL_PACKET_ATR, atr, g_ascii_isalnum(*text) ? log_unreadable(log) : nullptr);
    else
        log_reset(log);
}

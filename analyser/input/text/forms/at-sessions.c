/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/forms/at-sessions.h"

/* GlobalPlatform Card Specification E.5.1 and E.5.2 */
constexpr uint8_t INS_INITIALIZE_UPDATE = 0x50;
constexpr uint8_t INS_EXTERNAL_AUTHENTICATE = 0x82;

static uint64_t parse_handle(const char *text)
{
    return g_ascii_strtoull(text, nullptr, 16);
}

/* 0 if it has none. */
static uint32_t find_channel(const AtSessions *self, uint64_t handle)
{
    for (uint32_t i = 1; i < SL_CHANNELS; i++)
        if (self->by_channel[i].used_at && self->by_channel[i].handle == handle)
            return i;
    return 0;
}

/* A small handle is most likely the channel itself. Otherwise one that is free, or the stalest. */
static uint32_t assign_channel(AtSessions *self, uint64_t handle, uint32_t line_number)
{
    AtSession *sessions = self->by_channel;
    uint32_t channel = find_channel(self, handle);

    if (!channel && handle >= 1 && handle <= 9 && !sessions[handle].used_at)
        channel = (uint32_t)handle;
    if (!channel) {
        channel = 1;
        for (uint32_t i = 2; i < SL_CHANNELS; i++)
            if (sessions[i].used_at < sessions[channel].used_at)
                channel = i;
    }
    sessions[channel] = (AtSession){handle, .used_at = line_number};
    return channel;
}

void at_sessions_open(AtSessions *self, Log *log, Request *request, const char *handle)
{
    uint32_t channel = assign_channel(self, parse_handle(handle), log->line.number);
    size_t length = MIN(request->bytes->len - SL_HEADER_SIZE, SL_MAX_AID_SIZE);

    for (size_t i = 0; i < length; i++)
        g_snprintf(self->by_channel[channel].aid + 2 * i, 3, "%02x",
                   request->bytes->data[SL_HEADER_SIZE + i]);
    log_session_opened(log, request, channel);
}

void at_sessions_close(AtSessions *self, const char *handle)
{
    self->by_channel[find_channel(self, parse_handle(handle))].used_at = 0;
}

void at_sessions_invalidate(AtSessions *self)
{
    for (size_t i = 1; i < SL_CHANNELS; i++)
        self->by_channel[i].is_stale = true;
}

const char *at_sessions_get_aid(const AtSessions *self, const char *handle)
{
    return self->by_channel[find_channel(self, parse_handle(handle))].aid;
}

/*
 * lpac ORs its channel into the CLA of STORE DATA and GET RESPONSE. The bits can mean secure
 * messaging only after an authentication, or if the log lacks the start of the session.
 */
static bool has_channel_nibble(const AtSession *session, SlHeader header, const char *handle)
{
    return !session->has_secure_channel &&
           (header.ins == SL_INS_STORE_DATA || header.ins == SL_INS_GET_RESPONSE) &&
           (session->aid[0] ||
            (g_ascii_strtoull(handle, nullptr, 10) & 0x0f) == (header.cla & 0x0fU));
}

void at_sessions_add_request(AtSessions *self, Request *request, const char *handle)
{
    SlHeader header = sl_command_header((SlBytes){request->bytes->data, request->bytes->len});
    uint32_t channel = find_channel(self, parse_handle(handle));

    /* If the log began after the session did, an empty target says that nothing is known of it. */
    if (channel == 0) {
        channel = assign_channel(self, parse_handle(handle), request->frames[0]);
        request->has_target = true;
    }

    AtSession *session = &self->by_channel[channel];
    session->used_at = request->frames[0];
    session->has_secure_channel |= header.ins == INS_INITIALIZE_UPDATE ||
                                   header.ins == INS_EXTERNAL_AUTHENTICATE ||
                                   header.ins == SL_INS_AUTHENTICATE;
    if (session->is_stale)
        request->aid_length = request->path_length = 0;
    if (has_channel_nibble(session, header, handle))
        request_replace_channel_nibble(request, channel);
    else
        request_set_channel(request, channel);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/targets.h"

#define FID_SIZE 2
#define P1_BY_NAME 0x04
#define P2_NO_DATA 0x0c

/* TS 102 221 table 10.5 */
static uint8_t class_for(uint32_t ins)
{
    return ins == SL_INS_STATUS || ins == SL_INS_INCREASE || ins == SL_INS_RETRIEVE_DATA ||
                   ins == SL_INS_SET_DATA
               ? 0x80
               : 0x00;
}

static bool sends_data(uint32_t ins)
{
    return ins != SL_INS_READ_BINARY && ins != SL_INS_READ_RECORD && ins != SL_INS_GET_RESPONSE &&
           ins != SL_INS_STATUS;
}

static bool append_fid(Request *request, uint32_t fid)
{
    if (request->path_length == sizeof(request->path))
        return false;
    request->path[request->path_length++] = (uint8_t)(fid >> 8);
    request->path[request->path_length++] = (uint8_t)fid;
    return true;
}

static bool set_path(Log *log, Request *request, const FileAccess *access)
{
    SlBytes path;
    uint32_t last = 0;

    if (!scan_run(&log->line, access->path, &path) || path.length % FID_SIZE != 0)
        return false;
    for (size_t at = 0; at < path.length; at += FID_SIZE) {
        last = sl_big_endian(path.data + at, FID_SIZE);
        if (at == 0 && access->path_is_in_application && last != SL_FID_MF &&
            last != SL_FID_APPLICATION)
            append_fid(request, SL_FID_APPLICATION);
        if (!append_fid(request, last))
            return false;
    }
    /* Some callers end the path in the file itself. */
    return (path.length > 0 && last == access->fid) || append_fid(request, access->fid);
}

static bool set_aid(Log *log, Request *request, const char *text)
{
    SlBytes aid;

    if (!scan_run(&log->line, text, &aid) || aid.length > sizeof(request->aid))
        return false;
    request->aid_length = aid.length;
    if (aid.length > 0)
        memcpy(request->aid, aid.data, aid.length);
    return true;
}

Request *log_file_access(Log *log, uint64_t key, const FileAccess *access)
{
    Request *request = request_open(log, key);
    const char *data = sends_data(access->ins) ? access->data : nullptr;
    size_t p3 = access->has_p3 ? access->p3 : data ? scan_hex_digits(data) / 2 : 0;
    const uint8_t header[] = {class_for(access->ins), (uint8_t)access->ins, (uint8_t)access->p1,
                              (uint8_t)access->p2, p3 > UINT8_MAX ? 0 : (uint8_t)p3};

    request->is_indirect = true;
    request->has_target = true;
    request_add(request, (SlBytes){header, sizeof(header)});
    request_add_run(log, request, data);

    /* STATUS tells of whatever the modem has selected, so its target is empty. */
    bool names_file = access->has_fid && access->ins != SL_INS_STATUS;
    if ((access->ins | access->p1 | access->p2) > UINT8_MAX || access->fid > UINT16_MAX ||
        (names_file && !(set_aid(log, request, access->aid) && set_path(log, request, access))))
        request->damage = log_unreadable(log);
    return request;
}

void request_aim_at_isd_r(Request *request, uint32_t *selected)
{
    /* SGP.02 annex H */
    static const uint8_t isd_r[] = {0xa0, 0x00, 0x00, 0x05, 0x59, 0x10, 0x10, 0xff,
                                    0xff, 0xff, 0xff, 0x89, 0x00, 0x00, 0x01, 0x00};
    const uint8_t *header = request->bytes->data;

    if (request->bytes->len <= offsetof(SlHeader, p2))
        return;

    uint32_t channel = 1U << sl_channel_of(header[0]);
    if (header[1] == SL_INS_SELECT && header[2] == P1_BY_NAME)
        *selected |= channel;
    if (header[1] == SL_INS_STORE_DATA && !(*selected & channel)) {
        memcpy(request->aid, isd_r, sizeof(isd_r));
        request->aid_length = sizeof(isd_r);
        request->has_target = true;
    }
}

void request_adapt_from_lpac(Request *request, uint32_t *selected)
{
    if (request->bytes->len > 0 && (request->bytes->data[0] & 0x70) == 0)
        request_replace_channel_nibble(request, request->bytes->data[0] & 0x0f);
    request_aim_at_isd_r(request, selected);
}

Request *log_open_session(Log *log, uint64_t key, const char *aid)
{
    Request *request = request_open(log, key);
    const uint8_t header[] = {0x00, SL_INS_SELECT, P1_BY_NAME, P2_NO_DATA,
                              (uint8_t)(scan_hex_digits(aid) / 2)};

    request->is_indirect = true;
    request->is_presumed = true;
    request_add(request, (SlBytes){header, sizeof(header)});
    request_add_run(log, request, aid);
    return request;
}

void log_session_opened(Log *log, Request *request, uint32_t channel)
{
    request_set_channel(request, channel);
    request_add_status(log, request_answer(log, request->key), 0x90, 0x00);
    request_close(log, request);
}

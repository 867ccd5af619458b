/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/forms/ril.h"

#define SERIAL_DIGITS 4

static const char *find_serial(const char *text, const char *marker, uint32_t *serial)
{
    const char *at = strstr(text, marker), *digits = at;

    while (digits && digits > text && g_ascii_isdigit(digits[-1]))
        digits--;
    return at && at - digits >= SERIAL_DIGITS && scan_number(&digits, 10, serial)
               ? scan_spaces(at + strlen(marker))
               : nullptr;
}

const char *ril_find_request(const char *line, uint32_t *serial)
{
    return find_serial(line, "]>", serial);
}

const char *ril_find_response(const char *line, uint32_t *serial)
{
    return find_serial(line, "]<", serial);
}

/* Old versions: `SIM_IO 0xb0 0x6fad  path: 3F007FFF,0,0,4 aid: ...`, without an update's data. */
static bool parse_old_file_access(const char *request, FileAccess *access)
{
    const char *at = scan_after(request, "sim_io");

    *access = (FileAccess){
        .has_fid = true,
        .has_p3 = true,
        .path = scan_after(request, "path:"),
        .aid = scan_after(request, "aid:"),
    };
    return scan_number(&at, 16, &access->ins) && scan_number(&at, 16, &access->fid) &&
           (at = scan_after(at, ",")) && scan_number(&at, 10, &access->p1) && scan_word(&at, ",") &&
           scan_number(&at, 10, &access->p2) && scan_word(&at, ",") &&
           scan_number(&at, 10, &access->p3);
}

bool ril_parse_file_access(const char *request, FileAccess *access)
{
    if (!scan_after(request, "sim_io"))
        return false;
    *access = (FileAccess){
        .has_fid = true,
        .data = scan_after(request, "data ="),
        .path = scan_after(request, "path ="),
        .aid = scan_after(request, "aid ="),
    };
    if (!scan_labelled(request, "command =", 16, &access->ins) ||
        !scan_labelled(request, "fileid =", 16, &access->fid) ||
        !scan_labelled(request, "p1 =", 10, &access->p1) ||
        !scan_labelled(request, "p2 =", 10, &access->p2))
        return parse_old_file_access(request, access);
    access->has_p3 = scan_labelled(request, "p3 =", 10, &access->p3);
    if (access->data && g_str_has_prefix(access->data, "aid"))
        access->data = nullptr;
    return true;
}

bool ril_is_state_change(const char *line)
{
    static const char *const names[] = {
        "unsol_response_sim_status_changed",
        "unsol_response_radio_state_changed",
        "unsol_sim_refresh",
        "unsol_modem_restart",
        "unsol_ril_connected",
        "set_sim_card_power",
        "radio_power",
        "cardstate_absent",
        "cardstate_error",
    };

    return (strstr(line, "]<") || strstr(line, "]>")) &&
           scan_contains_any(line, names, G_N_ELEMENTS(names));
}

static void remove_request(RilRequests *self, size_t index)
{
    self->count--;
    memmove(&self->requests[index], &self->requests[index + 1],
            (self->count - index) * sizeof(RilFileRequest));
}

/* Copies the hex digits at `text`, which may be nullptr, unless they exceed `size`. */
static void copy_digits(char *copy, size_t size, const char *text)
{
    size_t length = text ? scan_hex_digits(text) : 0;

    if (length > 0 && length < size && !scan_is_masked(text + length))
        g_strlcpy(copy, text, length + 1);
}

void ril_requests_read_line(RilRequests *self, const char *line)
{
    uint32_t serial;
    const char *text = ril_find_request(line, &serial);
    FileAccess access;

    if (!text && !ril_find_response(line, &serial))
        return;
    for (size_t i = self->count; i-- > 0;)
        if (self->requests[i].serial == serial)
            remove_request(self, i);
    if (!text || !ril_parse_file_access(text, &access))
        return;
    if (self->count == G_N_ELEMENTS(self->requests))
        remove_request(self, 0);

    RilFileRequest *request = &self->requests[self->count++];
    *request = (RilFileRequest){serial, access.ins, access.fid, access.p1, access.p2, "", ""};
    copy_digits(request->path, sizeof(request->path), access.path);
    copy_digits(request->aid, sizeof(request->aid), access.aid);
}

void ril_requests_complete_access(RilRequests *self, FileAccess *access)
{
    for (size_t i = 0; i < self->count; i++) {
        const RilFileRequest *request = &self->requests[i];

        if (request->ins == access->ins && request->fid == access->fid &&
            request->p1 == access->p1 && request->p2 == access->p2) {
            self->matched = *request;
            remove_request(self, i);
            if (!access->path || !g_ascii_isxdigit(*access->path))
                access->path = self->matched.path;
            access->aid = self->matched.aid;
            return;
        }
    }
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * OpenEUICC and EasyEUICC with verbose logging, through OMAPI or TelephonyManager:
 *
 *     D OmapiApduInterface: OMAPI APDU: 80E2910003BF2E00
 *     D OmapiApduInterface: OMAPI APDU response: BF2E1280...9000
 */
#include "input/text/form.h"
#include "input/text/targets.h"

typedef struct {
    uint32_t selected;
} OpenEuicc;

static const char *find_entry(const char *text, const char *rest)
{
    const char *at = scan_after(text, "omapi apdu");

    if (!at)
        at = scan_after(text, "telephonymanager apdu");
    return at && scan_word(&at, rest) ? at : nullptr;
}

static Evidence recognise(const Line *line)
{
    if (find_entry(line->text, "response:"))
        return EVIDENCE_EXCHANGE;
    return find_entry(line->text, ":") ? EVIDENCE_HINT : EVIDENCE_NONE;
}

static bool read_line(Log *log, void *state)
{
    OpenEuicc *app = state;
    const char *at = find_entry(log->line.text, ":");

    if (at)
        request_adapt_from_lpac(log_command(log, ONLY_REQUEST, at, ""), &app->selected);
    else if (!(at = find_entry(log->line.text, "response:")))
        return false;
    else if (g_str_has_prefix(at, "null"))
        requests_abandon(log, nullptr);
    else
        log_answer(log, ONLY_REQUEST, at, "");
    return true;
}

const LogForm openeuicc_form = {
    .name = "openeuicc",
    .misses_traffic = true,
    .recognise = recognise,
    .state_size = sizeof(OpenEuicc),
    .read = read_line,
};

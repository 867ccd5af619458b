/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * lpac's stdio driver, as a wrapper logs both directions:
 *
 *     {"type":"apdu","payload":{"func":"transmit","param":"81e2910003bf2e00"}}
 *     {"type":"apdu","payload":{"ecode":0,"data":"6115"}}
 *
 * Wrappers print it again in their own way, with escaped or single quotes, so it is not parsed as
 * JSON.
 */
#include "input/text/form.h"
#include "input/text/targets.h"

#define QUOTES "\"'\\"

typedef struct {
    uint32_t selected;
} LpacStdio;

static const char *find_value(const char *text, const char *key)
{
    for (const char *at = text; (at = scan_after(at, key));) {
        at += strspn(at, QUOTES " ");
        if (*at == ':')
            return at + 1 + strspn(at + 1, QUOTES " ");
    }
    return nullptr;
}

static bool calls(const char *text, const char *function)
{
    const char *value = find_value(text, "func");

    return value && g_str_has_prefix(value, function);
}

static Evidence recognise(const Line *line)
{
    const char *data = find_value(line->text, "ecode") ? find_value(line->text, "data") : nullptr;

    if (data && g_ascii_isxdigit(*data))
        return EVIDENCE_EXCHANGE;
    return calls(line->text, "transmit") || calls(line->text, "logic_channel_open") ? EVIDENCE_HINT
                                                                                    : EVIDENCE_NONE;
}

/* `code` is negative for a failure, and the channel's number after an open. */
static void read_answer(Log *log, LpacStdio *lpac, const char *code)
{
    const char *data = find_value(log->line.text, "data");
    Request *request = request_find(log, ONLY_REQUEST);
    uint32_t number = 0;
    bool is_ok = scan_number(&code, 10, &number);

    if (request && request->is_indirect && is_ok && number < SL_CHANNELS) {
        /* Later commands have only the low nibble of the channel's number. */
        lpac->selected |= 1U << (number & 0x0f);
        log_session_opened(log, request, number & 0x0f);
    } else if (data && g_ascii_isxdigit(*data) && is_ok) {
        log_answer(log, ONLY_REQUEST, data, QUOTES "}");
    } else if (request && *code == '-') {
        request_refuse(log, request, "lpac's driver returned an error code", true);
    } else if (request) {
        request_close(log, request);
    }
}

static bool read_line(Log *log, void *state)
{
    LpacStdio *lpac = state;
    const char *text = log->line.text;
    const char *parameter = find_value(text, "param"), *code = find_value(text, "ecode");

    if (parameter && calls(text, "transmit"))
        request_adapt_from_lpac(log_command(log, ONLY_REQUEST, parameter, QUOTES "}"),
                                &lpac->selected);
    else if (parameter && calls(text, "logic_channel_open"))
        log_open_session(log, ONLY_REQUEST, parameter);
    else if (code)
        read_answer(log, lpac, code);
    else
        return false;
    return true;
}

const LogForm lpac_stdio_form = {
    .name = "lpac-stdio",
    .refusal = "lpac's output without the card's answers, which lpac gets on stdin; run it with "
               "LPAC_APDU_DEBUG=1 and keep its stderr",
    .needs_exchange = true,
    .misses_traffic = true,
    .recognise = recognise,
    .state_size = sizeof(LpacStdio),
    .read = read_line,
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * simtrace2-cardem-pcsc. Old versions print the arguments without their names.
 *
 *     DLGLOBAL INFO => DATA: flags=0x01 (HDR ), 00 b0 00 00 04
 *     DLINP DEBUG [0] <= osmo_st2_cardem_request_pb_and_tx(pb=b0, tx=00 00 00 02 , len=4)
 *     DLINP DEBUG [0] <= osmo_st2_cardem_request_sw_tx(sw=9000)
 */
#include "input/text/form.h"
#include "input/text/request.h"

#define FLAG_HEADER 0x01
#define MAX_ATR_SIZE 33

typedef struct {
    uint8_t atr[MAX_ATR_SIZE]; /* set once, and sent by the firmware at each reset */
    size_t atr_length;
} Cardem;

static Evidence recognise(const Line *line)
{
    if (scan_after(line->text, "request_sw_tx("))
        return EVIDENCE_EXCHANGE;
    return scan_after(line->text, "=> data: flags=") ||
                   scan_after(line->text, "request_set_atr(") ||
                   scan_after(line->text, "resetting card in reader")
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

/* The command's data follows its header in further messages. */
static bool read_from_phone(Log *log, const char *text)
{
    uint32_t flags;
    Request *request = request_find(log, ONLY_REQUEST);

    if (!scan_number(&text, 16, &flags) || !(text = strchr(text, ',')))
        return false;
    if (flags & FLAG_HEADER || !request || request->has_answer) {
        request = request_open(log, ONLY_REQUEST);
        if (!(flags & FLAG_HEADER))
            request->damage = "its header is missing";
    }

    /* Old versions go on with ": CLA=a0 INS=a4 ...". */
    g_autofree char *bytes = g_strndup(text, strcspn(text, ":"));
    request_add_text(log, request, bytes, "");
    return true;
}

/* pb=b0, tx=00 00 00 02 , len=4) */
static bool read_response(Log *log, const char *text)
{
    const char *first = strchr(text, ','), *last = strrchr(text, ',');
    Request *request = request_answer(log, ONLY_REQUEST);

    if (first == last) {
        request->damage = log_unreadable(log);
        return true;
    }
    first = scan_spaces(first + 1);
    scan_word(&first, "tx=");

    g_autofree char *bytes = g_strndup(first, (size_t)(last - first));
    request_add_text(log, request, bytes, "");
    return true;
}

static bool read_status(Log *log, const char *text)
{
    Request *request = request_find(log, ONLY_REQUEST);

    if (!request || !request->has_answer)
        request = request_answer(log, ONLY_REQUEST);
    scan_word(&text, "sw=");
    request_add_text(log, request, text, ")");
    request_close(log, request);
    return true;
}

static bool read_line(Log *log, void *state)
{
    Cardem *cardem = state;
    const char *text = log->line.text, *at;

    if ((at = scan_after(text, "=> data: flags=")))
        return read_from_phone(log, at);
    if ((at = scan_after(text, "request_pb_and_tx(")))
        return read_response(log, at);
    if ((at = scan_after(text, "request_sw_tx(")))
        return read_status(log, at);
    if (scan_after(text, "resetting card in reader")) {
        log_packet(log, SL_PACKET_ATR, (SlBytes){cardem->atr, cardem->atr_length}, nullptr);
        return true;
    }
    if ((at = scan_after(text, "request_set_atr("))) {
        SlBytes atr = scan_bytes(&log->line, &at);

        cardem->atr_length = atr.length <= sizeof(cardem->atr) && *at == ')' ? atr.length : 0;
        if (cardem->atr_length > 0)
            memcpy(cardem->atr, atr.data, atr.length);
        return true;
    }

    SlBytes pps =
        (at = scan_after(text, "=> pts req:")) ? scan_bytes(&log->line, &at) : (SlBytes){0};
    if (sl_is_pps(pps))
        log_packet(log, SL_PACKET_PPS, pps, nullptr);
    return sl_is_pps(pps) || scan_after(text, "request_pb_and_rx(");
}

const LogForm cardem_form = {
    .name = "cardem",
    .recognise = recognise,
    .state_size = sizeof(Cardem),
    .read = read_line,
};

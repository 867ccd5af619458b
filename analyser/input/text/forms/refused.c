/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Logs that are known only so that nothing in them is misread, and their owner learns what to do.
 */
#include "input/text/form.h"

static Evidence recognise_hex_dump(const Line *line)
{
    static const char *const markers[] = {"outgoing apdu", "command apdu (", "scardtransmit",
                                          "received (sw1="};

    return scan_contains_any(line->text, markers, G_N_ELEMENTS(markers)) ? EVIDENCE_HINT
                                                                         : EVIDENCE_NONE;
}

const LogForm hex_dump_form = {
    .refusal = "a log of OpenSC, vpicc or pcsc-spy, which simlens does not read; `pcscd "
               "--foreground --apdu --debug` logs the same traffic",
    .recognise = recognise_hex_dump,
};

static Evidence recognise_modem_protocol(const Line *line)
{
    static const char *const markers[] = {"<<<<<< raw:", ">>>>>> raw:", "read result:"};

    return scan_contains_any(line->text, markers, G_N_ELEMENTS(markers)) ? EVIDENCE_HINT
                                                                         : EVIDENCE_NONE;
}

const LogForm modem_protocol_form = {
    .refusal = "a log of QMI or MBIM, which lacks the request or part of the data; ask the modem "
               "with AT+CRSM or AT+CSIM, or capture an MBIM modem's USB traffic",
    .recognise = recognise_modem_protocol,
};

/* sigrok's `uart-1: 3B` */
static Evidence recognise_uart(const Line *line)
{
    return scan_after(line->text, "uart-1:") ? EVIDENCE_HINT : EVIDENCE_NONE;
}

const LogForm uart_form = {
    .refusal = "a list of single bytes from the card's I/O line; simlens needs them cut into "
               "exchanges, as an ISO 7816 decoder does, one to a line or as GSMTAP",
    .recognise = recognise_uart,
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * lpac with LPAC_APDU_DEBUG. "Lc" is P3, and some versions leave out an empty "Data".
 *
 *     [DEBUG] [APDU] [TX] CLA: 81, INS: E2, P1: 91, P2: 00, Lc: 06, Data: bf3e035c015a
 *     [DEBUG] [APDU] [RX] SW1: 61, SW2: 15, Data:
 */
#include "input/text/form.h"
#include "input/text/targets.h"

typedef struct {
    uint32_t selected;
} Lpac;

static const char *find_entry(const char *text, const char *direction)
{
    const char *at = scan_after(text, "[apdu]");

    return at && scan_word(&at, direction) ? at : nullptr;
}

static Evidence recognise(const Line *line)
{
    if (find_entry(line->text, "[rx]"))
        return EVIDENCE_EXCHANGE;
    return find_entry(line->text, "[tx]") ? EVIDENCE_HINT : EVIDENCE_NONE;
}

static void add_fields(Log *log, Request *request, const char *text, const char *const *labels)
{
    for (; *labels && !request->damage; labels++) {
        uint32_t value;

        if (scan_labelled(text, *labels, 16, &value) && value <= UINT8_MAX)
            request_add(request, (SlBytes){(const uint8_t[]){(uint8_t)value}, 1});
        else
            request->damage = log_unreadable(log);
    }
}

static void add_data(Log *log, Request *request, const char *text)
{
    const char *data = scan_after(text, "data:");

    if (data)
        request_add_text(log, request, data, "");
}

static bool read_line(Log *log, void *state)
{
    Lpac *lpac = state;
    const char *at;

    if ((at = find_entry(log->line.text, "[tx]"))) {
        Request *request = request_open(log, ONLY_REQUEST);

        add_fields(log, request, at,
                   (const char *[]){"cla:", "ins:", "p1:", "p2:", "lc:", nullptr});
        add_data(log, request, at);
        request_adapt_from_lpac(request, &lpac->selected);
    } else if ((at = find_entry(log->line.text, "[rx]"))) {
        Request *request = request_answer(log, ONLY_REQUEST);

        add_data(log, request, at);
        add_fields(log, request, at, (const char *[]){"sw1:", "sw2:", nullptr});
        request_close(log, request);
    }
    return at != nullptr;
}

const LogForm lpac_form = {
    .name = "lpac",
    .misses_traffic = true,
    .recognise = recognise,
    .state_size = sizeof(Lpac),
    .read = read_line,
};

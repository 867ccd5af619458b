/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Onomondo's SoftSIM, which logs the modem's own commands as Zephyr's hex dumps. Another logger may
 * put the bytes straight after the title.
 *
 *     [00:00:01.007,000] <dbg> softsim: softsim_req_task: SoftSIM APDU request
 *                                       00 b0 00 00 04                                   |.....
 */
#include "input/text/form.h"
#include "input/text/request.h"

#define HALF_ROW_SIZE 8 /* which is a whole one with Zephyr's minimal logging */
#define ATR_KEY 1

typedef struct {
    Request *dump; /* that rows go to, or nullptr; an ATR is gathered in one too */
} Softsim;

static Evidence recognise(const Line *line)
{
    if (scan_after(line->text, "softsim apdu response"))
        return EVIDENCE_EXCHANGE;
    return scan_after(line->text, "softsim apdu request") || scan_after(line->text, "softsim atr")
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

static void end_dump(Log *log, void *state)
{
    Softsim *softsim = state;
    Request *dump = g_steal_pointer(&softsim->dump);

    if (dump && dump->key == ATR_KEY) {
        dump->is_open = false;
        log_give(log, &(SlPacket){SL_PACKET_ATR,
                                  {dump->bytes->data, dump->bytes->len},
                                  dump->frames[0],
                                  dump->time,
                                  .damage = dump->damage});
    } else if (dump && dump->has_answer) {
        request_close(log, dump);
    }
}

/* The bytes before the column of characters, without what a terminal has put before them. */
static const char *find_row(const Line *line)
{
    const char *text = line->text, *at = strchr(text, '|'), *row = nullptr;

    if (!at)
        return scan_is_bytes(line, text, 1) ? text : nullptr;
    for (;; row = at -= 2) {
        while (at > text && at[-1] == ' ')
            at--;
        if (at - text < 2 || scan_hex_digits(at - 2) != 2 || (at - text > 2 && at[-3] != ' '))
            return row;
    }
}

static void add_row(Log *log, Softsim *softsim, const char *row)
{
    size_t before = softsim->dump->bytes->len;

    request_add_text(log, softsim->dump, row, "|");

    size_t size = softsim->dump->bytes->len - before;
    if (size != HALF_ROW_SIZE && size != 2 * HALF_ROW_SIZE)
        end_dump(log, softsim);
}

/* Zephyr's "--- 5 messages dropped ---". Any of them may have been a SELECT. */
static bool read_loss(Log *log)
{
    if (!scan_after(log->line.text, "messages dropped ---"))
        return false;
    requests_abandon(log, nullptr);
    log_give(log, &(SlPacket){SL_PACKET_APDU, .frame = log->line.number, .time = SL_NO_TIME,
                              .damage = "the logger has dropped messages here", .is_gap = true});
    return true;
}

static bool read_line(Log *log, void *state)
{
    Softsim *softsim = state;
    const char *text = log->line.text, *at;

    if (softsim->dump && (at = find_row(&log->line))) {
        add_row(log, softsim, at);
        return true;
    }

    end_dump(log, softsim);
    if ((at = scan_after(text, "softsim apdu request"))) {
        softsim->dump = request_open(log, ONLY_REQUEST);
    } else if ((at = scan_after(text, "softsim apdu response"))) {
        softsim->dump = request_answer(log, ONLY_REQUEST);
    } else if ((at = scan_after(text, "softsim atr"))) {
        requests_abandon(log, nullptr);
        softsim->dump = request_open(log, ATR_KEY);
    } else {
        return read_loss(log);
    }
    if (g_ascii_isxdigit(at[strspn(at, ": ")]))
        add_row(log, softsim, at);
    return true;
}

const LogForm softsim_form = {
    .name = "softsim",
    .recognise = recognise,
    .state_size = sizeof(Softsim),
    .read = read_line,
    .finish = end_dump,
};

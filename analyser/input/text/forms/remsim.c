/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * osmo-remsim's bank, which names the slot, and its client:
 *
 *     DBANKDW INFO [000 B1:0 CONN_CLIENT_MAPPED_CARD] Rx RSPRO tpduModemToCard(00b0000004)
 *     DMAIN NOTICE CLIENT_MAIN(main){OPERATIONAL}: Rx tpduCardToModem(000000029000)
 */
#include "input/text/form.h"
#include "input/text/request.h"

typedef enum {
    SIDE_UNKNOWN,
    SIDE_BANK,
    SIDE_CLIENT,
} Side;

typedef struct {
    Side side; /* a journal may have each exchange from both; the first to speak is read */
} Remsim;

static const char *find_argument(const char *text, const char *message)
{
    const char *at = scan_after(text, message);

    return at && scan_word(&at, "(") ? at : nullptr;
}

/* What follows the number of the bank's worker: `B1:0 STATE]`, or in old versions `STATE]`. */
static const char *find_worker(const char *text, uint32_t *worker)
{
    for (const char *at = text; (at = scan_after(at, "["));)
        if (scan_digits(at) == 3 && at[3] == ' ' && scan_number(&at, 10, worker))
            return at;
    return nullptr;
}

static Evidence recognise(const Line *line)
{
    uint32_t worker;

    if (find_argument(line->text, "tpducardtomodem"))
        return EVIDENCE_EXCHANGE;
    return find_argument(line->text, "tpdumodemtocard") || find_argument(line->text, "setatrreq") ||
                   (find_worker(line->text, &worker) && scan_after(line->text, "card atr:"))
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

static bool read_line(Log *log, void *state)
{
    Remsim *remsim = state;
    const char *text = log->line.text, *at;
    uint32_t worker = 0;
    const char *slot = find_worker(text, &worker);
    Side side = slot ? SIDE_BANK : SIDE_CLIENT;

    if (remsim->side != SIDE_UNKNOWN && remsim->side != side)
        return false;
    log_choose_card(log, slot ? slot : "", slot && *slot == 'b' ? strcspn(slot, " ") : 0);

    if ((at = find_argument(text, "tpdumodemtocard")))
        log_command(log, worker, at, ")");
    else if ((at = find_argument(text, "tpducardtomodem")))
        log_answer(log, worker, at, ")");
    else if ((at = slot ? scan_after(text, "card atr:") : find_argument(text, "setatrreq")))
        log_atr(log, at);
    else if (scan_after(text, slot ? "resetting card in" : "clientslotstatusind(reset_act=1"))
        log_reset(log);
    else if (!slot && scan_after(text, "clientslotstatusind(") && scan_after(text, "vcc_act=0"))
        log_invalidate_card(log);
    else
        return false;
    remsim->side = side;
    return true;
}

const LogForm remsim_form = {
    .name = "remsim",
    .recognise = recognise,
    .state_size = sizeof(Remsim),
    .read = read_line,
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A modem's own log of its traffic, which AT+CLOGSIMAPDU and AT+CLOGBUFFSIMAPDU of TS 27.007 ask
 * for:
 *
 *     +CLOGSIMAPDUTD: SIM SLOT:1,LSI:2,TX Data APDU: 00B0000004
 *     +CLOGSIMAPDURD: SIM SLOT:1,LSI:2,RX Data APDU: 000000029000
 */
#include "input/text/form.h"
#include "input/text/forms/at-status.h"
#include "input/text/request.h"

typedef struct {
    uint32_t slot;
    uint32_t lsi; /* 0 if the line has none */
    bool is_answer;
    const char *bytes;
} Entry;

static bool parse(const Line *line, Entry *entry)
{
    const char *at = strstr(line->text, "+clog");

    *entry = (Entry){0};
    if (!at || !scan_labelled(at, "sim slot:", 10, &entry->slot))
        return false;
    scan_labelled(at, "lsi:", 10, &entry->lsi);
    entry->bytes = scan_after(at, "rx data apdu:");
    entry->is_answer = entry->bytes != nullptr;
    if (!entry->is_answer)
        entry->bytes = scan_after(at, "tx data apdu:");
    return entry->bytes != nullptr;
}

static Evidence recognise(const Line *line)
{
    Entry entry;

    if (!parse(line, &entry))
        return EVIDENCE_NONE;
    return entry.is_answer ? EVIDENCE_EXCHANGE : EVIDENCE_HINT;
}

static bool read_line(Log *log, void *status)
{
    Entry entry;

    if (!parse(&log->line, &entry)) {
        if (at_status_read_line(status, log->line.text))
            log_invalidate_all_cards(log);
        return false;
    }

    /* Each logical interface has a selection of its own, and so counts as a card. */
    g_autofree char *card = entry.lsi ? g_strdup_printf("slot%u.%u", entry.slot, entry.lsi)
                                      : g_strdup_printf("slot%u", entry.slot);
    uint64_t key = (uint64_t)entry.slot << 32 | entry.lsi;
    const char *bytes = entry.bytes + (*entry.bytes == '"');

    log_choose_card(log, card, strlen(card));
    if (entry.is_answer)
        log_answer(log, key, bytes, "\"");
    else
        log_command(log, key, bytes, "\"");
    return true;
}

const LogForm clog_form = {
    .name = "clog",
    .misses_traffic = true, /* the commands take a filter */
    .recognise = recognise,
    .state_size = sizeof(AtStatus),
    .read = read_line,
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * pcscd --foreground --apdu --debug. The number is microseconds since the line before; syslog has
 * none, and with colour the thread follows it.
 *
 *     00412345 Card ATR: 3B 9F 96 ...
 *     00000312 [140088561030720] APDU: 00 B0 00 00 04
 *     00012114 [140088561030720] SW: 00 00 00 02 90 00
 */
#include "input/text/form.h"
#include "input/text/request.h"

#define DELTA_DIGITS 8
#define MAX_DELTA 99999999
#define MAX_OTHER_CARDS 8

typedef struct {
    int64_t time;
    uint64_t last_thread;
    /* Threads that have sent while another waited for its card, and so use another reader. */
    uint64_t other_cards[MAX_OTHER_CARDS];
    size_t other_card_count;
} Pcscd;

/* `R-APDU:` and `RX Data APDU:` are other programs' labels, and stand before answers. */
static const char *find_command(const char *text)
{
    return strstr(text, "-apdu:") || strstr(text, "data apdu:") ? nullptr
                                                                : scan_after(text, "apdu:");
}

/* Spaces between the bytes set it apart from pySim-shell's `SW: 9000`. */
static Evidence recognise(const Line *line)
{
    const char *answer = scan_after(line->text, "sw:");
    const char *command = find_command(line->text);

    if (answer && scan_hex_digits(answer) == 2 && scan_is_bytes(line, answer, SL_STATUS_SIZE))
        return EVIDENCE_EXCHANGE;
    return scan_after(line->text, "card atr:") || scan_is_bytes(line, command, SL_HEADER_SIZE - 1)
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

/* At the line's start, or after the journal's `pcscd[812]: `. */
static const char *find_delta(const char *text)
{
    const char *at = text + strspn(text, "> ");

    if (scan_digits(at) != DELTA_DIGITS)
        at = scan_after(text, "]:");
    return at && scan_digits(at) == DELTA_DIGITS && at[DELTA_DIGITS] == ' ' ? at : nullptr;
}

/* Sets the line's time, and returns its thread or else 0. */
static uint64_t read_prefix(Log *log, Pcscd *pcscd)
{
    const char *text = log->line.text, *at = find_delta(text);
    uint32_t delta;

    if (!at)
        return 0;

    /* The deltas are finer than the journal's time, but they stop at 100 seconds. */
    int64_t stamp = clock_read(&log->clock, text, (size_t)(at - text));
    scan_number(&at, 10, &delta);
    pcscd->time = MIN(pcscd->time, INT64_MAX / 2) + (int64_t)MIN(delta, MAX_DELTA) * 1000;
    if (stamp != SL_NO_TIME && (pcscd->time < stamp || pcscd->time - stamp > 2 * SL_SECOND))
        pcscd->time = stamp;
    log_set_time(log, pcscd->time);
    return scan_word(&at, "[") ? g_ascii_strtoull(at, nullptr, 0) : 0;
}

static size_t find_other_card(const Pcscd *pcscd, uint64_t thread)
{
    for (size_t i = 0; i < pcscd->other_card_count; i++)
        if (pcscd->other_cards[i] == thread)
            return i + 1;
    return 0;
}

static void choose_reader(Log *log, size_t card)
{
    char name[16];

    log_choose_card(log, name,
                    card ? (size_t)g_snprintf(name, sizeof(name), "reader%zu", card + 1) : 0);
}

/* These come from the thread that polls a reader, so they identify no client's card. */
static bool is_power_change(const char *text)
{
    static const char *const messages[] = {
        "card removed from", "card inserted into",   "power_state_unpowered",
        "error powering",    "error resetting card", "daemon ready",
    };

    return scan_contains_any(text, messages, G_N_ELEMENTS(messages));
}

/* pcscd logs an answer to every command, so two that are open at once went to two readers. */
static void read_command(Log *log, Pcscd *pcscd, uint64_t thread, const char *text)
{
    bool overlaps = !find_other_card(pcscd, thread) && request_find(log, pcscd->last_thread);

    if (overlaps && thread != pcscd->last_thread && pcscd->other_card_count < MAX_OTHER_CARDS) {
        pcscd->other_cards[pcscd->other_card_count++] = thread;
        overlaps = false;
    }

    size_t card = find_other_card(pcscd, thread);
    choose_reader(log, card);

    Request *request = log_command(log, thread, text, "");
    if (overlaps)
        request->damage = "its answer cannot be told from that of another reader";
    if (!card)
        pcscd->last_thread = thread;
}

static bool read_line(Log *log, void *state)
{
    Pcscd *pcscd = state;
    uint64_t thread = read_prefix(log, pcscd);
    const char *text = log->line.text, *at;

    choose_reader(log, find_other_card(pcscd, thread));
    if ((at = find_command(text)) && g_ascii_isxdigit(*at))
        read_command(log, pcscd, thread, at);
    else if ((at = scan_after(text, "sw:")) && (g_ascii_isxdigit(*at) || !*at))
        log_answer(log, thread, at, "");
    else if ((at = scan_after(text, "card atr:")))
        log_atr(log, at);
    else if (is_power_change(text))
        log_invalidate_all_cards(log);
    else
        return false;
    return true;
}

const LogForm pcscd_form = {
    .name = "pcscd",
    .is_carrier = true,
    .misses_traffic = true,
    .recognise = recognise,
    .state_size = sizeof(Pcscd),
    .read = read_line,
};

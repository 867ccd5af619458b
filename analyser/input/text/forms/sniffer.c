/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * simtrace2-sniff, simtrace2-pysniff and the first simtrace:
 *
 *     Card state change: reset asserted
 *     ATR: 3b 9f 96 ...
 *     [0012.250]TPDU (incomplete): 00 b0 00
 *     APDU: (9):  a0 a4 00 00 02 3f 00 9f 16
 */
#include "input/text/form.h"
#include "input/text/request.h"

#define MAX_FLAGS_LENGTH 80

typedef enum : uint8_t {
    CHANGE_NONE,
    CHANGE_RESET,
    CHANGE_REMOVAL,
} StateChange;

typedef struct {
    const char *start;
    StateChange change; /* unless it is CHANGE_NONE, nothing below is set */
    SlPacketKind kind;
    bool is_tpdu;
    SlBytes bytes;
    bool is_readable;
    const char *damage; /* what the log itself says of the packet */
} Entry;

static const char *damage_of_flags(const char *flags, size_t length)
{
    static const char *const known[][2] = {
        {"incomplete", "the sniffer says that it is incomplete"},
        {"malformed", "the sniffer says that it is malformed"},
        {"checksum", "the sniffer says that its checksum is wrong"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(known); i++)
        if (g_strstr_len(flags, (gssize)length, known[i][0]))
            return known[i][1];
    return "the sniffer has flagged it";
}

static bool parse_packet(const Line *line, const char *text, Entry *entry)
{
    uint32_t stated = 0;

    if (scan_word(&text, "tpdu")) {
        entry->is_tpdu = true;
    } else if (scan_word(&text, "atr")) {
        scan_word(&text, "apdu");
        entry->kind = SL_PACKET_ATR;
    } else if (scan_word(&text, "pps")) {
        entry->kind = SL_PACKET_PPS;
    } else if (!scan_word(&text, "apdu")) {
        return false;
    }
    if (scan_word(&text, "(")) {
        const char *end = memchr(text, ')', strnlen(text, MAX_FLAGS_LENGTH));

        if (!end)
            return false;
        entry->damage = damage_of_flags(text, (size_t)(end - text));
        text = scan_spaces(end + 1);
    }
    if (!scan_word(&text, ":"))
        return false;
    if (scan_word(&text, "(") && scan_number(&text, 10, &stated))
        scan_word(&text, ")");

    entry->bytes = scan_bytes(line, &text);
    entry->is_readable = scan_is_end(text);
    if (stated && stated != entry->bytes.length && !entry->damage)
        entry->damage = "its length is not the one that the log states";
    return true;
}

static StateChange parse_state_change(const char *text)
{
    if (scan_word(&text, "--"))
        return scan_word(&text, "reset") && scan_is_end(text) ? CHANGE_RESET : CHANGE_NONE;
    if (!scan_word(&text, "card") || !scan_word(&text, "state") || !scan_word(&text, "change"))
        return CHANGE_NONE;

    gssize length = (gssize)strnlen(text, MAX_FLAGS_LENGTH);
    if (g_strstr_len(text, length, "reset") || g_strstr_len(text, length, "inserted"))
        return CHANGE_RESET;
    return g_strstr_len(text, length, "ejected") ? CHANGE_REMOVAL : CHANGE_NONE;
}

static bool find_entry(const Line *line, Entry *entry)
{
    const char *start = clock_skip(line->text + strspn(line->text, "> "));

    /* After a logger's prefix, a label counts only if bytes follow it; prose has labels too. */
    for (const char *at = start; !scan_is_end(at); at++) {
        if (at > start && (g_ascii_isalnum(at[-1]) || !strchr("atpc-", *at)))
            continue;
        *entry = (Entry){.start = at, .kind = SL_PACKET_APDU};
        if (parse_packet(line, at, entry) && (at == start || entry->bytes.length >= 2))
            return true;
        if ((entry->change = parse_state_change(at)) != CHANGE_NONE)
            return true;
    }
    return false;
}

static Evidence recognise(const Line *line)
{
    Entry entry;

    if (!find_entry(line, &entry))
        return EVIDENCE_NONE;
    if (entry.change != CHANGE_NONE)
        return *entry.start == '-' ? EVIDENCE_NONE : EVIDENCE_HINT;

    /* Many tools print an ATR so, and pcscd labels a command alone "APDU:". */
    if (entry.kind != SL_PACKET_APDU)
        return EVIDENCE_NONE;
    return entry.is_tpdu || is_whole_exchange(entry.bytes) ? EVIDENCE_EXCHANGE : EVIDENCE_HINT;
}

static bool read_line(Log *log, void *)
{
    const char *text = log->line.text;
    Entry entry;

    if (!find_entry(&log->line, &entry)) {
        /* simtrace2-sniff has started again, or has reconnected to its device. */
        if (strstr(text, "entering main loop"))
            log_invalidate_card(log);
        return false;
    }
    log_set_time(log, clock_read(&log->clock, text, (size_t)(entry.start - text)));
    if (entry.change != CHANGE_NONE) {
        (entry.change == CHANGE_RESET ? log_reset : log_invalidate_card)(log);
        return true;
    }

    /* simtrace2-pysniff can count seconds from the last ATR, whose own line has no time. */
    if (entry.kind == SL_PACKET_ATR && log->time == SL_NO_TIME)
        clock_restart_count(&log->clock);
    log_packet(log, entry.kind, entry.bytes,
               entry.is_readable ? entry.damage : log_unreadable(log));
    return true;
}

const LogForm sniffer_form = {
    .name = "simtrace",
    .recognise = recognise,
    .read = read_line,
};

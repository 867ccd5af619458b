/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * GlobalPlatformPro -d, and other tools that log through apdu4j. What stands in parentheses, and
 * where, differs between versions.
 *
 *     SCardConnect("Reader 00 00", T=*) -> T=0, 3B9F96...
 *     A>> T=0 (4+0002) 00A40004 02 6F16 00
 *     A<< (0000+2) (14ms) 6A82
 */
#include "input/text/form.h"
#include "input/text/request.h"

typedef struct {
    uint32_t channel;
    uint32_t data_length;
    bool has_length;
    int64_t duration;
    const char *bytes;
} Entry;

/* 14ms, 1s234ms or 1.5ms */
static int64_t parse_duration(const char *at)
{
    double seconds = 0;

    while (g_ascii_isdigit(*at)) {
        double number = g_ascii_strtod(at, (char **)&at);

        if (scan_word(&at, "ms"))
            seconds += number / 1000;
        else if (scan_word(&at, "s"))
            seconds += number;
        else if (scan_word(&at, "m"))
            seconds += number * 60;
        else
            return 0;
    }
    return seconds < UINT32_MAX ? (int64_t)(seconds * 1e6 + 0.5) * 1000 : 0;
}

/* After `A>>`, `A#1>>` or `B>>`, or the same with `<<`. */
static bool parse_entry(const char *text, const char *arrows, Entry *entry)
{
    const char *at = strstr(text, arrows), *name = at;

    if (!at)
        return false;
    while (name > text && (g_ascii_isdigit(name[-1]) || name[-1] == '#'))
        name--;
    if (name == text || !strchr("ab", name[-1]) || (name - 1 > text && g_ascii_isalnum(name[-2])))
        return false;

    *entry = (Entry){0};
    if (scan_word(&name, "#"))
        scan_number(&name, 10, &entry->channel);
    at = scan_spaces(at + strlen(arrows));
    if (scan_word(&at, "t="))
        at = scan_spaces(at + strcspn(at, " "));
    while (scan_word(&at, "(")) {
        const char *count = at;

        entry->has_length = entry->has_length || (scan_number(&count, 10, &entry->data_length) &&
                                                  scan_word(&count, "+2)"));
        at += strcspn(at, ")");
        scan_word(&at, ")");
    }
    entry->bytes = at;

    const char *last = strrchr(text, '(');
    entry->duration = last ? parse_duration(last + 1) : 0;
    return g_ascii_isxdigit(*at);
}

static const char *find_atr(const char *text)
{
    const char *at = scan_after(text, "scardconnect(");

    at = at ? scan_after(at, "-> t=") : nullptr;
    return at ? scan_after(at, ",") : nullptr;
}

static Evidence recognise(const Line *line)
{
    Entry entry;

    if (parse_entry(line->text, "<<", &entry))
        return EVIDENCE_EXCHANGE;
    return parse_entry(line->text, ">>", &entry) || find_atr(line->text) ? EVIDENCE_HINT
                                                                         : EVIDENCE_NONE;
}

static void read_answer(Log *log, const Entry *entry)
{
    Request *request = request_answer(log, ONLY_REQUEST);

    request_add_text(log, request, entry->bytes, "([");
    if (entry->duration > 0)
        request->duration = entry->duration;
    if (entry->has_length && !request->damage &&
        request->bytes->len != request->command_length + entry->data_length + SL_STATUS_SIZE)
        request->damage = "its length is not the one that the log states";
    request_close(log, request);
}

static bool read_line(Log *log, void *)
{
    const char *text = log->line.text, *atr;
    Entry entry;

    if (parse_entry(text, ">>", &entry)) {
        Request *request = log_command(log, ONLY_REQUEST, entry.bytes, "([");

        if (entry.channel > 0)
            request_set_channel(request, entry.channel);
    } else if (parse_entry(text, "<<", &entry)) {
        read_answer(log, &entry);
    } else if ((atr = find_atr(text))) {
        log_atr(log, atr);
    } else {
        return false;
    }
    return true;
}

const LogForm gppro_form = {
    .name = "gppro",
    .misses_traffic = true,
    .recognise = recognise,
    .read = read_line,
};

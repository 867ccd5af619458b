/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Plain hex, with an ATR or a whole exchange on each line. A sniffer's lines may stand among them.
 *
 *     00b0000004 00000002 9000
 *
 * People also put the command on one line and its answer on the next, with nothing to mark them.
 */
#include "input/text/form.h"
#include "input/text/request.h"

#define SHORTEST_EXCHANGE (SL_HEADER_SIZE + SL_STATUS_SIZE)

typedef enum {
    OTHER_TEXT,
    EXCHANGE,
    OTHER_PACKET, /* an ATR, a PPS, or an exchange that lacks something */
    UNREADABLE,
} Content;

/* A line that is a command alone waits for the next, which may be its answer. */
typedef struct {
    GByteArray *command; /* nullptr if none waits */
    uint32_t line_number;
    int64_t time;
    bool has_pairs;
} Plain;

static bool begins_like_a_packet(SlBytes bytes)
{
    return bytes.length > 0 && (sl_class_of(bytes.data[0]) != SL_CLASS_OTHER ||
                                bytes.data[0] == 0x3b || bytes.data[0] == 0x3f);
}

static bool is_mostly_hex(const char *text)
{
    size_t digits = 0, others = 0;

    for (; !scan_is_end(text); text++) {
        digits += g_ascii_isxdigit(*text) != 0;
        others += !g_ascii_isxdigit(*text) && *text != ' ' && *text != ':';
    }
    return digits >= 4 * others && digits > 6;
}

/* A row of a hex dump begins with its offset: `0020: 00 01`, `0020  00 01` or `00000020 00 01`. */
static bool begins_with_offset(const char *text)
{
    text += g_str_has_prefix(text, "0x") ? 2 : 0;

    size_t digits = scan_hex_digits(text);
    const char *after = text + digits;

    if (digits < 3 || digits > 8)
        return false;
    if (after[0] == ':' && after[1] == ' ')
        return digits < 8 || g_str_has_prefix(text, "000");
    return after[0] == ' ' && after[-1] == '0' &&
           (digits == 4 ? scan_hex_digits(scan_spaces(after)) == 2 : g_str_has_prefix(text, "000"));
}

/* An IMSI, an ICCID with its filler, a date or a time. */
static bool is_number(const char *text)
{
    size_t digits = scan_digits(text);
    const char *after = text + digits + (digits >= 18 && text[digits] == 'f');

    if (scan_is_end(scan_spaces(after)))
        return digits >= 14 && digits <= 20;
    return text[digits] != ' ' && digits <= 4 && strlen(text) <= strlen("12:00:01.250000") &&
           scan_is_end(text + strspn(text, "0123456789:.,"));
}

/* With no label, only the bytes tell traffic from a number or a word. */
static Content classify(const Line *line, const char *text, SlBytes *bytes)
{
    const char *end = text;

    *bytes = scan_bytes(line, &end);

    bool is_hex = scan_is_end(end);
    if (begins_with_offset(text))
        return OTHER_TEXT;
    if (is_hex && is_whole_exchange(*bytes))
        return EXCHANGE;
    if (is_hex && (sl_is_atr(*bytes) || sl_is_pps(*bytes)))
        return OTHER_PACKET;
    if (is_number(text))
        return OTHER_TEXT;
    if (!is_hex)
        return begins_like_a_packet(*bytes) && is_mostly_hex(text) ? UNREADABLE : OTHER_TEXT;
    if (begins_like_a_packet(*bytes))
        return bytes->length >= 3 ? OTHER_PACKET : OTHER_TEXT;
    return bytes->length >= SHORTEST_EXCHANGE && !scan_is_end(text + strspn(text, "0123456789 :,"))
               ? OTHER_PACKET
               : OTHER_TEXT;
}

/* Past mail quoting and a time. */
static const char *find_start(const Line *line)
{
    return clock_skip(line->text + strspn(line->text, "> "));
}

static Evidence recognise(const Line *line)
{
    SlBytes bytes;
    Content content = classify(line, find_start(line), &bytes);

    if (content == EXCHANGE || sniffer_form.recognise(line) == EVIDENCE_EXCHANGE)
        return EVIDENCE_EXCHANGE;
    return content != OTHER_TEXT || scan_after(line->text, "atr") || scan_after(line->text, "pps")
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

static void give_lone_command(Log *log, void *state)
{
    Plain *plain = state;
    g_autoptr(GByteArray) command = g_steal_pointer(&plain->command);

    if (command)
        log_give(log, &(SlPacket){.payload = {command->data, command->len},
                                  .frame = plain->line_number,
                                  .time = plain->time});
}

/*
 * An answer may itself look like an exchange: 00 00 00 00 00 90 00 does. Such a line is an answer
 * only if the log has had pairs before, and it has the length that the command asks for.
 */
static bool is_answer(const Plain *plain, SlBytes bytes)
{
    size_t asked = plain->command->data[offsetof(SlHeader, p3)];

    if (!ends_in_status_word(bytes) || sl_is_atr(bytes))
        return false;
    if (!is_whole_exchange(bytes) && !is_only_command(bytes))
        return true;
    return plain->has_pairs && plain->command->len == SL_HEADER_SIZE &&
           bytes.length == asked + SL_STATUS_SIZE;
}

/* False if the line is not the answer to the command that waits. */
static bool read_answer(Log *log, Plain *plain, const char *start)
{
    const char *end = start;
    SlBytes bytes = scan_bytes(&log->line, &end);

    if (!scan_is_end(end) || !is_answer(plain, bytes))
        return false;

    g_autoptr(GByteArray) command = g_steal_pointer(&plain->command);
    Request *request = request_open(log, ONLY_REQUEST);

    /* Such pairs come from a program on a host, not from a sniffer. */
    log->misses_traffic = true;
    plain->has_pairs = true;
    request->frames[0] = plain->line_number;
    request->time = plain->time;
    request_add(request, (SlBytes){command->data, command->len});
    log_answer(log, ONLY_REQUEST, start, "");
    return true;
}

static bool read_line(Log *log, void *state)
{
    Plain *plain = state;
    const char *start = find_start(&log->line);
    SlBytes bytes;

    if (scan_is_end(scan_spaces(log->line.text)))
        return false;
    if (plain->command && read_answer(log, plain, start))
        return true;
    give_lone_command(log, plain);

    Content content = classify(&log->line, start, &bytes);
    if (content == OTHER_TEXT || content == UNREADABLE) {
        if (sniffer_form.read(log, nullptr))
            return true;
        if (classify(&log->line, start, &bytes) == OTHER_TEXT)
            return false;
    }
    log_set_time(log, clock_read(&log->clock, log->line.text, (size_t)(start - log->line.text)));
    if (content == OTHER_PACKET && is_only_command(bytes)) {
        plain->command = g_byte_array_append(g_byte_array_new(), bytes.data, (guint)bytes.length);
        plain->line_number = log->line.number;
        plain->time = log_time(log);
    } else {
        log_packet(log, SL_PACKET_APDU, bytes,
                   content == UNREADABLE ? log_unreadable(log) : nullptr);
    }
    return true;
}

const LogForm plain_form = {
    .name = "hex",
    .recognise = recognise,
    .state_size = sizeof(Plain),
    .read = read_line,
    .finish = give_lone_command,
};

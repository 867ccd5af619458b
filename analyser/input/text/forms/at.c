/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * AT commands, typed into a terminal or inside any program's log:
 *
 *     AT+CRSM=176,28589,0,0,4          AT+CCHO="A0000000871002"
 *     +CRSM: 144,0,"00000002"          +CCHO: 1
 *     AT+CSIM=10,"00B0000004"          AT+CGLA=1,10,"01B0000004"
 *     +CSIM: 12,"000000029000"         +CGLA: 12,"000000029000"
 */
#include "input/text/form.h"
#include "input/text/forms/at-ports.h"
#include "input/text/forms/at-sessions.h"
#include "input/text/forms/at-status.h"
#include "input/text/forms/at-syntax.h"
#include "input/text/forms/at-wrapping.h"
#include "input/text/forms/ril.h"

#define MAX_JOINED_LINES 32

typedef struct {
    AtCommand command; /* of the open request */
    size_t
        overtaken_length; /* that the request before it asked for, if that one had no answer yet */
    GString *last;        /* the last message, without its spelling */
    AtStatus status;
    bool has_command; /* a command has been logged on this port */
    bool is_testing;  /* the last command was a test such as AT+CRSM=? */
} Dialogue;

typedef struct {
    Log *log;
    AtPorts ports;
    Dialogue dialogues[MAX_AT_PORTS];
    AtSessions sessions;
    RilRequests ril_requests;
    GString *message;

    GString *broken; /* the lines so far of one that is wrapped */
    size_t broken_count;
    uint32_t broken_number;
} At;

static const char echo_advice[] =
    "a log of AT responses without their requests; turn the echo on with ATE1";

/* An answer may be broken into pieces, so in such logs the request is counted. */
static Evidence recognise(const Line *line)
{
    const char *at = line->text;
    AtMessage message;

    if (!strchr(at, '+') && !strstr(at, "command not support"))
        return EVIDENCE_NONE;

    bool counts_requests = strstr(at, "--> '") || strstr(at, "ofono");
    bool is_piece = at_is_piece(at), has_message = false;

    while (at_find(&at, &message)) {
        if (message.field_count > 1 && message.is_request == counts_requests && !is_piece)
            return EVIDENCE_EXCHANGE;
        has_message = true;
    }
    return has_message || strstr(line->text, "at+") || at_parse_error(line->text, &(AtError){})
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

/* The fields are INS[,FID[,P1,P2,P3[,DATA[,PATH]]]], from `first` on. */
static Request *read_file_access(At *at, size_t port, const AtMessage *message, size_t first,
                                 const char *aid)
{
    FileAccess access = {
        .data = at_text(message, first + 5),
        .path = at_text(message, first + 6),
        .path_is_in_application = message->command == AT_CRLA,
        .aid = aid,
    };
    uint32_t *numbers[] = {&access.ins, &access.fid, &access.p1, &access.p2, &access.p3};
    bool is_readable = true;

    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        if (!at_number(message, first + i, numbers[i]) && first + i < message->field_count)
            is_readable &= message->fields[first + i].length == 0;
    access.has_fid = access.fid != 0;
    access.has_p3 = at_number(message, first + 4, &access.p3);
    if (message->command == AT_CRSM)
        ril_requests_complete_access(&at->ril_requests, &access);

    Request *request = log_file_access(at->log, port, &access);
    if (!is_readable && !request->damage)
        request->damage = log_unreadable(at->log);
    return request;
}

static Request *read_command(At *at, size_t port, const AtMessage *message)
{
    Request *request = request_open(at->log, port);

    request_add_run(at->log, request, at_text(message, message->field_count - 1));
    return request;
}

static Request *read_in_session(At *at, size_t port, const AtMessage *message)
{
    const char *handle = at_text(message, 0);
    Request *request =
        message->command == AT_CGLA
            ? read_command(at, port, message)
            : read_file_access(at, port, message, 1, at_sessions_get_aid(&at->sessions, handle));

    at_sessions_add_request(&at->sessions, request, handle);
    return request;
}

/* 0 unless it is a read that says how much it wants. */
static size_t length_asked_by(const Request *request)
{
    const SlHeader *header = request && request->bytes->len >= SL_HEADER_SIZE
                                 ? (const void *)request->bytes->data
                                 : nullptr;

    return header && (header->ins == SL_INS_READ_BINARY || header->ins == SL_INS_READ_RECORD)
               ? header->p3
               : 0;
}

static bool read_request(At *at, size_t port, const AtMessage *message)
{
    Request *request = request_find(at->log, port);

    /* In `AT+CRSM=...;+CRSM=...`, the first answer is the first request's. */
    if (request && request->frames[0] == at->log->line.number)
        return false;
    at->dialogues[port].overtaken_length = length_asked_by(request);
    if (message->command == AT_CCHC) {
        at_sessions_close(&at->sessions, at_text(message, 0));
        return true;
    }
    if (message->command == AT_CCHO)
        request = log_open_session(at->log, port, at_text(message, 0));
    else if (message->command == AT_CRSM)
        request = read_file_access(at, port, message, 0, nullptr);
    else if (message->field_count == 1)
        return false; /* AT+CSIM=1 locks the interface of a Telit modem */
    else if (message->command == AT_CSIM)
        request = read_command(at, port, message);
    else
        request = read_in_session(at, port, message);

    at->dialogues[port].command = message->command;
    if (message->is_garbled && !request->damage)
        request->damage = log_unreadable(at->log);
    return true;
}

static bool names_file(AtCommand command)
{
    return command == AT_CRSM || command == AT_CRLA;
}

/* A read that succeeds has data, so someone has taken it out of the log. */
static bool lacks_data(const Request *request, uint32_t sw1)
{
    uint8_t ins = request->bytes->data[offsetof(SlHeader, ins)];

    return sw1 == 0x90 && request->bytes->len == request->command_length &&
           (ins == SL_INS_READ_BINARY || ins == SL_INS_READ_RECORD);
}

/* When two requests are typed ahead, the first answer follows the second request. */
static bool answers_earlier_request(const Dialogue *dialogue, const Request *request)
{
    size_t length =
        request->bytes->len - MIN(request->bytes->len, request->command_length + SL_STATUS_SIZE);

    return length > 0 && length == dialogue->overtaken_length && length != length_asked_by(request);
}

static bool read_answer(At *at, size_t port, const AtMessage *message)
{
    Log *log = at->log;
    Request *request = request_find(log, port);
    AtCommand asked = at->dialogues[port].command;
    uint32_t sw1 = 0, sw2 = 0;

    if (message->command == AT_CCHO && request && asked == AT_CCHO)
        at_sessions_open(&at->sessions, log, request, at_text(message, 0));
    if (message->command == AT_CCHO || message->command == AT_CCHC)
        return true;
    if (request && (asked == AT_CCHO || names_file(asked) != names_file(message->command)))
        request_close(log, g_steal_pointer(&request));
    if (!request && names_file(message->command)) {
        log->advice = echo_advice;
        log_notice(log, log->line.number, "is an answer whose request is not in the log");
        return false;
    }

    /* `+CRSM: 0,0` is no status word: the modem has not reached the card. */
    bool has_status = at_number(message, 0, &sw1) && at_number(message, 1, &sw2);
    if (names_file(message->command) && has_status && sw1 == 0 && sw2 == 0) {
        request_refuse(log, request, "the modem returned the status 0,0", false);
        return true;
    }

    if (!request)
        log->advice = echo_advice;
    request = request_answer(log, port);
    if (names_file(message->command)) {
        if (!has_status)
            request->damage = log_unreadable(log);
        request_add_run(log, request, at_text(message, 2));
        if (!request->damage && lacks_data(request, sw1))
            request->damage = log_unreadable(log);
        request_add_status(log, request, sw1, sw2);
    } else {
        /* Modems get the length before the bytes wrong, or leave it out. */
        request_add_run(log, request, at_text(message, MIN(message->field_count - 1, 1)));
    }
    if (message->is_garbled && !request->damage)
        request->damage = log_unreadable(log);
    if (!request->damage && answers_earlier_request(&at->dialogues[port], request))
        request->damage = "its answer seems to be that of the request before";
    request_close(log, request);
    return true;
}

/* The echo of the open request, which may be cut short, or an answer that is logged again. */
static bool is_repeat(At *at, size_t port, const AtMessage *message)
{
    Dialogue *dialogue = &at->dialogues[port];
    GString *plain = g_string_truncate(at->message, 0);

    sl_append_char(plain, message->is_request ? '=' : ':');
    sl_append_uint(plain, message->command);
    for (size_t i = 0; i < message->field_count; i++) {
        sl_append_char(plain, ',');
        sl_append_len(plain, message->fields[i].text, message->fields[i].length);
    }

    if (!dialogue->last)
        dialogue->last = g_string_new(nullptr);
    if (g_str_has_prefix(dialogue->last->str, plain->str) &&
        (!message->is_request || request_find(at->log, port)))
        return true;
    g_string_assign(dialogue->last, plain->str);
    return false;
}

/* The last word, if only a logger's prefix stands before it. */
static const char *find_lone_word(const char *line)
{
    const char *end = line + strlen(line);

    while (end > line && strchr(" ?'\"", end[-1]))
        end--;

    const char *word = end;
    while (word > line && g_ascii_isalnum(word[-1]))
        word--;

    const char *before = word;
    while (before > line && strchr(" ?'\"", before[-1]))
        before--;
    return word < end && (before == line || strchr(":<>])", before[-1])) ? word : nullptr;
}

static bool is_plain_error(const char *line)
{
    if (!strstr(line, "error"))
        return false;

    const char *word = find_lone_word(line);
    return g_str_has_prefix(scan_spaces(line), "error") ||
           (word && g_str_has_prefix(word, "error"));
}

/* An error ends the open request. Without one, it may still explain a log that has no traffic. */
static bool read_error(At *at, size_t port, const char *line)
{
    const Dialogue *dialogue = &at->dialogues[port];
    Request *request = request_find(at->log, port);
    AtError error = {.text = "ERROR"};
    bool has_cause = at_parse_error(line, &error);

    if (!has_cause && !is_plain_error(line))
        return false;

    bool lacks_echo = has_cause && !request && !dialogue->has_command;
    g_autofree char *cause = g_strconcat(
        "the modem returned ", error.text,
        lacks_echo ? "; if its command is missing, turn the echo on with ATE1" : "", nullptr);
    if (request)
        request_refuse(at->log, request, cause, !error.is_before_access);
    else if (error.is_sim_state || dialogue->is_testing || lacks_echo)
        log_count_refusal(at->log, cause);
    return request != nullptr;
}

/* Some modems answer +CCHO with the bare number. */
static bool read_bare_handle(At *at, size_t port, const char *line)
{
    Request *request = request_find(at->log, port);
    const char *word =
        request && at->dialogues[port].command == AT_CCHO ? find_lone_word(line) : nullptr;

    if (!word || strchr(line, '+') || !g_ascii_isdigit(*word) ||
        g_ascii_isalpha(word[scan_hex_digits(word)]) ||
        (word > line + 1 && word[-1] == ':' && g_ascii_isdigit(word[-2])))
        return false;
    at_sessions_open(&at->sessions, at->log, request, word);
    return true;
}

/* Ports that ModemManager has not yet assigned to a modem may belong to any. */
static void invalidate_modem(At *at, const char *card)
{
    if (g_str_has_prefix(card, "modem"))
        log_invalidate_card(at->log);
    else
        log_invalidate_all_cards(at->log);
    at_sessions_invalidate(&at->sessions);
}

static bool take_line(size_t port, const char *line, void *user_data)
{
    At *at = user_data;
    Dialogue *dialogue = &at->dialogues[port];
    const char *card = at->ports.ports[port].card, *command = strstr(line, "at+");
    bool is_taken = false;
    AtMessage message;

    log_choose_card(at->log, card, strlen(card));
    dialogue->has_command |= command != nullptr;
    if (command)
        dialogue->is_testing = strstr(command, "=?") && at_parse(command + strlen("at"), &message);
    for (const char *rest = line; at_find(&rest, &message);)
        is_taken |= is_repeat(at, port, &message) ||
                    (message.is_request ? read_request : read_answer)(at, port, &message);
    if (!is_taken || at_parse_error(line, &(AtError){}))
        is_taken = read_error(at, port, line) || read_bare_handle(at, port, line);
    if (!at_status_read_line(&dialogue->status, line) && !ril_is_state_change(line))
        return is_taken;
    invalidate_modem(at, card);
    return true;
}

/* lpac's `AT_DEBUG_TX(12.3400): `, whose nanoseconds have no leading zeros. */
static void read_lpac_time(Log *log)
{
    const char *at = scan_after(log->line.text, "at_debug_");
    uint32_t seconds, nanoseconds;

    if (at && (scan_word(&at, "tx(") || scan_word(&at, "rx(")) && scan_number(&at, 10, &seconds) &&
        scan_word(&at, ".") && scan_number(&at, 10, &nanoseconds))
        log_set_time(log, seconds * SL_SECOND + nanoseconds);
}

/* Reads the line that was held for its continuation, under its own number and time. */
static void read_broken_line(At *at)
{
    Log *log = at->log;
    Line next = log->line;

    if (at->broken_count == 0)
        return;
    log_set_line(log, &(Line){at->broken->str, at->broken_number, .bytes = next.bytes});
    read_lpac_time(log);
    at_ports_read(&at->ports, at->broken->str);
    log_set_line(log, &next);
    at->broken_count = 0;
}

static bool read_line(Log *log, void *state)
{
    At *at = state;
    const char *text = log->line.text;

    if (!at->log) {
        at->log = log;
        at->ports.take = take_line;
        at->ports.user_data = at;
        at->message = g_string_new(nullptr);
        at->broken = g_string_new(nullptr);
    }
    ril_requests_read_line(&at->ril_requests, text);
    if (at->broken_count > 0 && at_join(at->broken, text)) {
        if (++at->broken_count == MAX_JOINED_LINES || at_find_break(at->broken->str) == BREAK_NONE)
            read_broken_line(at);
        return true;
    }

    read_broken_line(at);
    if (at_find_break(text) != BREAK_NONE) {
        g_string_assign(at->broken, text);
        at->broken_number = log->line.number;
        at->broken_count = 1;
        return true;
    }
    read_lpac_time(log);
    return at_ports_read(&at->ports, text);
}

static void finish(Log *log, void *state)
{
    At *at = state;

    if (!at->log)
        return;
    read_broken_line(at);
    at_ports_finish(&at->ports);
    requests_abandon(log, nullptr);
    if (log->unanswered_count > 0)
        log->advice =
            "a log of AT commands in which no request to the card has a readable response";
    for (size_t i = 0; i < MAX_AT_PORTS; i++)
        if (at->dialogues[i].last)
            g_string_free(at->dialogues[i].last, TRUE);
    g_string_free(at->message, TRUE);
    g_string_free(at->broken, TRUE);
}

const LogForm at_form = {
    .name = "at",
    .refusal =
        "a log of AT commands, but has no +CRSM, +CSIM, +CGLA or +CRLA; with the echo on (ATE1), "
        "try AT+CRSM=176,12258,0,0,10",
    .is_carrier = true,
    .misses_traffic = true,
    .recognise = recognise,
    .state_size = sizeof(At),
    .read = read_line,
    .finish = finish,
};

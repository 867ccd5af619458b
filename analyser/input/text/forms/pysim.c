/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * pySim with --apdu-trace, and arrows that people type in its manner:
 *
 *     INFO: -- RESET
 *     INFO: -> 00a4000402 3f0000
 *     INFO: <- 9000: 62298202...
 */
#include "input/text/form.h"
#include "input/text/request.h"

#define SHORTEST_COMMAND 4

/* The bytes after an arrow. Prose has arrows too, and libccid prints `-> 000000 6f 05 ...`. */
static const char *find_bytes(const Line *line, const char *arrow)
{
    const char *at = scan_after(line->text, arrow);

    if (!at || *scan_spaces(line->text) == '#')
        return nullptr;
    at = scan_spaces(at + strspn(at, "-"));

    const char *end = at;
    bool is_ccid = scan_hex_digits(at) == 6 && at[6] == ' ' && g_str_has_prefix(at, "0");
    return !is_ccid && scan_bytes(line, &end).length >= SL_STATUS_SIZE ? at : nullptr;
}

static bool is_reset(const char *text)
{
    for (const char *at = text; (at = scan_after(at, "--"));)
        if (scan_word(&at, "reset") && scan_is_end(at))
            return true;
    return false;
}

static Evidence recognise(const Line *line)
{
    if (scan_is_bytes(line, find_bytes(line, "<-"), SL_STATUS_SIZE))
        return EVIDENCE_EXCHANGE;
    return is_reset(line->text) || strstr(line->text, "pysim-shell (") ||
                   scan_is_bytes(line, find_bytes(line, "->"), SHORTEST_COMMAND)
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

/* pySim writes `9000: DATA`. Without the colon the status word is last, but for `9000 DATA`. */
static bool has_status_first(const Line *line, const char *text)
{
    const char *colon = strchr(text, ':');
    size_t digits = scan_hex_digits(text);

    if (colon && colon - text <= (ptrdiff_t)strlen("0x90 0x00 ")) {
        g_autofree char *before = g_strndup(text, (size_t)(colon - text));
        const char *at = before;

        if (scan_bytes(line, &at).length == SL_STATUS_SIZE)
            return true;
    }
    return digits == 2 * SL_STATUS_SIZE && g_str_has_prefix(text, "9000 ");
}

static void read_answer(Log *log, const char *text)
{
    bool moves_status = has_status_first(&log->line, text);
    Request *request = request_answer(log, ONLY_REQUEST);

    request_add_text(log, request, text, "/");

    uint8_t *answer = request->bytes->data + request->command_length;
    size_t length = request->bytes->len - request->command_length;
    if (moves_status && length > SL_STATUS_SIZE) {
        const uint8_t status[] = {answer[0], answer[1]};

        memmove(answer, answer + sizeof(status), length - sizeof(status));
        memcpy(answer + length - sizeof(status), status, sizeof(status));
    }
    request_close(log, request);
}

static bool read_line(Log *log, void *)
{
    const Line *line = &log->line;
    const char *command = find_bytes(line, "->");
    const char *answer = find_bytes(line, "<-");

    if (command)
        log_command(log, ONLY_REQUEST, command, "</");
    if (answer)
        read_answer(log, answer);
    if (command || answer)
        return true;

    /* pySim-shell prints the ATR on request too, which is no reset. */
    const char *atr = log->reset.frame ? scan_after(line->text, "atr:") : nullptr;
    if (scan_is_bytes(line, atr, 2))
        log_atr(log, atr);
    else if (is_reset(line->text))
        log_reset(log);
    else
        return false;
    return true;
}

const LogForm pysim_form = {
    .name = "pysim",
    .refusal =
        "a log in the manner of pySim, but has no command with its answer; pySim-shell prints those with --apdu-trace",
    .misses_traffic = true,
    .recognise = recognise,
    .read = read_line,
};

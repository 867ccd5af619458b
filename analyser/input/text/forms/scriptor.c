/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * scriptor of pcsc-tools, and pairs that people type in its manner:
 *
 *     > RESET
 *     < OK: 3B 9F 96 ...
 *     > 00 B0 00 00 10
 *     < 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F
 *     90 00 : Normal processing.
 *
 * The arrows may point the other way, or be labels such as `C-APDU:` and `R-APDU:`.
 */
#include "input/text/form.h"
#include "input/text/request.h"

#define ROW_SIZE 16
#define SHORTEST_COMMAND 4

typedef struct {
    size_t column;      /* of the last answer's `<`; mail quoting or a prefix stands before it */
    char command_arrow; /* `>` or `<`, once a line has shown which */
} Scriptor;

/* The last `>` or `<` before a comment, if it stands apart as `>`, `>>`, `=>` or `<=`. */
static const char *find_marker(const char *text, const char **start)
{
    const char *marker = nullptr;

    for (const char *at = text; !scan_is_end(at) && !g_str_has_prefix(at, "//"); at++)
        if (*at == '>' || *at == '<')
            marker = at;
    if (!marker)
        return nullptr;
    for (*start = marker; *start > text && ((*start)[-1] == *marker || (*start)[-1] == '=');)
        --*start;
    return *start == text || strchr(" >]", (*start)[-1]) ? marker : nullptr;
}

/* A line's arrow, or the arrow that its label stands for. */
typedef struct {
    char arrow; /* 0 if there is none */
    size_t column;
    const char *text; /* what follows */
} Mark;

static Mark find_mark(const char *text)
{
    static const struct {
        const char *label;
        char arrow;
    } labels[] = {{"c-apdu:", '>'}, {"r-apdu:", '<'}, {"tx:", '>'}, {"rx:", '<'}};
    const char *start, *at;

    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++)
        if ((at = scan_after(text, labels[i].label)) && g_ascii_isxdigit(*at))
            return (Mark){labels[i].arrow, (size_t)(strstr(text, labels[i].label) - text), at};
    if (!(at = find_marker(text, &start)))
        return (Mark){0};
    return (Mark){*at, (size_t)(start - text), scan_spaces(at + 1 + (at[1] == '='))};
}

/* The text without ` : Normal processing.` or a comment, which may begin with hex digits. */
static char *cut_remark(const char *text, bool *has_remark)
{
    size_t length = 0;

    while (text[length] && !strchr("#/(;[", text[length]) &&
           !(text[length] == ':' && (length == 0 || text[length - 1] == ' ')))
        length++;
    *has_remark = text[length] == ':';
    return g_strndup(text, length);
}

/*
 * An answer's bytes, with the status word last. pyscard prints `[] 90 0` for 9000 without data, and
 * people write `65 6E (SW 9000)`.
 */
static char *answer_bytes(const Line *line, const char *text, bool *is_whole)
{
    scan_word(&text, "[]");

    const char *status = scan_after(text, "sw");
    g_autofree char *data =
        g_strndup(text, status ? (size_t)(strstr(text, "sw") - text) : strlen(text));
    g_autofree char *cut = cut_remark(data, is_whole);
    GString *bytes = g_string_new(g_strchomp(cut));
    const char *end = bytes->str;
    SlBytes read = scan_bytes(line, &end);

    if (read.length > 0 && end[-1] == ' ' && g_ascii_isxdigit(end[0]) && !end[1] &&
        ends_in_status_word(
            (SlBytes){(const uint8_t[]){read.data[read.length - 1], 0}, SL_STATUS_SIZE}))
        g_string_insert_c(bytes, end - bytes->str, '0');

    uint32_t last = read.length >= SL_STATUS_SIZE
                        ? sl_big_endian(read.data + read.length - SL_STATUS_SIZE, SL_STATUS_SIZE)
                        : 0;
    if (status && !*is_whole) {
        status += *status == '=';
        read = scan_bytes(line, &status);
        *is_whole = read.length == SL_STATUS_SIZE;
        if (*is_whole && sl_big_endian(read.data, SL_STATUS_SIZE) != last)
            g_string_append_printf(bytes, " %02x%02x", read.data[0], read.data[1]);
    }
    return g_string_free(bytes, FALSE);
}

static bool is_answer(const Line *line, const char *text)
{
    bool is_whole;
    g_autofree char *bytes = answer_bytes(line, text, &is_whole);

    return scan_is_bytes(line, bytes, SL_STATUS_SIZE);
}

static bool is_bytes(const Line *line, const char *text, size_t least)
{
    bool has_remark;

    if (!g_ascii_isxdigit(*scan_spaces(text)))
        return false;

    g_autofree char *bytes = cut_remark(text, &has_remark);
    return scan_is_bytes(line, bytes, least);
}

static Evidence recognise(const Line *line)
{
    Mark mark = find_mark(line->text);
    const char *text = mark.text;

    if (mark.arrow == '<' && is_answer(line, text))
        return EVIDENCE_EXCHANGE;

    /* Until a `<` shows otherwise, `>` may be mail quoting. */
    if (mark.arrow == '>')
        return g_str_has_prefix(text, "reset") || is_bytes(line, text, SHORTEST_COMMAND)
                   ? EVIDENCE_HINT
                   : EVIDENCE_NONE;
    return EVIDENCE_NONE;
}

static bool lacks_status_word(const Request *request)
{
    return !ends_in_status_word((SlBytes){request->bytes->data + request->command_length,
                                          request->bytes->len - request->command_length});
}

/* An answer goes on after a full row, and until it has its status word. */
static void add_row(Log *log, Request *request, const char *text)
{
    bool is_whole;
    g_autofree char *row = answer_bytes(&log->line, text, &is_whole);
    size_t before = request->bytes->len;

    request_add_text(log, request, row, "");
    if (is_whole || request->damage ||
        (request->bytes->len - before != ROW_SIZE && !lacks_status_word(request)))
        request_close(log, request);
}

static bool read_answer(Log *log, const char *text)
{
    const char *end = text;

    if (scan_word(&text, "ok:"))
        log_atr(log, text);
    else if (scan_bytes(&log->line, &end).length >= SL_STATUS_SIZE || is_answer(&log->line, text))
        add_row(log, request_answer(log, ONLY_REQUEST), text);
    else
        return false;
    return true;
}

static bool read_command(Log *log, const char *text)
{
    const char *end = text;
    bool has_remark;

    if (scan_word(&end, "reset") && scan_is_end(end)) {
        log_reset(log);
        return true;
    }
    if (scan_bytes(&log->line, &end).length < SHORTEST_COMMAND)
        return false;

    /* scriptor echoes a file's line first. In a quoted mail that looks like the command itself. */
    Request *open = request_find(log, ONLY_REQUEST);
    if (open && sl_bytes_equal((SlBytes){open->bytes->data, open->bytes->len},
                               (SlBytes){log->line.bytes->data, log->line.bytes->len}))
        open->is_open = false;

    g_autofree char *bytes = cut_remark(text, &has_remark);
    log_command(log, ONLY_REQUEST, bytes, "");
    return true;
}

/* `>` is the command's, unless the first bytes of the log are a command behind `<`. */
static bool marks_command(Scriptor *scriptor, const Line *line, Mark mark)
{
    if (mark.arrow && !scriptor->command_arrow && is_bytes(line, mark.text, SL_STATUS_SIZE))
        scriptor->command_arrow =
            mark.arrow == '<' && is_only_command(scan_bytes(line, &mark.text)) ? '<' : '>';
    return mark.arrow == (scriptor->command_arrow ? scriptor->command_arrow : '>');
}

static bool read_line(Log *log, void *state)
{
    Scriptor *scriptor = state;
    const char *text = log->line.text;
    Mark mark = find_mark(text);
    bool is_command = marks_command(scriptor, &log->line, mark);
    Request *request = request_find(log, ONLY_REQUEST);

    if (request && request->has_answer) {
        const char *row = text + strnlen(text, scriptor->column);

        /* Typed rows may be indented less than their first. */
        if (is_bytes(&log->line, text, 1) || is_bytes(&log->line, row, 1)) {
            add_row(log, request, is_bytes(&log->line, text, 1) ? text : row);
            return true;
        }
        if (mark.arrow && !is_command && lacks_status_word(request) &&
            is_answer(&log->line, mark.text)) {
            add_row(log, request, mark.text);
            return true;
        }
        request_close(log, request);
    }
    if (!mark.arrow)
        return false;
    if (is_command)
        return read_command(log, mark.text);
    scriptor->column = mark.column;
    return read_answer(log, mark.text);
}

const LogForm scriptor_form = {
    .name = "scriptor",
    .misses_traffic = true,
    .recognise = recognise,
    .state_size = sizeof(Scriptor),
    .read = read_line,
};

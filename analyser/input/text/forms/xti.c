/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The XML files of Thales's tracer. A frame is the line on which its item begins.
 *
 *     <traceitem protocol="ISO7816" type="apducommand">
 *         <data rawhex="00B0000004" type="apducommand"/>
 *         <timestamp><miliseconds>1736942401010</miliseconds></timestamp>
 *         <duration nanosecond="118570"/>
 *         <elapsed nanosecond="5318616"/>
 *     </traceitem>
 */
#include "input/text/form.h"
#include "input/text/request.h"
#include "trouble.h"

#define MAX_DEPTH 64
#define MAX_TAG_SIZE ((size_t)1024 * 1024)
#define LATEST_TIME (INT64_MAX / 4)

/* The PC stamps an item up to a second or so after the tracer has seen it. */
#define MAX_STAMP_LAG (3 * SL_SECOND)

typedef struct {
    char type[16];
    uint32_t line_number;
    int64_t stamp;    /* from the PC's clock */
    int64_t elapsed;  /* from the tracer's: since the end of the item before */
    int64_t duration; /* of the item itself */
} Item;

typedef struct {
    Log *log;
    GMarkupParseContext *parser;
    GString *text;  /* what is given to the parser */
    GString *hex;   /* of the item */
    bool is_inside; /* the outermost element; text around that is passed over */
    size_t depth;
    size_t size_since_tag;
    Item item;
    int64_t last_end; /* of the item before, or 0 */
} Xti;

static Evidence recognise(const Line *line)
{
    const char *item = scan_after(line->text, "<traceitem");

    if (item && strstr(item, "apduresponse"))
        return EVIDENCE_EXCHANGE;
    return item || scan_after(line->text, "<tracedata") ? EVIDENCE_HINT : EVIDENCE_NONE;
}

static const char *find_attribute(const char **names, const char **values, const char *name)
{
    for (size_t i = 0; names[i]; i++)
        if (strcmp(names[i], name) == 0)
            return values[i];
    return "";
}

static int64_t parse_time(const char *text, int64_t unit)
{
    guint64 count = g_ascii_strtoull(text, nullptr, 10);

    return g_ascii_isdigit(*scan_spaces(text)) && count <= (guint64)(LATEST_TIME / unit)
               ? (int64_t)count * unit
               : SL_NO_TIME;
}

static void start_element(GMarkupParseContext *, const char *name, const char **names,
                          const char **values, gpointer state, GError **error)
{
    Xti *xti = state;
    Item *item = &xti->item;

    xti->size_since_tag = 0;
    xti->is_inside = true;
    if (++xti->depth > MAX_DEPTH) {
        trouble(error, "its elements are nested more than %d deep", MAX_DEPTH);
    } else if (strcmp(name, "traceitem") == 0) {
        *item = (Item){.line_number = xti->log->line.number, .stamp = SL_NO_TIME};
        g_strlcpy(item->type, find_attribute(names, values, "type"), sizeof(item->type));
        g_string_truncate(xti->hex, 0);
    } else if (strcmp(name, "data") == 0) {
        g_string_assign(xti->hex, find_attribute(names, values, "rawhex"));
    } else if (strcmp(name, "elapsed") == 0) {
        item->elapsed = parse_time(find_attribute(names, values, "nanosecond"), 1);
    } else if (strcmp(name, "duration") == 0) {
        item->duration = parse_time(find_attribute(names, values, "nanosecond"), 1);
    }
}

static void take_text(GMarkupParseContext *parser, const char *text, gsize length, gpointer state,
                      GError **)
{
    Xti *xti = state;

    if (g_strcmp0(g_markup_parse_context_get_element(parser), "miliseconds") == 0) {
        g_autofree char *number = g_strndup(text, length);

        xti->item.stamp = parse_time(number, SL_SECOND / 1000);
    }
}

/*
 * The PC's stamps are too coarse and too late to say how long a card took, so times follow the
 * tracer's clock. That stands still while the card has no power, and is then set by the stamp.
 */
static int64_t place_item(Xti *xti)
{
    const Item *item = &xti->item;
    int64_t time = item->stamp;

    if (xti->last_end > 0 && (item->elapsed > 0 || time < xti->last_end)) {
        int64_t counted = xti->last_end + MAX(item->elapsed, 0);
        int64_t lag = time == SL_NO_TIME ? 0 : time - counted;
        bool is_reset = g_str_has_suffix(item->type, "reset");

        if (lag < (is_reset ? 0 : MAX_STAMP_LAG))
            time = counted;
    }
    if (time != SL_NO_TIME)
        xti->last_end = MIN(time + MAX(item->duration, 0), LATEST_TIME);
    return time;
}

static void give_item(Xti *xti)
{
    Log *log = xti->log;
    const char *type = xti->item.type, *hex = xti->hex->str;
    uint32_t line_number = log->line.number;

    /* 1900 is power off, and 1B00 the removal of the card. */
    if (strcmp(type, "mscevent") == 0 && (strcmp(hex, "1900") == 0 || strcmp(hex, "1b00") == 0))
        log_invalidate_card(log);

    /* The others tell of clock and power. */
    if (!g_str_has_prefix(type, "apdu") && !g_str_has_prefix(type, "pps") &&
        !g_str_has_suffix(type, "reset"))
        return;

    log->line.number = xti->item.line_number;
    log_set_time(log, place_item(xti));
    if (strcmp(type, "apducommand") == 0)
        log_command(log, ONLY_REQUEST, hex, "");
    else if (strcmp(type, "apduresponse") == 0)
        log_answer(log, ONLY_REQUEST, hex, "");
    else if (g_str_has_prefix(type, "pps"))
        log_packet(log, SL_PACKET_PPS, scan_bytes(&log->line, &hex), nullptr);
    else
        log_atr(log, hex);
    log->line.number = line_number;
}

static void end_element(GMarkupParseContext *, const char *name, gpointer state, GError **)
{
    Xti *xti = state;

    xti->is_inside = --xti->depth > 0;
    if (strcmp(name, "traceitem") == 0 && xti->item.line_number) {
        give_item(xti);
        xti->item = (Item){0};
    }
}

static bool read_line(Log *log, void *state)
{
    static const GMarkupParser callbacks = {start_element, end_element, .text = take_text};
    Xti *xti = state;
    g_autoptr(GError) cause = nullptr;
    const char *text = log->line.text;

    if (!xti->is_inside && !(text = strstr(text, "<trace")))
        return strstr(log->line.text, "<?xml") != nullptr;
    if (!xti->parser) {
        xti->log = log;
        xti->parser = g_markup_parse_context_new(&callbacks, 0, xti, nullptr);
        xti->text = g_string_new(nullptr);
        xti->hex = g_string_new(nullptr);
    }

    /* Only the commentary has entities, and it quotes characters that XML forbids. */
    g_string_assign(xti->text, text);
    for (char *at = xti->text->str; (at = strchr(at, '&'));)
        *at = '?';
    if (!log->line.is_cut)
        sl_append_char(xti->text, ' ');

    xti->is_inside = true;
    xti->size_since_tag += xti->text->len;
    if (xti->size_since_tag > MAX_TAG_SIZE)
        trouble(&log->error, "line %u: an XML tag or text is longer than 1 MiB", log->line.number);
    else if (!g_markup_parse_context_parse(xti->parser, xti->text->str, (gssize)xti->text->len,
                                           &cause))
        trouble(&log->error, "line %u: %s", log->line.number,
                cause->domain == G_MARKUP_ERROR ? "the XML is not well formed" : cause->message);
    return true;
}

static void finish(Log *log, void *state)
{
    Xti *xti = state;

    if (!xti->parser)
        return;
    if (xti->is_inside && !log->error)
        trouble(&log->error, "the XML is cut short");
    g_markup_parse_context_free(xti->parser);
    g_string_free(xti->text, TRUE);
    g_string_free(xti->hex, TRUE);
}

const LogForm xti_form = {
    .name = "xti",
    .takes_long_lines = true,
    .recognise = recognise,
    .state_size = sizeof(Xti),
    .read = read_line,
    .finish = finish,
};

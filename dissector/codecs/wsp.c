/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/wsp.h"

#include "codecs/text.h"

#define LENGTH_QUOTE 0x1f
#define TEXT_QUOTE 0x7f
#define MAX_UINTVAR_SIZE 5
#define PARAMETER_CHARSET 0x81
#define SECONDS_PER_DAY 86400
#define LAST_DATE 253402300799 /* the end of the year 9999 */

/* IANA's numbers */
enum {
    CHARSET_ANY = 0,
    CHARSET_ASCII = 3,
    CHARSET_LATIN_1 = 4,
    CHARSET_UTF_8 = 106,
    CHARSET_UCS_2 = 1000,
    CHARSET_UTF_16BE = 1013,
    CHARSET_UTF_16 = 1015,
};

static const SlValueName media_types[] = {
    {0x02, "text/html"},
    {0x03, "text/plain"},
    {0x06, "text/x-vCalendar"},
    {0x07, "text/x-vCard"},
    {0x1d, "image/gif"},
    {0x1e, "image/jpeg"},
    {0x1f, "image/tiff"},
    {0x20, "image/png"},
    {0x21, "image/vnd.wap.wbmp"},
    {0x23, "application/vnd.wap.multipart.mixed"},
    {0x26, "application/vnd.wap.multipart.alternative"},
    {0x33, "application/vnd.wap.multipart.related"},
    {0x3e, "application/vnd.wap.mms-message"},
    {0, nullptr},
};

SL_FIELD(wsp, content_type, SL_TEXT, "Content type");
SL_FIELD(wsp, content_type_number, SL_UINT, "Content type's number", .flags = SL_HEX);
SL_FIELD(wsp, parameters, SL_BYTES, "Parameters of the content type", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(wsp, part, SL_GROUP, "Part", .plural = "parts", .summary = "[{text}|{content_type}]");
SL_FIELD(wsp, headers, SL_BYTES, "Headers of the part", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(wsp, text, SL_TEXT, "Text", .flags = SL_IDENTITY);
SL_FIELD(wsp, body, SL_BYTES, "Body", .flags = SL_IDENTITY);

/* Clause 8.1.2: seven bits to a byte, and the top bit says that more follow. */
static size_t take_uintvar(SlReader *r)
{
    size_t start = r->position;
    uint64_t value = 0;
    uint8_t byte;

    do {
        if (r->position - start == MAX_UINTVAR_SIZE)
            sl_fault(r, "a number is too long");
        byte = sl_u8(r);
        value = value << 7 | (byte & 0x7f);
    } while (byte & 0x80);
    return (size_t)MIN(value, INT32_MAX);
}

/* With its NUL; one more than there is if that is missing, unless it may be in unseen bytes. */
static size_t text_size(const SlReader *r)
{
    size_t length = 0;

    while (length < sl_left(r) && sl_peek(r, length) != '\0')
        length++;
    return length == sl_left(r) && !sl_has(r, length) ? length : length + 1;
}

SlReader sl_wsp_open_value(SlReader *r)
{
    uint8_t first = sl_peek(r, 0);

    if (sl_wsp_is_text(first))
        return sl_open(r, text_size(r));
    if (first != LENGTH_QUOTE)
        return sl_open(r, first < LENGTH_QUOTE ? SL_LV : 1);
    sl_skip(r, 1);
    return sl_open_stated(r, take_uintvar(r));
}

void sl_read_wsp_text(SlReader *r, const SlField *field)
{
    SlReader text = sl_open(r, text_size(r));

    if (sl_peek(&text, 0) == TEXT_QUOTE)
        sl_skip(&text, 1);
    sl_read_utf8_or_bytes(&text, field); /* the character set is not stated */
    sl_close(&text);
}

static uint64_t take_integer(SlReader *r)
{
    return sl_peek(r, 0) & 0x80 ? sl_u8(r) & 0x7fU : sl_uint(r, SL_LV);
}

void sl_read_wsp_integer(SlReader *r, const SlField *field)
{
    sl_add_uint(r, field, take_integer(r));
}

void sl_read_wsp_date(SlReader *r, const SlField *field)
{
    uint64_t seconds = take_integer(r);
    unsigned of_day = (unsigned)(seconds % SECONDS_PER_DAY);
    GDate date;

    if (seconds > LAST_DATE) {
        sl_fault(r, "a date lies after the year 9999");
        return;
    }
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, 1, G_DATE_JANUARY, 1970);
    g_date_add_days(&date, (guint)(seconds / SECONDS_PER_DAY));
    sl_add_printf(r, field, "%04u-%02u-%02uT%02u:%02u:%02uZ", (unsigned)g_date_get_year(&date),
                  (unsigned)g_date_get_month(&date), (unsigned)g_date_get_day(&date), of_day / 3600,
                  of_day / 60 % 60, of_day % 60);
}

/* Latin-1 and little-endian UTF-16 are rearranged into the UCS2 that cards use elsewhere. */
static void read_wide_text(SlReader *r, const SlField *field, bool is_latin_1)
{
    bool swapped = !is_latin_1 && sl_peek(r, 0) == 0xff && sl_peek(r, 1) == 0xfe;
    bool marked = swapped || (!is_latin_1 && sl_peek(r, 0) == 0xfe && sl_peek(r, 1) == 0xff);
    SlBytes bytes = sl_take(r, SL_REST);
    uint8_t *wide = sl_arena_alloc(r->decoder->arena, 2 * bytes.length + 1);
    size_t step = is_latin_1 ? 1 : 2;
    size_t length = 0;

    for (size_t at = marked ? 2 : 0; at + step <= bytes.length; at += step) {
        wide[length++] = is_latin_1 ? 0 : bytes.data[at + swapped];
        wide[length++] = bytes.data[is_latin_1 ? at : at + !swapped];
    }

    SlReader ucs2 = sl_reader_over(r, (SlBytes){wide, length});
    sl_read_ucs2(&ucs2, field);
    sl_close(&ucs2);
}

/* Text in any other character set stays undecoded. */
static void read_text_in(SlReader *r, const SlField *field, uint64_t charset)
{
    if (charset == CHARSET_ANY)
        sl_read_utf8_or_bytes(r, field);
    else if (charset == CHARSET_ASCII || charset == CHARSET_UTF_8)
        sl_read_utf8(r, field);
    else if (charset == CHARSET_UCS_2 || charset == CHARSET_UTF_16 || charset == CHARSET_UTF_16BE)
        read_wide_text(r, field, false);
    else if (charset == CHARSET_LATIN_1)
        read_wide_text(r, field, true);
}

/* OMA MMS encapsulation: Encoded-string-value */
void sl_read_wsp_encoded_text(SlReader *r, const SlField *field)
{
    if (sl_peek(r, 0) == '\0' || sl_peek(r, 0) > LENGTH_QUOTE) {
        sl_read_wsp_text(r, field);
        return;
    }

    SlReader value = sl_wsp_open_value(r);
    uint64_t charset = take_integer(&value);

    if (sl_peek(&value, 0) == TEXT_QUOTE && sl_peek(&value, 1) & 0x80)
        sl_skip(&value, 1);
    read_text_in(&value, field, charset);
    sl_close(&value);
}

typedef struct {
    const char *name; /* empty if not known */
    uint64_t charset;
} ContentType;

/* Clause 8.4.2.24 */
static ContentType read_content_type(SlReader *r)
{
    SlReader value = sl_wsp_open_value(r);

    if (sl_wsp_is_text(sl_peek(&value, 0))) {
        sl_read_wsp_text(&value, &f_wsp_content_type);
    } else {
        uint64_t number = take_integer(&value);
        const char *name = sl_value_name(media_types, number);

        if (name)
            sl_add_text(&value, &f_wsp_content_type, name);
        else
            sl_add_uint(&value, &f_wsp_content_type_number, number);
    }

    const SlNode *name = value.stopped ? nullptr : sl_node_find(r->group, &f_wsp_content_type);
    ContentType type = {name ? name->text : "", CHARSET_ANY};
    SlReader parameters = value;

    while (sl_more(&parameters) && type.charset == CHARSET_ANY) {
        bool is_charset = sl_peek(&parameters, 0) == PARAMETER_CHARSET;

        sl_wsp_open_value(&parameters); /* its name */
        if (is_charset && !sl_wsp_is_text(sl_peek(&parameters, 0)))
            type.charset = take_integer(&parameters);
        else
            sl_wsp_open_value(&parameters);
    }
    if (sl_more(&value))
        sl_read(&value, &f_wsp_parameters, SL_REST);
    sl_close(&value);
    return type;
}

static void read_single_body(SlReader *r, ContentType type)
{
    if (g_str_has_prefix(type.name, "text/") || strcmp(type.name, "application/smil") == 0)
        read_text_in(r, &f_wsp_text, type.charset);
    else if (sl_more(r))
        sl_read(r, &f_wsp_body, SL_REST);
}

/* Clause 8.5.3. A part that has parts of its own stays bytes. */
static void read_part(SlReader *r)
{
    SlReader part = sl_open_group(r, &f_wsp_part, SL_AS_NEEDED);
    size_t headers_size = take_uintvar(&part);
    size_t body_size = take_uintvar(&part);
    SlReader headers = sl_open_stated(&part, headers_size);
    ContentType type = read_content_type(&headers);

    if (sl_more(&headers))
        sl_read(&headers, &f_wsp_headers, SL_REST);
    sl_close(&headers);

    SlReader body = sl_open_stated(&part, body_size);
    read_single_body(&body, type);
    sl_close(&body);
    sl_close(&part);
}

void sl_read_wsp_content(SlReader *r, const SlField *field)
{
    SlReader content = sl_open_group(r, field, SL_AS_NEEDED);
    ContentType type = read_content_type(&content);

    if (!g_str_has_prefix(type.name, "application/vnd.wap.multipart."))
        read_single_body(&content, type);
    else if (sl_more_than_padding(&content))
        for (size_t count = take_uintvar(&content); count > 0 && !content.stopped; count--)
            read_part(&content);
    sl_close(&content);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "base/encoding.h"

#include <errno.h>

static const char replacement_character[] = "\ufffd";
static const char byte_order_mark[] = "\ufeff";

struct SlEncoding {
    const char *prefix_pattern;
    const char *charset;
    size_t code_unit_size;
};

const SlEncoding *sl_detect_wide_encoding(SlBytes prefix)
{
    static const SlEncoding encodings[] = {
        {"fffe0000", "UTF-32LE", 4}, {"0000feff", "UTF-32BE", 4}, {"xx000000", "UTF-32LE", 4},
        {"000000xx", "UTF-32BE", 4}, {"fffe", "UTF-16LE", 2},     {"feff", "UTF-16BE", 2},
        {"xx00xx00", "UTF-16LE", 2}, {"00xx00xx", "UTF-16BE", 2},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        const char *pattern = encodings[i].prefix_pattern;

        if (sl_bytes_match((SlBytes){prefix.data, MIN(prefix.length, strlen(pattern) / 2)},
                           pattern))
            return &encodings[i];
    }
    return nullptr;
}

size_t sl_convert_to_utf8(const SlEncoding *encoding, SlBytes *input, uint8_t *output,
                          size_t capacity)
{
    GIConv converter = g_iconv_open("UTF-8", encoding->charset);
    char *cursor = (char *)output;
    gsize remaining = capacity;

    if ((intptr_t)converter == -1)
        g_error("iconv cannot convert from %s: %s", encoding->charset, g_strerror(errno));
    while (g_iconv(converter, (char **)&input->data, &input->length, &cursor, &remaining) ==
               (gsize)-1 &&
           errno == EILSEQ && remaining >= sizeof(replacement_character)) {
        cursor = g_stpcpy(cursor, replacement_character);
        remaining -= strlen(replacement_character);
        *input = sl_bytes_from(*input, encoding->code_unit_size);
    }
    g_iconv_close(converter);
    return capacity - remaining;
}

char *sl_text_to_utf8(SlBytes text)
{
    const SlEncoding *encoding = sl_detect_wide_encoding(text);
    g_autofree uint8_t *converted = nullptr;

    if (encoding) {
        size_t capacity = 2 * text.length; /* two bytes expand to at most three */

        converted = g_malloc(capacity);

        size_t length = sl_convert_to_utf8(encoding, &text, converted, capacity);
        if (text.length > 0)
            converted[length++] = 0; /* stands for the truncated character */
        text = (SlBytes){converted, length};
    }

    size_t mark_size = strlen(byte_order_mark);
    if (text.length >= mark_size && memcmp(text.data, byte_order_mark, mark_size) == 0)
        text = sl_bytes_from(text, mark_size);
    return g_utf8_make_valid(text.length ? (const char *)text.data : "", (gssize)text.length);
}

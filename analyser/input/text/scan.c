/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/scan.h"

#include "input/hex.h"

bool scan_word(const char **at, const char *word)
{
    size_t length = strlen(word);

    if (strncmp(*at, word, length) != 0)
        return false;
    *at = scan_spaces(*at + length);
    return true;
}

const char *scan_after(const char *text, const char *marker)
{
    size_t length = strlen(marker);

    for (const char *at = text; (at = strchr(at, marker[0])); at++)
        if (strncmp(at, marker, length) == 0 &&
            (at == text || !g_ascii_isalpha(*at) || !g_ascii_isalpha(at[-1])))
            return scan_spaces(at + length);
    return nullptr;
}

bool scan_contains_any(const char *text, const char *const *markers, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (strstr(text, markers[i]))
            return true;
    return false;
}

bool scan_number(const char **at, unsigned base, uint32_t *number)
{
    const char *text = *at;
    uint64_t value = 0;

    if (text[0] == '0' && text[1] == 'x') {
        text += 2;
        base = 16;
    }

    size_t count = base == 16 ? scan_hex_digits(text) : scan_digits(text);
    for (size_t i = 0; i < count && value <= UINT32_MAX; i++)
        value = value * base + (unsigned)g_ascii_xdigit_value(text[i]);
    if (count == 0 || value > UINT32_MAX)
        return false;
    *number = (uint32_t)value;
    *at = scan_spaces(text + count);
    return true;
}

bool scan_labelled(const char *text, const char *label, unsigned base, uint32_t *number)
{
    const char *at = scan_after(text, label);

    return at && scan_number(&at, base, number);
}

SlBytes scan_bytes(const Line *line, const char **at)
{
    g_byte_array_set_size(line->bytes, 0);
    *at = hex_parse(*at, line->bytes);
    return (SlBytes){line->bytes->data, line->bytes->len};
}

bool scan_run(const Line *line, const char *text, SlBytes *bytes)
{
    size_t digits = text ? scan_hex_digits(text) : 0;

    g_byte_array_set_size(line->bytes, (guint)(digits / 2));
    for (size_t i = 0; i < digits / 2; i++)
        line->bytes->data[i] = (uint8_t)(g_ascii_xdigit_value(text[2 * i]) << 4 |
                                         g_ascii_xdigit_value(text[2 * i + 1]));
    *bytes = (SlBytes){line->bytes->data, line->bytes->len};
    return digits % 2 == 0;
}

bool scan_is_bytes(const Line *line, const char *text, size_t least)
{
    return text && scan_bytes(line, &text).length >= least && scan_is_end(text);
}

bool ends_in_status_word(SlBytes bytes)
{
    unsigned sw1 = bytes.length >= SL_STATUS_SIZE ? bytes.data[bytes.length - SL_STATUS_SIZE] : 0;

    return (sw1 > 0x60 && sw1 <= 0x6f) || sw1 >> 4 == 0x9;
}

bool is_whole_exchange(SlBytes bytes)
{
    if (bytes.length < SL_HEADER_SIZE + SL_STATUS_SIZE || !ends_in_status_word(bytes) ||
        sl_class_of(bytes.data[0]) == SL_CLASS_OTHER)
        return false;

    size_t p3 = bytes.data[SL_HEADER_SIZE - 1];
    size_t data = bytes.length - SL_HEADER_SIZE - SL_STATUS_SIZE;

    /* 00 A4 00 0C 02 6F 07 is a command alone, though it ends like a status word. */
    return data == 0 ? p3 != SL_STATUS_SIZE : data == (p3 ? p3 : 256);
}

bool is_only_command(SlBytes bytes)
{
    if (bytes.length < SL_HEADER_SIZE || sl_class_of(bytes.data[0]) == SL_CLASS_OTHER ||
        (ends_in_status_word(bytes) && bytes.data[offsetof(SlHeader, ins)] != SL_INS_SELECT))
        return false;

    size_t rest = bytes.length - SL_HEADER_SIZE, p3 = bytes.data[SL_HEADER_SIZE - 1];
    return rest == 0 || rest == p3 || rest == p3 + 1;
}

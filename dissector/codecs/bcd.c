/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/bcd.h"

char *sl_bcd_digits(SlArena *arena, SlBytes bytes, size_t first, const char *alphabet)
{
    char *digits = sl_arena_alloc(arena, 2 * bytes.length + 1);
    size_t count = 0;

    for (size_t i = first; i < 2 * bytes.length; i++) {
        unsigned value = i % 2 ? bytes.data[i / 2] >> 4 : bytes.data[i / 2] & 0x0fU;

        if (value == 0x0f)
            break;
        digits[count++] = alphabet[value];
    }
    digits[count] = '\0';
    return digits;
}

void sl_expect_decimal(SlReader *r, const char *digits, const char *wild)
{
    for (; *digits; digits++)
        if (!g_ascii_isdigit(*digits) && !strchr(wild, *digits))
            sl_flaw(r, "a digit is not decimal");
}

const char *sl_take_digits(SlReader *r, const char *alphabet)
{
    size_t start = r->position;
    const char *digits = sl_bcd_digits(r->decoder->arena, sl_take(r, SL_REST), 0, alphabet);

    if (!r->stopped)
        r->position = start + (strlen(digits) + 1) / 2;
    sl_expect_padding(r, "digits go on after their filler");
    return digits;
}

void sl_read_bcd(SlReader *r, const SlField *field)
{
    const char *digits = sl_take_digits(r, SL_DIGITS_HEX);

    sl_expect_decimal(r, digits, "");
    if (digits[0])
        sl_add_text(r, field, digits);
}

/* Some issuers put hex digits into their ICCIDs, F among them, so only a final F is a filler. */
void sl_read_iccid(SlReader *r, const SlField *field)
{
    SlBytes bytes = sl_take(r, SL_REST);
    size_t count = 2 * bytes.length;
    char *digits = sl_arena_alloc(r->decoder->arena, count + 1);

    for (size_t i = 0; i < count; i++)
        digits[i] = (SL_DIGITS_HEX "F")[bytes.data[i / 2] >> (i % 2 * 4) & 0x0f];
    while (count > 0 && digits[count - 1] == 'F')
        count--;
    digits[count] = '\0';
    sl_expect_decimal(r, digits, "");
    if (count > 0)
        sl_add_text(r, field, digits);
}

void sl_read_dialling_digits(SlReader *r, const SlField *field)
{
    const char *digits = sl_take_digits(r, SL_DIGITS_DIALLING);

    if (digits[0])
        sl_add_text(r, field, digits);
}

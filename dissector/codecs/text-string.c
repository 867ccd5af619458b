/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/text-string.h"

#include "codecs/sms-coding.h"
#include "codecs/text.h"

/* TS 23.038 clause 5 */
#define LANGUAGE_THEN_UCS2 0x11
#define GROUP_GENERAL_MASK 0xc0
#define GROUP_GENERAL 0x40
#define GROUP_WITH_HEADER 0x9
#define GROUP_I1 0xd
#define GROUP_WAP 0xe
#define GROUP_CLASS 0xf

SL_FIELD(toolkit, coding_scheme, SL_UINT, "Data coding scheme", .flags = SL_HEX,
         .privacy = SL_PRIVACY_KEEP);
SL_FIELD(toolkit, text, SL_TEXT, "Text", .flags = SL_IDENTITY);
SL_FIELD(toolkit, data, SL_BYTES, "Data", .flags = SL_IDENTITY);
SL_FIELD(toolkit, text_language, SL_TEXT, "Language of the text");

/* All but the alphabet is to be ignored (TS 31.111 8.15). */
void sl_read_text_string(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    if (sl_more(r))
        sl_read_in_alphabet(
            r, &f_toolkit_text,
            sl_sms_coding((uint8_t)sl_read(r, &f_toolkit_coding_scheme, 1)).alphabet);
}

/* 8-bit data may be a binary message of USSD's application mode. */
static bool is_binary(const SlReader *r)
{
    for (size_t i = 0; i < sl_left(r); i++)
        if (sl_peek(r, i) >= 0x80)
            return true;
    return false;
}

void sl_read_ussd_string(SlReader *r, const SlField *field)
{
    sl_enter(r, field);

    uint8_t scheme = (uint8_t)sl_read(r, &f_toolkit_coding_scheme, 1);
    unsigned group = scheme >> 4;
    SlSmsCoding coding = {SL_ALPHABET_GSM, false};

    if ((scheme & GROUP_GENERAL_MASK) == GROUP_GENERAL || group == GROUP_CLASS)
        coding = sl_sms_coding(scheme);
    if (scheme == LANGUAGE_THEN_UCS2) {
        sl_add_septets(r, &f_toolkit_text_language, sl_take(r, 2), 0, 2, SL_NO_SHIFTS);
        coding.alphabet = SL_ALPHABET_UCS2;
    }

    if (coding.compressed || group == GROUP_WITH_HEADER || group == GROUP_I1 ||
        group == GROUP_WAP || (coding.alphabet == SL_ALPHABET_8_BIT && is_binary(r)))
        sl_read(r, &f_toolkit_data, SL_REST);
    else
        sl_read_in_alphabet(r, &f_toolkit_text, coding.alphabet);
}

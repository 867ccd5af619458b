/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/imei.h"

#include "codecs/bcd.h"

enum {
    TYPE_IMEI = 2,
    TYPE_IMEISV = 3,
};

void sl_read_equipment_identity(SlReader *r, const SlField *field, unsigned type,
                                size_t digit_count)
{
    unsigned stated_type = sl_peek(r, 0) & 0x07U;
    SlBytes bytes = sl_take(r, digit_count / 2 + 1);
    const char *digits = sl_bcd_digits(r->decoder->arena, bytes, 1, SL_DIGITS_HEX);

    if (stated_type != type)
        sl_fault(r, "the identity is of another type");
    else if (strlen(digits) != digit_count)
        sl_fault(r, "the identity has the wrong number of digits");
    sl_expect_decimal(r, digits, "");
    sl_add_text(r, field, digits);
}

void sl_read_imei(SlReader *r, const SlField *field)
{
    sl_read_equipment_identity(r, field, TYPE_IMEI, SL_IMEI_DIGITS);
}

void sl_read_imeisv(SlReader *r, const SlField *field)
{
    sl_read_equipment_identity(r, field, TYPE_IMEISV, SL_IMEISV_DIGITS);
}

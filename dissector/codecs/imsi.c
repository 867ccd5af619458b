/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/imsi.h"

#include "codecs/bcd.h"
#include "codecs/plmn.h"

#define IDENTITY_TYPE_MASK 0x07
#define IDENTITY_TYPE_IMSI 1
#define MIN_DIGITS 6
#define MAX_DIGITS 15

static const char *what_is_wrong(SlBytes bytes, const char *digits)
{
    size_t count = strlen(digits);

    if (bytes.length > 0 && (bytes.data[0] & IDENTITY_TYPE_MASK) != IDENTITY_TYPE_IMSI)
        return "the identity is not marked as an IMSI";
    if (count < MIN_DIGITS || count > MAX_DIGITS)
        return "an IMSI has 6 to 15 digits";
    if (strspn(digits, "0123456789") != count)
        return "the IMSI has a digit that is not decimal";

    /* The type takes half a byte too. */
    size_t used = count / 2 + 1;
    if (!sl_bytes_erased((SlBytes){bytes.data + used, bytes.length - used}))
        return "the IMSI goes on after its filler";
    return nullptr;
}

const char *sl_read_imsi_digits(SlReader *r)
{
    SlBytes bytes = sl_take(r, SL_REST);
    const char *digits = sl_bcd_digits(r->decoder->arena, bytes, 1, SL_DIGITS_HEX);
    const char *wrong = what_is_wrong(bytes, digits);

    if (digits[0] != '\0')
        sl_add_text(r, &sl_field_imsi, digits);
    if (!wrong)
        return digits;
    sl_fault(r, "%s", wrong);
    return "";
}

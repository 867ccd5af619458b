/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/language.h"

void sl_read_language(SlReader *r, const SlField *field)
{
    SlBytes code = sl_take(r, 2);

    if (sl_bytes_erased(code))
        return;
    /* These letters have the same codes in the GSM alphabet as in ASCII. */
    if (!g_ascii_isalpha(code.data[0]) || !g_ascii_isalpha(code.data[1]))
        sl_fault(r, "a language is not two letters");
    sl_add_printf(r, field, "%c%c", code.data[0], code.data[1]);
}

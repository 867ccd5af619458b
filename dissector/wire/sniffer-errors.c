/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/sniffer-errors.h"

#include <stddef.h>

static const char *const errors[1 + SL_SNIFFER_ERROR_COUNT] = {
    [1] = "the sniffer says that it is incomplete",
    [2] = "the sniffer says that it is malformed",
    [3] = "the sniffer says that its checksum is wrong",
    [4] = "the sniffer has lost bytes of it (overrun)",
    [5] = "the sniffer saw a framing error in it",
    [6] = "the sniffer saw a parity error in it",
    [SL_SNIFFER_ERROR_BAD_FCS] = "the sniffer reports a parity or synchronisation error (BAD_FCS)",
};

const char *sl_sniffer_error(unsigned number)
{
    return number <= SL_SNIFFER_ERROR_COUNT ? errors[number] : nullptr;
}

uint8_t sl_sniffer_error_number(const char *damage)
{
    uint8_t number = SL_SNIFFER_ERROR_COUNT;

    while (number > 0 && errors[number] != damage)
        number--;
    return number;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The bearer of a data channel (TS 102 223 and TS 31.111, clause 8.52). */
#pragma once

#include "fields/reader.h"

enum {
    SL_BEARER_CSD = 0x01,
    SL_BEARER_PACKET = 0x02,
    SL_BEARER_LOCAL = 0x04,
    SL_BEARER_RS232 = 0x07,
    SL_BEARER_EXTENDED_PACKET = 0x09,
    SL_BEARER_E_UTRAN = 0x0b,
    SL_BEARER_NG_RAN = 0x0c,
    SL_BEARER_USB = 0x10,
};

/* Types of address, as TS 24.008 10.5.6.4 numbers them. */
#define SL_IP_VERSION_4 0x21
#define SL_IP_VERSION_6 0x57

/* A codec. Adds `type` and that type's parameters. */
void sl_read_bearer_description(SlReader *r, const SlField *field);

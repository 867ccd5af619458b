/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The errors that a sniffer reports with a packet, as its `damage`. They are numbered from 1: first
 * the SIMtrace2's, in the order of the firmware's flags. Saved captures hold the numbers.
 */
#pragma once

#include <stdint.h>

enum {
    SL_SIMTRACE_ERROR_COUNT = 6,
    SL_SNIFFER_ERROR_BAD_FCS = 7, /* the sigrok decoder's only flag */
    SL_SNIFFER_ERROR_COUNT = 7,
};

/* nullptr if there is none of that number. */
const char *sl_sniffer_error(unsigned number);

/* 0 for any other damage, and for nullptr. */
uint8_t sl_sniffer_error_number(const char *damage);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Lengths for the scripts of support/session.h. Before a line's `=>`, brackets stand for a length
 * and then the bytes in them: (one byte), [two bytes] and {BER}.
 */
#pragma once

#include "support/session.h"

/* Gives the script with its lengths filled in. */
char *test_fill_lengths(const char *script);

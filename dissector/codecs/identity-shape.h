/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Recognising an IMSI or an ICCID by its bytes alone, where the file is in doubt. */
#pragma once

#include "base/bytes.h"

/* Each gives the number of bytes with digits if `bytes` begins with such an identity, or else 0. */

size_t sl_imsi_length_at(SlBytes bytes);       /* as in EF.IMSI */
size_t sl_iccid_length_at(SlBytes bytes);      /* as in EF.ICCID */
size_t sl_digit_text_length_at(SlBytes bytes); /* either of them in ASCII, as in an IMPI */

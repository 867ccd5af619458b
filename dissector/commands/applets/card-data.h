/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What GET DATA gives of a GlobalPlatform card itself. */
#pragma once

#include "fields/reader.h"

#define SL_TAG_KEY_INFORMATION 0xe0
#define SL_TAG_CPLC 0x9f7f

/* Adds `output` for one of those tags. A response that is not that object is left unread. */
void sl_read_card_data(SlReader *response, unsigned tag);

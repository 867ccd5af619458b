/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Language codes of ISO 639 (TS 31.102 4.2.1, TS 102 223 8.45). */
#pragma once

#include "fields/reader.h"

/* A codec for two letters, as text. Nothing is added if they are erased. */
void sl_read_language(SlReader *r, const SlField *field);

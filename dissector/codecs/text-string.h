/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The toolkit's objects that hold text in a stated coding. */
#pragma once

#include "fields/reader.h"

#define SL_TAG_TEXT_STRING 0x0d

/* The summary template for the group that the codecs below fill. */
#define SL_TEXT_SUMMARY "[{data}|\"[{text}]\"]"

/* A data coding scheme and its text: as for SMS (TS 102 223 8.15), or as for cell broadcast. */
void sl_read_text_string(SlReader *r, const SlField *field);
void sl_read_ussd_string(SlReader *r, const SlField *field);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Telling what pasted bytes are, when they are not said to be a file's content. */
#pragma once

#include "settings.h"

typedef struct PasteKind PasteKind;

/* By the word that may stand before the bytes, such as `atr`. nullptr if it is none. */
const PasteKind *paste_kind_named(const char *word);

/* By their structure. nullptr if that tells nothing. */
const PasteKind *paste_kind_of(SlBytes bytes);

/* Whether the bytes describe a file, as the answer to AT+CRSM=192 does. */
bool is_file_description(SlBytes bytes);

bool paste_explain(const Settings *settings, const PasteKind *kind, SlBytes bytes, GError **error);

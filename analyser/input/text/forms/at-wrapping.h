/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Lines of AT logs that a mailer or a terminal has broken in two. */
#pragma once

#include "input/text/scan.h"

typedef enum {
    BREAK_NONE,
    BREAK_SOFT,      /* quoted-printable's closing `=`, which is no part of the text */
    BREAK_IN_PREFIX, /* after a wrapper's arrow, or inside ModemManager's quotes */
    BREAK_IN_FIELDS, /* after `+CRSM:`, or inside quoted bytes */
    BREAK_POSSIBLE,  /* after long bytes without quotes, which may as well end there */
} LineBreak;

/* Where the line seems to have been broken, going by its end. */
LineBreak at_find_break(const char *text);

/* Appends the next line if it goes on where `line` was broken. */
bool at_join(GString *line, const char *next);

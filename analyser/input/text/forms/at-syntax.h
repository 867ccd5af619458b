/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The AT commands that reach a SIM, and their answers (TS 27.007 8.17, 8.18 and 8.43 to 8.46). */
#pragma once

#include "input/text/scan.h"

#define MAX_AT_FIELDS 8

typedef enum {
    AT_CSIM,
    AT_CGLA,
    AT_CRSM,
    AT_CRLA,
    AT_CCHO,
    AT_CCHC,
} AtCommand;

/* Every argument is a run of hex digits, in quotes or not. It may be empty. */
typedef struct {
    const char *text;
    size_t length;
} AtField;

typedef struct {
    AtCommand command;
    bool is_request;
    const char *arguments;
    AtField fields[MAX_AT_FIELDS];
    size_t field_count;
    bool is_garbled; /* the last field ends in something else, or lacks its closing quote */
} AtMessage;

/* The message whose name begins at `text`, with its `+`. */
bool at_parse(const char *text, AtMessage *message);

/* The next message from `*at` on that has arguments, unlike `AT+CRSM=?`. Moves past its name. */
bool at_find(const char **at, AtMessage *message);

/* A field in decimal. False if it is absent, empty or no number. */
bool at_number(const AtMessage *message, size_t index, uint32_t *number);

/* The digits of a field, or nullptr if it is absent. */
const char *at_text(const AtMessage *message, size_t index);

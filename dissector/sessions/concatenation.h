/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Joining the parts of concatenated short messages, in any order (TS 23.040 9.2.3.24.1). */
#pragma once

#include "codecs/sms.h"

/* In one direction. A further one takes the place of the one that has waited longest. */
#define SL_MAX_OPEN_MESSAGES 4

typedef struct {
    GPtrArray *parts; /* of GBytes, nullptr for one that is missing; itself nullptr if not in use */
    uint16_t reference;
    uint8_t missing;
    uint8_t security; /* as in SlSmsHeader, once the first part has come */
} SlOpenMessage;

/* Starts as zeros. */
typedef struct {
    SlOpenMessage messages[SL_MAX_OPEN_MESSAGES]; /* the latest first */
} SlJoiner;

/*
 * Takes any message, and gives it back as far as it is known. `data` is empty while parts are
 * missing. It lies in the arena if it has been joined.
 */
SlSmsUserData sl_join_message(SlJoiner *joiner, SlArena *arena, SlSmsUserData part);

void sl_joiner_clear(SlJoiner *joiner);

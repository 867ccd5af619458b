/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Scripts, as in support/session.h, and the episodes that they give. */
#pragma once

#include "support/session.h"

typedef struct {
    const char *name;
    const char
        *script; /* `=> 12` after a packet makes it come 12 seconds later; others take none */
    /* A line for each episode, but none for those of STARTED: kind, frames, outcome and sentence,
     * with `(routine)` at the end where that holds. */
    const char *episodes;
    const char *overview; /* a part of its JSON, with ' for "; may be nullptr */
} StoryCase;

/* Each ends with a nullptr name. */
extern const StoryCase card_cases[], network_cases[], toolkit_cases[];

#define IMSI_A "ef 7fff/6f07 080910101032547698\n"
#define IMSI_B "ef 7fff/6f07 080910202143658709\n"
#define READY "80f2010c00 9000\n"

/* The USIM is ready at frame 5, so what follows begins at frame 6. */
#define STARTED "usim\n" IMSI_A READY

#define CHALLENGE "0088008122 10 11*16 10 22*16 "
#define AUTHENTICATED CHALLENGE "612c\n00c000002c db08 33*8 10 44*16 10 55*16 9000\n"

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The properties of each type of proactive command, and the classification of its result. */
#pragma once

#include "sessions/facts.h"

/* The first of the devices that a command goes to, clause 8.7. */
typedef enum {
    SL_TO_ANY = 0, /* the specification fixes no destination */
    SL_TO_DISPLAY = 0x02,
    SL_TO_EARPIECE = 0x03,
    SL_TO_CARD_READER = 0x10, /* 0 to 7 */
    SL_TO_CHANNEL = 0x21,     /* 1 to 7 */
    SL_TO_TERMINAL = 0x82,
    SL_TO_NETWORK = 0x83,
} SlDestination;

typedef struct {
    SlDestination destination; /* clause 10 */
    uint8_t required[3];       /* the tags of the objects that clause 6.6 makes mandatory */
    bool waits_for_user;       /* its answer may rightly take minutes */
    bool waits_for_network;    /* or some tens of seconds */
    bool is_essential; /* if it is not carried out, something that the card set out to do fails */
} SlProactiveKind;

/* Never nullptr: a type that is not known gives zeros. */
const SlProactiveKind *sl_proactive_kind(uint8_t type);
const char *sl_proactive_name(uint8_t type);

/* Returns SL_RESULT_ABSENT unless `event` is a TERMINAL RESPONSE with a result (TS 102 223 8.12).
 */
SlResultClass sl_classify_result(const SlEvent *event);

/* Classifies the status word of a FETCH, a TERMINAL RESPONSE or an ENVELOPE. */
SlRefusal sl_classify_refusal(const SlEvent *event);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Taking a script and its answer apart (TS 102 226 clause 5). This builds no tree and keeps no
 * state, so tracking and decoding both use it.
 */
#pragma once

#include "base/ber.h"
#include "card/remote.h"

/* TS 101 220 tables 7.19 and 7.20 */
enum {
    SL_STEP_COMMAND = 0x22,
    SL_STEP_RESPONSE = 0x23,
    SL_STEP_COUNT = 0x80,
    SL_STEP_IMMEDIATE_ACTION = 0x81,
    SL_STEP_ERROR_ACTION = 0x82,
    SL_STEP_CHAINING = 0x83,
    SL_STEP_BAD_FORMAT = 0x90,
};

/* 5.2.1.4 */
enum {
    SL_CHAIN_FIRST = 0x01,
    SL_CHAIN_MORE = 0x02,
    SL_CHAIN_LAST = 0x03,
    SL_CHAIN_FIRST_KEPT = 0x11,
};

/* What an answer counts: a command or, in an expanded script, any object. */
typedef struct {
    uint32_t tag;
    SlBytes bytes; /* without tag and length */
    SlApdu apdu;   /* the header and request of a command */
    bool has_le;   /* it asks for a response */
} SlStep;

typedef struct {
    SlScriptFormat format;
    SlBytes rest;
    const char *fault; /* why the steps have ended early, or nullptr */
} SlStepCursor;

/* By the first byte, as in clause 5.3. */
SlScriptFormat sl_script_format(SlBytes script);

SlStepCursor sl_script_steps(SlBytes script);
bool sl_next_step(SlStepCursor *cursor, SlStep *step);

/* The value of the script's chaining object, or 0. */
uint8_t sl_script_chaining(SlBytes script);

/* What the card says of one command. */
typedef struct {
    SlBytes data;
    SlBytes status; /* two bytes */
} SlResponse;

typedef struct {
    SlScriptFormat format; /* SL_NO_SCRIPT if there is no answer, or none that can be read */
    const char *fault;     /* why it cannot */
    uint32_t executed;     /* steps, with one that failed */
    SlBytes count;         /* the bytes that say so; none in the indefinite format */
    SlBytes responses;     /* of an expanded answer: for sl_next_response() */
    size_t response_count;
    SlResponse last; /* if there is any */
    SlObject error;  /* that the script is badly formed, or cannot be chained or suspended */
} SlAnswer;

/* `format` is the script's. SL_NO_SCRIPT, for one that is not known, goes by the first byte. */
SlAnswer sl_parse_answer(SlBytes bytes, SlScriptFormat format);

bool sl_next_response(SlBytes *responses, SlResponse *response);

static inline uint16_t sl_response_status(SlResponse response)
{
    return (uint16_t)sl_big_endian(response.status.data, response.status.length);
}

/* Whether an error has ended the script. A warning does not (clause 4). */
bool sl_answer_has_failed(const SlAnswer *answer);

/* For an answer that has: "6982 security status not satisfied", or the name of its `error`. */
const char *sl_answer_failure(SlArena *arena, const SlAnswer *answer);

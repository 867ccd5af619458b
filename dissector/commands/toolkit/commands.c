/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands that carry the card application toolkit (TS 102 221 clause 11.2). */
#include "base/ber.h"
#include "card/card.h"
#include "codecs/terminal-profile.h"
#include "commands/remote/fields.h"
#include "commands/toolkit/message.h"
#include "commands/toolkit/refresh.h"

static void decode_profile(SlCommandReaders *readers)
{
    sl_set_summary(&readers->request, "[{#facilities} facilities|no facilities]");
    sl_read_terminal_profile(&readers->request, nullptr);
}

static void decode_fetch(SlCommandReaders *readers)
{
    if (!sl_more(&readers->response))
        return;
    sl_read_proactive_command(&readers->response);
    sl_name_listed_files(&readers->response, readers->event->named_files);
    sl_read_remote(readers);
}

static void decode_terminal_response(SlCommandReaders *readers)
{
    if (sl_more(&readers->request))
        sl_read_terminal_response(&readers->request);
}

static void decode_envelope(SlCommandReaders *readers)
{
    const SlEvent *event = readers->event;
    /* Only these two say that the card has no response to give. */
    bool is_answered =
        event->response.length > 0 || event->first_sw >> 8 == 0x90 || event->first_sw >> 8 == 0x91;

    if (!sl_more(&readers->request))
        return;
    sl_read_envelope(&readers->request, is_answered ? &readers->response : nullptr);
    sl_name_listed_files(&readers->request, event->named_files);
    sl_read_remote(readers);
}

/*
 * Nothing; or the result of call control with its objects (TS 31.111 7.3.1.6); or a proof of
 * receipt with its length (TS 31.115 4.4). What else an application answers is its own affair.
 */
static bool can_answer_envelope(SlCard *, const SlApdu *apdu)
{
    enum {
        LAST_CONTROL_RESULT = 0x02,
        AT_PACKET_LENGTH = 3,
        AT_PACKET = 5
    };
    SlBytes answer = apdu->response;

    if (answer.length == 0)
        return true;
    if (sl_bytes_match(answer, "027100xxxx(xx)"))
        return AT_PACKET + sl_big_endian(answer.data + AT_PACKET_LENGTH, 2) == answer.length;

    size_t at_length = answer.length > 2 && answer.data[1] == 0x81 ? 2 : 1;
    if (answer.data[0] > LAST_CONTROL_RESULT || answer.length <= at_length)
        return false;

    SlBytes objects = {answer.data + at_length + 1, answer.length - at_length - 1};
    return answer.data[at_length] == objects.length && sl_are_objects(objects);
}

#define CLASSES (SL_CLASS_ETSI | SL_CLASS_GSM)

static const SlCommand commands[] = {
    {SL_INS_TERMINAL_PROFILE, "TERMINAL PROFILE", CLASSES, SL_DATA_TO_CARD, SL_CMD_TERMINAL_PROFILE,
     SL_TOOLKIT_SCOPE, .decode = decode_profile},
    {SL_INS_FETCH, "FETCH", CLASSES, SL_DATA_FROM_CARD, SL_CMD_FETCH, SL_TOOLKIT_SCOPE,
     .decode = decode_fetch},
    {SL_INS_TERMINAL_RESPONSE, "TERMINAL RESPONSE", CLASSES, SL_DATA_TO_CARD,
     SL_CMD_TERMINAL_RESPONSE, SL_TOOLKIT_SCOPE, .decode = decode_terminal_response},
    {SL_INS_ENVELOPE, "ENVELOPE", CLASSES, SL_DATA_BOTH_WAYS, SL_CMD_ENVELOPE, SL_TOOLKIT_SCOPE,
     .decode = decode_envelope, .can_return = can_answer_envelope},
};
SL_COMMANDS(commands);

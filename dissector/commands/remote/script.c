/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/remote/script.h"

#include "wire/status.h"

/* TS 101 220 table 7.18. An answer's tag is one above its script's. */
#define DEFINITE_SCRIPT 0xaa
#define INDEFINITE_SCRIPT 0xae
#define ANSWER_TAG(script_tag) ((script_tag) + 1)

#define INDEFINITE_LENGTH 0x80
#define COMPREHENSION_FLAG 0x80
#define CHANNEL_BITS 0x03
#define CASE_1_SIZE 4
#define MAX_COUNT_SIZE 4

static SlBytes take(SlBytes *bytes, size_t count)
{
    SlBytes taken = {bytes->data, count};

    *bytes = (SlBytes){bytes->data + count, bytes->length - count};
    return taken;
}

static bool stop(SlStepCursor *cursor, const char *fault)
{
    cursor->fault = fault;
    return false;
}

/* One with a fault has no objects. */
static SlStepCursor open_template(SlBytes bytes, SlScriptFormat format)
{
    SlStepCursor cursor = {format, {bytes.data, 0}, nullptr};
    SlObject template;

    if (format == SL_SCRIPT_DEFINITE && sl_take_object(&bytes, &template))
        cursor.rest = template.value;
    else if (format == SL_SCRIPT_INDEFINITE && bytes.length > 1 &&
             bytes.data[1] == INDEFINITE_LENGTH)
        cursor.rest = (SlBytes){bytes.data + 2, bytes.length - 2};
    else
        cursor.fault = "the length of the scripting template is wrong";
    return cursor;
}

/* The tags of APDUs may have the comprehension flag, which is taken off. */
static bool take_object(SlBytes *bytes, SlObject *object)
{
    if (!sl_take_object(bytes, object))
        return false;

    uint32_t plain = object->tag & ~(uint32_t)COMPREHENSION_FLAG;
    if (plain == SL_STEP_COMMAND || plain == SL_STEP_RESPONSE)
        object->tag = plain;
    return true;
}

static bool next_object(SlStepCursor *cursor, SlObject *object)
{
    static const uint8_t end_of_content[] = {0x00, 0x00};
    bool is_indefinite = cursor->format == SL_SCRIPT_INDEFINITE;
    SlBytes rest = cursor->rest;

    if (cursor->fault || (is_indefinite && sl_bytes_start_with(rest, (SlBytes){end_of_content, 2})))
        return false;
    if (rest.length == 0)
        return stop(cursor, is_indefinite ? "the scripting template has no end" : nullptr);
    if (!take_object(&rest, object))
        return stop(cursor, "a length runs past the end of the scripting template");
    cursor->rest = rest;
    return true;
}

SlScriptFormat sl_script_format(SlBytes script)
{
    if (script.length == 0)
        return SL_NO_SCRIPT;
    if (script.data[0] == DEFINITE_SCRIPT)
        return SL_SCRIPT_DEFINITE;
    if (script.data[0] == INDEFINITE_SCRIPT)
        return SL_SCRIPT_INDEFINITE;
    return script.data[0] & CHANNEL_BITS ? SL_NO_SCRIPT : SL_SCRIPT_COMPACT;
}

SlStepCursor sl_script_steps(SlBytes script)
{
    SlScriptFormat format = sl_script_format(script);

    if (format == SL_SCRIPT_DEFINITE || format == SL_SCRIPT_INDEFINITE)
        return open_template(script, format);
    return (SlStepCursor){
        format, {script.data, format == SL_NO_SCRIPT ? 0 : script.length}, nullptr};
}

/*
 * 5.1.1: P3 is the length of the data that follows, or else Le. Only the last command may ask for
 * data, but servers put reads elsewhere too, so those are known by their instruction.
 */
static bool next_compact_step(SlStepCursor *cursor, SlStep *step)
{
    if (cursor->rest.length < SL_HEADER_SIZE)
        return stop(cursor, cursor->rest.length ? "the script ends within a command" : nullptr);

    *step = (SlStep){.tag = SL_STEP_COMMAND};
    memcpy(&step->apdu.header, cursor->rest.data, SL_HEADER_SIZE);

    uint8_t ins = step->apdu.header.ins;
    step->has_le = cursor->rest.length == SL_HEADER_SIZE || ins == SL_INS_READ_BINARY ||
                   ins == SL_INS_READ_RECORD || ins == SL_INS_GET_RESPONSE;

    size_t length = step->has_le ? 0 : step->apdu.header.p3;
    if (SL_HEADER_SIZE + length > cursor->rest.length)
        return stop(cursor, "the script ends within a command");
    step->bytes = take(&cursor->rest, SL_HEADER_SIZE + length);
    step->apdu.request = (SlBytes){step->bytes.data + SL_HEADER_SIZE, length};
    return true;
}

static bool next_expanded_step(SlStepCursor *cursor, SlStep *step)
{
    SlObject object;

    if (!next_object(cursor, &object))
        return false;
    *step = (SlStep){object.tag, .bytes = object.value};
    if (object.tag >= SL_STEP_IMMEDIATE_ACTION && object.tag <= SL_STEP_CHAINING)
        return true;
    if (object.tag != SL_STEP_COMMAND)
        return stop(cursor, "the script has an object with an unknown tag");
    if (!sl_apdu_parse_command(object.value, &step->apdu))
        return stop(cursor, "the length of a command in the script is wrong");

    SlBytes request = step->apdu.request;
    step->has_le = request.length == 0
                       ? object.value.length > CASE_1_SIZE
                       : request.data + request.length < object.value.data + object.value.length;
    return true;
}

bool sl_next_step(SlStepCursor *cursor, SlStep *step)
{
    if (cursor->format == SL_SCRIPT_DEFINITE || cursor->format == SL_SCRIPT_INDEFINITE)
        return next_expanded_step(cursor, step);
    return next_compact_step(cursor, step);
}

uint8_t sl_script_chaining(SlBytes script)
{
    SlStepCursor cursor = sl_script_steps(script);
    SlStep first;

    if (!sl_next_step(&cursor, &first) || first.tag != SL_STEP_CHAINING || first.bytes.length != 1)
        return 0;
    return first.bytes.data[0];
}

bool sl_next_response(SlBytes *responses, SlResponse *response)
{
    SlObject object;

    while (take_object(responses, &object)) {
        if (object.tag == SL_STEP_RESPONSE && object.value.length >= SL_STATUS_SIZE) {
            response->data = take(&object.value, object.value.length - SL_STATUS_SIZE);
            response->status = object.value;
            return true;
        }
    }
    return false;
}

/* Table 5.1 */
static SlAnswer parse_compact_answer(SlBytes bytes)
{
    SlAnswer answer = {SL_SCRIPT_COMPACT, .executed = bytes.data[0], .response_count = 1};

    if (bytes.length < 1 + SL_STATUS_SIZE)
        return (SlAnswer){.fault = "the answer to the script has no status word"};
    answer.count = take(&bytes, 1);
    answer.last.status = take(&bytes, SL_STATUS_SIZE);
    answer.last.data = bytes;
    return answer;
}

static bool is_error(SlObject object)
{
    return object.value.length == 1 &&
           (object.tag == SL_STEP_BAD_FORMAT || object.tag == SL_STEP_CHAINING ||
            object.tag == SL_STEP_IMMEDIATE_ACTION);
}

/* Tables 5.10, 5.13 and 5.15 */
static SlAnswer parse_expanded_answer(SlBytes bytes, SlScriptFormat format)
{
    SlStepCursor cursor = open_template(bytes, format);
    SlAnswer answer = {format, .responses = cursor.rest};
    SlObject object;

    while (next_object(&cursor, &object)) {
        if (object.tag == SL_STEP_COUNT && object.value.length <= MAX_COUNT_SIZE)
            answer.count = object.value;
        else if (is_error(object))
            answer.error = object;
    }
    if (cursor.fault)
        return (SlAnswer){.fault = cursor.fault};

    answer.responses.length -= cursor.rest.length;
    answer.executed = sl_big_endian(answer.count.data, answer.count.length);
    for (SlBytes rest = answer.responses; sl_next_response(&rest, &answer.last);)
        answer.response_count++;
    return answer;
}

SlAnswer sl_parse_answer(SlBytes bytes, SlScriptFormat format)
{
    if (bytes.length == 0)
        return (SlAnswer){.format = SL_NO_SCRIPT};
    if (format != SL_SCRIPT_COMPACT && bytes.data[0] == ANSWER_TAG(DEFINITE_SCRIPT))
        return parse_expanded_answer(bytes, SL_SCRIPT_DEFINITE);
    if (format != SL_SCRIPT_COMPACT && bytes.data[0] == ANSWER_TAG(INDEFINITE_SCRIPT))
        return parse_expanded_answer(bytes, SL_SCRIPT_INDEFINITE);
    /* An application that knows only the compact format gives that answer to any script. */
    return parse_compact_answer(bytes);
}

/* The answer does not name the command. Of the status words, only 92XX depends on its class. */
static SlHeader header_for(uint16_t sw)
{
    return (SlHeader){.cla = sw >> 8 == 0x92 ? 0xa0 : 0x00};
}

bool sl_answer_has_failed(const SlAnswer *answer)
{
    uint16_t sw = sl_response_status(answer->last);
    SlHeader header = header_for(sw);

    return answer->error.tag ||
           (answer->response_count > 0 && sw >> 8 != 0x63 && !sl_status_is_ok(&header, sw));
}

const char *sl_answer_failure(SlArena *arena, const SlAnswer *answer)
{
    /* By tag and value: tables 5.12, 5.14 and 5.16. */
    static const SlValueName errors[] = {
        {0x9001, "an unknown tag"},
        {0x9002, "a wrong length"},
        {0x9003, "a missing length"},
        {0x8101, "a proactive session that it cannot wait for"},
        {0x8301, "no previous script to chain to"},
        {0x8302, "no support for chaining"},
        {0x8303, "no room for chaining"},
        {0, nullptr},
    };
    uint16_t sw = sl_response_status(answer->last);
    SlHeader header = header_for(sw);

    if (!answer->error.tag)
        return sl_arena_printf(arena, "%04x %s", sw, sl_status_name(&header, sw));

    const char *name = sl_value_name(errors, answer->error.tag << 8 | answer->error.value.data[0]);
    return name ? name : "an unknown error";
}

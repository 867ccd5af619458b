/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The PIN commands (TS 102 221 clauses 11.1.9 to 11.1.13, TS 51.011 clauses 9.2.9 to 9.2.13). */
#include "commands/pin.h"
#include "card/event.h"
#include "codecs/access-rules.h"
#include "wire/status.h"

#define PIN_SIZE 8
#define USES_REPLACEMENT 0x80 /* P1 of DISABLE PIN, table 11.16 */

typedef enum {
    UNTOLD,
    ACCEPTED,
    WRONG,
    BLOCKED,
    NOT_NEEDED,
} Result;

SL_EXPORTED_FIELD(chv, key, SL_ENUM, "Key", .flags = SL_HEX,
                  .names = SL_NAMES({1, "CHV1"}, {2, "CHV2"}));
SL_FIELD(pin, key_reference, SL_UINT, "Key of the applet", .flags = SL_HEX);
SL_FIELD(pin, replacement, SL_ENUM, "Replaced by", .flags = SL_HEX,
         .names = SL_NAMES({0x11, "universal PIN"}));
SL_FIELD(pin, pin, SL_TEXT, "PIN", .flags = SL_SECRET);
SL_FIELD(pin, puk, SL_TEXT, "PUK", .flags = SL_SECRET);
SL_FIELD(pin, new_pin, SL_TEXT, "New PIN", .flags = SL_SECRET);
SL_EXPORTED_FIELD(pin, result, SL_ENUM, "Result",
                  .names = SL_NAMES({ACCEPTED, "accepted"}, {WRONG, "wrong"}, {BLOCKED, "blocked"},
                                    {NOT_NEEDED, "not needed"}));
SL_EXPORTED_FIELD(pin, tries_left, SL_UINT, "Tries left");

static bool is_padded_text(SlBytes value, size_t *length)
{
    for (*length = 0; *length < value.length && g_ascii_isgraph(value.data[*length]);)
        ++*length;
    return *length > 0 && sl_bytes_erased((SlBytes){value.data + *length, value.length - *length});
}

/* Digits padded with FF. An administrative key may be any bytes, and is then given in hex. */
static void read_secret(SlReader *r, const SlField *field, size_t size)
{
    static const char digits[] = "0123456789abcdef";
    SlBytes value = sl_take(r, size);
    char *text = sl_arena_alloc(r->decoder->arena, 2 * value.length + 1);
    size_t length;

    if (is_padded_text(value, &length)) {
        memcpy(text, value.data, length);
    } else {
        for (length = 0; length < 2 * value.length; length++)
            text[length] = digits[value.data[length / 2] >> (length % 2 ? 0 : 4) & 0x0f];
    }
    text[length] = '\0';
    sl_add_text(r, field, text);
}

static void read_secrets(SlReader *r, const SlEvent *event)
{
    bool unblocks = sl_event_is(event, SL_CMD_UNBLOCK_PIN);
    bool has_two =
        (unblocks || sl_event_is(event, SL_CMD_CHANGE_PIN)) && sl_left(r) == 2 * PIN_SIZE;

    if (sl_more(r))
        read_secret(r, unblocks ? &f_pin_puk : &f_pin_pin, has_two ? PIN_SIZE : SL_REST);
    if (has_two)
        read_secret(r, &f_pin_new_pin, PIN_SIZE);
}

static void read_key(SlCommandReaders *readers)
{
    const SlEvent *event = readers->event;
    SlReader *header = &readers->header;
    uint8_t key = sl_p2(readers);

    if (event->file) /* only set in an applet, which numbers its keys as it likes */
        sl_add_uint(header, &f_pin_key_reference, key);
    else if (!sl_event_is_gsm(event))
        sl_add_uint(header, &sl_field_pin_key, key);
    else /* UNBLOCK CHV alone calls CHV1 00 */
        sl_add_uint(header, &sl_field_chv_key,
                    !key && sl_event_is(event, SL_CMD_UNBLOCK_PIN) ? 1 : key);

    if (sl_event_is(event, SL_CMD_DISABLE_PIN) && sl_p1(readers) & USES_REPLACEMENT)
        sl_add_uint(header, &f_pin_replacement, event->header.p1 & 0x1f);
}

static bool counts_tries(uint16_t sw)
{
    return (sw & 0xfff0) == 0x63c0;
}

/* A command without data only asks for the counter. */
static Result result_of(const SlEvent *event)
{
    bool entered = event->request.length > 0;

    if (sl_status_is_blocked(event->sw))
        return BLOCKED;
    if (entered && (counts_tries(event->sw) || event->sw == 0x9804))
        return WRONG;
    if (event->ok && entered)
        return ACCEPTED;
    return event->ok && sl_event_is(event, SL_CMD_VERIFY_PIN) ? NOT_NEEDED : UNTOLD;
}

#define KEY "[{key}|key {key_reference}]"
#define OUTCOME \
    "[, new {new_pin}][, replaced by {replacement}][, {result}][, tries left: {tries_left}]"

static void decode_pin(SlCommandReaders *readers)
{
    const SlEvent *event = readers->event;
    SlReader *header = &readers->header;
    Result result = result_of(event);

    read_key(readers);
    read_secrets(&readers->request, event);

    sl_mark_from(header, header->position); /* the status word lies in no reader */
    if (result != UNTOLD)
        sl_add_uint(header, &sl_field_pin_result, result);
    if (counts_tries(event->sw))
        sl_add_uint(header, &sl_field_pin_tries_left, event->sw & 0x0f);

    /* Without "query", a terminal that only asks for the counter reads like a wrong entry. */
    bool is_query = event->header.p3 == 0 && counts_tries(event->sw);
    if (sl_event_is(event, SL_CMD_UNBLOCK_PIN))
        sl_set_summary(header, is_query ? "PUK of " KEY " query" OUTCOME
                                        : "PUK of " KEY "[ {puk}]" OUTCOME);
    else
        sl_set_summary(header, is_query ? KEY " query" OUTCOME : KEY "[ {pin}]" OUTCOME);
}

static const SlCommand commands[] = {
    {SL_INS_VERIFY_PIN, "VERIFY PIN", SL_CLASS_ISO, SL_DATA_TO_CARD, SL_CMD_VERIFY_PIN,
     .decode = decode_pin},
    {SL_INS_VERIFY_PIN, "VERIFY CHV", SL_CLASS_GSM, SL_DATA_TO_CARD, SL_CMD_VERIFY_PIN,
     .decode = decode_pin},
    {SL_INS_CHANGE_PIN, "CHANGE PIN", SL_CLASS_ISO, SL_DATA_TO_CARD, SL_CMD_CHANGE_PIN,
     .decode = decode_pin},
    {SL_INS_CHANGE_PIN, "CHANGE CHV", SL_CLASS_GSM, SL_DATA_TO_CARD, SL_CMD_CHANGE_PIN,
     .decode = decode_pin},
    {SL_INS_DISABLE_PIN, "DISABLE PIN", SL_CLASS_ISO, SL_DATA_TO_CARD, SL_CMD_DISABLE_PIN,
     .decode = decode_pin},
    {SL_INS_DISABLE_PIN, "DISABLE CHV", SL_CLASS_GSM, SL_DATA_TO_CARD, SL_CMD_DISABLE_PIN,
     .decode = decode_pin},
    {SL_INS_ENABLE_PIN, "ENABLE PIN", SL_CLASS_ISO, SL_DATA_TO_CARD, SL_CMD_ENABLE_PIN,
     .decode = decode_pin},
    {SL_INS_ENABLE_PIN, "ENABLE CHV", SL_CLASS_GSM, SL_DATA_TO_CARD, SL_CMD_ENABLE_PIN,
     .decode = decode_pin},
    {SL_INS_UNBLOCK_PIN, "UNBLOCK PIN", SL_CLASS_ISO, SL_DATA_TO_CARD, SL_CMD_UNBLOCK_PIN,
     .decode = decode_pin},
    {SL_INS_UNBLOCK_PIN, "UNBLOCK CHV", SL_CLASS_GSM, SL_DATA_TO_CARD, SL_CMD_UNBLOCK_PIN,
     .decode = decode_pin},
};
SL_COMMANDS(commands);

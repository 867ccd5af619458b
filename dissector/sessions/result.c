/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/result.h"

#include "commands/toolkit/names.h"
#include "sessions/message.h"

#define USER .waits_for_user = true
#define NETWORK .waits_for_network = true
#define ESSENTIAL .is_essential = true

/* TS 102 223 clauses 6.6 and 10, and the same clauses of TS 31.111. */
static const SlProactiveKind kinds[] = {
    [SL_REFRESH_COMMAND] = {SL_TO_TERMINAL, ESSENTIAL},
    [SL_MORE_TIME] = {.destination = SL_TO_TERMINAL},
    [SL_POLL_INTERVAL] = {SL_TO_TERMINAL, .required = {0x04}},
    [SL_POLLING_OFF] = {.destination = SL_TO_TERMINAL},
    [SL_SET_UP_EVENT_LIST] = {SL_TO_TERMINAL, .required = {0x19}},
    [0x10] = {SL_TO_NETWORK, USER, ESSENTIAL},         /* SET UP CALL */
    [0x11] = {SL_TO_NETWORK, {0x09}, USER, ESSENTIAL}, /* SEND SS */
    [0x12] = {SL_TO_NETWORK, {0x0a}, USER, ESSENTIAL}, /* SEND USSD */
    [SL_SEND_SHORT_MESSAGE] = {SL_TO_NETWORK, NETWORK, ESSENTIAL},
    [0x14] = {SL_TO_NETWORK, {0x2c}, USER},   /* SEND DTMF */
    [0x15] = {SL_TO_TERMINAL, {0x31}, USER},  /* LAUNCH BROWSER */
    [0x16] = {.destination = SL_TO_TERMINAL}, /* GEOGRAPHICAL LOCATION REQUEST */
    [SL_PLAY_TONE] = {SL_TO_EARPIECE, USER},
    [SL_DISPLAY_TEXT] = {SL_TO_DISPLAY, {0x0d}, USER},
    [SL_GET_INKEY] = {SL_TO_TERMINAL, {0x0d}, USER},
    [SL_GET_INPUT] = {SL_TO_TERMINAL, {0x0d, 0x11}, USER},
    [SL_SELECT_ITEM] = {SL_TO_TERMINAL, {0x0f}, USER},
    [SL_SET_UP_MENU] = {SL_TO_TERMINAL, .required = {0x05, 0x0f}},
    [SL_PROVIDE_LOCAL_INFORMATION] = {.destination = SL_TO_TERMINAL},
    [SL_TIMER_MANAGEMENT] = {SL_TO_TERMINAL, .required = {SL_TAG_TIMER_ID}},
    [0x28] = {SL_TO_TERMINAL, .required = {0x0d}},    /* SET UP IDLE MODE TEXT */
    [0x30] = {SL_TO_CARD_READER, .required = {0x22}}, /* PERFORM CARD APDU */
    [0x31] = {.destination = SL_TO_CARD_READER},      /* POWER ON CARD */
    [0x32] = {.destination = SL_TO_CARD_READER},      /* POWER OFF CARD */
    [0x34] = {SL_TO_TERMINAL, .required = {0x28}},    /* RUN AT COMMAND */
    [SL_LANGUAGE_NOTIFICATION] = {.destination = SL_TO_TERMINAL},
    [SL_OPEN_CHANNEL] = {SL_TO_TERMINAL, NETWORK, ESSENTIAL},
    [SL_CLOSE_CHANNEL] = {SL_TO_CHANNEL, NETWORK},
    [SL_RECEIVE_DATA] = {SL_TO_CHANNEL, {0x37}, ESSENTIAL},
    [SL_SEND_DATA] = {SL_TO_CHANNEL, {SL_TAG_CHANNEL_DATA}, NETWORK, ESSENTIAL},
    [SL_GET_CHANNEL_STATUS] = {.destination = SL_TO_TERMINAL},
    [0x45] = {SL_TO_TERMINAL, .required = {0x43}},      /* SERVICE SEARCH */
    [0x46] = {SL_TO_TERMINAL, .required = {0x44}},      /* GET SERVICE INFORMATION */
    [0x47] = {SL_TO_TERMINAL, .required = {0x41}},      /* DECLARE SERVICE */
    [0x50] = {SL_TO_TERMINAL, .required = {0x68}},      /* SET FRAMES */
    [0x51] = {.destination = SL_TO_TERMINAL},           /* GET FRAMES STATUS */
    [0x60] = {SL_TO_NETWORK, {0x6a, 0x12, 0x6e}, USER}, /* RETRIEVE MULTIMEDIA MESSAGE */
    [0x61] = {SL_TO_NETWORK, {0x12}, USER},             /* SUBMIT MULTIMEDIA MESSAGE */
    [0x62] = {SL_TO_TERMINAL, {0x12, 0x6b}, USER},      /* DISPLAY MULTIMEDIA MESSAGE */
    [0x70] = {SL_TO_TERMINAL, .required = {0x7b}},      /* ACTIVATE */
    [0x71] = {.required = {0x54}},                      /* CONTACTLESS STATE CHANGED */
    [0x72] = {USER},                                    /* COMMAND CONTAINER */
    [SL_LSI_COMMAND] = {.destination = SL_TO_TERMINAL},
};

const SlProactiveKind *sl_proactive_kind(uint8_t type)
{
    return &kinds[type < G_N_ELEMENTS(kinds) ? type : 0];
}

const char *sl_proactive_name(uint8_t type)
{
    const char *name = sl_value_name(sl_toolkit_commands, type);

    return name ? name : "a proactive command";
}

/* General results, clause 8.12.0 */
enum {
    SESSION_ENDED_BY_USER = 0x10,
    NO_RESPONSE_FROM_USER = 0x12,
    TRANSACTION_ENDED_BY_USER = 0x14,
    TERMINAL_UNABLE = 0x20, /* the first that means "not performed" */
    NOT_ACCEPTED_BY_USER = 0x22,
    CALL_CLEARED_BY_USER = 0x23,
    CONTRADICTS_TIMER = 0x24,
    CALL_CONTROL_BUSY = 0x25,
    BEYOND_CAPABILITIES = 0x30,
    TYPE_NOT_UNDERSTOOD = 0x31,
    CHANNEL_ERROR = 0x3a,
    TECHNOLOGY_UNABLE = 0x3b,
};

/* Clause 8.12.2: the screen, a call, an SS or USSD transaction, DTMF. */
static bool is_busy_cause(uint8_t cause)
{
    static const uint8_t causes[] = {0x01, 0x02, 0x03, 0x08, 0x09};

    return memchr(causes, cause, sizeof(causes)) != nullptr;
}

/* Clause 8.12.11: "channel closed" and "channel identifier not valid". */
static bool is_closed_cause(uint8_t cause)
{
    return cause == 0x02 || cause == 0x03;
}

SlResultClass sl_classify_result(const SlEvent *event)
{
    SlBytes result = sl_toolkit_object(event, SL_TAG_RESULT);

    if (result.length == 0 || !sl_event_is(event, SL_CMD_TERMINAL_RESPONSE))
        return SL_RESULT_ABSENT;
    if (result.data[0] < SESSION_ENDED_BY_USER)
        return SL_RESULT_PERFORMED;

    uint8_t type = sl_answered_command(event).type;
    uint8_t cause = result.length > 1 ? result.data[1] : 0;
    bool is_essential = sl_proactive_kind(type)->is_essential;

    switch (result.data[0]) {
    case SESSION_ENDED_BY_USER:
    case NO_RESPONSE_FROM_USER:
    case TRANSACTION_ENDED_BY_USER:
        /* For a menu or a text, these are just the ways to leave it. */
        return is_essential ? SL_RESULT_DECLINED : SL_RESULT_NAVIGATION;
    case NOT_ACCEPTED_BY_USER:
    case CALL_CLEARED_BY_USER:
        return SL_RESULT_DECLINED;
    case TERMINAL_UNABLE:
        /* "No service" is routine when the card asks where it is, but fails a message that it
         * sends. */
        return is_essential && type != SL_REFRESH_COMMAND && !is_busy_cause(cause)
                   ? SL_RESULT_FAILED
                   : SL_RESULT_BUSY;
    case CALL_CONTROL_BUSY:
        return SL_RESULT_BUSY;
    case CONTRADICTS_TIMER: /* cards stop a timer without asking whether it runs */
        return SL_RESULT_REDUNDANT;
    case BEYOND_CAPABILITIES:
    case TYPE_NOT_UNDERSTOOD:
    case TECHNOLOGY_UNABLE:
        return is_essential ? SL_RESULT_FAILED : SL_RESULT_UNSUPPORTED;
    case CHANNEL_ERROR: /* cards also close a channel that the other end has closed already */
        return type == SL_CLOSE_CHANNEL && is_closed_cause(cause) ? SL_RESULT_REDUNDANT
                                                                  : SL_RESULT_FAILED;
    default:
        return result.data[0] < TERMINAL_UNABLE ? SL_RESULT_NAVIGATION : SL_RESULT_FAILED;
    }
}

SlRefusal sl_classify_refusal(const SlEvent *event)
{
    uint16_t sw = event->first_sw;
    unsigned sw1 = sw >> 8;
    /* Terminals also send toolkit commands to cards that have no toolkit. */
    bool lacks_toolkit = sw == 0x6d00 || sw == 0x6e00 || sw == 0x6a81;

    if (sl_is_envelope(event, SL_ENVELOPE_SMS_DOWNLOAD) &&
        (sw1 == 0x62 || sw1 == 0x63 || sw1 == 0x9e))
        return SL_DOWNLOAD_FAILED;
    return sl_is_refused(event) && !lacks_toolkit ? SL_MESSAGE_REFUSED : SL_NO_REFUSAL;
}

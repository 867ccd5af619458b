/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The codes of TS 102 223 that steer tracking, findings and episodes. names.c names all of them. */
#pragma once

#include <stdint.h>

/* Types of command, clause 9.4 */
enum {
    SL_REFRESH_COMMAND = 0x01,
    SL_MORE_TIME = 0x02,
    SL_POLL_INTERVAL = 0x03,
    SL_POLLING_OFF = 0x04,
    SL_SET_UP_EVENT_LIST = 0x05,
    SL_SEND_SHORT_MESSAGE = 0x13,
    SL_PLAY_TONE = 0x20,
    SL_DISPLAY_TEXT = 0x21,
    SL_GET_INKEY = 0x22,
    SL_GET_INPUT = 0x23,
    SL_SELECT_ITEM = 0x24,
    SL_SET_UP_MENU = 0x25,
    SL_PROVIDE_LOCAL_INFORMATION = 0x26,
    SL_TIMER_MANAGEMENT = 0x27,
    SL_LANGUAGE_NOTIFICATION = 0x35,
    SL_OPEN_CHANNEL = 0x40,
    SL_CLOSE_CHANNEL = 0x41,
    SL_RECEIVE_DATA = 0x42,
    SL_SEND_DATA = 0x43,
    SL_GET_CHANNEL_STATUS = 0x44,
    SL_LSI_COMMAND = 0x79,
};

/* The commands that open a data channel, or go to one. */
static inline bool sl_is_channel_command(uint8_t type)
{
    return type >= SL_OPEN_CHANNEL && type <= SL_SEND_DATA;
}

/* Tags of whole messages, clauses 9.1 and 9.2 */
enum {
    SL_PROACTIVE_COMMAND_TAG = 0xd0,
    SL_ENVELOPE_SMS_DOWNLOAD = 0xd1,
    SL_ENVELOPE_MENU_SELECTION = 0xd3,
    SL_ENVELOPE_EVENT_DOWNLOAD = 0xd6,
    SL_ENVELOPE_TIMER_EXPIRATION = 0xd7,
};

/* Tags of data objects, clause 9.3 */
enum {
    SL_TAG_COMMAND_DETAILS = 0x01,
    SL_TAG_DEVICES = 0x02,
    SL_TAG_RESULT = 0x03,
    SL_TAG_ALPHA_IDENTIFIER = 0x05,
    SL_TAG_FILE_LIST = 0x12,
    SL_TAG_LOCATION = 0x13,
    SL_TAG_EVENT_LIST = 0x19,
    SL_TAG_LOCATION_STATUS = 0x1b,
    SL_TAG_TIMER_ID = 0x24,
    SL_TAG_TIMER_VALUE = 0x25,
    SL_TAG_AID = 0x2f,
    SL_TAG_BEARER = 0x35,
    SL_TAG_CHANNEL_DATA = 0x36,
    SL_TAG_CHANNEL_DATA_LENGTH = 0x37,
    SL_TAG_CHANNEL_STATUS = 0x38,
    SL_TAG_TRANSPORT = 0x3c,
    SL_TAG_OTHER_ADDRESS = 0x3e,
    SL_TAG_ACCESS_NAME = 0x47,
};

/* Events, clause 8.25 */
enum {
    SL_TOOLKIT_EVENT_LOCATION_STATUS = 0x03,
    SL_TOOLKIT_EVENT_DATA_AVAILABLE = 0x09,
    SL_TOOLKIT_EVENT_CHANNEL_STATUS = 0x0a,
    SL_TOOLKIT_EVENT_REJECTION = 0x12,
};

/* Clause 8.7: channels 1 to 7 are the devices 21 to 27. */
#define SL_DEVICE_CHANNELS 0x20

/* The channel's identifier in such a device, and in a channel status (clause 8.56). 0 is none. */
#define SL_CHANNEL_ID_MASK 0x07
#define SL_CHANNEL_IDS 8

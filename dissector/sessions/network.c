/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/network.h"

#include "sessions/message.h"

/* TS 102 223 8.6, 8.12, 8.25, 8.56 and 9; TS 31.111 8.25, 8.137 and 9 */
enum : uint8_t {
    COMMAND_SET_UP_CALL = 0x10,
    COMMAND_SEND_SS = 0x11,
    COMMAND_SEND_USSD = 0x12,
    COMMAND_SEND_DTMF = 0x14,

    ENVELOPE_USSD_DOWNLOAD = 0xd9,

    EVENT_INCOMING_CALL = 0x00,
    EVENT_CALL_CONNECTED = 0x01,
    EVENT_IMS_REGISTRATION = 0x17,
    EVENT_INCOMING_IMS_DATA = 0x18,
    EVENT_DATA_CONNECTION = 0x1d,

    TAG_CONNECTION_STATUS = 0x1d,
    TAG_SESSION_CAUSE = 0x2e,
    TAG_REJECTION_CAUSE = 0x75,
    CONNECTION_SUCCESSFUL = 0x00,
    CONNECTION_REJECTED = 0x01,
    LINK_ESTABLISHED = 0x80,
    QUALIFIER_IMMEDIATE = 0x01,
    RESULT_LIMITED_SERVICE = 0x06,
};

/* Returns the first byte of the object with `tag`, or -1. */
static int get_code(const SlEvent *event, uint8_t tag)
{
    SlBytes value = sl_toolkit_object(event, tag);

    return value.length > 0 ? value.data[0] : -1;
}

static bool has_established_link(const SlEvent *event)
{
    SlBytes status = sl_toolkit_object(event, SL_TAG_CHANNEL_STATUS);

    return status.length > 0 && status.data[0] & LINK_ESTABLISHED;
}

static bool is_service_response(const SlEvent *event)
{
    SlCommandDetails details = sl_answered_command(event);

    if (event->facts->result != SL_RESULT_PERFORMED ||
        get_code(event, SL_TAG_RESULT) == RESULT_LIMITED_SERVICE)
        return false;
    switch (details.type) {
    case COMMAND_SET_UP_CALL:
    case COMMAND_SEND_SS:
    case COMMAND_SEND_USSD:
    case COMMAND_SEND_DTMF:
    case SL_SEND_SHORT_MESSAGE:
    case SL_RECEIVE_DATA:
        return true;
    case SL_SEND_DATA: /* otherwise the terminal only buffers the data */
        return details.qualifier & QUALIFIER_IMMEDIATE;
    case SL_OPEN_CHANNEL:
    case SL_GET_CHANNEL_STATUS:
        return has_established_link(event);
    case SL_PROVIDE_LOCAL_INFORMATION:
        return sl_toolkit_object(event, SL_TAG_LOCATION).length > 0;
    default:
        return false;
    }
}

static bool is_service_envelope(const SlEvent *event)
{
    switch (sl_reported_event(event)) {
    case EVENT_INCOMING_CALL:
    case EVENT_CALL_CONNECTED:
    case EVENT_IMS_REGISTRATION:
    case EVENT_INCOMING_IMS_DATA:
    case SL_TOOLKIT_EVENT_DATA_AVAILABLE:
        return true;
    case SL_TOOLKIT_EVENT_CHANNEL_STATUS:
        return has_established_link(event);
    case EVENT_DATA_CONNECTION:
        return get_code(event, TAG_CONNECTION_STATUS) == CONNECTION_SUCCESSFUL;
    default:
        return sl_is_envelope(event, SL_ENVELOPE_SMS_DOWNLOAD) ||
               sl_is_envelope(event, ENVELOPE_USSD_DOWNLOAD);
    }
}

/* TS 24.301 9.9.4.4: "IPv4 only", "IPv6 only" and "single address only" just request a retry. */
static bool requests_other_ip_version(int cause)
{
    return cause >= 50 && cause <= 52;
}

/* TS 102 223 8.27 */
static SlNetworkState get_location_status(const SlEvent *event)
{
    static const SlNetworkState states[] = {SL_NETWORK_REGISTERED, SL_NETWORK_LIMITED_SERVICE,
                                            SL_NETWORK_NO_SERVICE};
    int status = get_code(event, SL_TAG_LOCATION_STATUS);

    return status >= 0 && status < (int)G_N_ELEMENTS(states) ? states[status] : SL_NETWORK_UNKNOWN;
}

SlNetworkFacts sl_get_network_facts(const SlEvent *event)
{
    if (!sl_event_is(event, SL_CMD_ENVELOPE))
        return (SlNetworkFacts){.indicates_service = is_service_response(event)};

    SlNetworkFacts facts = {.indicates_service = is_service_envelope(event)};
    int reported = sl_reported_event(event);

    if (reported == SL_TOOLKIT_EVENT_LOCATION_STATUS) {
        facts.location_status = get_location_status(event);
    } else if (reported == SL_TOOLKIT_EVENT_REJECTION) {
        facts.rejection = SL_REGISTRATION_REJECTED;
        facts.cause = get_code(event, TAG_REJECTION_CAUSE);
    } else if (reported == EVENT_DATA_CONNECTION &&
               get_code(event, TAG_CONNECTION_STATUS) == CONNECTION_REJECTED) {
        facts.cause = get_code(event, TAG_SESSION_CAUSE);
        if (!requests_other_ip_version(facts.cause))
            facts.rejection = SL_DATA_CONNECTION_REJECTED;
    }
    return facts;
}

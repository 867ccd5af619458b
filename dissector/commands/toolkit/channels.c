/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Data channels (the bearer independent protocol), local links and the browser. */
#include "codecs/bearer-description.h"
#include "codecs/text-string.h"
#include "codecs/text.h"
#include "commands/streams/messages.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/topic.h"

SL_FIELD(toolkit, bearer, SL_GROUP, "Bearer", .summary = "{type}");

/* Clause 8.56. Only a TCP server listens. */
SL_FIELD(toolkit, channel_status, SL_GROUP, "Channel status", .plural = "channels",
         .summary = "channel {id} {state}[, {link_dropped}]");
SL_FIELD(toolkit_channel, id, SL_UINT, "Channel");
SL_FIELD(toolkit_channel, state, SL_ENUM, "State",
         .names = SL_NAMES({0, "not established"}, {1, "listening"}, {2, "established"}));
SL_FIELD(toolkit_channel, link_dropped, SL_BOOL, "Link dropped");
static const SlItem channel_bits[] = {
    {&f_toolkit_channel_id, .mask = 0x07}, {&f_toolkit_channel_state, .mask = 0xc0}, SL_END};

static void read_channel_status(SlReader *r, const SlField *field)
{
    enum {
        LINK_DROPPED = 0x05
    };

    sl_enter(r, field);
    sl_add_bits(r, channel_bits, sl_u8(r));
    sl_add_uint(r, &f_toolkit_channel_link_dropped, sl_u8(r) == LINK_DROPPED);
}

/* Clause 8.59 */
SL_FIELD(toolkit, transport, SL_GROUP, "Transport", .summary = "{protocol} port {port}");
SL_FIELD(toolkit_transport, protocol, SL_ENUM, "Protocol",
         .names = SL_NAMES({1, "UDP"}, {2, "TCP"}, {3, "TCP server"}, {4, "local UDP"},
                           {5, "local TCP"}, {6, "direct channel"}));
SL_FIELD(toolkit_transport, port, SL_UINT, "Port");
static const SlItem transport_parts[] = {
    {&f_toolkit_transport_protocol, .size = 1}, {&f_toolkit_transport_port, .size = 2}, SL_END};

SL_FIELD(toolkit, local_address, SL_TEXT, "Local address", .plural = "local_addresses",
         .flags = SL_IDENTITY);
SL_EXPORTED_FIELD(toolkit, remote_address, SL_TEXT, "Remote address", .flags = SL_HOST_NAME);
SL_FIELD(toolkit, dns_server, SL_TEXT, "DNS server", .plural = "dns_servers");

/* Clause 8.58. An address of a reserved type stays undecoded. */
void sl_read_toolkit_address(SlReader *r, const SlField *field)
{
    uint8_t type = sl_peek(r, 0);

    if (type != SL_IP_VERSION_4 && type != SL_IP_VERSION_6)
        return;
    sl_skip(r, 1);
    if (sl_more(r))
        (type == SL_IP_VERSION_4 ? sl_read_ipv4 : sl_read_ipv6)(r, field);
}

/* The terminal's own address comes before the transport level, the other end's after it. */
static void read_other_address(SlReader *r, const SlField *local)
{
    if (!sl_node_find_child(r->group, &f_toolkit_transport))
        sl_read_toolkit_address(r, local);
    else if (!sl_node_find_child(r->group, &sl_field_toolkit_remote_address))
        sl_read_toolkit_address(r, &sl_field_toolkit_remote_address);
}

SL_FIELD(toolkit, buffer_size, SL_UINT, "Buffer size", .unit = "bytes");
SL_FIELD(toolkit, channel_data, SL_BYTES, "Channel data", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_CARRIER);
SL_FIELD(toolkit, channel_data_length, SL_UINT, "Channel data length", .unit = "bytes");
SL_FIELD(toolkit, or_more, SL_BOOL, "or more");
SL_FIELD(toolkit, apn, SL_TEXT, "Network access name", .privacy = SL_PRIVACY_APN);
SL_FIELD(toolkit, service_record, SL_BYTES, "Service record", .flags = SL_IDENTITY);
SL_FIELD(toolkit, device_filter, SL_BYTES, "Device filter");
SL_FIELD(toolkit, service_search, SL_BYTES, "Service search");
SL_FIELD(toolkit, attribute_information, SL_BYTES, "Attribute information", .flags = SL_IDENTITY);
SL_FIELD(toolkit, service_availability, SL_BYTES, "Service availability", .flags = SL_IDENTITY);
SL_FIELD(toolkit, remote_entity, SL_BYTES, "Remote entity address", .flags = SL_IDENTITY);

/* Clause 8.54, for what a buffer holds or has room for. */
static void read_available(SlReader *r, const SlField *field)
{
    if (sl_read(r, field, 1) == UINT8_MAX)
        sl_add_uint(r, &f_toolkit_or_more, true);
}

static const SlItem objects[] = {
    {&f_toolkit_bearer, .tag = 0x35, .codec = sl_read_bearer_description},
    {&f_toolkit_channel_data, .tag = 0x36, .codec = sl_read_channel_data},
    {&f_toolkit_channel_data_length, .tag = 0x37, .codec = read_available},
    {&f_toolkit_channel_status, .tag = 0x38, .codec = read_channel_status},
    {&f_toolkit_buffer_size, .tag = 0x39, .size = 2},
    {&f_toolkit_transport, .tag = 0x3c, .items = transport_parts},
    {&f_toolkit_local_address, .tag = 0x3e, .codec = read_other_address, .optional = true},
    {&f_toolkit_service_record, .tag = 0x41},
    {&f_toolkit_device_filter, .tag = 0x42},
    {&f_toolkit_service_search, .tag = 0x43},
    {&f_toolkit_attribute_information, .tag = 0x44},
    {&f_toolkit_service_availability, .tag = 0x45},
    {&f_toolkit_apn, .tag = 0x47, .codec = sl_read_labels, .optional = true},
    {&f_toolkit_remote_entity, .tag = 0x49},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

SL_FIELD(toolkit, gateway, SL_GROUP, "Gateway or proxy", .summary = SL_TEXT_SUMMARY);
SL_FIELD(toolkit, login, SL_GROUP, "User login", .summary = SL_TEXT_SUMMARY);
SL_FIELD(toolkit, password, SL_GROUP, "User password", .summary = SL_TEXT_SUMMARY,
         .flags = SL_SECRET);

/* Reads a text string as the first of login and password that is still missing. */
static void read_credential(SlReader *r, bool has_login)
{
    if (has_login && !sl_node_find_child(r->group, &f_toolkit_login))
        sl_read_text_string(r, &f_toolkit_login);
    else if (!sl_node_find_child(r->group, &f_toolkit_password))
        sl_read_text_string(r, &f_toolkit_password);
}

/* Clause 6.6.27.3: a local bearer has a password alone. */
static void read_channel_text(SlReader *r, const SlField *)
{
    const SlNode *bearer = sl_node_find_child(r->group, &f_toolkit_bearer);
    uint64_t type = bearer && bearer->first ? bearer->first->number : 0;

    read_credential(r, (type < SL_BEARER_LOCAL || type > SL_BEARER_RS232) && type != SL_BEARER_USB);
}

/* Clause 6.6.26: the gateway comes before the access name, the credentials after it. */
static void read_browser_text(SlReader *r, const SlField *)
{
    if (sl_node_find_child(r->group, &f_toolkit_apn) ||
        sl_node_find_child(r->group, &f_toolkit_gateway))
        read_credential(r, true);
    else
        sl_read_text_string(r, &f_toolkit_gateway);
}

SL_FIELD(toolkit, immediate_link, SL_BOOL, "Immediate link establishment");
SL_FIELD(toolkit, automatic_reconnection, SL_BOOL, "Automatic reconnection");
SL_FIELD(toolkit, background_mode, SL_BOOL, "Background mode");
SL_FIELD(toolkit, dns_requested, SL_BOOL, "DNS server addresses requested");
SL_FIELD(toolkit, launch_parameters_follow, SL_BOOL, "Launch parameters follow");
SL_FIELD(toolkit, keep_for_reuse, SL_BOOL, "Keep the bearer, or go on listening");
SL_FIELD(toolkit, send_immediately, SL_BOOL, "Send immediately");
SL_FIELD(toolkit, service_action, SL_ENUM, "Action", .names = SL_NAMES({0, "add"}, {1, "delete"}));
SL_FIELD(toolkit, iari, SL_TEXT, "IARI");
SL_FIELD(toolkit, wlan_id, SL_TEXT, "I-WLAN identifier", .flags = SL_IDENTITY);

static const SlItem link_bits[] = {
    {&f_toolkit_immediate_link, .mask = 0x01},
    {&f_toolkit_automatic_reconnection, .mask = 0x02},
    {&f_toolkit_background_mode, .mask = 0x04},
    {&f_toolkit_dns_requested, .mask = 0x08},
    SL_END,
};
static const SlItem launch_bits[] = {{&f_toolkit_launch_parameters_follow, .mask = 0x01}, SL_END};

/* Clause 8.6: only the objects tell which kind of channel the qualifier is for. */
static const SlItem *open_qualifier(SlBytes all_objects)
{
    enum {
        LOCAL_UDP = 4,
        DIRECT_CHANNEL = 6
    };
    SlBytes transport = sl_toolkit_find(all_objects, 0x3c);

    if (sl_toolkit_find(all_objects, 0x35).length > 0)
        return link_bits;
    if (transport.length > 0 && transport.data[0] >= LOCAL_UDP &&
        transport.data[0] <= DIRECT_CHANNEL)
        return launch_bits;
    return nullptr;
}

static const SlItem open_objects[] = {
    {.tag = SL_TAG_TEXT_STRING, .codec = read_channel_text},
    {&f_toolkit_dns_server, .tag = 0x40, .codec = sl_read_toolkit_address},
    {&f_toolkit_wlan_id, .tag = 0x4a, .codec = sl_read_utf8_or_bytes},
    {&f_toolkit_iari, .tag = 0x76, .codec = sl_read_utf8},
    SL_END,
};

SL_FIELD(toolkit, browser_mode, SL_ENUM, "Browser session",
         .names = SL_NAMES({0, "launch if not launched"}, {2, "use the existing browser"},
                           {3, "close and launch anew"}));
SL_FIELD(toolkit, browser, SL_ENUM, "Browser",
         .names = SL_NAMES({0, "default"}, {1, "WML"}, {2, "HTML"}, {3, "XHTML"}, {4, "CHTML"}));
SL_FIELD(toolkit, url, SL_TEXT, "URL", .flags = SL_IDENTITY);
SL_FIELD(toolkit, browser_bearer, SL_ENUM, "Bearer", .plural = "browser_bearers",
         .names = SL_NAMES({0, "SMS"}, {1, "CSD"}, {2, "USSD"}, {3, "packet service"}));
SL_FIELD(toolkit, provisioning_file, SL_BYTES, "Provisioning file", .plural = "provisioning_files");
SL_FIELD(toolkit, termination_cause, SL_ENUM, "Termination cause",
         .names = SL_NAMES({0, "by the user"}, {1, "by an error"}));
SL_FIELD(toolkit, browsing_status, SL_BYTES, "Browsing status");

static const SlItem browser_objects[] = {
    {.tag = SL_TAG_TEXT_STRING, .codec = read_browser_text},
    {&f_toolkit_browser, .tag = 0x30, .size = 1},
    /* Clause 8.48 says the GSM alphabet, but cards and terminals use ASCII: 5F is `_`. */
    {&f_toolkit_url, .tag = 0x31, .codec = sl_read_utf8, .optional = true},
    {&f_toolkit_browser_bearer, .tag = 0x32, .size = 1, .repeat = SL_TO_THE_END},
    {&f_toolkit_provisioning_file, .tag = 0x33},
    {&f_toolkit_termination_cause, .tag = 0x34, .size = 1},
    {&f_toolkit_browsing_status, .tag = 0x64},
    SL_END,
};

#define AVAILABLE "{channel_data_length}[ {or_more}]"
#define DATA_AFTER(sign)                                                              \
    "[" sign "TLS {tls_records}|" sign "{dns_messages}|" sign "{http_messages}|" sign \
    "{channel_data}]"
#define ON_CHANNEL SL_COMMAND_SUMMARY "[ on {destination}]"

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x15, SL_COMMAND_SUMMARY " [{url}|with the default URL]",
     .qualifier = SL_ITEMS({&f_toolkit_browser_mode, .mask = 0xff}), .objects = browser_objects},
    {SL_PROACTIVE_COMMAND, 0x40,
     SL_COMMAND_SUMMARY "[ to {remote_address}][, {transport}][, {bearer}][, APN {apn}][, {iari}]",
     .qualifier_for = open_qualifier, .objects = open_objects, .answer_objects = open_objects,
     .answer_summary = SL_ANSWER_SUMMARY "[, {channels}][, buffer {buffer_size}]"},
    {SL_PROACTIVE_COMMAND, 0x41, SL_COMMAND_SUMMARY "[: {destination}]",
     .qualifier = SL_ITEMS({&f_toolkit_keep_for_reuse, .mask = 0x01})},
    {SL_PROACTIVE_COMMAND, 0x42, ON_CHANNEL "[: {channel_data_length}]",
     .objects = SL_ITEMS({&f_toolkit_channel_data_length, .tag = 0x37, .size = 1}),
     .answer_summary = SL_ANSWER_SUMMARY DATA_AFTER(", ") "[, " AVAILABLE " left]"},
    {SL_PROACTIVE_COMMAND, 0x43, ON_CHANNEL DATA_AFTER(": "),
     .qualifier = SL_ITEMS({&f_toolkit_send_immediately, .mask = 0x01}),
     .answer_summary = SL_ANSWER_SUMMARY "[, room for " AVAILABLE "]"},
    {SL_PROACTIVE_COMMAND, 0x44, .answer_summary = SL_ANSWER_SUMMARY "[, {channels}]"},
    {SL_PROACTIVE_COMMAND, 0x47, SL_COMMAND_SUMMARY ": {service_action}",
     .qualifier = SL_ITEMS({&f_toolkit_service_action, .mask = 0x01})},
    {SL_EVENT_DOWNLOAD, 0x08, SL_EVENT_SUMMARY "[ {termination_cause}]",
     .objects = browser_objects},
    {SL_EVENT_DOWNLOAD, 0x09, .summary = SL_EVENT_SUMMARY "[: " AVAILABLE "][, {channels}]"},
    {SL_EVENT_DOWNLOAD, 0x0a, .summary = SL_EVENT_SUMMARY "[: {channels}]"},
    {SL_EVENT_DOWNLOAD, 0x0f, SL_EVENT_SUMMARY "[: {browsing_status}]", .objects = browser_objects},
    {SL_EVENT_DOWNLOAD, 0x18, SL_EVENT_SUMMARY "[: {iari}]", .objects = open_objects},
};
SL_TOOLKIT_MESSAGES(messages);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Calls, supplementary services and short messages, and the card's control over them. */
#include "codecs/address.h"
#include "codecs/bcd.h"
#include "codecs/sms.h"
#include "codecs/text-string.h"
#include "codecs/text.h"
#include "commands/toolkit/names.h"
#include "commands/toolkit/secured-packet.h"
#include "commands/toolkit/topic.h"

#define ADDRESS_SUMMARY "[{number}|no number]"

SL_FIELD(toolkit, address, SL_GROUP, "Address", .summary = ADDRESS_SUMMARY);
SL_FIELD(toolkit, service_centre, SL_GROUP, "Service centre", .summary = ADDRESS_SUMMARY);
SL_FIELD(toolkit, ss_string, SL_GROUP, "SS string", .summary = ADDRESS_SUMMARY);
SL_FIELD(toolkit, ussd_string, SL_GROUP, "USSD string", .summary = SL_TEXT_SUMMARY);
SL_FIELD(toolkit, dtmf_string, SL_TEXT, "DTMF string", .flags = SL_IDENTITY);
SL_FIELD(toolkit, ims_uri, SL_TEXT, "IMS URI", .plural = "ims_uris", .flags = SL_IDENTITY);
SL_FIELD(toolkit, uri_truncated, SL_BOOL, "URI truncated");
SL_FIELD(toolkit, capability_configuration, SL_BYTES, "Capability configuration",
         .plural = "capability_configurations");
SL_FIELD(toolkit, bc_repeat_indicator, SL_UINT, "BC repeat indicator", .flags = SL_HEX);

SL_FIELD(toolkit, media, SL_GROUP, "Media type");
SL_FIELD(toolkit_media, voice, SL_BOOL, "Voice");
SL_FIELD(toolkit_media, video, SL_BOOL, "Video");
static const SlItem media_bits[] = {
    {&f_toolkit_media_voice, .mask = 0x01}, {&f_toolkit_media_video, .mask = 0x02}, SL_END};

/* TS 31.111 8.28 */
SL_FIELD(toolkit, transaction, SL_GROUP, "Transaction", .plural = "transactions",
         .summary = "{id}");
SL_FIELD(toolkit_transaction, id, SL_UINT, "TI value", .flags = SL_VOLATILE);
SL_FIELD(toolkit_transaction, flag, SL_BOOL, "TI flag");
static const SlItem transaction_bits[] = {
    {&f_toolkit_transaction_id, .mask = 0x70}, {&f_toolkit_transaction_flag, .mask = 0x80}, SL_END};

/* TS 31.111 8.26 and TS 24.008 10.5.4.11 */
SL_FIELD(toolkit, cause, SL_GROUP, "Cause", .summary = "[{value}|radio link timeout]");
SL_FIELD(toolkit_cause, radio_link_timeout, SL_BOOL, "Radio link timeout");
SL_FIELD(toolkit_cause, origin, SL_ENUM, "Location",
         .names = SL_NAMES({0, "user"}, {1, "local private network"}, {2, "local public network"},
                           {3, "transit network"}, {4, "remote public network"},
                           {5, "remote private network"}, {7, "international network"},
                           {10, "network beyond the interworking point"}));
SL_FIELD(toolkit_cause, value, SL_ENUM, "Cause", .names = sl_call_causes);
SL_FIELD(toolkit_cause, diagnostics, SL_BYTES, "Diagnostics", .flags = SL_IDENTITY);

static void read_cause(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    if (!sl_more(r)) {
        sl_add_uint(r, &f_toolkit_cause_radio_link_timeout, true);
        return;
    }

    unsigned first = sl_u8(r);
    sl_add_uint(r, &f_toolkit_cause_origin, first & 0x0f);
    /* A recommendation may come between, but terminals also clear this bit without one. */
    if (!(first & 0x80) && sl_left(r) > 1)
        sl_skip(r, 1);
    sl_add_uint(r, &f_toolkit_cause_value, sl_u8(r) & 0x7fU);
    if (sl_more(r))
        sl_read(r, &f_toolkit_cause_diagnostics, SL_REST);
}

/* TS 31.111 8.133 */
SL_FIELD(toolkit, ims_cause, SL_GROUP, "IMS cause", .summary = "{protocol} {code}");
SL_FIELD(toolkit_ims_cause, protocol, SL_ENUM, "Protocol",
         .names = SL_NAMES({1, "SIP"}, {2, "Q.850"}));
SL_FIELD(toolkit_ims_cause, code, SL_UINT, "Cause");
static const SlItem ims_cause_parts[] = {
    {&f_toolkit_ims_cause_protocol, .size = 1}, {&f_toolkit_ims_cause_code, .size = 2}, SL_END};

/* The protocol options in these requests may hold a password. */
SL_FIELD(toolkit, pdp_context_request, SL_BYTES, "PDP context activation parameters",
         .flags = SL_SECRET);
SL_FIELD(toolkit, pdu_session_request, SL_BYTES, "PDU session establishment parameters",
         .flags = SL_SECRET);
SL_FIELD(toolkit, pdn_request, SL_GROUP, "EPS PDN connection activation parameters",
         .summary = "[{pdn_type} ]PDN connection[ to {apn}]");
SL_FIELD(toolkit_pdn, procedure, SL_UINT, "Procedure transaction", .flags = SL_VOLATILE);
SL_FIELD(toolkit_pdn, pdn_type, SL_ENUM, "PDN type",
         .names = SL_NAMES({1, "IPv4"}, {2, "IPv6"}, {3, "IPv4v6"}, {5, "non-IP"},
                           {6, "Ethernet"}));
SL_FIELD(toolkit_pdn, request_type, SL_ENUM, "Request type",
         .names = SL_NAMES({1, "initial"}, {2, "handover"}, {4, "emergency"}));
SL_FIELD(toolkit_pdn, information_transfer, SL_BOOL, "Protected ESM information follows");
SL_FIELD(toolkit_pdn, apn, SL_TEXT, "APN", .privacy = SL_PRIVACY_APN);
SL_FIELD(toolkit_pdn, other_elements, SL_BYTES, "Other elements", .flags = SL_SECRET);
static const SlItem pdn_bits[] = {
    {&f_toolkit_pdn_pdn_type, .mask = 0x70}, {&f_toolkit_pdn_request_type, .mask = 0x07}, SL_END};

/* The PDN CONNECTIVITY REQUEST of TS 24.301 8.3.20, up to its APN. */
static void read_pdn_request(SlReader *r, const SlField *field)
{
    enum {
        MESSAGE_TYPE = 0xd0,
        TRANSFER_FLAG = 0xd,
        ACCESS_POINT_NAME = 0x28
    };

    sl_enter(r, field);
    if (sl_peek(r, 2) == MESSAGE_TYPE) {
        sl_skip(r, 1);
        sl_read(r, &f_toolkit_pdn_procedure, 1);
        sl_skip(r, 1);
        sl_add_bits(r, pdn_bits, sl_u8(r));
        if (sl_peek(r, 0) >> 4 == TRANSFER_FLAG)
            sl_add_uint(r, &f_toolkit_pdn_information_transfer, sl_u8(r) & 0x01U);
        if (sl_peek(r, 0) == ACCESS_POINT_NAME) {
            sl_skip(r, 1);
            sl_read_item(r, &(SlItem){&f_toolkit_pdn_apn, SL_LV, .codec = sl_read_labels});
        }
    }
    if (sl_more(r))
        sl_read(r, &f_toolkit_pdn_other_elements, SL_REST);
}

static const SlItem call_objects[] = {
    {&f_toolkit_ss_string, .tag = 0x09, .codec = sl_read_address},
    {&f_toolkit_ussd_string, .tag = 0x0a, .codec = sl_read_ussd_string},
    {&f_toolkit_pdu_session_request, .tag = 0x0c},
    {&f_toolkit_bc_repeat_indicator, .tag = 0x2a, .size = 1},
    {&f_toolkit_ims_uri, .tag = 0x31, .codec = sl_read_utf8},
    {&f_toolkit_pdp_context_request, .tag = 0x52},
    {&f_toolkit_ims_cause, .tag = 0x55, .items = ims_cause_parts},
    {&f_toolkit_uri_truncated, .tag = 0x73, .optional = true},
    {&f_toolkit_pdn_request, .tag = 0x7c, .codec = read_pdn_request},
    {&f_toolkit_media, .tag = 0x7e, .size = 1, .bits = media_bits},
    SL_END,
};

#define TARGET "[ {address}| {ss_string}| {ussd_string}| {ims_uris}| {pdn_request}]"
SL_FIELD(toolkit, requested_action, SL_GROUP, "What call control asked for", .summary = TARGET);

static void read_requested_action(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    sl_read_toolkit_objects(r, call_objects);
}

static void read_subaddress(SlReader *r, const SlField *field)
{
    if (!sl_node_find(r->group, &sl_field_address_subaddress))
        sl_read_subaddress(r, field);
}

static const SlItem objects[] = {
    {&f_toolkit_address, .tag = 0x06, .codec = sl_read_address, .optional = true},
    {&f_toolkit_capability_configuration, .tag = 0x07},
    {.tag = 0x08, .codec = read_subaddress},
    {&f_toolkit_cause, .tag = 0x1a, .codec = read_cause},
    {&f_toolkit_transaction, .tag = 0x1c, .size = 1, .bits = transaction_bits,
     .repeat = SL_TO_THE_END},
    {&f_toolkit_requested_action, .tag = 0x27, .codec = read_requested_action},
    {&f_toolkit_dtmf_string, .tag = 0x2c, .codec = sl_read_dialling_digits},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

SL_FIELD(toolkit, packing_required, SL_BOOL, "Packing required");
SL_FIELD(toolkit, cdma_tpdu, SL_BYTES, "CDMA SMS TPDU", .flags = SL_IDENTITY);

static void read_submitted(SlReader *r, const SlField *field)
{
    const SlNode *packing = sl_node_find_child(r->group, &f_toolkit_packing_required);
    SlTpduOptions options = {.from_mobile = true,
                             .packing_required = packing && packing->number,
                             .read_secured = sl_read_secured_packet};

    sl_read_tpdu(r, field, &options);
}

static void read_delivered(SlReader *r, const SlField *field)
{
    sl_read_tpdu(r, field, &(SlTpduOptions){.read_secured = sl_read_secured_packet});
}

/* clang-format off */
#define SMS_OBJECTS                                                                      \
    {&f_toolkit_service_centre, .tag = 0x06, .codec = sl_read_address, .optional = true}, \
    {&f_toolkit_ims_uri, .tag = 0x31, .codec = sl_read_utf8},                            \
    {&f_toolkit_cdma_tpdu, .tag = 0x48},                                                 \
    {&f_toolkit_uri_truncated, .tag = 0x73, .optional = true}
/* clang-format on */

static const SlItem submit_objects[] = {
    SMS_OBJECTS, {&sl_field_tpdu, .tag = 0x0b, .codec = read_submitted}, SL_END};
static const SlItem download_objects[] = {
    SMS_OBJECTS, {&sl_field_tpdu, .tag = 0x0b, .codec = read_delivered}, SL_END};
static const SlItem sms_control_objects[] = {
    SMS_OBJECTS,
    {&f_toolkit_address, .tag = 0x06, .codec = sl_read_address, .optional = true},
    SL_END,
};

/* TS 23.041 9.4.1.2 */
SL_FIELD(toolkit, cell_broadcast, SL_GROUP, "Cell broadcast page",
         .summary = "message {message_id}, page {page} of {pages}");
SL_FIELD(toolkit_broadcast, serial_number, SL_UINT, "Serial number", .flags = SL_HEX);
SL_FIELD(toolkit_broadcast, message_id, SL_UINT, "Message identifier");
SL_FIELD(toolkit_broadcast, coding_scheme, SL_UINT, "Data coding scheme", .flags = SL_HEX);
SL_FIELD(toolkit_broadcast, page, SL_UINT, "Page");
SL_FIELD(toolkit_broadcast, pages, SL_UINT, "Pages");
SL_FIELD(toolkit_broadcast, content, SL_BYTES, "Content", .flags = SL_IDENTITY);
static const SlItem page_parts[] = {
    {&f_toolkit_broadcast_serial_number, .size = 2},
    {&f_toolkit_broadcast_message_id, .size = 2},
    {&f_toolkit_broadcast_coding_scheme, .size = 1},
    {.size = 1,
     .bits = SL_ITEMS({&f_toolkit_broadcast_page, .mask = 0xf0},
                      {&f_toolkit_broadcast_pages, .mask = 0x0f})},
    {&f_toolkit_broadcast_content, .size = SL_REST},
    SL_END,
};

/* TS 31.111 7.3.1.6 and 7.3.2.2. No data allows the request as it is. */
SL_FIELD(toolkit, control_result, SL_ENUM, "Control result",
         .names = SL_NAMES({0, "allowed"}, {1, "not allowed"}, {2, "allowed with modifications"}));

static void read_control(SlReader *r, const SlField *field, const SlItem *own)
{
    sl_enter(r, field);
    sl_set_summary(
        r,
        "{control_result}[: {address}|: {ss_string}|: {ussd_string}|: {ims_uris}|: {pdn_request}]"
        "[ \"{alpha_identifier}\"]");
    sl_add_uint(r, &f_toolkit_control_result, sl_more(r) ? sl_u8(r) : 0);
    if (!sl_more(r))
        return;

    SlReader content = sl_open(r, SL_BER_LV);
    sl_read_toolkit_objects(&content, own);
    sl_close(&content);
}

#define THEN_RESPONSE "[ -> {response}]"

static void read_call_control(SlReader *r, const SlField *field)
{
    /* TARGET would also find what the response has in place of the request. */
    static const struct {
        const SlField *request;
        const char *summary;
    } summaries[] = {
        {&f_toolkit_ss_string, "{envelope_type}[ {ss_string}]" THEN_RESPONSE},
        {&f_toolkit_ussd_string, "{envelope_type}[ {ussd_string}]" THEN_RESPONSE},
        {&f_toolkit_ims_uri, "{envelope_type}[ {ims_uris}]" THEN_RESPONSE},
        {&f_toolkit_pdp_context_request, "{envelope_type} PDP context" THEN_RESPONSE},
        {&f_toolkit_pdu_session_request, "{envelope_type} PDU session" THEN_RESPONSE},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(summaries); i++)
        if (sl_node_find_child(r->group, summaries[i].request))
            sl_set_summary(r, summaries[i].summary);
    read_control(r, field, call_objects);
}

static void read_sms_control(SlReader *r, const SlField *field)
{
    read_control(r, field, sms_control_objects);
}

SL_FIELD(toolkit, other_calls, SL_ENUM, "Other calls",
         .names = SL_NAMES({0, "must be none"}, {1, "put on hold"}, {2, "disconnect"}));
SL_FIELD(toolkit, redial, SL_BOOL, "Redial");
static const SlItem call_bits[] = {
    {&f_toolkit_other_calls, .mask = 0xfe}, {&f_toolkit_redial, .mask = 0x01}, SL_END};

SL_FIELD(toolkit, ussd_response, SL_GROUP, "USSD response", .summary = SL_TEXT_SUMMARY);
static const SlItem call_answer[] = {
    {&f_toolkit_ussd_response, .tag = SL_TAG_TEXT_STRING, .codec = sl_read_text_string,
     .optional = true},
    SL_END,
};

#define CALL_ANSWER                                                                          \
    .answer_summary = SL_ANSWER_SUMMARY "[, {ussd_response}][, instead {requested_action}]", \
    .answer_objects = call_answer
#define CALL_EVENT SL_EVENT_SUMMARY "[, transaction {transactions}]"

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x10, SL_COMMAND_SUMMARY TARGET, call_bits, call_objects, CALL_ANSWER},
    {SL_PROACTIVE_COMMAND, 0x11, SL_COMMAND_SUMMARY TARGET, .objects = call_objects, CALL_ANSWER},
    {SL_PROACTIVE_COMMAND, 0x12, SL_COMMAND_SUMMARY TARGET, .objects = call_objects, CALL_ANSWER},
    {SL_PROACTIVE_COMMAND, 0x13, SL_COMMAND_SUMMARY "[: {joined_message}|: {tpdu}]",
     .qualifier = SL_ITEMS({&f_toolkit_packing_required, .mask = 0x01}), .objects = submit_objects},
    {SL_PROACTIVE_COMMAND, 0x14, .summary = SL_COMMAND_SUMMARY "[ {dtmf_string}]"},
    {SL_ENVELOPE, 0xd1, "{envelope_type}[: {joined_message}|: {tpdu}]" THEN_RESPONSE,
     .objects = download_objects, .read_response = sl_read_download_response},
    {SL_ENVELOPE, 0xd2, "{envelope_type}[: {cell_broadcast}]",
     .objects = SL_ITEMS({&f_toolkit_cell_broadcast, .tag = 0x0c, .items = page_parts})},
    {SL_ENVELOPE, 0xd4, "{envelope_type}" TARGET THEN_RESPONSE, .objects = call_objects,
     .read_response = read_call_control},
    {SL_ENVELOPE, 0xd5, "{envelope_type}" TARGET THEN_RESPONSE, .objects = sms_control_objects,
     .read_response = read_sms_control},
    {SL_ENVELOPE, 0xd9, "{envelope_type}" TARGET "[ -> {response_data}]", .objects = call_objects},
    {SL_EVENT_DOWNLOAD, 0x00, CALL_EVENT "[, from {address}|, from {ims_uris}]",
     .objects = call_objects},
    {SL_EVENT_DOWNLOAD, 0x01, CALL_EVENT, .objects = call_objects},
    {SL_EVENT_DOWNLOAD, 0x02, CALL_EVENT "[: {cause}|: {ims_cause}]", .objects = call_objects},
};
SL_TOOLKIT_MESSAGES(messages);

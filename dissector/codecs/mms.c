/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/mms.h"

#include "codecs/wsp.h"
#include "fields/items.h"

#define ADDRESS_PRESENT 0x80
#define ABSOLUTE_TIME 0x80
#define RELATIVE_TIME 0x81
#define YES 0x80
#define NO 0x81

SL_EXPORTED_FIELD(mms, implementation, SL_NUMBERED, "MMS implementation",
                  .plural = "implementations",
                  .names = SL_NAMES({1, "WAP"}, {2, "M-IMAP"}, {3, "SIP"}));

SL_FIELD(mms, message_type, SL_ENUM, "Message type",
         .names = SL_NAMES({0, "m-send-req"}, {1, "m-send-conf"}, {2, "m-notification-ind"},
                           {3, "m-notifyresp-ind"}, {4, "m-retrieve-conf"},
                           {5, "m-acknowledge-ind"}, {6, "m-delivery-ind"}, {7, "m-read-rec-ind"},
                           {8, "m-read-orig-ind"}, {9, "m-forward-req"}, {10, "m-forward-conf"}));
SL_FIELD(mms, transaction_id, SL_TEXT, "Transaction identifier", .flags = SL_IDENTITY);
SL_FIELD(mms, version, SL_TEXT, "MMS version");
SL_FIELD(mms, message_id, SL_TEXT, "Message identifier", .flags = SL_IDENTITY);
SL_FIELD(mms, from, SL_TEXT, "From", .flags = SL_IDENTITY);
SL_FIELD(mms, to, SL_TEXT, "To", .plural = "to", .flags = SL_IDENTITY);
SL_FIELD(mms, cc, SL_TEXT, "Cc", .plural = "cc", .flags = SL_IDENTITY);
SL_FIELD(mms, bcc, SL_TEXT, "Bcc", .plural = "bcc", .flags = SL_IDENTITY);
SL_FIELD(mms, subject, SL_TEXT, "Subject", .flags = SL_IDENTITY);
SL_FIELD(mms, sent, SL_TEXT, "Sent");
SL_FIELD(mms, message_class, SL_ENUM, "Message class",
         .names = SL_NAMES({0, "personal"}, {1, "advertisement"}, {2, "informational"},
                           {3, "automatic"}));
SL_FIELD(mms, other_class, SL_TEXT, "Message class", .flags = SL_IDENTITY);
SL_FIELD(mms, size, SL_UINT, "Message size", .unit = "bytes");
SL_FIELD(mms, content_location, SL_TEXT, "Content location", .flags = SL_IDENTITY);
SL_FIELD(mms, priority, SL_ENUM, "Priority",
         .names = SL_NAMES({0, "low"}, {1, "normal"}, {2, "high"}));
SL_FIELD(mms, sender_visibility, SL_ENUM, "Sender visibility",
         .names = SL_NAMES({0, "hide"}, {1, "show"}));
SL_FIELD(mms, delivery_report, SL_BOOL, "Delivery report");
SL_FIELD(mms, read_reply, SL_BOOL, "Read reply");
SL_FIELD(mms, report_allowed, SL_BOOL, "Report allowed");

#define TIME_SUMMARY "[{date}|after {delay}]"
SL_FIELD(mms, expiry, SL_GROUP, "Expiry", .summary = TIME_SUMMARY);
SL_FIELD(mms, delivery_time, SL_GROUP, "Earliest delivery", .summary = TIME_SUMMARY);
SL_FIELD(mms, reply_deadline, SL_GROUP, "Deadline for a paid reply", .summary = TIME_SUMMARY);
SL_FIELD(mms, date, SL_TEXT, "Date");
SL_FIELD(mms, delay, SL_UINT, "Delay", .unit = "s");

SL_FIELD(mms, delivery_status, SL_ENUM, "Delivery status",
         .names = SL_NAMES({0, "expired"}, {1, "retrieved"}, {2, "rejected"}, {3, "deferred"},
                           {4, "unrecognised"}, {5, "indeterminate"}, {6, "forwarded"},
                           {7, "unreachable"}));
SL_FIELD(mms, retrieve_status, SL_ENUM, "Retrieve status",
         .names = SL_NAMES({0x00, "ok"}, {0x40, "transient failure"},
                           {0x41, "message not found (transient)"}, {0x42, "network problem"},
                           {0x60, "permanent failure"}, {0x61, "service denied"},
                           {0x62, "message not found"}, {0x63, "content unsupported"}));
SL_FIELD(mms, retrieve_text, SL_TEXT, "Retrieve text", .flags = SL_IDENTITY);
SL_FIELD(mms, read_status, SL_ENUM, "Read status",
         .names = SL_NAMES({0, "read"}, {1, "deleted unread"}));
SL_FIELD(mms, reply_charging, SL_ENUM, "Reply charging",
         .names = SL_NAMES({0, "requested"}, {1, "requested, text only"}, {2, "accepted"},
                           {3, "accepted, text only"}));
SL_FIELD(mms, reply_charging_id, SL_TEXT, "Message that pays the reply", .flags = SL_IDENTITY);
SL_FIELD(mms, reply_size, SL_UINT, "Largest paid reply", .unit = "bytes");
SL_FIELD(mms, stored, SL_BOOL, "Stored in the MMBox");
SL_FIELD(mms, distribution_allowed, SL_BOOL, "May be passed on");
SL_FIELD(mms, retrieval_mode, SL_ENUM, "Recommended retrieval", .names = SL_NAMES({0, "manual"}));
SL_FIELD(mms, retrieval_mode_text, SL_TEXT, "Reason for it", .flags = SL_IDENTITY);
SL_FIELD(mms, application_id, SL_TEXT, "Application", .flags = SL_IDENTITY);
SL_FIELD(mms, reply_application_id, SL_TEXT, "Application for replies", .flags = SL_IDENTITY);
SL_FIELD(mms, application_info, SL_TEXT, "Application's information", .flags = SL_IDENTITY);
SL_FIELD(mms, content_class, SL_ENUM, "Content class",
         .names = SL_NAMES({0, "text"}, {1, "image basic"}, {2, "image rich"}, {3, "video basic"},
                           {4, "video rich"}, {5, "megapixel"}, {6, "content basic"},
                           {7, "content rich"}));
SL_FIELD(mms, drm_content, SL_BOOL, "Has protected content");
SL_FIELD(mms, adaptation_allowed, SL_BOOL, "May be adapted");
SL_FIELD(mms, replace_id, SL_TEXT, "Message that it replaces", .flags = SL_IDENTITY);
SL_FIELD(mms, content, SL_GROUP, "Content", .summary = "[{parts}|{text}|{content_type}]");

SL_FIELD(mms, other_header, SL_GROUP, "Other header", .plural = "other_headers",
         .summary = "[{header_name}|{header_number}][: {header_text}|: {header_value}]");
SL_FIELD(mms, header_name, SL_TEXT, "Name", .flags = SL_IDENTITY);
SL_FIELD(mms, header_number, SL_UINT, "Number", .flags = SL_HEX);
SL_FIELD(mms, header_text, SL_TEXT, "Value", .flags = SL_IDENTITY);
SL_FIELD(mms, header_value, SL_BYTES, "Value", .flags = SL_IDENTITY, .privacy = SL_PRIVACY_OPAQUE);

static void read_yes_or_no(SlReader *r, const SlField *field)
{
    uint8_t token = sl_u8(r);

    if (token != YES && token != NO)
        sl_fault(r, "a header is neither yes nor no");
    sl_add_uint(r, field, token == YES);
}

static void read_version(SlReader *r, const SlField *field)
{
    unsigned version = sl_u8(r) & 0x7fU;

    if ((version & 0x0f) == 0x0f)
        sl_add_printf(r, field, "%u", version >> 4);
    else
        sl_add_printf(r, field, "%u.%u", version >> 4, version & 0x0f);
}

static void read_class(SlReader *r, const SlField *field)
{
    if (sl_wsp_is_text(sl_peek(r, 0)))
        sl_read_wsp_text(r, &f_mms_other_class);
    else
        sl_read_wsp_integer(r, field);
}

/* The other token asks the relay to fill in the sender. */
static void read_sender(SlReader *r, const SlField *field)
{
    SlReader value = sl_wsp_open_value(r);

    if (sl_u8(&value) == ADDRESS_PRESENT)
        sl_read_wsp_encoded_text(&value, field);
    sl_close(&value);
}

static void read_time(SlReader *r, const SlField *field)
{
    SlReader value = sl_wsp_open_value(r);

    sl_enter(&value, field);

    uint8_t token = sl_u8(&value);
    if (token == ABSOLUTE_TIME)
        sl_read_wsp_date(&value, &f_mms_date);
    else if (token == RELATIVE_TIME)
        sl_read_wsp_integer(&value, &f_mms_delay);
    else
        sl_fault(&value, "a time is neither absolute nor relative");
    sl_close(&value);
}

typedef struct {
    const SlField *field;
    SlCodec codec;
} Header;

/* By assigned number. Those of notifications, stored messages and user preferences are named. */
static const Header headers[64] = {
    [0x01] = {&f_mms_bcc, sl_read_wsp_encoded_text},
    [0x02] = {&f_mms_cc, sl_read_wsp_encoded_text},
    [0x03] = {&f_mms_content_location, sl_read_wsp_text},
    [0x04] = {&f_mms_content, sl_read_wsp_content},
    [0x05] = {&f_mms_sent, sl_read_wsp_date},
    [0x06] = {&f_mms_delivery_report, read_yes_or_no},
    [0x07] = {&f_mms_delivery_time, read_time},
    [0x08] = {&f_mms_expiry, read_time},
    [0x09] = {&f_mms_from, read_sender},
    [0x0a] = {&f_mms_message_class, read_class},
    [0x0b] = {&f_mms_message_id, sl_read_wsp_text},
    [0x0c] = {&f_mms_message_type, sl_read_wsp_integer},
    [0x0d] = {&f_mms_version, read_version},
    [0x0e] = {&f_mms_size, sl_read_wsp_integer},
    [0x0f] = {&f_mms_priority, sl_read_wsp_integer},
    [0x10] = {&f_mms_read_reply, read_yes_or_no},
    [0x11] = {&f_mms_report_allowed, read_yes_or_no},
    [0x14] = {&f_mms_sender_visibility, sl_read_wsp_integer},
    [0x15] = {&f_mms_delivery_status, sl_read_wsp_integer},
    [0x16] = {&f_mms_subject, sl_read_wsp_encoded_text},
    [0x17] = {&f_mms_to, sl_read_wsp_encoded_text},
    [0x18] = {&f_mms_transaction_id, sl_read_wsp_text},
    [0x19] = {&f_mms_retrieve_status, sl_read_wsp_integer},
    [0x1a] = {&f_mms_retrieve_text, sl_read_wsp_encoded_text},
    [0x1b] = {&f_mms_read_status, sl_read_wsp_integer},
    [0x1c] = {&f_mms_reply_charging, sl_read_wsp_integer},
    [0x1d] = {&f_mms_reply_deadline, read_time},
    [0x1e] = {&f_mms_reply_charging_id, sl_read_wsp_text},
    [0x1f] = {&f_mms_reply_size, sl_read_wsp_integer},
    [0x27] = {&f_mms_stored, read_yes_or_no},
    [0x31] = {&f_mms_distribution_allowed, read_yes_or_no},
    [0x34] = {&f_mms_retrieval_mode, sl_read_wsp_integer},
    [0x35] = {&f_mms_retrieval_mode_text, sl_read_wsp_encoded_text},
    [0x37] = {&f_mms_application_id, sl_read_wsp_text},
    [0x38] = {&f_mms_reply_application_id, sl_read_wsp_text},
    [0x39] = {&f_mms_application_info, sl_read_wsp_text},
    [0x3a] = {&f_mms_content_class, sl_read_wsp_integer},
    [0x3b] = {&f_mms_drm_content, read_yes_or_no},
    [0x3c] = {&f_mms_adaptation_allowed, read_yes_or_no},
    [0x3d] = {&f_mms_replace_id, sl_read_wsp_text},
};

static void read_other_header(SlReader *r)
{
    SlReader header = sl_open_group(r, &f_mms_other_header, SL_AS_NEEDED);

    if (sl_wsp_is_text(sl_peek(&header, 0)))
        sl_read_wsp_text(&header, &f_mms_header_name);
    else
        sl_add_uint(&header, &f_mms_header_number, sl_u8(&header) & 0x7fU);

    if (sl_wsp_is_text(sl_peek(&header, 0))) {
        sl_read_wsp_text(&header, &f_mms_header_text);
    } else {
        SlReader value = sl_wsp_open_value(&header);

        sl_read(&value, &f_mms_header_value, SL_REST);
    }
    sl_close(&header);
}

/* A message sets the top bit of a header's number, and TS 31.102 annex J.1 does not. */
void sl_read_mms(SlReader *r, const SlField *field)
{
    uint64_t found = 0;

    sl_enter(r, field);
    while (sl_more_than_padding(r)) {
        /* A record's padding, before the bytes of its extension. */
        while (sl_peek(r, 0) == 0xff && sl_has(r, 1))
            sl_skip(r, 1);

        unsigned number = sl_peek(r, 0) & 0x7fU;
        bool is_named = !sl_wsp_is_text(sl_peek(r, 0)) && number < G_N_ELEMENTS(headers) &&
                        headers[number].field;

        if (!is_named || (found >> number & 1 && !headers[number].field->plural)) {
            read_other_header(r);
            continue;
        }
        found |= UINT64_C(1) << number;
        sl_skip(r, 1);
        headers[number].codec(r, headers[number].field);
        if (headers[number].field == &f_mms_content)
            break;
    }
}

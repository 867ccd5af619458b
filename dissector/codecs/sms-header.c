/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/sms-header.h"

#include "codecs/address.h"
#include "fields/items.h"

enum {
    CONCATENATION = 0x00,
    SPECIAL_INDICATION = 0x01,
    PORTS = 0x04,
    LONG_PORTS = 0x05,
    CENTRE_CONTROL = 0x06,
    SOURCE = 0x07,
    LONG_CONCATENATION = 0x08,
    EMAIL_HEADER = 0x20,
    REPLY_ADDRESS = 0x22,
    SINGLE_SHIFT = 0x24,
    LOCKING_SHIFT = 0x25,
    FILLER = 0x26,
    LAST_SECURITY = 0x7f,
};

static const SlValueName element_names[] = {
    {CONCATENATION, "concatenation"},
    {SPECIAL_INDICATION, "special message indication"},
    {PORTS, "8-bit ports"},
    {LONG_PORTS, "16-bit ports"},
    {CENTRE_CONTROL, "service centre control"},
    {SOURCE, "source indicator"},
    {LONG_CONCATENATION, "concatenation with 16-bit reference"},
    {0x09, "wireless control message"},
    {0x0a, "text formatting"},
    {0x0b, "predefined sound"},
    {0x0c, "user defined sound"},
    {0x0d, "predefined animation"},
    {0x0e, "large animation"},
    {0x0f, "small animation"},
    {0x10, "large picture"},
    {0x11, "small picture"},
    {0x12, "variable picture"},
    {0x13, "user prompt indicator"},
    {0x14, "extended object"},
    {0x15, "reused extended object"},
    {0x16, "compression control"},
    {0x17, "object distribution indicator"},
    {0x18, "standard WVG object"},
    {0x19, "character size WVG object"},
    {0x1a, "extended object data request"},
    {EMAIL_HEADER, "e-mail header"},
    {0x21, "hyperlink"},
    {REPLY_ADDRESS, "reply address"},
    {0x23, "enhanced voice mail"},
    {SINGLE_SHIFT, "national single shift"},
    {LOCKING_SHIFT, "national locking shift"},
    {FILLER, "filler"},
    {SL_SMS_COMMAND_PACKET, "command packet"},
    {SL_SMS_RESPONSE_PACKET, "response packet"},
    {0, nullptr},
};

SL_FIELD(udh, element, SL_GROUP, "Header element", .plural = "header",
         .summary = "[part {part} of {parts}|port {destination_port}|{id}]");
SL_FIELD(udh, id, SL_ENUM, "Element", .names = element_names, .flags = SL_HEX);
SL_FIELD(udh, value, SL_BYTES, "Value", .flags = SL_IDENTITY);
SL_FIELD(udh, reference, SL_UINT, "Reference", .flags = SL_VOLATILE);
SL_FIELD(udh, parts, SL_UINT, "Number of parts");
SL_FIELD(udh, part, SL_UINT, "Part");
SL_FIELD(udh, destination_port, SL_UINT, "Destination port");
SL_FIELD(udh, source_port, SL_UINT, "Source port");
SL_FIELD(udh, store, SL_BOOL, "Store the message");
SL_FIELD(udh, profile, SL_ENUM, "Subscriber profile",
         .names = SL_NAMES({0, "profile 1"}, {1, "profile 2"}, {2, "profile 3"}, {3, "profile 4"}));
SL_FIELD(udh, waiting, SL_ENUM, "Messages waiting",
         .names = SL_NAMES({0, "voicemail"}, {1, "fax"}, {2, "e-mail"}, {3, "other"},
                           {7, "video"}));
SL_FIELD(udh, count, SL_UINT, "Number of messages");
SL_FIELD(udh, report_completed, SL_BOOL, "Report completion");
SL_FIELD(udh, report_permanent_error, SL_BOOL, "Report a permanent error");
SL_FIELD(udh, report_given_up, SL_BOOL, "Report a temporary error after the last attempt");
SL_FIELD(udh, report_still_trying, SL_BOOL, "Report a temporary error while still trying");
SL_FIELD(udh, cancel_reports, SL_BOOL, "An error cancels the reports of the other parts");
SL_FIELD(udh, include_header, SL_BOOL, "Include this header in the report");
SL_FIELD(udh, source, SL_ENUM, "Source of the elements that follow",
         .names = SL_NAMES({1, "sender"}, {2, "receiver"}, {3, "service centre"}));
SL_FIELD(udh, email_header_length, SL_UINT, "Length of the e-mail header");
SL_FIELD(udh, language, SL_ENUM, "Language",
         .names = SL_NAMES({1, "Turkish"}, {2, "Spanish"}, {3, "Portuguese"}, {4, "Bengali"},
                           {5, "Gujarati"}, {6, "Hindi"}, {7, "Kannada"}, {8, "Malayalam"},
                           {9, "Oriya"}, {10, "Punjabi"}, {11, "Tamil"}, {12, "Telugu"},
                           {13, "Urdu"}));

static const SlItem indication_bits[] = {
    {&f_udh_waiting, .mask = 0x1f},
    {&f_udh_profile, .mask = 0x60},
    {&f_udh_store, .mask = 0x80},
    SL_END,
};

static const SlItem control_bits[] = {
    {&f_udh_report_completed, .mask = 0x01},
    {&f_udh_report_permanent_error, .mask = 0x02},
    {&f_udh_report_given_up, .mask = 0x04},
    {&f_udh_report_still_trying, .mask = 0x08},
    {&f_udh_cancel_reports, .mask = 0x40},
    {&f_udh_include_header, .mask = 0x80},
    SL_END,
};

static const SlItem *const element_items[] = {
    [SPECIAL_INDICATION] =
        SL_ITEMS({.size = 1, .bits = indication_bits}, {&f_udh_count, .size = 1}),
    [PORTS] = SL_ITEMS({&f_udh_destination_port, .size = 1}, {&f_udh_source_port, .size = 1}),
    [LONG_PORTS] = SL_ITEMS({&f_udh_destination_port, .size = 2}, {&f_udh_source_port, .size = 2}),
    [CENTRE_CONTROL] = SL_ITEMS({.size = 1, .bits = control_bits}),
    [SOURCE] = SL_ITEMS({&f_udh_source, .size = 1}),
    [EMAIL_HEADER] = SL_ITEMS({&f_udh_email_header_length, .size = 1}),
    [REPLY_ADDRESS] = SL_ITEMS({.codec = sl_read_sms_address}),
};

/* An element whose numbers are impossible is to be ignored (9.2.3.24.1). */
static void read_concatenation(SlReader *r, size_t reference_size, SlSmsHeader *header)
{
    uint16_t reference = (uint16_t)sl_read(r, &f_udh_reference, reference_size);
    uint8_t parts = (uint8_t)sl_read(r, &f_udh_parts, 1);
    uint8_t part = (uint8_t)sl_read(r, &f_udh_part, 1);

    if (part >= 1 && part <= parts) {
        header->reference = reference;
        header->parts = parts;
        header->part = part;
    }
}

static void read_value(SlReader *r, uint8_t id, SlSmsHeader *header)
{
    if (id == CONCATENATION || id == LONG_CONCATENATION) {
        read_concatenation(r, id == CONCATENATION ? 1 : 2, header);
    } else if (id == SINGLE_SHIFT) {
        header->shifts.single = (uint8_t)sl_read(r, &f_udh_language, 1);
    } else if (id == LOCKING_SHIFT) {
        header->shifts.locking = (uint8_t)sl_read(r, &f_udh_language, 1);
    } else if (id < G_N_ELEMENTS(element_items) && element_items[id]) {
        sl_read_items(r, element_items[id]);
    } else if (sl_more(r)) {
        sl_read(r, &f_udh_value, SL_REST);
    }

    if (id >= SL_SMS_COMMAND_PACKET && id <= LAST_SECURITY)
        header->security = id;
}

SlSmsHeader sl_read_sms_header(SlReader *r)
{
    SlSmsHeader header = {0};
    SlReader elements = sl_open(r, SL_LV);

    while (sl_more(&elements)) {
        SlReader element = sl_open_group(&elements, &f_udh_element, SL_AS_NEEDED);
        uint8_t id = (uint8_t)sl_read(&element, &f_udh_id, 1);
        SlReader value = sl_open(&element, SL_LV);

        read_value(&value, id, &header);
        sl_close(&value);
        sl_close(&element);
    }
    sl_close(&elements);
    return header;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The terminal's other parts: card readers, the modem, MMS, its applications and eCAT clients. */
#include "codecs/terminal-profile.h"
#include "codecs/text.h"
#include "commands/toolkit/topic.h"

/* TS 102 223 8.33 */
SL_FIELD(toolkit, card_reader, SL_GROUP, "Card reader", .plural = "card_readers",
         .summary = "reader {id}[, {card_present}][, {card_powered}]");
SL_FIELD(toolkit_reader, id, SL_UINT, "Reader");
SL_FIELD(toolkit_reader, removable, SL_BOOL, "Removable");
SL_FIELD(toolkit_reader, present, SL_BOOL, "Reader present");
SL_FIELD(toolkit_reader, id1_size, SL_BOOL, "ID-1 size");
SL_FIELD(toolkit_reader, card_present, SL_BOOL, "Card present");
SL_FIELD(toolkit_reader, card_powered, SL_BOOL, "Card powered");
static const SlItem reader_bits[] = {
    {&f_toolkit_reader_id, .mask = 0x07},
    {&f_toolkit_reader_removable, .mask = 0x08},
    {&f_toolkit_reader_present, .mask = 0x10},
    {&f_toolkit_reader_id1_size, .mask = 0x20},
    {&f_toolkit_reader_card_present, .mask = 0x40},
    {&f_toolkit_reader_card_powered, .mask = 0x80},
    SL_END,
};

SL_FIELD(toolkit, reader_information, SL_ENUM, "Information",
         .names = SL_NAMES({0, "status"}, {1, "identifier"}));
SL_FIELD(toolkit, reader_identifier, SL_BYTES, "Card reader identifier", .flags = SL_IDENTITY);
SL_FIELD(toolkit, card_atr, SL_BYTES, "Card ATR");
SL_FIELD(toolkit, command_apdu, SL_BYTES, "C-APDU", .flags = SL_SECRET);
SL_FIELD(toolkit, response_apdu, SL_BYTES, "R-APDU", .flags = SL_SECRET);
static const SlItem card_objects[] = {
    {&f_toolkit_card_atr, .tag = 0x21},
    {&f_toolkit_command_apdu, .tag = 0x22},
    {&f_toolkit_response_apdu, .tag = 0x23},
    {&f_toolkit_reader_identifier, .tag = 0x3a},
    SL_END,
};

SL_FIELD(toolkit, at_command, SL_TEXT, "AT command", .flags = SL_IDENTITY);
SL_FIELD(toolkit, at_response, SL_TEXT, "AT response", .flags = SL_IDENTITY);
SL_FIELD(toolkit, mms_reference, SL_BYTES, "Multimedia message reference", .flags = SL_IDENTITY);
SL_FIELD(toolkit, mms_id, SL_BYTES, "Multimedia message identifier", .flags = SL_IDENTITY);
SL_FIELD(toolkit, mms_transfer_status, SL_BYTES, "Multimedia message transfer status",
         .flags = SL_IDENTITY);
SL_FIELD(toolkit, mms_content_id, SL_BYTES, "Multimedia message content identifier",
         .flags = SL_IDENTITY);
SL_FIELD(toolkit, mms_notification, SL_BYTES, "Multimedia message notification",
         .flags = SL_IDENTITY);

SL_FIELD(toolkit, last_envelope, SL_BOOL, "Last envelope");
SL_FIELD(toolkit, activate_target, SL_ENUM, "Target", .names = SL_NAMES({1, "UICC-CLF interface"}));
SL_FIELD(toolkit, contactless_request, SL_ENUM, "Contactless state request",
         .names = SL_NAMES({0, "enable"}, {1, "disable"}, {2, "get the state"}));
SL_FIELD(toolkit, contactless_state, SL_ENUM, "Contactless state",
         .names = SL_NAMES({0, "enabled"}, {1, "disabled"}));
SL_FIELD(toolkit, mac, SL_BYTES, "MAC", .flags = SL_VOLATILE);

static const SlItem objects[] = {
    {&f_toolkit_card_reader, .tag = 0x20, .size = 1, .bits = reader_bits},
    {&f_toolkit_at_command, .tag = 0x28, .codec = sl_read_utf8},
    {&f_toolkit_at_response, .tag = 0x29, .codec = sl_read_utf8},
    {&f_toolkit_contactless_request, .tag = 0x53, .size = 1},
    {&f_toolkit_contactless_state, .tag = 0x54, .size = 1},
    {&f_toolkit_mac, .tag = 0x60},
    {&f_toolkit_mms_reference, .tag = 0x6a},
    {&f_toolkit_mms_id, .tag = 0x6b},
    {&f_toolkit_mms_transfer_status, .tag = 0x6c},
    {&f_toolkit_mms_content_id, .tag = 0x6e},
    {&f_toolkit_mms_notification, .tag = 0x6f},
    {&f_toolkit_last_envelope, .tag = 0x70, .optional = true},
    {&f_toolkit_activate_target, .tag = 0x7b, .size = 1},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

SL_FIELD(toolkit, registry_entry, SL_BYTES, "Registry application data",
         .plural = "registry_entries", .flags = SL_IDENTITY);
SL_FIELD(toolkit, extended_registry_entry, SL_BYTES, "Extended registry application data",
         .plural = "extended_registry_entries", .flags = SL_IDENTITY);
static const SlItem registry_objects[] = {
    {&f_toolkit_registry_entry, .tag = 0x71},
    {&f_toolkit_extended_registry_entry, .tag = 0x7a},
    SL_END,
};

SL_FIELD(toolkit, prose_report, SL_BYTES, "ProSe report data", .flags = SL_IDENTITY);

/* Clauses 8.94 to 8.102 */
SL_FIELD(toolkit, session_control, SL_ENUM, "Action",
         .names = SL_NAMES({0, "end the session"}, {1, "set up the master SA"},
                           {2, "set up the connection SA"}, {3, "start the secure channel"},
                           {4, "close the SAs"}));
SL_FIELD(toolkit, client_profile, SL_GROUP, "eCAT client profile",
         .summary = "{#facilities} facilities");
SL_FIELD(toolkit, client_id, SL_UINT, "eCAT client identity", .flags = SL_HEX);
SL_FIELD(toolkit, session_end, SL_BOOL, "End of the encapsulated session");
SL_FIELD(toolkit, service_list, SL_BYTES, "CAT service list");
SL_FIELD(toolkit, sequence_number, SL_BYTES, "eCAT sequence number", .flags = SL_VOLATILE);
SL_FIELD(toolkit, encrypted_objects, SL_BYTES, "Encrypted TLV list",
         .flags = SL_SECRET | SL_VOLATILE);
SL_FIELD(toolkit, sa_template, SL_BYTES, "SA template", .flags = SL_SECRET | SL_VOLATILE);
static const SlItem client_objects[] = {
    {&f_toolkit_client_profile, .tag = 0x0e, .codec = sl_read_terminal_profile},
    {&f_toolkit_client_id, .tag = 0x0f, .size = 1},
    {&f_toolkit_session_end, .tag = 0x10, .optional = true},
    {&f_toolkit_service_list, .tag = 0x12},
    {&f_toolkit_sequence_number, .tag = 0x21},
    {&f_toolkit_encrypted_objects, .tag = 0x22},
    {&f_toolkit_sa_template, .tag = 0x23},
    SL_END,
};

static void read_client_response(SlReader *r, const SlField *field)
{
    if (!sl_more(r))
        return;
    sl_enter(r, field);
    sl_read_toolkit_objects(r, client_objects);
}

SL_FIELD(toolkit, lsi_action, SL_ENUM, "Action",
         .names = SL_NAMES({0, "proactive session request"}, {1, "UICC platform reset"}));
SL_FIELD(toolkit, lsi_number, SL_UINT, "LSI number", .plural = "lsi_numbers");

#define ON_READER SL_COMMAND_SUMMARY "[ in {destination}]"
#define WITH_FILES SL_COMMAND_SUMMARY "[: {files}]"
#define CLIENT_EVENT SL_EVENT_SUMMARY "[ {text_string}][: {client_profile}]"

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x30, ON_READER "[: {command_apdu}]", .objects = card_objects,
     .answer_summary = SL_ANSWER_SUMMARY "[, {response_apdu}]", .answer_objects = card_objects},
    {SL_PROACTIVE_COMMAND, 0x31, ON_READER,
     .answer_summary = SL_ANSWER_SUMMARY "[, ATR {card_atr}]", .answer_objects = card_objects},
    {SL_PROACTIVE_COMMAND, 0x32, .summary = ON_READER},
    {SL_PROACTIVE_COMMAND, 0x33, SL_COMMAND_SUMMARY ": {reader_information}",
     .qualifier = SL_ITEMS({&f_toolkit_reader_information, .mask = 0xff}),
     .answer_summary = SL_ANSWER_SUMMARY "[, {card_readers}|, {reader_identifier}]",
     .answer_objects = card_objects},
    {SL_PROACTIVE_COMMAND, 0x34, SL_COMMAND_SUMMARY "[: {at_command}]",
     .answer_summary = SL_ANSWER_SUMMARY "[, \"{at_response}\"]"},
    {SL_PROACTIVE_COMMAND, 0x60, .summary = WITH_FILES},
    {SL_PROACTIVE_COMMAND, 0x61, .summary = WITH_FILES},
    {SL_PROACTIVE_COMMAND, 0x70, .summary = SL_COMMAND_SUMMARY "[ {activate_target}]"},
    {SL_PROACTIVE_COMMAND, 0x71, .summary = SL_COMMAND_SUMMARY "[: {contactless_state}]"},
    {SL_PROACTIVE_COMMAND, 0x72, "{command_type}[: {encapsulated}]", .objects = client_objects,
     .answer_summary = SL_ANSWER_SUMMARY "[; {encapsulated}]", .answer_objects = client_objects},
    {SL_PROACTIVE_COMMAND, 0x73, SL_COMMAND_SUMMARY ": {session_control}",
     .qualifier = SL_ITEMS({&f_toolkit_session_control, .mask = 0xff}), .objects = client_objects,
     .answer_objects = client_objects},
    {SL_PROACTIVE_COMMAND, 0x79, SL_COMMAND_SUMMARY ": {lsi_action}[, LSI {lsi_numbers}]",
     .qualifier = SL_ITEMS({&f_toolkit_lsi_action, .mask = 0xff}),
     .objects = SL_ITEMS({&f_toolkit_lsi_number, .tag = 0x12, .size = 1, .repeat = SL_TO_THE_END})},

    {SL_ENVELOPE, 0xda, .summary = "{envelope_type}[: {files}]"},
    {SL_ENVELOPE, 0xdb, .summary = "{envelope_type}[, {last_envelope}]"},
    {SL_ENVELOPE, 0xdc, .objects = registry_objects},
    {SL_ENVELOPE, 0xde, "{envelope_type}[: {encapsulated}]", .objects = client_objects},
    {SL_ENVELOPE, 0xdf, .objects = SL_ITEMS({&f_toolkit_prose_report, .tag = 0x74})},
    {SL_ENVELOPE, 0xe0, .objects = SL_ITEMS({&f_toolkit_prose_report, .tag = 0x71})},
    {SL_EVENT_DOWNLOAD, 0x06, .summary = SL_EVENT_SUMMARY "[: {card_readers}]"},
    {SL_EVENT_DOWNLOAD, 0x16, .summary = SL_EVENT_SUMMARY "[: {contactless_request}]"},
    {SL_EVENT_DOWNLOAD, 0x19, CLIENT_EVENT, .objects = client_objects,
     .read_response = read_client_response},
    {SL_EVENT_DOWNLOAD, 0x1b, CLIENT_EVENT, .objects = client_objects,
     .read_response = read_client_response},
};
SL_TOOLKIT_MESSAGES(messages);

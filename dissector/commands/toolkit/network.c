/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What TS 31.111 reports of registration, data connections and the geographical position. */
#include "codecs/location.h"
#include "codecs/plmn.h"
#include "codecs/text.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/names.h"
#include "commands/toolkit/topic.h"

/* Clause 8.99: two bytes of code for E-UTRAN, three for NG-RAN. */
SL_EXPORTED_FIELD(toolkit, tracking_area, SL_GROUP, "Tracking area", .summary = SL_TAI_SUMMARY);
SL_EXPORTED_FIELD(toolkit, routing_area, SL_GROUP, "Routing area", .summary = SL_RAI_SUMMARY);
static const SlItem tracking_area_parts[] = {
    {.size = 3, .codec = sl_read_plmn}, {&sl_field_tac, .size = SL_REST}, SL_END};

/* Clause 8.92 */
static const SlValueName procedures[] = {
    {0x00, "normal location updating"},
    {0x01, "periodic location updating"},
    {0x02, "IMSI attach"},
    {0x03, "GPRS attach"},
    {0x04, "combined GPRS/IMSI attach"},
    {0x05, "RA updating"},
    {0x06, "combined RA/LA updating"},
    {0x07, "combined RA/LA updating with IMSI attach"},
    {0x08, "periodic RA updating"},
    {0x09, "EPS attach"},
    {0x0a, "combined EPS/IMSI attach"},
    {0x0b, "TA updating"},
    {0x0c, "combined TA/LA updating"},
    {0x0d, "combined TA/LA updating with IMSI attach"},
    {0x0e, "periodic TA updating"},
    {0x0f, "initial registration"},
    {0x10, "mobility registration updating"},
    {0x11, "periodic registration updating"},
    {0, nullptr},
};
SL_EXPORTED_FIELD(toolkit, procedure, SL_ENUM, "Rejected procedure", .names = procedures,
                  .flags = SL_HEX);
SL_EXPORTED_FIELD(toolkit, rejection_cause, SL_NUMBERED, "Rejection cause",
                  .names = sl_mobility_causes);
SL_FIELD(toolkit, extended_cause, SL_UINT, "Extended rejection cause", .flags = SL_HEX);
static const SlItem rejection_objects[] = {
    {&f_toolkit_extended_cause, .tag = 0x57, .size = 1},
    {&sl_field_toolkit_routing_area, .tag = 0x73, .codec = sl_read_rai},
    {&sl_field_toolkit_procedure, .tag = 0x74, .size = 1},
    {&sl_field_toolkit_rejection_cause, .tag = 0x75, .size = 1},
    {&sl_field_toolkit_tracking_area, .tag = 0x7d, .items = tracking_area_parts},
    SL_END,
};

/* Clauses 8.137 to 8.139 and 8.142 */
#define PDU_CONNECTION 2
SL_FIELD(toolkit, connection_status, SL_ENUM, "Data connection status",
         .names = SL_NAMES({0, "successful"}, {1, "rejected"}, {2, "dropped or deactivated"}));
SL_FIELD(toolkit, connection_type, SL_ENUM, "Data connection type",
         .names = SL_NAMES({0, "PDP"}, {1, "PDN"}, {PDU_CONNECTION, "PDU"}));
SL_FIELD(toolkit, session_cause, SL_NUMBERED, "Session management cause",
         .names = sl_session_causes);
SL_FIELD(toolkit, pdn_type, SL_ENUM, "PDP or PDN type",
         .names = SL_NAMES({0, "IPv4"}, {1, "IPv6"}, {3, "IPv4v6"}, {4, "PPP"}, {5, "non-IP"}));
SL_FIELD(toolkit, session_type, SL_ENUM, "PDU session type",
         .names = SL_NAMES({0, "IPv4"}, {1, "IPv6"}, {3, "IPv4v6"}, {4, "unstructured"},
                           {5, "Ethernet"}));

static void read_pdn_type(SlReader *r, const SlField *field)
{
    const SlNode *type = sl_node_find_child(r->group, &f_toolkit_connection_type);

    if (type && type->number == PDU_CONNECTION)
        field = &f_toolkit_session_type;
    if (!sl_node_find_child(r->group, field))
        sl_read(r, field, 1);
}

static const SlItem connection_objects[] = {
    {&f_toolkit_pdn_type, .tag = 0x0b, .codec = read_pdn_type},
    {&f_toolkit_connection_status, .tag = 0x1d, .size = 1},
    {&f_toolkit_connection_type, .tag = 0x2a, .size = 1},
    {&f_toolkit_session_cause, .tag = 0x2e, .size = 1},
    SL_END,
};

/* Clauses 8.111 and 8.112 */
SL_FIELD(toolkit, registered, SL_GROUP, "Registered identities", .summary = "{impus}");
SL_FIELD(toolkit, impu, SL_TEXT, "IMPU", .plural = "impus", .flags = SL_IDENTITY);
SL_FIELD(toolkit, ims_status, SL_TEXT, "IMS status code");
static const SlItem ims_objects[] = {
    {&f_toolkit_registered, .tag = 0x77,
     .tlvs = SL_ITEMS({&f_toolkit_impu, .tag = 0x80, .codec = sl_read_utf8})},
    {&f_toolkit_ims_status, .tag = 0x78, .codec = sl_read_utf8},
    SL_END,
};

SL_FIELD(toolkit, position_parameters, SL_BYTES, "Geographical location parameters");
SL_FIELD(toolkit, gad_shapes, SL_BYTES, "GAD shapes", .flags = SL_IDENTITY);
SL_FIELD(toolkit, nmea_sentence, SL_TEXT, "NMEA sentence", .flags = SL_IDENTITY);
static const SlItem position_objects[] = {
    {&f_toolkit_position_parameters, .tag = 0x76},
    {&f_toolkit_gad_shapes, .tag = 0x77},
    {&f_toolkit_nmea_sentence, .tag = 0x78, .codec = sl_read_utf8},
    SL_END,
};

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x16, .objects = position_objects},
    {SL_ENVELOPE, 0xdd, "{envelope_type}[: {nmea_sentence}|: {gad_shapes}]",
     .objects = position_objects},
    {SL_EVENT_DOWNLOAD, 0x12,
     SL_EVENT_SUMMARY "[: {rejection_cause}][, {procedure}][ on {access_technologies}]"
                      "[, {tracking_area}|, {routing_area}|, {locations}]",
     .objects = rejection_objects},
    {SL_EVENT_DOWNLOAD, 0x17, SL_EVENT_SUMMARY "[: {registered}|: status {ims_status}]",
     .objects = ims_objects},
    {SL_EVENT_DOWNLOAD, 0x1d,
     SL_EVENT_SUMMARY "[: {connection_type} {connection_status}][ ({session_cause})][, APN {apn}]",
     .objects = connection_objects},
};
SL_TOOLKIT_MESSAGES(messages);

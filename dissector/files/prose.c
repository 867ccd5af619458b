/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.ProSe: direct discovery and communication between LTE terminals (TS 24.334). */
#include "catalogue/layout.h"
#include "codecs/area.h"
#include "codecs/host.h"
#include "codecs/plmn.h"
#include "files/subscription.h"

#define KEY_SIZE 32
#define LAYER_2_ID_SIZE 3
#define USER_INFO_ID_SIZE 6

/* The items of a record that is one object, with tag A0, around these members. */
#define IN_TEMPLATE(members) \
    SL_ITEMS({.tlvs = SL_ITEMS({.tag = 0xa0, .tlvs = (members), .required = true})})

static const SlValueName services[] = {
    {1, "direct discovery parameters"},
    {2, "HPLMN ProSe function"},
    {3, "direct communication radio parameters"},
    {4, "direct discovery monitoring radio parameters"},
    {5, "direct discovery announcing radio parameters"},
    {6, "policy parameters"},
    {7, "group counter"},
    {8, "usage reporting configuration"},
    {9, "usage reporting by the UICC"},
    {10, "group member discovery parameters"},
    {11, "relay parameters"},
    {0, nullptr},
};
SL_FIELD(pst, service, SL_NUMBERED, "Service", .names = services, .plural = "services");
SL_LAYOUT(pst, .summary = SL_SERVICES_SUMMARY, .ff_is_a_value = true,
          .items = SL_ITEMS({&f_pst_service, .codec = sl_read_bit_table}));

static const SlItem function_objects[] = {
    {.tag = 0x80, .codec = sl_read_host, .required = true},
    SL_END,
};
SL_LAYOUT(prosefunc, .summary = "{address}", .items = SL_ITEMS({.tlvs = function_objects}));

/* What the terminal may do: in a PLMN, or away from any. */

SL_FIELD(prose, monitoring, SL_BOOL, "Model A monitoring");
SL_FIELD(prose, discoveree, SL_BOOL, "Model B discoveree");
static const SlItem monitoring_bits[] = {
    {&f_prose_monitoring, .mask = 0x01},
    {&f_prose_discoveree, .mask = 0x02},
    SL_END,
};
#define MONITORING "[, {monitoring}][, {discoveree}]"

SL_FIELD(prose, announcing, SL_BOOL, "Model A announcing");
SL_FIELD(prose, discoverer, SL_BOOL, "Model B discoverer");
static const SlItem announcing_bits[] = {
    {&f_prose_announcing, .mask = 0x01},
    {&f_prose_discoverer, .mask = 0x02},
    SL_END,
};
#define ANNOUNCING "[, {announcing}][, {discoverer}]"

SL_FIELD(prose, one_to_many, SL_BOOL, "One-to-many communication");
SL_FIELD(prose, one_to_one, SL_BOOL, "One-to-one communication");
static const SlItem communication_bits[] = {
    {&f_prose_one_to_many, .mask = 0x01},
    {&f_prose_one_to_one, .mask = 0x02},
    SL_END,
};
#define COMMUNICATION "[, {one_to_many}][, {one_to_one}]"

SL_FIELD(prose, plmn_code, SL_TEXT, "PLMN code");

/* The length is left open, as this is a management object's leaf: three bytes, or else text. */
static void read_plmn_leaf(SlReader *r, const SlField *field)
{
    if (sl_left(r) <= 3)
        sl_read_plmn(r, nullptr);
    else
        sl_read_utf8(r, field);
}

static const SlItem monitoring_policy[] = {
    {&f_prose_plmn_code, .tag = 0x80, .codec = read_plmn_leaf, .required = true},
    {.tag = 0x82, .size = 1, .bits = monitoring_bits},
    SL_END,
};
SL_LAYOUT(prose_mon, .summary = "[{mcc-mnc}|{plmn_code}]" MONITORING,
          .items = IN_TEMPLATE(monitoring_policy));

SL_FIELD(prose_ann, range, SL_BYTES, "Range (obsolete)");
static const SlItem announcing_policy[] = {
    {&f_prose_plmn_code, .tag = 0x80, .codec = read_plmn_leaf, .required = true},
    {&f_prose_ann_range, .tag = 0x81},
    {.tag = 0x82, .size = 1, .bits = announcing_bits},
    SL_END,
};
SL_LAYOUT(prose_ann, .summary = "[{mcc-mnc}|{plmn_code}]" ANNOUNCING,
          .items = IN_TEMPLATE(announcing_policy));

static const SlItem communication_policy[] = {
    {.tag = 0x80, .codec = sl_read_plmn, .required = true},
    {.tag = 0x81, .size = 1, .bits = communication_bits},
    SL_END,
};
SL_LAYOUT(prose_plmn, .summary = "{mcc-mnc}" COMMUNICATION,
          .items = IN_TEMPLATE(communication_policy));

SL_FIELD(prose_relay, may_be_relay, SL_BOOL, "May be a relay");
SL_FIELD(prose_relay, may_use_relay, SL_BOOL, "May use a relay");
static const SlItem relay_policy[] = {
    {.tag = 0x80, .codec = sl_read_plmn, .required = true},
    {.tag = 0x81,
     .size = 1,
     .required = true,
     .bits = SL_ITEMS({&f_prose_relay_may_be_relay, .mask = 0x01},
                      {&f_prose_relay_may_use_relay, .mask = 0x02})},
    SL_END,
};
SL_LAYOUT(prose_relay, .summary = "{mcc-mnc}[, {may_be_relay}][, {may_use_relay}]",
          .items = IN_TEMPLATE(relay_policy));

SL_FIELD(prose, radio_setting, SL_GROUP, "Radio setting", .plural = "radio_settings",
         .summary = "[EARFCN {earfcn}, ]areas: {#areas}");
SL_FIELD(prose, preconfiguration, SL_BYTES, "SL-Preconfiguration");
SL_FIELD(prose, earfcn, SL_UINT, "EARFCN");
SL_FIELD(prose, maximum_power, SL_INT, "Highest transmit power", .unit = "dBm");
SL_FIELD(prose, bandwidth, SL_ENUM, "Bandwidth",
         .names = SL_NAMES({0, "1.4 MHz"}, {1, "3 MHz"}, {2, "5 MHz"}, {3, "10 MHz"}, {4, "15 MHz"},
                           {5, "20 MHz"}));

/*
 * An RRC structure of TS 36.331 in unaligned PER. Its general part comes first and has no optional
 * member, so the carrier lies at fixed bits. The resource pools after it stay bytes.
 */
static void read_preconfiguration(SlReader *r, const SlField *field)
{
    enum {
        HEAD_SIZE = 6,
        LOWEST_POWER = -30
    };
    SlReader whole = *r;
    uint64_t head = sl_uint(r, HEAD_SIZE);

    sl_add_uint(r, &f_prose_earfcn, head >> 21 & 0x3ffff);
    sl_add_int(r, &f_prose_maximum_power, LOWEST_POWER + (int)(head >> 15 & 0x3f));
    sl_add_uint(r, &f_prose_bandwidth, head >> 7 & 0x07);
    *r = whole;
    sl_read(r, field, SL_REST);
}

static const SlItem radio_setting[] = {
    {&sl_field_area, .tag = 0x80, .codec = sl_read_polygon, .required = true},
    {&f_prose_preconfiguration, .tag = 0x81, .codec = read_preconfiguration, .required = true},
    SL_END,
};
static const SlItem radio_settings[] = {
    {&f_prose_radio_setting, .tag = 0xa0, .tlvs = radio_setting},
    SL_END,
};
#define RADIO_SETTINGS "[radio settings: {#radio_settings}|no radio settings]"

SL_LAYOUT(prose_radio_com, .summary = RADIO_SETTINGS COMMUNICATION,
          .items = SL_ITEMS({.size = 1, .bits = communication_bits}, {.tlvs = radio_settings}));
SL_LAYOUT(prose_radio_mon, .summary = RADIO_SETTINGS MONITORING,
          .items = SL_ITEMS({.size = 1, .bits = monitoring_bits}, {.tlvs = radio_settings}));
SL_LAYOUT(prose_radio_ann, .summary = RADIO_SETTINGS ANNOUNCING,
          .items = SL_ITEMS({.size = 1, .bits = announcing_bits}, {.tlvs = radio_settings}));

/* Groups. */

SL_FIELD(prose, group_id, SL_BYTES, "Layer-2 group ID", .flags = SL_IDENTITY);
SL_FIELD(prose, ue_id, SL_BYTES, "ProSe UE ID", .flags = SL_IDENTITY);
SL_FIELD(prose, user_info_id, SL_BYTES, "User info ID", .flags = SL_IDENTITY);
SL_FIELD(prose, application_group_id, SL_BYTES, "Application layer group ID", .flags = SL_IDENTITY);

static const SlValueName ip_versions[] = {{1, "IPv4"}, {2, "IPv6"}, {0, nullptr}};

SL_FIELD(prose_policy, multicast_address, SL_TEXT, "Multicast address");
SL_FIELD(prose_policy, address_type, SL_ENUM, "Address type", .names = ip_versions);
SL_FIELD(prose_policy, source_address, SL_TEXT, "Source address", .flags = SL_IDENTITY);
SL_FIELD(prose_policy, pgk, SL_BYTES, "ProSe group key", .flags = SL_SECRET);
SL_FIELD(prose_policy, pgk_id, SL_UINT, "Group key identity");
SL_FIELD(prose_policy, algorithm_info, SL_UINT, "Algorithm info", .flags = SL_HEX);

/* The type comes only after the address, whose length tells as much. */
static void read_multicast_address(SlReader *r, const SlField *field)
{
    if (sl_left(r) <= 4)
        sl_read_ipv4(r, field);
    else
        sl_read_ipv6(r, field);
}

static const SlItem group_security[] = {
    {&f_prose_policy_pgk, .size = KEY_SIZE},
    {&f_prose_policy_pgk_id, .size = 1},
    {&f_prose_policy_algorithm_info, .size = 1},
    {.size = SL_REST, .reserved = true},
    SL_END,
};
static const SlItem group_policy[] = {
    {&f_prose_group_id, .tag = 0x80, .size = LAYER_2_ID_SIZE, .required = true},
    {&f_prose_ue_id, .tag = 0x81, .size = LAYER_2_ID_SIZE, .required = true},
    {&f_prose_policy_multicast_address, .tag = 0x82, .codec = read_multicast_address,
     .required = true},
    {&f_prose_policy_address_type, .tag = 0x83, .size = 1, .required = true},
    {&f_prose_policy_source_address, .tag = 0x84, .codec = sl_read_ipv4},
    {.tag = 0x85, .items = group_security, .required = true},
    {&f_prose_application_group_id, .tag = 0x86},
    SL_END,
};
SL_LAYOUT(prose_policy, .summary = "group {group_id} at {multicast_address}",
          .items = IN_TEMPLATE(group_policy));

SL_FIELD(prose_gc, group, SL_GROUP, "Group", .plural = "groups",
         .summary = "group {group_id}: key {ptk_id}, counter {counter}");
SL_FIELD(prose_gc, ptk_id, SL_UINT, "Traffic key identity", .flags = SL_VOLATILE);
SL_FIELD(prose_gc, counter, SL_UINT, "Counter", .flags = SL_VOLATILE);
static const SlItem group_counter[] = {
    {&f_prose_group_id, .size = LAYER_2_ID_SIZE},
    {&f_prose_gc_ptk_id, .size = 2},
    {&f_prose_gc_counter, .size = 2},
    {.size = SL_REST, .reserved = true},
    SL_END,
};
static const SlItem group_counters[] = {
    {&f_prose_gc_group, .tag = 0x80, .items = group_counter, .omit_erased = true},
    SL_END,
};
SL_LAYOUT(prose_gc, .summary = "{groups}", .items = SL_ITEMS({.tlvs = group_counters}));

SL_FIELD(prose_gm_discovery, discovery_group_id, SL_BYTES, "Discovery group ID",
         .flags = SL_IDENTITY);
static const SlItem member_discovery[] = {
    {&f_prose_user_info_id, .tag = 0x80, .size = USER_INFO_ID_SIZE, .required = true},
    {&f_prose_gm_discovery_discovery_group_id, .tag = 0x81, .size = 3, .required = true},
    {&f_prose_application_group_id, .tag = 0x82, .required = true},
    SL_END,
};
SL_LAYOUT(prose_gm_discovery, .summary = "user {user_info_id} in group {discovery_group_id}",
          .items = IN_TEMPLATE(member_discovery));

/* Usage reports. The two amounts are leaves of TS 24.333 whose values are unconfirmed: numbers. */

SL_FIELD(prose_uirc, server, SL_TEXT, "Server address", .flags = SL_HOST_NAME);
SL_FIELD(prose_uirc, collection_period, SL_UINT, "Collection period", .unit = "min");
SL_FIELD(prose_uirc, reporting_window, SL_UINT, "Reporting window", .unit = "min");
SL_FIELD(prose_uirc, group_parameters, SL_BOOL, "Report group parameters");
SL_FIELD(prose_uirc, first_use_times, SL_BOOL, "Report times of first transmission and reception");
SL_FIELD(prose_uirc, data_transmitted, SL_UINT, "Reporting of data transmitted");
SL_FIELD(prose_uirc, data_received, SL_UINT, "Reporting of data received");
SL_FIELD(prose_uirc, out_of_coverage_times, SL_BOOL, "Report times out of coverage");
SL_FIELD(prose_uirc, locations, SL_BOOL, "Report locations in coverage");
SL_FIELD(prose_uirc, radio_parameters, SL_BOOL, "Report radio parameters");
static const SlItem reporting_objects[] = {
    {&f_prose_uirc_server, .tag = 0x80, .codec = sl_read_utf8},
    {&f_prose_uirc_collection_period, .tag = 0x81, .required = true},
    {&f_prose_uirc_reporting_window, .tag = 0x82, .required = true},
    {&f_prose_uirc_group_parameters, .tag = 0x83},
    {&f_prose_uirc_first_use_times, .tag = 0x84},
    {&f_prose_uirc_data_transmitted, .tag = 0x85},
    {&f_prose_uirc_data_received, .tag = 0x86},
    {&f_prose_uirc_out_of_coverage_times, .tag = 0x87},
    {&f_prose_uirc_locations, .tag = 0x88},
    {&f_prose_uirc_radio_parameters, .tag = 0x89},
    SL_END,
};
SL_LAYOUT(prose_uirc, .items = SL_ITEMS({.tlvs = reporting_objects}),
          .summary = "period {collection_period}, window {reporting_window}[, to {server}]");

/* Relay discovery. */

SL_FIELD(prose, psdk, SL_BYTES, "Public safety discovery key", .flags = SL_SECRET);
SL_FIELD(prose, psdk_id, SL_UINT, "Discovery key identity");
SL_FIELD(prose, dusk, SL_BOOL, "Scrambling (DUSK)");
SL_FIELD(prose, duck, SL_BOOL, "Confidentiality (DUCK)");
SL_FIELD(prose, duik, SL_BOOL, "Integrity (DUIK)");
SL_FIELD(prose, encryption_mask, SL_BYTES, "Bits that DUCK encrypts");
static const SlItem discovery_security[] = {
    {&f_prose_psdk, .size = KEY_SIZE},
    {&f_prose_psdk_id, .size = 1},
    {.size = 1,
     .bits = SL_ITEMS({&f_prose_dusk, .mask = 0x01}, {&f_prose_duck, .mask = 0x02},
                      {&f_prose_duik, .mask = 0x04})},
    {&f_prose_encryption_mask, .size = 23},
    {.size = SL_REST, .reserved = true},
    SL_END,
};

SL_FIELD(prose, relay_service_code, SL_BYTES, "Relay service code");
SL_FIELD(prose, relay_user_info_id, SL_BYTES, "User info ID of the relay", .flags = SL_IDENTITY);
SL_FIELD(prose, ip_versions, SL_ENUM, "IP versions",
         .names = SL_NAMES({1, "IPv4"}, {2, "IPv6"}, {3, "IPv4v6"}));
static const SlItem remote_service[] = {
    {&f_prose_relay_service_code, .tag = 0x80, .size = 3, .required = true},
    {&f_prose_relay_user_info_id, .tag = 0x81, .size = USER_INFO_ID_SIZE},
    {&f_prose_ip_versions, .tag = 0x82, .size = 1, .required = true},
    {.tag = 0x83, .items = discovery_security, .required = true},
    SL_END,
};

/* Clause 4.4.8.14 gives the APN a length of 3; any is taken. */
SL_FIELD(prose, pdn_type, SL_ENUM, "PDN type", .names = ip_versions);
SL_FIELD(prose, apn, SL_TEXT, "APN", .privacy = SL_PRIVACY_APN);
static const SlItem relay_service[] = {
    {&f_prose_relay_service_code, .tag = 0x80, .size = 3, .required = true},
    {&f_prose_pdn_type, .tag = 0x81, .size = 1},
    {&f_prose_apn, .tag = 0x82, .codec = sl_read_labels},
    {&f_prose_ue_id, .tag = 0x83, .size = LAYER_2_ID_SIZE, .required = true},
    {.tag = 0x84, .items = discovery_security, .required = true},
    SL_END,
};

SL_FIELD(prose, used_service, SL_GROUP, "Service used through a relay", .plural = "used_services",
         .summary = "{relay_service_code}");
SL_FIELD(prose, relayed_service, SL_GROUP, "Service offered as a relay",
         .plural = "relayed_services", .summary = "{relay_service_code}[ ({apn})]");
static const SlItem relay_services[] = {
    {&f_prose_used_service, .tag = 0xa0, .tlvs = remote_service},
    {&f_prose_relayed_service, .tag = 0xa1, .tlvs = relay_service},
    SL_END,
};
SL_LAYOUT(prose_relay_discovery, .erased = SL_ZERO_FILLED,
          .summary = "user {user_info_id}[, uses {used_services}][, relays {relayed_services}]",
          .items = SL_ITEMS({&f_prose_user_info_id, .size = USER_INFO_ID_SIZE},
                            {.tlvs = relay_services}));

static const SlFileSpec in_usim[] = {
    {0x5f90, "DF.ProSe", "Proximity services", SL_DF, .clause = "TS 31.102 4.4.8",
     .services = {101}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

/* EF.PST says which of the others must be there. Two files share the clause number 4.4.8.12. */
static const SlFileSpec in_prose[] = {
    {0x4f01, "EF.PROSE_MON", "ProSe monitoring parameters", SL_LINEAR_FIXED, .sfi = 0x01,
     .clause = "TS 31.102 4.4.8.2", .layout = &sl_layout_prose_mon, .services = {101},
     .optional = true, .ota = SL_OTA_YES},
    {0x4f02, "EF.PROSE_ANN", "ProSe announcing parameters", SL_LINEAR_FIXED, .sfi = 0x02,
     .clause = "TS 31.102 4.4.8.3", .layout = &sl_layout_prose_ann, .services = {101},
     .optional = true, .ota = SL_OTA_YES},
    {0x4f03, "EF.PROSEFUNC", "HPLMN ProSe function", SL_LINEAR_FIXED, .sfi = 0x03,
     .clause = "TS 31.102 4.4.8.4", .layout = &sl_layout_prosefunc, .services = {101},
     .optional = true, .ota = SL_OTA_YES},
    {0x4f04, "EF.PROSE_RADIO_COM", "ProSe direct communication radio parameters", SL_TRANSPARENT,
     .sfi = 0x04, .clause = "TS 31.102 4.4.8.5", .layout = &sl_layout_prose_radio_com,
     .services = {101}, .optional = true, .ota = SL_OTA_YES},
    {0x4f05, "EF.PROSE_RADIO_MON", "ProSe direct discovery monitoring radio parameters",
     SL_TRANSPARENT, .sfi = 0x05, .clause = "TS 31.102 4.4.8.6",
     .layout = &sl_layout_prose_radio_mon, .services = {101}, .optional = true, .ota = SL_OTA_YES},
    {0x4f06, "EF.PROSE_RADIO_ANN", "ProSe direct discovery announcing radio parameters",
     SL_TRANSPARENT, .sfi = 0x06, .clause = "TS 31.102 4.4.8.7",
     .layout = &sl_layout_prose_radio_ann, .services = {101}, .optional = true, .ota = SL_OTA_YES},
    {0x4f07, "EF.PROSE_POLICY", "ProSe policy parameters", SL_LINEAR_FIXED, .sfi = 0x07,
     .clause = "TS 31.102 4.4.8.8", .layout = &sl_layout_prose_policy, .services = {101},
     .optional = true, .ota = SL_OTA_YES},
    {0x4f08, "EF.PROSE_PLMN", "ProSe PLMN parameters", SL_LINEAR_FIXED, .sfi = 0x08,
     .clause = "TS 31.102 4.4.8.9", .layout = &sl_layout_prose_plmn, .services = {101},
     .optional = true},
    {0x4f09, "EF.PROSE_GC", "ProSe group counter", SL_TRANSPARENT, .sfi = 0x09,
     .clause = "TS 31.102 4.4.8.10", .layout = &sl_layout_prose_gc, .services = {101},
     .optional = true, .ota = SL_OTA_NO, .initial = "(ff)"},
    {0x4f10, "EF.PST", "ProSe service table", SL_TRANSPARENT, .sfi = 0x10,
     .clause = "TS 31.102 4.4.8.11", .layout = &sl_layout_pst, .services = {101},
     .ota = SL_OTA_CAUTION},
    {0x4f11, "EF.PROSE_UIRC", "ProSe usage information reporting configuration", SL_TRANSPARENT,
     .sfi = 0x11, .clause = "TS 31.102 4.4.8.12", .layout = &sl_layout_prose_uirc,
     .services = {101}, .optional = true, .ota = SL_OTA_CAUTION},
    {0x4f12, "EF.PROSE_GM_DISCOVERY", "ProSe group member discovery parameters", SL_LINEAR_FIXED,
     .sfi = 0x12, .clause = "TS 31.102 4.4.8.12", .layout = &sl_layout_prose_gm_discovery,
     .services = {101}, .optional = true, .ota = SL_OTA_YES},
    {0x4f13, "EF.PROSE_RELAY", "ProSe relay parameters", SL_LINEAR_FIXED, .sfi = 0x13,
     .clause = "TS 31.102 4.4.8.13", .layout = &sl_layout_prose_relay, .services = {101},
     .optional = true, .ota = SL_OTA_YES},
    {0x4f14, "EF.PROSE_RELAY_DISCOVERY", "ProSe relay discovery parameters", SL_TRANSPARENT,
     .sfi = 0x14, .clause = "TS 31.102 4.4.8.14", .layout = &sl_layout_prose_relay_discovery,
     .services = {101}, .optional = true, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM/DF.ProSe", in_prose);

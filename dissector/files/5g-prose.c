/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * DF.5G_ProSe: the policies for direct links between terminals. Each object is named, but where
 * TS 31.102 leaves its inside to TS 24.555, that coding is unconfirmed and the object stays bytes.
 */
#include "catalogue/layout.h"

SL_FIELD(5g_prose_st, service, SL_NUMBERED, "Service", .plural = "services",
         .names = SL_NAMES({1, "direct discovery"}, {2, "direct communication"},
                           {3, "UE-to-network relay"}, {4, "remote UE"},
                           {5, "usage information reporting"}, {6, "UE-to-UE relay"}, {7, "end UE"},
                           {8, "usage information reporting by the UICC"}));
SL_LAYOUT(5g_prose_st, .summary = "[{services}|none available]", .ff_is_a_value = true,
          .items = SL_ITEMS({&f_5g_prose_st_service, .codec = sl_read_bit_table}));

/* A tag means the same in every file of the directory. */
SL_FIELD(5g_prose, served, SL_BYTES, "Served by NG-RAN");
SL_FIELD(5g_prose, not_served, SL_BYTES, "Not served by NG-RAN");
SL_FIELD(5g_prose, identifiers, SL_BYTES, "ProSe identifiers");
SL_FIELD(5g_prose, destination_rules, SL_BYTES, "Default layer-2 destinations of the identifiers");
SL_FIELD(5g_prose, group_discovery, SL_BYTES, "Group member discovery", .flags = SL_IDENTITY);
SL_FIELD(5g_prose, validity_timer, SL_UINT, "Validity timer");
SL_FIELD(5g_prose, ue_id, SL_BYTES, "Direct discovery UE ID", .flags = SL_IDENTITY);
SL_FIELD(5g_prose, privacy, SL_BYTES, "Privacy configuration");
SL_FIELD(5g_prose, nr_pc5, SL_BYTES, "Direct communication in NR-PC5", .flags = SL_IDENTITY);
SL_FIELD(5g_prose, path_rules, SL_BYTES, "Path preferences of the applications");
SL_FIELD(5g_prose, destinations, SL_BYTES, "Default layer-2 destinations for discovery");
SL_FIELD(5g_prose, relay_services, SL_BYTES, "Relay service codes", .flags = SL_SECRET);
SL_FIELD(5g_prose, qos_rules, SL_BYTES, "PC5 QoS of each 5QI");
SL_FIELD(5g_prose, server_rules, SL_BYTES, "Application servers of the identifiers");
SL_FIELD(5g_prose, user_info_id, SL_BYTES, "User info ID for discovery", .flags = SL_IDENTITY);
SL_FIELD(5g_prose, n3iwf_selection, SL_BYTES, "N3IWF selection");
SL_FIELD(5g_prose, tx_profile_rules, SL_BYTES, "NR Tx profiles of the identifiers");
SL_FIELD(5g_prose, privacy_timer, SL_UINT, "Privacy timer", .unit = "s");
SL_FIELD(5g_prose, pkmf_address, SL_BYTES, "5G PKMF address", .flags = SL_IDENTITY);
SL_FIELD(5g_prose, collection_period, SL_UINT, "Collection period", .unit = "min");
SL_FIELD(5g_prose, reporting_window, SL_UINT, "Reporting window", .unit = "min");
SL_FIELD(5g_prose, reports, SL_GROUP, "Reporting indicators");
SL_FIELD(5g_prose, data_received, SL_UINT, "Data received");
SL_FIELD(5g_prose, data_transmitted, SL_UINT, "Data transmitted");
SL_FIELD(5g_prose, first_transfer_times, SL_BOOL, "Times of first transmission and reception");
SL_FIELD(5g_prose, coverage_times, SL_BOOL, "Times in and out of coverage");
SL_FIELD(5g_prose, group_parameters, SL_BOOL, "Group parameters");
SL_FIELD(5g_prose, locations, SL_BOOL, "Locations");
SL_FIELD(5g_prose, ctf_address_type, SL_UINT, "Type of the CTF address");
SL_FIELD(5g_prose, qos_flows, SL_BOOL, "QoS flows");
SL_FIELD(5g_prose, radio_parameters, SL_BOOL, "Radio parameters");
SL_FIELD(5g_prose, ctf_address, SL_BYTES, "5G DDNMF CTF address", .flags = SL_IDENTITY);
SL_FIELD(5g_prose, ddnmf, SL_GROUP, "5G DDNMF of the HPLMN");
SL_FIELD(5g_prose, address_type, SL_ENUM, "Address type",
         .names = SL_NAMES({0, "FQDN"}, {1, "IPv4"}, {2, "IPv6"}, {3, "IPv4v6"}));
SL_FIELD(5g_prose, address, SL_BYTES, "Address", .flags = SL_IDENTITY);

#define CONFIGURATION(objects) SL_ITEMS({.tlvs = SL_ITEMS({.tag = 0xa0, .tlvs = (objects)})})
#define VALIDITY_SUMMARY "validity timer {validity_timer}"
#define USER_SUMMARY "[user {user_info_id}, ]" VALIDITY_SUMMARY

static const SlItem discovery[] = {
    {&f_5g_prose_validity_timer, .tag = 0x85, .required = true},
    {&f_5g_prose_served, .tag = 0x80, .required = true},
    {&f_5g_prose_not_served, .tag = 0x81, .required = true},
    {&f_5g_prose_ue_id, .tag = 0x86, .required = true},
    {&f_5g_prose_identifiers, .tag = 0x82, .required = true},
    {&f_5g_prose_destination_rules, .tag = 0x83, .required = true},
    {&f_5g_prose_group_discovery, .tag = 0x84},
    {&f_5g_prose_ddnmf, .tag = 0x98,
     .items =
         SL_ITEMS({&f_5g_prose_address_type, .size = 1}, {&f_5g_prose_address, .size = SL_REST})},
    SL_END,
};
SL_LAYOUT(5g_prose_dd, .summary = "[UE {ue_id}, ]" VALIDITY_SUMMARY,
          .items = CONFIGURATION(discovery));

static const SlItem communication[] = {
    {&f_5g_prose_validity_timer, .tag = 0x85, .required = true},
    {&f_5g_prose_served, .tag = 0x80, .required = true},
    {&f_5g_prose_not_served, .tag = 0x81},
    {&f_5g_prose_privacy, .tag = 0x87},
    {&f_5g_prose_nr_pc5, .tag = 0x88},
    {&f_5g_prose_path_rules, .tag = 0x89},
    {&f_5g_prose_tx_profile_rules, .tag = 0x91},
    SL_END,
};
SL_LAYOUT(5g_prose_dc, .summary = VALIDITY_SUMMARY, .items = CONFIGURATION(communication));

/* What both ends of a relayed link hold. */
/* clang-format off */
#define RELAYING_OBJECTS                                         \
    {&f_5g_prose_validity_timer, .tag = 0x85, .required = true}, \
    {&f_5g_prose_served, .tag = 0x80, .required = true},         \
    {&f_5g_prose_not_served, .tag = 0x81, .required = true},     \
    {&f_5g_prose_user_info_id, .tag = 0x8e, .required = true},   \
    {&f_5g_prose_relay_services, .tag = 0x8b, .required = true}, \
    {&f_5g_prose_privacy_timer, .tag = 0x92},                    \
    {&f_5g_prose_pkmf_address, .tag = 0x93}
/* clang-format on */

static const SlItem network_relay[] = {
    RELAYING_OBJECTS,
    {&f_5g_prose_destinations, .tag = 0x8a, .required = true},
    {&f_5g_prose_qos_rules, .tag = 0x8c, .required = true},
    {&f_5g_prose_server_rules, .tag = 0x8d},
    SL_END,
};
SL_LAYOUT(5g_prose_u2nru, .summary = USER_SUMMARY, .items = CONFIGURATION(network_relay));

static const SlItem remote_ue[] = {
    RELAYING_OBJECTS,
    {&f_5g_prose_destinations, .tag = 0x8f, .required = true},
    {&f_5g_prose_n3iwf_selection, .tag = 0x90},
    SL_END,
};
SL_LAYOUT(5g_prose_ru, .summary = USER_SUMMARY, .items = CONFIGURATION(remote_ue));

/* Release 18. Which objects are mandatory is unconfirmed, and so is the meaning of tag 9A. */
static const SlItem ue_to_ue[] = {
    {&f_5g_prose_validity_timer, .tag = 0x85}, {&f_5g_prose_served, .tag = 0x80},
    {&f_5g_prose_not_served, .tag = 0x81},     {&f_5g_prose_destinations, .tag = 0x99},
    {&f_5g_prose_user_info_id, .tag = 0x8e},   {&f_5g_prose_relay_services, .tag = 0x8b},
    {&f_5g_prose_pkmf_address, .tag = 0x93},   SL_END,
};
SL_LAYOUT(5g_prose_u2u, .summary = USER_SUMMARY, .items = CONFIGURATION(ue_to_ue));

static const SlItem reporting_indicators[] = {
    {&f_5g_prose_data_received, .mask = 0x0300},
    {&f_5g_prose_data_transmitted, .mask = 0x0c00},
    {&f_5g_prose_first_transfer_times, .mask = 0x1000},
    {&f_5g_prose_coverage_times, .mask = 0x2000},
    {&f_5g_prose_group_parameters, .mask = 0x4000},
    {&f_5g_prose_locations, .mask = 0x8000},
    {&f_5g_prose_ctf_address_type, .mask = 0x0007},
    {&f_5g_prose_qos_flows, .mask = 0x0008},
    {&f_5g_prose_radio_parameters, .mask = 0x0010},
    SL_END,
};
static const SlItem usage_reporting[] = {
    {&f_5g_prose_validity_timer, .tag = 0x85, .required = true},
    {&f_5g_prose_collection_period, .tag = 0x94, .required = true},
    {&f_5g_prose_reporting_window, .tag = 0x95, .required = true},
    {&f_5g_prose_reports, .tag = 0x96, .size = 2, .bits = reporting_indicators, .required = true},
    {&f_5g_prose_ctf_address, .tag = 0x97, .required = true},
    SL_END,
};
SL_LAYOUT(5g_prose_uir,
          .summary = "collect every {collection_period}, report within {reporting_window}",
          .items = CONFIGURATION(usage_reporting));

static const SlFileSpec in_usim[] = {
    {0x5ff0, "DF.5G_ProSe", "5G proximity services", SL_DF, .clause = "TS 31.102 4.4.13",
     .services = {139}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

/* All but the first also depend on a service of EF.5G_PROSE_ST. */
static const SlFileSpec in_5g_prose[] = {
    {0x4f01, "EF.5G_PROSE_ST", "5G ProSe service table", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.4.13.2", .layout = &sl_layout_5g_prose_st, .services = {139},
     .ota = SL_OTA_YES},
    {0x4f02, "EF.5G_PROSE_DD", "5G ProSe configuration for direct discovery", SL_TRANSPARENT,
     .sfi = 0x02, .clause = "TS 31.102 4.4.13.3", .layout = &sl_layout_5g_prose_dd,
     .services = {139}, .optional = true, .ota = SL_OTA_YES},
    {0x4f03, "EF.5G_PROSE_DC", "5G ProSe configuration for direct communication", SL_TRANSPARENT,
     .sfi = 0x03, .clause = "TS 31.102 4.4.13.4", .layout = &sl_layout_5g_prose_dc,
     .services = {139}, .optional = true, .ota = SL_OTA_YES},
    {0x4f04, "EF.5G_PROSE_U2NRU", "5G ProSe configuration for a UE-to-network relay",
     SL_TRANSPARENT, .sfi = 0x04, .clause = "TS 31.102 4.4.13.5",
     .layout = &sl_layout_5g_prose_u2nru, .services = {139}, .optional = true, .ota = SL_OTA_YES},
    {0x4f05, "EF.5G_PROSE_RU", "5G ProSe configuration for a remote UE", SL_TRANSPARENT,
     .sfi = 0x05, .clause = "TS 31.102 4.4.13.6", .layout = &sl_layout_5g_prose_ru,
     .services = {139}, .optional = true, .ota = SL_OTA_YES},
    {0x4f06, "EF.5G_PROSE_UIR", "5G ProSe configuration for usage information reporting",
     SL_TRANSPARENT, .sfi = 0x06, .clause = "TS 31.102 4.4.13.7", .layout = &sl_layout_5g_prose_uir,
     .services = {139}, .optional = true, .ota = SL_OTA_YES},
    {0x4f07, "EF.5G_PROSE_U2URU", "5G ProSe configuration for a UE-to-UE relay", SL_TRANSPARENT,
     .sfi = 0x07, .clause = "TS 31.102 4.4.13.8", .layout = &sl_layout_5g_prose_u2u,
     .services = {139}, .optional = true},
    {0x4f08, "EF.5G_PROSE_EU", "5G ProSe configuration for an end UE", SL_TRANSPARENT, .sfi = 0x08,
     .clause = "TS 31.102 4.4.13.9", .layout = &sl_layout_5g_prose_u2u, .services = {139},
     .optional = true},
};
SL_CATALOGUE("MF/ADF.USIM/DF.5G_ProSe", in_5g_prose);

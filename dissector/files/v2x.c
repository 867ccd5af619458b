/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * DF.V2X and DF.A2X: the policies of vehicles and aircraft. Each object is named, but where
 * TS 31.102 leaves its inside to TS 24.588 or TS 24.578, that coding is unconfirmed and the object
 * stays bytes.
 */
#include "catalogue/layout.h"

SL_FIELD(vst, encoding, SL_ENUM, "Encoding", .names = SL_NAMES({0, "XML"}, {1, "TS 24.588"}));
SL_FIELD(vst, service, SL_NUMBERED, "Service", .plural = "services",
         .names = SL_NAMES({1, "V2X configuration"}, {2, "V2X policy over PC5"},
                           {3, "V2X policy over Uu"}));
SL_LAYOUT(vst, .summary = "[{services}|none available] ({encoding})",
          .items = SL_ITEMS({&f_vst_encoding, .size = 1},
                            {&f_vst_service, .codec = sl_read_bit_table}));

SL_FIELD(v2x_config, document, SL_TEXT, "Document", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(v2x_config, policy, SL_BYTES, "Policy");

/* EF.VST says which coding it is. Where that file has not been seen, XML shows by its start. */
static void read_configuration(SlReader *r, const SlField *field)
{
    SlBytes table = sl_lookup(r, SL_EF_VST, 0);

    if (table.length > 0 ? table.data[0] == 0 : sl_peek(r, 0) == '<')
        sl_read_utf8(r, field);
    else if (sl_more(r))
        sl_read(r, &f_v2x_config_policy, SL_REST);
}

static const SlItem configuration[] = {
    {&f_v2x_config_document, .tag = 0x80, .codec = read_configuration},
    SL_END,
};
SL_LAYOUT(v2x_config, .summary = "[{document}|policy {policy}]",
          .items = SL_ITEMS({.tlvs = configuration}));

SL_FIELD(v2xp, validity_timer, SL_UINT, "Validity timer");
SL_FIELD(v2xp, indicators, SL_UINT, "Indicator bits", .flags = SL_HEX);
SL_FIELD(v2xp, served, SL_BYTES, "Served by E-UTRA or NR");
SL_FIELD(v2xp, not_served, SL_BYTES, "Not served by E-UTRA or NR");
SL_FIELD(v2xp, tx_profile_rules, SL_BYTES, "Tx profiles of the services");
SL_FIELD(v2xp, privacy, SL_BYTES, "Privacy configuration");
SL_FIELD(v2xp, eutra_pc5, SL_BYTES, "Communication over PC5 in E-UTRA");
SL_FIELD(v2xp, nr_pc5, SL_BYTES, "Communication over PC5 in NR");
SL_FIELD(v2xp, session_rules, SL_BYTES, "PDU session parameters of the services");
SL_FIELD(v2xp, plmn_infos, SL_BYTES, "PLMN information");

/* The timer and the indicators come before the objects, without tags. */
#define POLICY(objects)                                                   \
    SL_ITEMS({.tlvs = SL_ITEMS(                                           \
                  {.tag = 0xa0,                                           \
                   .items = SL_ITEMS({&f_v2xp_validity_timer, .size = 5}, \
                                     {&f_v2xp_indicators, .size = 1}, {.tlvs = (objects)})})})
#define POLICY_SUMMARY "validity timer {validity_timer}, indicators {indicators}"

static const SlItem over_pc5[] = {
    {&f_v2xp_served, .tag = 0x80, .required = true},
    {&f_v2xp_not_served, .tag = 0x81},
    {&f_v2xp_tx_profile_rules, .tag = 0x82},
    {&f_v2xp_privacy, .tag = 0x83},
    {&f_v2xp_eutra_pc5, .tag = 0x84},
    {&f_v2xp_nr_pc5, .tag = 0x85},
    SL_END,
};
SL_LAYOUT(v2xp_pc5, .summary = POLICY_SUMMARY, .items = POLICY(over_pc5));

static const SlItem over_uu[] = {
    {&f_v2xp_session_rules, .tag = 0x80, .required = true},
    {&f_v2xp_plmn_infos, .tag = 0x81},
    SL_END,
};
SL_LAYOUT(v2xp_uu, .summary = POLICY_SUMMARY, .items = POLICY(over_uu));

/* The names of the other services are unconfirmed. */
SL_FIELD(ast, service, SL_NUMBERED, "Service", .plural = "services",
         .names = SL_NAMES({1, "A2X configuration"}));
SL_LAYOUT(ast, .summary = "[{services}|none available]", .ff_is_a_value = true,
          .items = SL_ITEMS({&f_ast_service, .codec = sl_read_bit_table}));

SL_FIELD(a2x_config, indicators, SL_UINT, "Indicator bits", .flags = SL_HEX);
SL_FIELD(a2x_config, policy, SL_BYTES, "UE policy part contents", .flags = SL_IDENTITY);

static const SlItem a2x_configuration[] = {
    {&f_a2x_config_indicators, .size = 1},
    {.tlvs = SL_ITEMS({&f_a2x_config_policy, .tag = 0x80})},
    SL_END,
};
SL_LAYOUT(a2x_config, .summary = "indicators {indicators}[, policy {policy}]",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({.tag = 0xa0, .items = a2x_configuration})}));

/* No service is given: the table that calls for these (119 and 149) is the USIM's. */
static const SlFileSpec in_telecom[] = {
    {0x5f3e, "DF.V2X", "Vehicle to everything", SL_DF, .clause = "TS 31.102 4.6.5"},
    {0x5f3f, "DF.A2X", "Aircraft to everything", SL_DF, .clause = "TS 31.102 4.6.6"},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

/* The clauses leave the last two short identifiers to the card; annex H.8 lists these. */
static const SlFileSpec in_v2x[] = {
    {0x4f01, "EF.VST", "V2X service table", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.6.5.2", .layout = &sl_layout_vst, .ota = SL_OTA_YES, .role = SL_EF_VST},
    {0x4f02, "EF.V2X_CONFIG", "V2X configuration data", SL_BER_TLV, .sfi = 0x02,
     .clause = "TS 31.102 4.6.5.3", .layout = &sl_layout_v2x_config, .ota = SL_OTA_YES},
    {0x4f03, "EF.V2XP_PC5", "V2X data policy over PC5", SL_TRANSPARENT, .sfi = 0x06,
     .clause = "TS 31.102 4.6.5.4", .layout = &sl_layout_v2xp_pc5, .ota = SL_OTA_YES},
    {0x4f04, "EF.V2XP_Uu", "V2X data policy over Uu", SL_TRANSPARENT, .sfi = 0x07,
     .clause = "TS 31.102 4.6.5.5", .layout = &sl_layout_v2xp_uu, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.V2X", in_v2x);

/* Release 18 */
static const SlFileSpec in_a2x[] = {
    {0x4f01, "EF.AST", "A2X service table", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.6.6.2", .layout = &sl_layout_ast},
    {0x4f02, "EF.A2X_CONFIG", "A2X configuration data", SL_TRANSPARENT, .sfi = 0x02,
     .clause = "TS 31.102 4.6.6.3", .layout = &sl_layout_a2x_config},
    {0x4f03, "EF.A2XP_PC5", "A2X data policy over PC5", SL_TRANSPARENT,
     .clause = "TS 31.102 4.6.6.4", .layout_unconfirmed = true},
    {0x4f04, "EF.A2X_DDAAP_PC5", "A2X direct detect and avoid policy over PC5", SL_TRANSPARENT,
     .clause = "TS 31.102 4.6.6.5", .layout_unconfirmed = true},
    {0x4f05, "EF.A2X_DC2P_PC5", "A2X direct command and control policy over PC5", SL_TRANSPARENT,
     .clause = "TS 31.102 4.6.6.6", .layout_unconfirmed = true},
    {0x4f06, "EF.A2XP_Uu", "A2X data policy over Uu", SL_TRANSPARENT, .clause = "TS 31.102 4.6.6.7",
     .layout_unconfirmed = true},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.A2X", in_a2x);

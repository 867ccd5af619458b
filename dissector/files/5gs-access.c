/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.5GS and DF.SNPN: which 5G networks a terminal chooses, and how it behaves on them. */
#include "catalogue/layout.h"
#include "codecs/5gs-network.h"
#include "codecs/nas-timer.h"
#include "codecs/plmn.h"

SL_FIELD(uac_aic, multimedia_priority, SL_BOOL, "Multimedia priority service");
SL_FIELD(uac_aic, mission_critical, SL_BOOL, "Mission critical services");

static const SlItem access_identities[] = {
    {&f_uac_aic_multimedia_priority, .mask = 0x01},
    {&f_uac_aic_mission_critical, .mask = 0x02},
    SL_END,
};
SL_LAYOUT(uac_aic,
          .summary =
              "[{multimedia_priority}[, {mission_critical}]|{mission_critical}|no priority access]",
          .items = SL_ITEMS({.size = 1, .bits = access_identities},
                            {.size = SL_REST, .reserved = true}));

SL_FIELD(opl5g, first_area, SL_UINT, "First TAC");
SL_FIELD(opl5g, last_area, SL_UINT, "Last TAC");
SL_FIELD(opl5g, pnn_record, SL_UINT, "Record of EF.PNN");

static const SlItem named_areas[] = {
    {.codec = sl_read_wild_plmn},
    {&f_opl5g_first_area, .size = 3},
    {&f_opl5g_last_area, .size = 3},
    {&f_opl5g_pnn_record, .size = 1, .omit_erased = true, .erased = "00"},
    SL_END,
};

#define NAME_SUMMARY ": [name {pnn_record}|name from other sources]"

static void read_opl5g(SlReader *r)
{
    if (sl_has(r, 9) && sl_bytes_match((SlBytes){r->data + r->position, 9}, "xxxxxx000000fffffe"))
        sl_set_summary(r, "{mcc-mnc}, all areas" NAME_SUMMARY);
    sl_read_items(r, named_areas);
}
SL_LAYOUT(opl5g, .erased = SL_WITHOUT_PLMN,
          .summary = "{mcc-mnc}, areas {first_area} to {last_area}" NAME_SUMMARY,
          .read = read_opl5g);

SL_FIELD(tn3gppsnn, count, SL_UINT, "Number of names");
SL_FIELD(tn3gppsnn, name, SL_TEXT, "Serving network name", .plural = "names");
SL_LAYOUT(tn3gppsnn, .summary = "{names}", .erased = "00(ff)|" SL_ZERO_FILLED,
          .items = SL_ITEMS({&f_tn3gppsnn_count, .size = 1},
                            {.tlvs = SL_ITEMS({&f_tn3gppsnn_name, .tag = 0x80,
                                               .codec = sl_read_utf8})}));

SL_FIELD(cag, entry, SL_GROUP, "CAG information", .plural = "entries",
         .summary = SL_CAG_ENTRY_SUMMARY);
static const SlItem cag_entries[] = {
    {&f_cag_entry, .codec = sl_read_cag_entry, .repeat = SL_UNTIL_PADDING},
    SL_END,
};
SL_LAYOUT(cag, .summary = "{entries}", .items = SL_ITEMS({.size = SL_LV2, .items = cag_entries}));

/* EF.SOR-CMCI, with the rules of TS 24.501 clause 9.11.3.51 */

enum {
    CRITERION_DNN = 0x01,
    CRITERION_SST = 0x02,
    CRITERION_SST_AND_SD = 0x03,
    CRITERION_MATCH_ALL = 0xff,
};

SL_FIELD(sor_cmci, rule, SL_GROUP, "Rule", .plural = "rules",
         .summary = "[DNN {dnn}|" SL_S_NSSAI_SUMMARY "|{criterion}]: {timer}");
SL_FIELD(sor_cmci, timer, SL_GROUP, "Tsor-cm", .summary = SL_TIMER_SUMMARY);
SL_FIELD(sor_cmci, criterion, SL_ENUM, "Criterion",
         .names = SL_NAMES({CRITERION_DNN, "DNN"}, {CRITERION_SST, "S-NSSAI SST"},
                           {CRITERION_SST_AND_SD, "S-NSSAI SST and SD"},
                           {0x04, "IMS registration signalling"}, {0x05, "MMTEL voice call"},
                           {0x06, "MMTEL video call"}, {0x07, "SMS over NAS or IP"},
                           {0x08, "SOR security check not successful"},
                           {CRITERION_MATCH_ALL, "match all"}));
SL_FIELD(sor_cmci, value, SL_BYTES, "Criterion value");

static void read_rule(SlReader *r, const SlField *field)
{
    /* TS 24.501 gives the length two bytes and TS 31.121 one. No rule is empty or very long. */
    SlReader rule = sl_open_group(r, field, sl_peek(r, 0) == 0 ? SL_LV2 : SL_LV);

    sl_read_gprs_timer(&rule, &f_sor_cmci_timer);

    uint64_t criterion = sl_read(&rule, &f_sor_cmci_criterion, 1);
    if (criterion == CRITERION_DNN)
        sl_read_item(&rule, &(SlItem){&sl_field_dnn, .size = SL_LV, .codec = sl_read_dotted_name});
    else if (criterion == CRITERION_SST)
        sl_read(&rule, &sl_field_sst, 1);
    else if (criterion == CRITERION_SST_AND_SD)
        sl_read_item(&rule, &(SlItem){.size = 4, .codec = sl_read_s_nssai});
    else if (!sl_value_name(f_sor_cmci_criterion.names, criterion) && sl_more(&rule))
        sl_read(&rule, &f_sor_cmci_value, SL_REST);
    /* A receiver ignores what follows the value. */
    sl_read_item(&rule, &(SlItem){.size = SL_REST, .reserved = true});
    sl_close(&rule);
}

static const SlItem sor_rules[] = {
    {&f_sor_cmci_rule, .tag = 0x80, .codec = read_rule, .repeat = SL_UNTIL_PADDING},
    SL_END,
};
SL_LAYOUT(sor_cmci, .summary = "{rules}", .items = SL_ITEMS({.tlvs = sor_rules}));

/* EF.DRI, with the ranges of TS 24.501 clause 9.11.3.84 */

#define RANGE_SUMMARY "{minimum} to {maximum}"

SL_FIELD(dri, enabled, SL_BOOL, "Disaster roaming enabled");
SL_FIELD(dri, roaming_wait, SL_GROUP, "Wait before disaster roaming", .summary = RANGE_SUMMARY);
SL_FIELD(dri, return_wait, SL_GROUP, "Wait before returning", .summary = RANGE_SUMMARY);
SL_FIELD(dri, minimum, SL_GROUP, "Minimum", .summary = SL_TIMER_SUMMARY);
SL_FIELD(dri, maximum, SL_GROUP, "Maximum", .summary = SL_TIMER_SUMMARY);
SL_FIELD(dri, vplmn_lists_apply, SL_BOOL, "Lists from a VPLMN apply");
SL_FIELD(dri, plmn, SL_GROUP, "PLMN to use in a disaster", .plural = "plmns",
         .summary = "{mcc-mnc}");

static const SlItem wait_range[] = {
    {&f_dri_minimum, .codec = sl_read_gprs_timer},
    {&f_dri_maximum, .codec = sl_read_gprs_timer},
    SL_END,
};
static const SlItem disaster_plmns[] = {
    {&f_dri_plmn, .tag = 0x80, .size = 3, .codec = sl_read_plmn, .repeat = SL_SLOTS},
    SL_END,
};

/* In the order of their bits in the second byte. One that is absent keeps its room. */
static const SlItem disaster_parameters[] = {
    {&f_dri_roaming_wait, .size = 2, .items = wait_range},
    {&f_dri_return_wait, .size = 2, .items = wait_range},
    {.size = 1, .bits = SL_ITEMS({&f_dri_vplmn_lists_apply, .mask = 0x01})},
    {.size = SL_REST, .tlvs = disaster_plmns},
};

static void read_dri(SlReader *r)
{
    sl_add_uint(r, &f_dri_enabled, sl_u8(r) & 0x01);

    unsigned absent = sl_u8(r);
    for (size_t i = 0; i < G_N_ELEMENTS(disaster_parameters); i++) {
        const SlItem *parameter = &disaster_parameters[i];

        sl_read_item(r, absent >> i & 1 ? &(SlItem){.size = parameter->size, .reserved = true}
                                        : parameter);
    }
}
SL_LAYOUT(dri, .summary = "[{enabled}|Disaster roaming disabled][: {plmns}]", .read = read_dri);

SL_FIELD(5gsedrx, ng_ran, SL_BOOL, "NG-RAN");
SL_FIELD(5gsedrx, satellite_ng_ran, SL_BOOL, "Satellite NG-RAN");
SL_FIELD(5gsedrx, edrx_value, SL_UINT, "Coded cycle length");
SL_FIELD(5gsedrx, cycle, SL_UINT, "Cycle length", .unit = "ms");

/* TS 24.008 table 10.5.5.32, for NR: each value doubles the cycle, and those above count as 0. */
static void read_edrx_cycle(SlReader *r, const SlField *field)
{
    enum {
        SHORTEST_CYCLE = 2560,
        LAST_VALUE = 12
    };
    unsigned value = sl_u8(r) & 0x0fU;

    sl_add_uint(r, &f_5gsedrx_edrx_value, value);
    sl_add_uint(r, field, (uint64_t)SHORTEST_CYCLE << (value <= LAST_VALUE ? value : 0));
}

static const SlItem edrx[] = {
    {.size = 1,
     .bits =
         SL_ITEMS({&f_5gsedrx_ng_ran, .mask = 0x01}, {&f_5gsedrx_satellite_ng_ran, .mask = 0x02})},
    {&f_5gsedrx_cycle, .codec = read_edrx_cycle},
    {.size = SL_REST, .reserved = true, .optional = true},
    SL_END,
};
SL_LAYOUT(5gsedrx, .summary = "eDRX cycle {cycle}[, {ng_ran}][, {satellite_ng_ran}]",
          .items = edrx);

SL_FIELD(5gnswo_conf, usage, SL_ENUM, "5G non-seamless WLAN offload",
         .names = SL_NAMES({0, "disabled"}, {1, "enabled"}));
SL_LAYOUT(5gnswo_conf, .summary = "5G WLAN offload {usage}",
          .items = SL_ITEMS({&f_5gnswo_conf_usage, .size = 1}));

SL_FIELD(mchpplmn, multiplier, SL_UINT, "Multiplier of the search period");
SL_LAYOUT(mchpplmn, .summary = "search period times {multiplier}", .ff_is_a_value = true,
          .erased = "00(ff)", .items = SL_ITEMS({&f_mchpplmn_multiplier, .size = 1}));

SL_FIELD(pws_snpn, subscribed, SL_ENUM, "Warnings in the subscribed SNPN",
         .names = SL_NAMES({0, "processed"}, {1, "ignored"}));
SL_FIELD(pws_snpn, others, SL_ENUM, "Warnings in other SNPNs",
         .names = SL_NAMES({0, "processed"}, {1, "ignored"}));
static const SlItem warning_bits[] = {
    {&f_pws_snpn_subscribed, .mask = 0x01},
    {&f_pws_snpn_others, .mask = 0x02},
    SL_END,
};
SL_LAYOUT(pws_snpn, .summary = "warnings {subscribed} in the subscribed SNPN, {others} in others",
          .items = SL_ITEMS({.size = 1, .bits = warning_bits}));

SL_FIELD(nid, assignment, SL_ENUM, "Assignment mode",
         .names = SL_NAMES({0, "coordinated, option 1"}, {1, "self-assigned"},
                           {2, "coordinated, option 2"}));
SL_FIELD(nid, nid, SL_TEXT, "Network identifier");

/* Hex digits in the order of BCD (TS 31.102 4.4.12.3), but F is a digit like any other. */
static void read_nid(SlReader *r, const SlField *field)
{
    static const char digits[] = "0123456789abcdef";
    SlBytes bytes = sl_take(r, SL_REST);
    char *text = sl_arena_alloc(r->decoder->arena, 2 * bytes.length + 1);

    for (size_t i = 0; i < bytes.length; i++) {
        text[2 * i] = digits[bytes.data[i] & 0x0f];
        text[2 * i + 1] = digits[bytes.data[i] >> 4];
    }
    text[2 * bytes.length] = '\0';
    sl_add_text(r, field, text);
}
SL_LAYOUT(nid, .erased = SL_ZERO_FILLED, .summary = "{nid} ({assignment})",
          .items = SL_ITEMS({.size = 1, .bits = SL_ITEMS({&f_nid_assignment, .mask = 0x0f})},
                            {&f_nid_nid, .size = 5, .codec = read_nid}));

static const SlFileSpec in_5gs[] = {
    {0x4f06, "EF.UAC_AIC", "UAC access identities configuration", SL_TRANSPARENT, .sfi = 0x06,
     .clause = "TS 31.102 4.4.11.7", .layout = &sl_layout_uac_aic, .services = {126},
     .ota = SL_OTA_CAUTION, .role = SL_EF_UAC_AIC},
    {0x4f08, "EF.OPL5G", "5GS operator PLMN list", SL_LINEAR_FIXED, .sfi = 0x08,
     .clause = "TS 31.102 4.4.11.9", .layout = &sl_layout_opl5g, .services = {129}},
    {0x4f0c, "EF.TN3GPPSNN", "Trusted non-3GPP serving network names", SL_TRANSPARENT, .sfi = 0x0c,
     .clause = "TS 31.102 4.4.11.13", .layout = &sl_layout_tn3gppsnn, .services = {135},
     .ota = SL_OTA_YES},
    {0x4f0d, "EF.CAG", "Pre-configured CAG information list", SL_TRANSPARENT, .sfi = 0x0d,
     .clause = "TS 31.102 4.4.11.14", .layout = &sl_layout_cag, .services = {137},
     .ota = SL_OTA_CAUTION},
    {0x4f0e, "EF.SOR-CMCI", "Steering of roaming in connected mode", SL_TRANSPARENT, .sfi = 0x0e,
     .clause = "TS 31.102 4.4.11.15", .layout = &sl_layout_sor_cmci, .services = {138},
     .ota = SL_OTA_YES},
    {0x4f0f, "EF.DRI", "Disaster roaming information", SL_TRANSPARENT, .sfi = 0x0f,
     .clause = "TS 31.102 4.4.11.17", .layout = &sl_layout_dri, .services = {140},
     .ota = SL_OTA_YES},
    {0x4f10, "EF.5GSEDRX", "5GS eDRX parameters", SL_TRANSPARENT, .sfi = 0x10,
     .clause = "TS 31.102 4.4.11.18", .layout = &sl_layout_5gsedrx, .services = {141},
     .ota = SL_OTA_YES},
    {0x4f11, "EF.5GNSWO_CONF", "5G non-seamless WLAN offload configuration", SL_TRANSPARENT,
     .sfi = 0x11, .clause = "TS 31.102 4.4.11.19", .layout = &sl_layout_5gnswo_conf,
     .services = {142}, .ota = SL_OTA_YES},
    {0x4f15, "EF.MCHPPLMN", "Multiplier for the higher priority PLMN search", SL_TRANSPARENT,
     .sfi = 0x15, .clause = "TS 31.102 4.4.11.20", .layout = &sl_layout_mchpplmn, .services = {144},
     .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM/DF.5GS", in_5gs);

static const SlFileSpec in_usim[] = {
    {0x5fe0, "DF.SNPN", "Stand-alone non-public networks", SL_DF, .clause = "TS 31.102 4.4.12",
     .services = {143, 146}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_snpn[] = {
    {0x4f01, "EF.PWS_SNPN", "Public warning system in SNPNs", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.4.12.2", .layout = &sl_layout_pws_snpn, .services = {143},
     .ota = SL_OTA_YES},
    {0x4f02, "EF.NID", "Network identifier for SNPN", SL_LINEAR_FIXED, .sfi = 0x02,
     .clause = "TS 31.102 4.4.12.3", .layout = &sl_layout_nid, .services = {146},
     .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF/ADF.USIM/DF.SNPN", in_snpn);

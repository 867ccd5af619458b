/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a network sends to all terminals at once: public warnings, and television over MBMS. */
#include "catalogue/layout.h"
#include "codecs/plmn.h"

static const SlValueName warning_handling[] = {{0, "processed"}, {1, "ignored"}, {0, nullptr}};
SL_FIELD(pws, in_hplmn, SL_ENUM, "Warnings in the HPLMN and its equivalents",
         .names = warning_handling);
SL_FIELD(pws, in_vplmn, SL_ENUM, "Warnings in visited PLMNs", .names = warning_handling);
static const SlItem warning_bits[] = {
    {&f_pws_in_hplmn, .mask = 0x01},
    {&f_pws_in_vplmn, .mask = 0x02},
    SL_END,
};
SL_LAYOUT(pws, .summary = "warnings {in_hplmn} at home, {in_vplmn} when roaming",
          .items = SL_ITEMS({.size = 1, .bits = warning_bits},
                            {.size = SL_REST, .reserved = true}));

SL_FIELD(tvconfig, tmgi, SL_GROUP, "TMGI", .plural = "tmgis", .summary = "{service_id}");
SL_FIELD(tvconfig, service_id, SL_BYTES, "MBMS service ID");
SL_FIELD(tvconfig, file_id, SL_BYTES, "File with the service description", .flags = SL_FILE_ID);
SL_FIELD(tvconfig, service_announcement, SL_BOOL, "For service announcement");
SL_FIELD(tvconfig, user_service, SL_BOOL, "For a user service");
SL_FIELD(tvconfig, earfcn, SL_UINT, "EARFCN", .plural = "earfcns");
static const SlItem tmgi_entry[] = {
    {&f_tvconfig_service_id, .size = 3},
    {.codec = sl_read_plmn},
    {&f_tvconfig_file_id, .size = 2, .omit_erased = true},
    {.size = 1,
     .bits = SL_ITEMS({&f_tvconfig_service_announcement, .mask = 0x01},
                      {&f_tvconfig_user_service, .mask = 0x02})},
    SL_END,
};
static const SlItem tv_objects[] = {
    {&f_tvconfig_tmgi, .tag = 0xa0, .size = 9, .items = tmgi_entry, .repeat = SL_SLOTS},
    {&f_tvconfig_earfcn, .tag = 0xa1, .size = 4, .repeat = SL_UNTIL_PADDING},
    SL_END,
};
SL_LAYOUT(tvconfig, .summary = "{mcc-mnc}[, services {tmgis}][, EARFCN {earfcns}]",
          .items = SL_ITEMS({.codec = sl_read_plmn}, {.tlvs = tv_objects}));

/* XML, by TS 26.346 annex J.1. */
SL_FIELD(tvusd, document, SL_TEXT, "User service description", .flags = SL_IDENTITY);
static const SlItem description_objects[] = {
    {&f_tvusd_document, .tag = 0xa0, .codec = sl_read_utf8, .required = true},
    SL_END,
};
SL_LAYOUT(tvusd, .summary = "{document}", .items = SL_ITEMS({.tlvs = description_objects}));

static const SlFileSpec in_usim[] = {
    {0x5f80, "DF.BCAST", "OMA BCAST smart card profile", SL_DF, .clause = "TS 31.102 4.3",
     .services = {75}, .optional = true},
    {0x5fb0, "DF.TV", "Television", SL_DF, .clause = "TS 31.102 4.4.10", .services = {116}},
    {0x6fec, "EF.PWS", "Public warning system", SL_TRANSPARENT, .clause = "TS 31.102 4.2.96",
     .layout = &sl_layout_pws, .services = {97}, .ota = SL_OTA_YES},
    {0x6ffb, "EF.TVCONFIG", "TV configuration", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.108",
     .layout = &sl_layout_tvconfig, .services = {116}, .ota = SL_OTA_YES, .points_at = SL_EF_TVUSD},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_tv[] = {
    {0, "EF.TVUSD", "TV user service description", SL_TRANSPARENT, .clause = "TS 31.102 4.4.10.2",
     .layout = &sl_layout_tvusd, .ota = SL_OTA_YES, .role = SL_EF_TVUSD},
};
SL_CATALOGUE("MF/ADF.USIM/DF.TV", in_tv);

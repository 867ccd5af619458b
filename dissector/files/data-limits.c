/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Which services still get data when the user has switched it off, or the cell is congested. */
#include "catalogue/layout.h"
#include "codecs/uuid.h"

SL_FIELD(psdataoff, home, SL_GROUP, "Exempt at home");
SL_FIELD(psdataoff, roaming, SL_GROUP, "Exempt when roaming, if service 131 is available");
SL_FIELD(psdataoff, ussi, SL_BOOL, "USSI");
SL_FIELD(psdataoff, mmtel_voice, SL_BOOL, "MMTEL voice");
SL_FIELD(psdataoff, mmtel_video, SL_BOOL, "MMTEL video");
SL_FIELD(psdataoff, xcap, SL_BOOL, "XCAP");
SL_FIELD(psdataoff, sms_over_ip, SL_BOOL, "SMS over IP");
SL_FIELD(psdataoff, bip, SL_BOOL, "BIP");
SL_FIELD(psdataoff, device_management, SL_BOOL, "Device management");

static void read_exemptions(SlReader *r, const SlField *field)
{
    enum {
        ALL_SERVICES = 0x7f
    };
    static const SlItem services[] = {
        {&f_psdataoff_ussi, .mask = 0x01},
        {&f_psdataoff_mmtel_voice, .mask = 0x02},
        {&f_psdataoff_mmtel_video, .mask = 0x04},
        {&f_psdataoff_xcap, .mask = 0x08},
        {&f_psdataoff_sms_over_ip, .mask = 0x10},
        {&f_psdataoff_bip, .mask = 0x20},
        {&f_psdataoff_device_management, .mask = 0x40},
        SL_END,
    };
    unsigned exempt = sl_u8(r) & ALL_SERVICES;

    sl_enter(r, field);
    sl_add_bits(r, services, exempt);
    if (exempt == 0 || exempt == ALL_SERVICES)
        sl_set_summary(r, exempt ? "all" : "none");
}

SL_LAYOUT(psdataoff, .summary = "exempt: {home}[; roaming, with service 131: {roaming}]",
          .items = SL_ITEMS({&f_psdataoff_home, .size = 1, .codec = read_exemptions},
                            {&f_psdataoff_roaming, .size = 1, .codec = read_exemptions},
                            {.size = SL_REST, .reserved = true}));

SL_FIELD(psdataoff_services, icsi, SL_TEXT, "IMS communication service identifier");
SL_LAYOUT(psdataoff_services, .summary = "{icsi}",
          .items = SL_TEXT_OBJECT(&f_psdataoff_services_icsi));

SL_FIELD(acdc_list, system, SL_GROUP, "Operating system", .plural = "systems",
         .summary = "{os_id} in file {file_id}");
SL_FIELD(acdc_list, os_id, SL_TEXT, "Operating system identifier");
SL_FIELD(acdc_list, file_id, SL_BYTES, "File with its configuration", .flags = SL_FILE_ID);
SL_FIELD(acdc_list, sfi, SL_UINT, "Short file identifier", .flags = SL_SHORT_ID);
static const SlItem system_entry[] = {
    {&f_acdc_list_os_id, .codec = sl_read_uuid},
    {&f_acdc_list_file_id, .size = 2},
    {&f_acdc_list_sfi, .size = 1, .erased = "00"},
    {.size = SL_REST, .reserved = true},
    SL_END,
};
static const SlItem systems[] = {{&f_acdc_list_system, .tag = 0xa0, .items = system_entry}, SL_END};
SL_LAYOUT(acdc_list, .summary = "{systems}", .items = SL_ITEMS({.tlvs = systems}));

SL_FIELD(acdc_os_config, application, SL_GROUP, "Application", .plural = "applications",
         .summary = "{application_id} (category {category})");
SL_FIELD(acdc_os_config, category, SL_UINT, "ACDC category");
SL_FIELD(acdc_os_config, application_id, SL_TEXT, "Application identifier");
static const SlItem application[] = {
    {&f_acdc_os_config_category, .tag = 0x80, .size = 1, .required = true},
    {&f_acdc_os_config_application_id, .tag = 0x81, .codec = sl_read_utf8, .required = true},
    SL_END,
};
static const SlItem applications[] = {
    {&f_acdc_os_config_application, .tag = 0xa0, .tlvs = application},
    SL_END,
};
SL_LAYOUT(acdc_os_config, .summary = "{applications}", .items = SL_ITEMS({.tlvs = applications}));

static const SlFileSpec in_usim[] = {
    {0x5fa0, "DF.ACDC", "Application specific congestion control", SL_DF,
     .clause = "TS 31.102 4.4.9", .services = {108}},
    {0x6ff9, "EF.3GPPPSDATAOFF", "3GPP PS data off", SL_TRANSPARENT, .clause = "TS 31.102 4.2.109",
     .layout = &sl_layout_psdataoff, .services = {117}, .ota = SL_OTA_CAUTION},
    {0x6ffa, "EF.3GPPPSDATAOFFservicelist", "3GPP PS data off service list", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.110", .layout = &sl_layout_psdataoff_services, .services = {118},
     .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_acdc[] = {
    {0x4f01, "EF.ACDC_LIST", "ACDC list", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.4.9.2", .layout = &sl_layout_acdc_list, .services = {108},
     .ota = SL_OTA_YES, .points_at = SL_EF_ACDC_OS_CONFIG},
    {0, "EF.ACDC_OS_CONFIG", "ACDC configuration for an operating system", SL_TRANSPARENT,
     .clause = "TS 31.102 4.4.9.3", .layout = &sl_layout_acdc_os_config, .ota = SL_OTA_YES,
     .role = SL_EF_ACDC_OS_CONFIG},
};
SL_CATALOGUE("MF/ADF.USIM/DF.ACDC", in_acdc);

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The names and icons that the terminal shows for the service provider and for networks. */
#include "catalogue/layout.h"
#include "codecs/icon.h"
#include "codecs/network-name.h"
#include "codecs/plmn.h"
#include "codecs/text.h"

SL_FIELD(spn, show_plmn_at_home, SL_BOOL, "Show the network's name at home");
SL_FIELD(spn, show_spn_when_roaming, SL_BOOL, "Show the provider's name when roaming");
SL_FIELD(spn, name, SL_TEXT, "Service provider name");

static const SlItem display_condition[] = {
    {&f_spn_show_plmn_at_home, .mask = 0x01},
    {&f_spn_show_spn_when_roaming, .mask = 0x02, .inverted = true},
    SL_END,
};

SL_LAYOUT(spn, .erased = SL_ZERO_FILLED, .summary = "[{name}|no name]",
          .items = SL_ITEMS({.size = 1, .bits = display_condition},
                            {&f_spn_name, .size = SL_REST, .codec = sl_read_alpha}));

SL_FIELD(spdi, plmn, SL_GROUP, "Service provider's PLMN", .plural = "plmns",
         .summary = "{mcc-mnc}");

static const SlItem display_information[] = {
    {&f_spdi_plmn, .tag = 0x80, .size = 3, .codec = sl_read_plmn, .repeat = SL_SLOTS},
    SL_END,
};

SL_LAYOUT(spdi, .summary = "{plmns}",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({.tag = 0xa3, .tlvs = display_information})}));

SL_FIELD(pnn, full_name, SL_GROUP, "Full name", .summary = "{text}");
SL_FIELD(pnn, short_name, SL_GROUP, "Short name", .summary = "{text}");
SL_FIELD(pnn, additional_information, SL_TEXT, "Additional information");

static const SlItem names[] = {
    {&f_pnn_full_name, .tag = 0x43, .codec = sl_read_network_name, .required = true},
    {&f_pnn_short_name, .tag = 0x45, .codec = sl_read_network_name},
    {&f_pnn_additional_information, .tag = 0x80, .codec = sl_read_alpha},
    SL_END,
};

SL_LAYOUT(pnn, .erased = SL_ZERO_FILLED,
          .summary = "{full_name}[ ({short_name})][, {additional_information}]",
          .items = SL_ITEMS({.tlvs = names, .coding = SL_TLV_SIMPLE}));

SL_FIELD(opl, first_area, SL_UINT, "First LAC or TAC");
SL_FIELD(opl, last_area, SL_UINT, "Last LAC or TAC");
SL_FIELD(opl, pnn_record, SL_UINT, "Record of EF.PNN");

#define OPL_NAME_SUMMARY ": [name {pnn_record}|name from other sources]"

static void read_opl(SlReader *r)
{
    enum {
        LAST_AREA = 0xfffe
    };

    sl_read_wild_plmn(r, nullptr);

    uint64_t first = sl_read(r, &f_opl_first_area, 2);
    uint64_t last = sl_read(r, &f_opl_last_area, 2);
    if (first == 0 && last >= LAST_AREA)
        sl_set_summary(r, "{mcc-mnc}, all areas" OPL_NAME_SUMMARY);
    sl_read_item(r, &(SlItem){&f_opl_pnn_record, .size = 1, .omit_erased = true, .erased = "00"});
}

SL_LAYOUT(opl, .erased = SL_WITHOUT_PLMN,
          .summary = "{mcc-mnc}, areas {first_area} to {last_area}" OPL_NAME_SUMMARY,
          .read = read_opl);

SL_LAYOUT(spni, .summary = "{icons}", .items = SL_ITEMS({.tlvs = SL_ITEMS(SL_ICON_OBJECTS)}));

static const SlFileSpec in_usim[] = {
    {0x6f46, "EF.SPN", "Service provider name", SL_TRANSPARENT, .clause = "TS 31.102 4.2.12",
     .layout = &sl_layout_spn, .services = {19}, .ota = SL_OTA_YES, .size = 17},
    {0x6fc5, "EF.PNN", "PLMN network name", SL_LINEAR_FIXED, .sfi = 0x19,
     .clause = "TS 31.102 4.2.58", .layout = &sl_layout_pnn, .services = {45}, .ota = SL_OTA_YES},
    {0x6fc6, "EF.OPL", "Operator PLMN list", SL_LINEAR_FIXED, .sfi = 0x1a,
     .clause = "TS 31.102 4.2.59", .layout = &sl_layout_opl, .services = {46}, .ota = SL_OTA_YES},
    {0x6fcd, "EF.SPDI", "Service provider display information", SL_TRANSPARENT, .sfi = 0x1b,
     .clause = "TS 31.102 4.2.66", .layout = &sl_layout_spdi, .services = {51}, .ota = SL_OTA_YES},
    {0x6fde, "EF.SPNI", "Service provider name icon", SL_TRANSPARENT, .clause = "TS 31.102 4.2.88",
     .layout = &sl_layout_spni, .services = {78}, .ota = SL_OTA_YES, .initial = "00(ff)"},
    {0x6fdf, "EF.PNNI", "PLMN network name icon", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.89",
     .layout = &sl_layout_spni, .services = {79}, .ota = SL_OTA_YES, .initial = "00(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f46, "EF.SPN", "Service provider name", SL_TRANSPARENT, .clause = "TS 51.011 10.3.11",
     .layout = &sl_layout_spn, .services = {17}, .ota = SL_OTA_YES, .initial = "(ff)", .size = 17,
     .of_sim = true},
    {0x6fc5, "EF.PNN", "PLMN network name", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.41",
     .layout = &sl_layout_pnn, .services = {51}, .ota = SL_OTA_YES, .of_sim = true},
    {0x6fc6, "EF.OPL", "Operator PLMN list", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.42",
     .layout = &sl_layout_opl, .services = {52}, .ota = SL_OTA_YES, .of_sim = true},
    {0x6fcd, "EF.SPDI", "Service provider display information", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.50", .layout = &sl_layout_spdi, .services = {56}, .ota = SL_OTA_YES,
     .initial = "(ff)", .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

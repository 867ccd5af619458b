/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What ties a terminal to certain cards, and frees it again (TS 22.022). */
#include "catalogue/layout.h"
#include "codecs/bcd.h"
#include "codecs/plmn.h"

/* The operator chooses length and meaning, so FF is not taken for padding. */
SL_FIELD(gid, identifier, SL_BYTES, "Group identifier");
SL_LAYOUT(gid, .summary = "{identifier}", .items = SL_ITEMS({&f_gid_identifier, .size = SL_REST}));

/* The keys stay bytes: the specifications do not give the order of their digits. */
SL_FIELD(dck, network_key, SL_BYTES, "Network key", .flags = SL_SECRET);
SL_FIELD(dck, network_subset_key, SL_BYTES, "Network subset key", .flags = SL_SECRET);
SL_FIELD(dck, service_provider_key, SL_BYTES, "Service provider key", .flags = SL_SECRET);
SL_FIELD(dck, corporate_key, SL_BYTES, "Corporate key", .flags = SL_SECRET);

static const SlItem control_keys[] = {
    {&f_dck_network_key, .size = 4, .omit_erased = true},
    {&f_dck_network_subset_key, .size = 4, .omit_erased = true},
    {&f_dck_service_provider_key, .size = 4, .omit_erased = true},
    {&f_dck_corporate_key, .size = 4, .omit_erased = true},
    SL_END,
};

SL_LAYOUT(dck, .erased = SL_ZERO_FILLED, .items = control_keys,
          .summary = "[network {network_key}][, subset {network_subset_key}]"
                     "[, provider {service_provider_key}][, corporate {corporate_key}]");

SL_FIELD(
    cnl, network, SL_GROUP, "Co-operative network", .plural = "networks",
    .summary =
        "{mcc-mnc}[ subset {network_subset}][ provider {service_provider}][ corporate {corporate}]");
SL_FIELD(cnl, network_subset, SL_TEXT, "Network subset");
SL_FIELD(cnl, service_provider, SL_TEXT, "Service provider");
SL_FIELD(cnl, corporate, SL_TEXT, "Corporate");

static const SlItem network_codes[] = {
    {.codec = sl_read_plmn},
    {&f_cnl_network_subset, .size = 1, .codec = sl_read_bcd},
    {&f_cnl_service_provider, .size = 1, .codec = sl_read_bcd},
    {&f_cnl_corporate, .size = 1, .codec = sl_read_bcd},
    SL_END,
};

/* The list ends at the first MCC of FFF. */
static void read_cnl(SlReader *r)
{
    while (sl_more_than_padding(r) && (sl_peek(r, 0) != 0xff || (sl_peek(r, 1) & 0x0f) != 0x0f))
        sl_read_item(r, &(SlItem){&f_cnl_network, .size = 6, .items = network_codes});
}

SL_LAYOUT(cnl, .erased = SL_ZERO_FILLED, .summary = "{networks}", .read = read_cnl);

static const SlFileSpec in_usim[] = {
    {0x6f2c, "EF.DCK", "Depersonalisation control keys", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.49", .layout = &sl_layout_dck, .services = {36},
     .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x6f32, "EF.CNL", "Co-operative network list", SL_TRANSPARENT, .clause = "TS 31.102 4.2.50",
     .layout = &sl_layout_cnl, .services = {37}, .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x6f3e, "EF.GID1", "Group identifier level 1", SL_TRANSPARENT, .clause = "TS 31.102 4.2.10",
     .layout = &sl_layout_gid, .services = {17}, .ota = SL_OTA_YES},
    {0x6f3f, "EF.GID2", "Group identifier level 2", SL_TRANSPARENT, .clause = "TS 31.102 4.2.11",
     .layout = &sl_layout_gid, .services = {18}, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f2c, "EF.DCK", "Depersonalisation control keys", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.29", .layout = &sl_layout_dck, .services = {33},
     .ota = SL_OTA_CAUTION, .of_sim = true},
    {0x6f32, "EF.CNL", "Co-operative network list", SL_TRANSPARENT, .clause = "TS 51.011 10.3.30",
     .layout = &sl_layout_cnl, .services = {34}, .ota = SL_OTA_CAUTION, .of_sim = true},
    {0x6f3e, "EF.GID1", "Group identifier level 1", SL_TRANSPARENT, .clause = "TS 51.011 10.3.9",
     .layout = &sl_layout_gid, .services = {15}, .ota = SL_OTA_YES, .of_sim = true},
    {0x6f3f, "EF.GID2", "Group identifier level 2", SL_TRANSPARENT, .clause = "TS 51.011 10.3.10",
     .layout = &sl_layout_gid, .services = {16}, .ota = SL_OTA_YES, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

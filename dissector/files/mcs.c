/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.MCS: the management objects of mission critical services (TS 24.483). */
#include "catalogue/layout.h"
#include "files/subscription.h"

static const SlValueName services[] = {
    {1, "MCPTT UE configuration"},
    {2, "MCPTT user profile"},
    {3, "MCS group configuration"},
    {4, "MCPTT service configuration"},
    {5, "MCS UE initial configuration"},
    {6, "MCData UE configuration"},
    {7, "MCData user profile"},
    {8, "MCData service configuration"},
    {9, "MCVideo UE configuration"},
    {10, "MCVideo user profile"},
    {11, "MCVideo service configuration"},
    {0, nullptr},
};

SL_FIELD(mst, encoding, SL_ENUM, "Encoding", .names = SL_NAMES({0, "XML"}));
SL_FIELD(mst, service, SL_NUMBERED, "Service", .names = services, .plural = "services");
SL_LAYOUT(mst, .summary = SL_SERVICES_SUMMARY,
          .items = SL_ITEMS({&f_mst_encoding, .size = 1},
                            {&f_mst_service, .codec = sl_read_bit_table}));

SL_FIELD(mcs_config, object, SL_GROUP, "Management object", .plural = "objects",
         .summary = "{kind}");
SL_FIELD(mcs_config, kind, SL_ENUM, "Kind", .names = services);
SL_FIELD(mcs_config, document, SL_TEXT, "Document", .flags = SL_IDENTITY);

/* The tags follow the order of the services. */
static void read_management_objects(SlReader *r)
{
    enum {
        FIRST_TAG = 0x80
    };
    SlTlv object;

    while (sl_next_tlv(r, SL_TLV_BER, &object)) {
        SlReader *value = &object.value;
        uint32_t service = object.tag - FIRST_TAG + 1;

        if (sl_value_name(services, service)) {
            sl_enter(value, &f_mcs_config_object);
            sl_mark_from(value, value->start);
            sl_add_uint(value, &f_mcs_config_kind, service);
            sl_read_utf8(value, &f_mcs_config_document);
        } else {
            sl_add_unknown_tlv(&object);
        }
        sl_close(value);
    }
}
SL_LAYOUT(mcs_config, .summary = "{objects}", .read = read_management_objects);

/* No service is given: either the USIM's table (109) or the ISIM's (15) may call for it. */
static const SlFileSpec in_telecom[] = {
    {0x5f3d, "DF.MCS", "Mission critical services", SL_DF, .clause = "TS 31.102 4.6.4"},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_mcs[] = {
    {0x4f01, "EF.MST", "MCS service table", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.6.4.1", .layout = &sl_layout_mst, .ota = SL_OTA_YES, .initial = "0000"},
    {0x4f02, "EF.MCS_CONFIG", "MCS configuration data", SL_BER_TLV, .sfi = 0x02,
     .clause = "TS 31.102 4.6.4.2", .layout = &sl_layout_mcs_config, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.MCS", in_mcs);

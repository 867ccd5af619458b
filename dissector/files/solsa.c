/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Localised service areas: the groups of cells in which a subscriber is at home. */
#include "catalogue/layout.h"
#include "codecs/plmn.h"

SL_FIELD(sai, lsa_only_access, SL_BOOL, "Access only in an LSA");
SL_FIELD(sai, text, SL_TEXT, "Text outside an LSA");
SL_LAYOUT(sai, .summary = "[{lsa_only_access}|access anywhere][, {text}]", .erased = "00(ff)",
          .items = SL_ITEMS({.size = 1, .bits = SL_ITEMS({&f_sai_lsa_only_access, .mask = 0x01})},
                            {&f_sai_text, .size = SL_REST, .codec = sl_read_alpha}));

SL_FIELD(sll, name, SL_TEXT, "LSA name", .flags = SL_IDENTITY);
SL_FIELD(sll, icon_display, SL_ENUM, "Icon",
         .names = SL_NAMES({0, "not used"}, {1, "in place of the text"}, {2, "with the text"}));
SL_FIELD(sll, idle_mode_support, SL_BOOL, "Favour its cells in idle mode");
SL_FIELD(sll, idle_mode_indication, SL_BOOL, "Show its name in idle mode");
SL_FIELD(sll, image_record, SL_UINT, "Record in EF.IMG");
SL_FIELD(sll, priority, SL_UINT, "Priority");
SL_FIELD(sll, file_id, SL_BYTES, "Descriptor file", .flags = SL_FILE_ID);
SL_FIELD(sll, descriptor_record, SL_UINT, "First descriptor record");

static const SlItem configuration[] = {
    {&f_sll_icon_display, .mask = 0x03},
    {&f_sll_idle_mode_support, .mask = 0x04},
    {&f_sll_idle_mode_indication, .mask = 0x08},
    SL_END,
};

static const SlItem sll[] = {
    {&f_sll_name, .size = SL_ALL_BUT(10), .codec = sl_read_alpha},
    {.size = 1, .bits = configuration},
    {.size = 1, .reserved = true},
    {&f_sll_image_record, .size = 1, .omit_erased = true},
    {.size = 1, .bits = SL_ITEMS({&f_sll_priority, .mask = 0x0f})},
    {.codec = sl_read_plmn},
    {&f_sll_file_id, .size = 2, .omit_erased = true},
    {&f_sll_descriptor_record, .size = 1, .omit_erased = true},
    SL_END,
};

SL_LAYOUT(sll, .erased = SL_ZERO_FILLED, .summary = "[{name}, ][{mcc-mnc}, ]priority {priority}",
          .items = sll);

SL_FIELD(lsa_descriptor, type, SL_ENUM, "Descriptor type",
         .names = SL_NAMES({0, "LSA ID"}, {1, "LAC and CI"}, {2, "CI"}, {3, "LAC"}));
SL_FIELD(lsa_descriptor, count, SL_UINT, "Number of descriptors");
SL_FIELD(lsa_descriptor, area, SL_GROUP, "Area", .flags = SL_IDENTITY, .plural = "areas",
         .summary = "[LSA {lsa_id}][LAC {lac}][ CI {cell_id}]");
SL_FIELD(lsa_descriptor, lsa_id, SL_UINT, "LSA ID");
SL_FIELD(lsa_descriptor, cell_id, SL_UINT, "Cell identity");
SL_FIELD(lsa_descriptor, next_record, SL_UINT, "Next record");

static const SlItem *const area_by_type[] = {
    SL_ITEMS({&f_lsa_descriptor_lsa_id, .size = 3}),
    SL_ITEMS({&sl_field_lac, .size = 2}, {&f_lsa_descriptor_cell_id, .size = 2}),
    SL_ITEMS({&f_lsa_descriptor_cell_id, .size = 2}),
    SL_ITEMS({&sl_field_lac, .size = 2}),
};

static void read_areas(SlReader *r, const SlField *field)
{
    unsigned header = sl_u8(r);
    unsigned type = header & 0x03;
    unsigned count = header >> 2;

    sl_add_uint(r, &f_lsa_descriptor_type, type);
    sl_add_uint(r, &f_lsa_descriptor_count, count);
    for (unsigned i = 0; i < count; i++)
        sl_read_item(r, &(SlItem){field, .items = area_by_type[type]});
}

SL_LAYOUT(lsa_descriptor, .erased = SL_ZERO_FILLED,
          .summary = "{areas}[; more in record {next_record}]",
          .items = SL_ITEMS({&f_lsa_descriptor_area, .size = SL_ALL_BUT(1), .codec = read_areas},
                            {&f_lsa_descriptor_next_record, .size = 1, .omit_erased = true}));

static const SlFileSpec in_usim[] = {
    {0x5f70, "DF.SoLSA", "Localised service areas", SL_DF, .clause = "TS 31.102 4.4.1",
     .services = {23}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_usim_solsa[] = {
    {0x4f30, "EF.SAI", "SoLSA access indicator", SL_TRANSPARENT, .clause = "TS 31.102 4.4.1.1",
     .layout = &sl_layout_sai, .mandatory = true, .ota = SL_OTA_CAUTION, .initial = "00(ff)"},
    {0x4f31, "EF.SLL", "SoLSA LSA list", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.1.2",
     .layout = &sl_layout_sll, .points_at = SL_EF_LSAD, .mandatory = true, .ota = SL_OTA_CAUTION,
     .initial = "(ff)"},
    {0, "EF.LSAD", "LSA descriptors", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.1.3",
     .layout = &sl_layout_lsa_descriptor, .ota = SL_OTA_CAUTION, .initial = "(ff)",
     .role = SL_EF_LSAD},
};
SL_CATALOGUE("MF/ADF.USIM/DF.SoLSA", in_usim_solsa);

static const SlFileSpec in_gsm[] = {
    {0x5f70, "DF.SoLSA", "Localised service areas", SL_DF, .clause = "TS 51.011 10.4.1",
     .services = {40}, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

static const SlFileSpec in_gsm_solsa[] = {
    {0x4f30, "EF.SAI", "SoLSA access indicator", SL_TRANSPARENT, .clause = "TS 51.011 10.4.1.1",
     .layout = &sl_layout_sai, .mandatory = true, .initial = "00(ff)", .of_sim = true},
    {0x4f31, "EF.SLL", "SoLSA LSA list", SL_LINEAR_FIXED, .clause = "TS 51.011 10.4.1.2",
     .layout = &sl_layout_sll, .points_at = SL_EF_LSAD, .mandatory = true, .initial = "(ff)",
     .of_sim = true},
    {0, "EF.LSAD", "LSA descriptors", SL_LINEAR_FIXED, .clause = "TS 51.011 10.4.1.3",
     .layout = &sl_layout_lsa_descriptor, .role = SL_EF_LSAD},
};
SL_CATALOGUE("MF/DF.GSM/DF.SoLSA", in_gsm_solsa);

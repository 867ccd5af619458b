/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The advanced speech call items: group calls, broadcast calls and call priorities. */
#include "catalogue/layout.h"
#include "codecs/bcd.h"

#define MAX_GROUPS 50

SL_FIELD(vgcs, group_id, SL_TEXT, "Group ID", .flags = SL_IDENTITY, .plural = "group_ids");
SL_LAYOUT(vgcs, .erased = SL_ZERO_FILLED, .summary = "{group_ids}",
          .items = SL_ITEMS({&f_vgcs_group_id, .size = 4, .codec = sl_read_bcd,
                             .repeat = SL_SLOTS}));

SL_FIELD(vgcss, active_group, SL_UINT, "Position of an active group", .plural = "active_groups");

/* The bits after the last group are ones. */
static void read_active_groups(SlReader *r)
{
    sl_add_list(r, &f_vgcss_active_group);
    for (unsigned first = 1; first <= MAX_GROUPS; first += 8)
        for (unsigned bits = sl_u8(r), group = first; bits && group <= MAX_GROUPS;
             bits >>= 1, group++)
            if (bits & 1)
                sl_add_uint(r, &f_vgcss_active_group, group);
}

SL_LAYOUT(vgcss, .summary = "[active: {active_groups}|none active]", .read = read_active_groups,
          .ff_is_a_value = true);

static const SlValueName ciphers[] = {
    {0, "no ciphering"}, {1, "A5/1"}, {2, "A5/2"}, {3, "A5/3"},  {4, "A5/4"},
    {5, "A5/5"},         {6, "A5/6"}, {7, "A5/7"}, {0, nullptr},
};

SL_FIELD(vgcsca, group, SL_GROUP, "Group", .plural = "groups",
         .summary = "{first_algorithm}, {second_algorithm}");
SL_FIELD(vgcsca, first_algorithm, SL_ENUM, "Algorithm of the first key", .names = ciphers);
SL_FIELD(vgcsca, second_algorithm, SL_ENUM, "Algorithm of the second key", .names = ciphers);

static const SlItem group_ciphers[] = {
    {&f_vgcsca_first_algorithm, .size = 1},
    {&f_vgcsca_second_algorithm, .size = 1},
    SL_END,
};

SL_LAYOUT(vgcsca, .summary = "{groups}", .erased = SL_ZERO_FILLED,
          .items = SL_ITEMS({&f_vgcsca_group, .size = 2, .items = group_ciphers,
                             .repeat = SL_SLOTS}));

/* By the number of their bit */
static const SlValueName priority_levels[] = {
    {1, "A"}, {2, "B"}, {3, "0"},        {4, "1"},     {5, "2"},
    {6, "3"}, {7, "4"}, {8, "reserved"}, {0, nullptr},
};

SL_FIELD(emlpp, level, SL_ENUM, "Subscribed priority level", .names = priority_levels,
         .plural = "levels");
SL_FIELD(emlpp, fast_setup_level, SL_ENUM, "Level with fast call set-up", .names = priority_levels,
         .plural = "fast_setup_levels");
SL_LAYOUT(emlpp, .summary = "[levels {levels}|no level][; fast set-up for {fast_setup_levels}]",
          .items = SL_ITEMS({&f_emlpp_level, .size = 1, .codec = sl_read_bit_table},
                            {&f_emlpp_fast_setup_level, .size = 1, .codec = sl_read_bit_table}));

SL_FIELD(aaem, level, SL_ENUM, "Level with automatic answer", .names = priority_levels,
         .plural = "levels");
SL_LAYOUT(aaem, .summary = "answers levels {levels}",
          .items = SL_ITEMS({&f_aaem_level, .size = 1, .codec = sl_read_bit_table}));

static const SlFileSpec in_usim[] = {
    {0x6fb1, "EF.VGCS", "Voice group call service", SL_TRANSPARENT, .clause = "TS 31.102 4.2.73",
     .layout = &sl_layout_vgcs, .services = {57}, .ota = SL_OTA_YES},
    {0x6fb2, "EF.VGCSS", "Voice group call service status", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.74", .layout = &sl_layout_vgcss, .services = {57}, .ota = SL_OTA_YES},
    {0x6fb3, "EF.VBS", "Voice broadcast service", SL_TRANSPARENT, .clause = "TS 31.102 4.2.75",
     .layout = &sl_layout_vgcs, .services = {58}, .ota = SL_OTA_YES},
    {0x6fb4, "EF.VBSS", "Voice broadcast service status", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.76", .layout = &sl_layout_vgcss, .services = {58}, .ota = SL_OTA_YES},
    {0x6fb5, "EF.eMLPP", "Enhanced multi-level precedence and pre-emption", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.39", .layout = &sl_layout_emlpp, .services = {24}, .ota = SL_OTA_YES},
    {0x6fb6, "EF.AAeM", "Automatic answer for eMLPP", SL_TRANSPARENT, .clause = "TS 31.102 4.2.40",
     .layout = &sl_layout_aaem, .services = {25}, .ota = SL_OTA_YES, .initial = "00"},
    {0x6fd4, "EF.VGCSCA", "Voice group call ciphering algorithms", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.77", .layout = &sl_layout_vgcsca, .services = {64}, .ota = SL_OTA_YES,
     .initial = "(00)"},
    {0x6fd5, "EF.VBSCA", "Voice broadcast ciphering algorithms", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.78", .layout = &sl_layout_vgcsca, .services = {65}, .ota = SL_OTA_YES,
     .initial = "(00)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6fb1, "EF.VGCS", "Voice group call service", SL_TRANSPARENT, .clause = "TS 51.011 10.3.20",
     .layout = &sl_layout_vgcs, .services = {21}, .ota = SL_OTA_YES, .of_sim = true},
    {0x6fb2, "EF.VGCSS", "Voice group call service status", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.21", .layout = &sl_layout_vgcss, .services = {21}, .ota = SL_OTA_YES,
     .of_sim = true},
    {0x6fb3, "EF.VBS", "Voice broadcast service", SL_TRANSPARENT, .clause = "TS 51.011 10.3.22",
     .layout = &sl_layout_vgcs, .services = {22}, .ota = SL_OTA_YES, .of_sim = true},
    {0x6fb4, "EF.VBSS", "Voice broadcast service status", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.23", .layout = &sl_layout_vgcss, .services = {22}, .ota = SL_OTA_YES,
     .of_sim = true},
    {0x6fb5, "EF.eMLPP", "Enhanced multi-level precedence and pre-emption", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.24", .layout = &sl_layout_emlpp, .services = {23}, .ota = SL_OTA_YES,
     .of_sim = true},
    {0x6fb6, "EF.AAeM", "Automatic answer for eMLPP", SL_TRANSPARENT, .clause = "TS 51.011 10.3.25",
     .layout = &sl_layout_aaem, .services = {24}, .ota = SL_OTA_YES, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

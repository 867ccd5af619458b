/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The files of the Common PCN Handset Specification, which phones still ask for. Its text is not
 * free to use, so these layouts go as far as two of Android, oFono and Tizen agree.
 */
#include "files/dialling.h"

#define VALUE_ADDED_SERVICES 0xc0
#define MANUAL_SELECTION 0x80

static const SlValueName flag_states[] = {{0x5, "off"}, {0xa, "on"}, {0, nullptr}};
SL_FIELD(cphs_flags, line_1, SL_ENUM, "Line 1", .names = flag_states);
SL_FIELD(cphs_flags, line_2, SL_ENUM, "Line 2", .names = flag_states);
SL_FIELD(cphs_flags, fax, SL_ENUM, "Fax", .names = flag_states);
SL_FIELD(cphs_flags, data, SL_ENUM, "Data", .names = flag_states);

static const SlItem flags[] = {
    {.size = 1,
     .bits = SL_ITEMS({&f_cphs_flags_line_1, .mask = 0x0f}, {&f_cphs_flags_line_2, .mask = 0xf0})},
    {.size = 1,
     .bits = SL_ITEMS({&f_cphs_flags_fax, .mask = 0x0f}, {&f_cphs_flags_data, .mask = 0xf0}),
     .optional = true,
     .omit_erased = true},
    SL_END,
};
#define FLAGS_SUMMARY "line 1 {line_1}, line 2 {line_2}[, fax {fax}, data {data}]"
SL_LAYOUT(cphs_vmwf, .erased = SL_ZERO_FILLED, .summary = "message waiting: " FLAGS_SUMMARY,
          .items = flags);
SL_LAYOUT(cphs_cff, .erased = SL_ZERO_FILLED, .summary = "forwarding: " FLAGS_SUMMARY,
          .items = flags);

SL_FIELD(cphs_ons, name, SL_TEXT, "Operator name");
SL_LAYOUT(cphs_ons, .summary = "{name}",
          .items = SL_ITEMS({&f_cphs_ons_name, .size = SL_REST, .codec = sl_read_alpha}));

SL_FIELD(cphs_csp, group, SL_GROUP, "Service group", .plural = "groups",
         .summary = "{code} {bits}");
SL_FIELD(cphs_csp, code, SL_ENUM, "Group", .flags = SL_HEX,
         .names = SL_NAMES({0x01, "call offering"}, {0x02, "call restriction"},
                           {0x03, "other supplementary services"}, {0x04, "call completion"},
                           {0x05, "teleservices"}, {0x06, "CPHS teleservices"},
                           {0x07, "CPHS features"}, {0x08, "number identification"},
                           {0x09, "phase 2+ services"},
                           {VALUE_ADDED_SERVICES, "value added services"},
                           {0xd5, "information numbers"}));
SL_FIELD(cphs_csp, bits, SL_UINT, "Services offered", .flags = SL_HEX);
SL_FIELD(cphs_csp, manual_selection, SL_ENUM, "Manual network selection",
         .names = SL_NAMES({0, "barred"}, {1, "allowed"}));

static void read_service_group(SlReader *r, const SlField *field)
{
    sl_enter(r, field);

    uint64_t code = sl_read(r, &f_cphs_csp_code, 1);
    uint64_t bits = sl_read(r, &f_cphs_csp_bits, 1);
    if (code == VALUE_ADDED_SERVICES)
        sl_add_uint(r, &f_cphs_csp_manual_selection, (bits & MANUAL_SELECTION) != 0);
}

SL_LAYOUT(cphs_csp,
          .summary = "{#groups} service groups[, manual network selection {manual_selection}]",
          .items = SL_ITEMS({&f_cphs_csp_group, .size = 2, .repeat = SL_SLOTS, .erased = "0000",
                             .codec = read_service_group}));

SL_FIELD(cphs_info, phase, SL_UINT, "CPHS phase");
static const SlValueName services[] = {
    {1, "customer service profile"}, {2, "service string table"}, {3, "mailbox numbers"},
    {4, "short operator name"},      {5, "information numbers"},  {0, nullptr},
};
SL_FIELD(cphs_info, service, SL_NUMBERED, "Service", .names = services, .plural = "services");
SL_FIELD(cphs_info, inactive_service, SL_NUMBERED, "Allocated but not activated", .names = services,
         .plural = "inactive_services");

static void read_information(SlReader *r)
{
    sl_read(r, &f_cphs_info_phase, 1);
    sl_read_two_bit_table(r, &f_cphs_info_service, &f_cphs_info_inactive_service);
}

SL_LAYOUT(cphs_info, .summary = "phase {phase}[: {services}]", .read = read_information);

static const SlFileSpec in_application[] = {
    {0x6f11, "EF.CPHS_VMWF", "Voice message waiting flags", SL_TRANSPARENT, .clause = "CPHS 4.2",
     .layout = &sl_layout_cphs_vmwf},
    {0x6f12, "EF.CPHS_SST", "Service string table", SL_LINEAR_FIXED, .clause = "CPHS 4.2",
     .layout_unconfirmed = true},
    {0x6f13, "EF.CPHS_CFF", "Call forwarding flags", SL_TRANSPARENT, .clause = "CPHS 4.2",
     .layout = &sl_layout_cphs_cff},
    {0x6f14, "EF.CPHS_ONS", "Operator name", SL_TRANSPARENT, .clause = "CPHS 4.2",
     .layout = &sl_layout_cphs_ons},
    {0x6f15, "EF.CPHS_CSP", "Customer service profile", SL_TRANSPARENT, .clause = "CPHS 4.2",
     .layout = &sl_layout_cphs_csp},
    {0x6f16, "EF.CPHS_INFO", "CPHS information", SL_TRANSPARENT, .clause = "CPHS 4.2",
     .layout = &sl_layout_cphs_info},
    {0x6f18, "EF.CPHS_ONSF", "Short operator name", SL_TRANSPARENT, .clause = "CPHS 4.2",
     .layout = &sl_layout_cphs_ons},
};
SL_CATALOGUE("MF/ADF.USIM", in_application);
SL_CATALOGUE("MF/DF.GSM", in_application);

/* Phones look for these in DF.TELECOM too. */
static const SlFileSpec number_lists[] = {
    {0x6f17, "EF.CPHS_MBN", "Mailbox numbers", SL_LINEAR_FIXED, .clause = "CPHS 4.2",
     .layout = &sl_layout_adn, .extension = SL_EF_EXT1},
    {0x6f19, "EF.CPHS_INFO_NUM", "Information numbers", SL_LINEAR_FIXED, .clause = "CPHS 4.2",
     .layout_unconfirmed = true},
};
SL_CATALOGUE("MF/ADF.USIM", number_lists);
SL_CATALOGUE("MF/DF.GSM", number_lists);
SL_CATALOGUE("MF/DF.TELECOM", number_lists);

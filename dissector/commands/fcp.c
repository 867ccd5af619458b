/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The FCP (TS 102 221 clause 11.1.1.4) and the FCI (ISO/IEC 7816-4). */
#include "commands/fcp.h"

#include "codecs/access-rules.h"
#include "codecs/plmn.h"
#include "codecs/supply.h"
#include "codecs/text.h"
#include "codecs/version.h"
#include "fields/items.h"

#define TAG_FCP 0x62
#define TAG_FCI 0x6f
#define MAX_SFI 30

#define FCP_SUMMARY SL_FILE_SUMMARY "[, AID {aid}][, SFI {sfi}|, implied SFI {implied_sfi}]"
#define CUT_SHORT "[, {cut_short}]"

SL_SHARED_FIELD(fcp, SL_GROUP, "File control parameters", .summary = FCP_SUMMARY CUT_SHORT);
SL_FIELD(fcp, cut_short, SL_BOOL, "Cut short");

/* Clause 11.1.1.4.3 */
SL_EXPORTED_FIELD(fcp, structure, SL_ENUM, "Structure", .flags = SL_HEX,
                  .names = SL_NAMES({0x00, "no information"}, {SL_FCP_TRANSPARENT, "transparent"},
                                    {SL_FCP_LINEAR_FIXED, "linear fixed"},
                                    {SL_FCP_CYCLIC, "cyclic"}, {SL_FCP_DF, "DF"},
                                    {SL_FCP_BER_TLV, "BER-TLV"}));
SL_FIELD(fcp, shareable, SL_BOOL, "Shareable");
SL_FIELD(fcp, internal, SL_BOOL, "Internal EF");
SL_FIELD(fcp, data_coding, SL_UINT, "Data coding byte", .flags = SL_HEX);
SL_EXPORTED_FIELD(fcp, record_length, SL_UINT, "Record length");
SL_EXPORTED_FIELD(fcp, record_count, SL_UINT, "Number of records");

static void read_descriptor(SlReader *r, const SlField *)
{
    unsigned byte = sl_u8(r), kind = byte & 0xbf;
    bool is_plain_ef = kind < 0x10;

    sl_add_uint(r, &sl_field_fcp_structure, is_plain_ef ? kind & 0x07 : kind);
    sl_add_uint(r, &f_fcp_shareable, byte & 0x40);
    if (is_plain_ef && kind & 0x08)
        sl_add_uint(r, &f_fcp_internal, true);
    if (sl_more(r))
        sl_read(r, &f_fcp_data_coding, 1);
    if (sl_more(r))
        sl_read(r, &sl_field_fcp_record_length, MIN(sl_left(r), 2));
    if (sl_more(r))
        sl_read(r, &sl_field_fcp_record_count, MIN(sl_left(r), 2));
}

static SlRuleSubject subject_of(const SlReader *r)
{
    const SlNode *structure = sl_node_find_child(r->group, &sl_field_fcp_structure);

    if (!structure)
        return SL_RULES_OF_ANY_FILE;
    return structure->number == SL_FCP_DF ? SL_RULES_OF_DF : SL_RULES_OF_EF;
}

/* Clause 11.1.1.4.6 */
SL_FIELD(fcp, proprietary, SL_GROUP, "Proprietary information");
SL_FIELD(fcp, power, SL_GROUP, "Power consumption", .plural = "power_consumptions",
         .summary = "{current}[ in class {supply_classes}][ at {frequency}]");
SL_FIELD(fcp, current, SL_UINT, "Current", .unit = "mA");
SL_FIELD(fcp, frequency, SL_UINT, "Reference frequency", .unit = "kHz");
SL_FIELD(fcp, minimum_frequency, SL_UINT, "Minimum clock frequency", .unit = "kHz",
         .plural = "minimum_frequencies");
SL_EXPORTED_FIELD(fcp, available_memory, SL_UINT, "Available memory", .unit = "bytes",
                  .flags = SL_VOLATILE);
SL_FIELD(fcp, der_only, SL_BOOL, "DER coding only");
SL_FIELD(fcp, reserved_size, SL_UINT, "Reserved file size", .unit = "bytes");
SL_FIELD(fcp, maximum_size, SL_UINT, "Maximum file size", .unit = "bytes");
SL_FIELD(fcp, terminal_capability, SL_BOOL, "TERMINAL CAPABILITY supported");
SL_FIELD(fcp, temperature_class, SL_ENUM, "Temperature class",
         .names = SL_NAMES({0, "standard"}, {1, "A"}, {2, "B"}, {3, "C"}));
SL_FIELD(fcp, high_humidity, SL_BOOL, "High humidity supported");
SL_FIELD(fcp, secured_cat, SL_BOOL, "Secured toolkit APDUs requested");
SL_FIELD(fcp, test_configuration, SL_BOOL, "Test configuration active");
SL_FIELD(fcp, test_criterion, SL_ENUM, "Test configuration criterion",
         .names = SL_NAMES({1, "ETSI"}, {2, "3GPP"}, {3, "GSMA"}));

static void read_characteristics(SlReader *r, const SlField *)
{
    unsigned byte = sl_u8(r);

    sl_add_uint(r, &sl_field_supply_clock_stop, byte & SL_CLOCK_STOP_MASK);
    sl_add_supply_classes(r, byte >> 4);
}

static const SlItem power[] = {
    {.codec = sl_read_supply_classes},
    {&f_fcp_current, .size = 1, .erased = "00", .omit_erased = true},
    {&f_fcp_frequency, .codec = sl_read_clock_frequency},
    SL_END,
};
static const SlItem environment[] = {
    {&f_fcp_temperature_class, .mask = 0x07},
    {&f_fcp_high_humidity, .mask = 0x08},
    SL_END,
};

/* clang-format off */
#define FLAG_OBJECT(object_tag, field) \
    {.tag = (object_tag), .size = 1, .bits = SL_ITEMS({(field), .mask = 0x01})}
/* clang-format on */

static const SlItem proprietary[] = {
    {.tag = 0x80, .codec = read_characteristics},
    {&f_fcp_power, .tag = 0x81, .items = power},
    {&f_fcp_minimum_frequency, .tag = 0x82, .codec = sl_read_clock_frequency},
    {&sl_field_fcp_available_memory, .tag = 0x83},
    FLAG_OBJECT(0x84, &f_fcp_der_only),
    {&f_fcp_reserved_size, .tag = 0x85},
    {&f_fcp_maximum_size, .tag = 0x86},
    FLAG_OBJECT(0x87, &f_fcp_terminal_capability),
    {.tag = 0x88, .size = 1, .bits = environment},
    FLAG_OBJECT(0x89, &f_fcp_secured_cat),
    FLAG_OBJECT(0x8a, &f_fcp_test_configuration),
    {&f_fcp_test_criterion, .tag = 0x8b},
    SL_END,
};

/* TS 102 222 clause 6.3.2.2.2. In a response, cards give these private tags other meanings. */
SL_FIELD(fcp, high_update_activity, SL_BOOL, "High update activity");
SL_FIELD(fcp, usable_when_deactivated, SL_BOOL, "Readable and updatable when deactivated");
SL_FIELD(fcp, filling_pattern, SL_BYTES, "Filling pattern", .flags = SL_IDENTITY);
SL_FIELD(fcp, repeat_pattern, SL_BYTES, "Repeat pattern", .flags = SL_IDENTITY);
static const SlItem special_information[] = {
    {&f_fcp_high_update_activity, .mask = 0x80},
    {&f_fcp_usable_when_deactivated, .mask = 0x40},
    SL_END,
};
static const SlItem wanted_proprietary[] = {
    FLAG_OBJECT(0x84, &f_fcp_der_only),
    {&f_fcp_maximum_size, .tag = 0x86},
    {.tag = 0xc0, .size = 1, .bits = special_information},
    {&f_fcp_filling_pattern, .tag = 0xc1},
    {&f_fcp_repeat_pattern, .tag = 0xc2},
    SL_END,
};

/* Clause 11.1.1.4.7 */
SL_FIELD(fcp, arr, SL_GROUP, "Access rule reference",
         .summary = "[{arr_fid} ][{environments}|record {arr_record}]");
SL_FIELD(fcp, arr_fid, SL_BYTES, "EF.ARR identifier");
SL_FIELD(fcp, arr_record, SL_UINT, "EF.ARR record");
SL_FIELD(fcp, environment, SL_GROUP, "Security environment", .plural = "environments",
         .summary = "record {arr_record} in SE {environment_id}");
SL_FIELD(fcp, environment_id, SL_UINT, "Security environment identifier");

static void read_rule_reference(SlReader *r, const SlField *field)
{
    static const SlItem pair[] = {
        {&f_fcp_environment_id, .size = 1}, {&f_fcp_arr_record, .size = 1}, SL_END};
    static const SlItem pairs = {&f_fcp_environment, .size = 2, .items = pair,
                                 .repeat = SL_TO_THE_END};

    sl_enter(r, field);
    if (sl_left(r) != 1)
        sl_read(r, &f_fcp_arr_fid, 2);
    if (sl_left(r) == 1)
        sl_read(r, &f_fcp_arr_record, 1);
    else
        sl_read_item(r, &pairs);
}

static void read_compact(SlReader *r, const SlField *)
{
    sl_read_compact_rules(r, subject_of(r));
}

static void read_expanded(SlReader *r, const SlField *)
{
    sl_read_expanded_rules(r, subject_of(r));
}

/* Clause 11.1.1.4.8 */
SL_FIELD(fcp, sfi, SL_UINT, "Short file identifier");
SL_FIELD(fcp, no_sfi, SL_BOOL, "No short file identifier");
SL_FIELD(fcp, implied_sfi, SL_UINT, "Implied short file identifier");

static void read_sfi(SlReader *r, const SlField *field)
{
    if (sl_more(r))
        sl_add_uint(r, field, sl_u8(r) >> 3);
    else
        sl_add_uint(r, &f_fcp_no_sfi, true);
}

static void add_implied_sfi(SlReader *r)
{
    const SlNode *fid = sl_node_find_child(r->group, &sl_field_fcp_fid);

    if (!fid || fid->bytes.length != 2 || subject_of(r) != SL_RULES_OF_EF ||
        sl_node_find_child(r->group, &f_fcp_sfi) || sl_node_find_child(r->group, &f_fcp_no_sfi))
        return;

    unsigned sfi = fid->bytes.data[1] & 0x1f;
    r->mark = fid->offset;
    r->mark_length = fid->length;
    if (sfi > 0 && sfi <= MAX_SFI)
        sl_add_uint(r, &f_fcp_implied_sfi, sfi);
}

/* Clause 11.1.1.4.9 */
SL_FIELD(fcp, life_cycle, SL_ENUM, "Life cycle", .flags = SL_HEX,
         .names = SL_NAMES({0x00, "no information"}, {0x01, "creation"}, {0x03, "initialisation"},
                           {0x04, "deactivated"}, {0x05, "activated"}, {0x06, "deactivated"},
                           {0x07, "activated"}, {0x0c, "terminated"}, {0x0d, "terminated"},
                           {0x0e, "terminated"}, {0x0f, "terminated"}));

static void read_life_cycle(SlReader *r, const SlField *field)
{
    uint64_t state = sl_read(r, field, 1);

    if (state != 0x00 && state != 0x05 && state != 0x07)
        sl_set_summary(r, FCP_SUMMARY ", {life_cycle}" CUT_SHORT);
}

/* Clauses 11.1.1.4.10 and 9.5.2 */
SL_FIELD(fcp, pin, SL_GROUP, "PIN", .plural = "pins", .summary = "{key}");
SL_FIELD(fcp, enabled, SL_BOOL, "Enabled");
SL_FIELD(fcp, usage, SL_ENUM, "Usage qualifier", .flags = SL_HEX,
         .names = SL_NAMES({0x00, "not used for verification"}, {0x08, "used for verification"}));

static void add_enabled(SlReader *r, bool enabled)
{
    sl_add_uint(r, &f_fcp_enabled, enabled);
    sl_set_summary(r, enabled ? "{key} enabled" : "{key} disabled");
}

static void read_pin_status(SlReader *r, const SlField *field)
{
    SlBytes enabled = {nullptr, 0}, usage = {nullptr, 0};
    size_t index = 0;
    SlTlv object;

    while (sl_next_tlv(r, SL_TLV_BER, &object)) {
        SlReader *value = &object.value;

        if (object.tag == 0x90) {
            enabled = sl_take(value, SL_REST);
        } else if (object.tag == 0x95) {
            usage = sl_take(value, SL_REST);
        } else if (object.tag == 0x83) {
            sl_enter(value, field);
            sl_read(value, &sl_field_pin_key, 1);
            if (index / 8 < enabled.length)
                add_enabled(value, enabled.data[index / 8] & 0x80U >> index % 8);
            if (usage.length > 0)
                sl_add_uint(value, &f_fcp_usage, usage.data[0]);
            usage.length = 0;
            index++;
        } else {
            sl_add_unknown_tlv(&object);
        }
        sl_close(value);
    }
}

SL_EXPORTED_FIELD(fcp, fid, SL_BYTES, "File identifier");
SL_EXPORTED_FIELD(fcp, size, SL_UINT, "File size", .unit = "bytes");
SL_FIELD(fcp, total_size, SL_UINT, "Total file size", .unit = "bytes");

/* Tables 11.3 and 11.4 */
/* clang-format off */
#define FILE_OBJECTS                                                 \
    {.tag = 0x82, .codec = read_descriptor},                         \
    {&sl_field_fcp_fid, .tag = 0x83},                                \
    {&sl_field_aid, .tag = 0x84},                                    \
    {&f_fcp_life_cycle, .tag = 0x8a, .codec = read_life_cycle},      \
    {&f_fcp_arr, .tag = 0x8b, .codec = read_rule_reference},         \
    {.tag = 0x8c, .codec = read_compact},                            \
    {.tag = 0xab, .codec = read_expanded},                           \
    {&f_fcp_pin, .tag = 0xc6, .codec = read_pin_status},             \
    {&sl_field_fcp_size, .tag = 0x80},                               \
    {&f_fcp_total_size, .tag = 0x81},                                \
    {&f_fcp_sfi, .tag = 0x88, .codec = read_sfi}
/* clang-format on */

static const SlItem fcp_objects[] = {
    FILE_OBJECTS,
    {&f_fcp_proprietary, .tag = 0xa5, .tlvs = proprietary},
    SL_END,
};
static const SlItem wanted_objects[] = {
    FILE_OBJECTS,
    {&f_fcp_proprietary, .tag = 0xa5, .tlvs = wanted_proprietary},
    SL_END,
};

/* The GlobalPlatform Card Specification, clause 11.9.3.1, and SGP.22 clause 5.7.1 */
SL_SHARED_FIELD(fci, SL_GROUP, "File control information",
                .summary = "[AID {aid}][, {label}][, SGP.22 {sgp22_version}]" CUT_SHORT);
SL_FIELD(fci, proprietary, SL_GROUP, "Proprietary information");
SL_FIELD(fci, label, SL_TEXT, "Application label", .flags = SL_IDENTITY);
SL_FIELD(fci, management_data, SL_BYTES, "Security domain management data");
SL_FIELD(fci, production_data, SL_BYTES, "Production life cycle data", .flags = SL_IDENTITY);
SL_FIELD(fci, maximum_command_size, SL_UINT, "Maximum length of command data", .unit = "bytes");
SL_FIELD(fci, isd_r, SL_GROUP, "ISD-R");
SL_FIELD(fci, sgp22_version, SL_TEXT, "SGP.22 version");

static const SlItem fci_proprietary[] = {
    {&f_fci_label, .tag = 0x50, .codec = sl_read_utf8},
    {&f_fci_management_data, .tag = 0x73},
    {&f_fci_production_data, .tag = 0x9f6e},
    {&f_fci_maximum_command_size, .tag = 0x9f65},
    SL_END,
};
static const SlItem isd_r[] = {{&f_fci_sgp22_version, .tag = 0x82, .codec = sl_read_version},
                               SL_END};
static const SlItem fci_objects[] = {
    FILE_OBJECTS,
    {&f_fci_proprietary, .tag = 0xa5, .tlvs = fci_proprietary},
    {&f_fci_isd_r, .tag = 0xe0, .tlvs = isd_r},
    SL_END,
};

bool sl_read_file_control(SlReader *r)
{
    uint8_t tag = sl_peek(r, 0);

    if (tag != TAG_FCP && tag != TAG_FCI)
        return false;

    /* A terminal may ask for fewer bytes than there are. */
    size_t start = r->position;
    r->open_ended = true;
    sl_skip(r, 1);

    size_t length = sl_ber_length(r);
    bool cut_short = length > sl_left(r);
    SlReader template = sl_open(r, cut_short ? SL_REST : length);

    template.start = start;
    sl_enter(&template, tag == TAG_FCP ? &sl_field_fcp : &sl_field_fci);
    if (cut_short)
        sl_add_uint(&template, &f_fcp_cut_short, true);
    sl_read_tlvs(&template, SL_TLV_BER, tag == TAG_FCP ? fcp_objects : fci_objects);
    if (!cut_short && !sl_more(&template))
        add_implied_sfi(&template);
    sl_close(&template);
    return true;
}

void sl_read_wanted_fcp(SlReader *r)
{
    static const SlItem template[] = {
        {&sl_field_fcp, .tag = TAG_FCP, .tlvs = wanted_objects, .required = true},
        SL_END,
    };

    sl_read_tlvs(r, SL_TLV_BER, template);
}

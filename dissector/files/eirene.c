/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.EIRENE: the railway files of the FFFIS for GSM-R SIM cards, as pySim reads them. */
#include "catalogue/layout.h"
#include "codecs/bcd.h"
#include "codecs/plmn.h"
#include "codecs/text.h"

SL_FIELD(eirene, functional_number, SL_TEXT, "Functional number", .flags = SL_IDENTITY);
SL_FIELD(eirene_fn, sole_presentation, SL_BOOL, "Only this number is presented");
SL_FIELD(eirene_fn, permanent, SL_BOOL, "Permanent");
SL_FIELD(eirene_fn, list_number, SL_UINT, "List number");

/* Fifteen digits, and flags in place of the sixteenth. */
static void read_number_and_type(SlReader *r, const SlField *field)
{
    enum {
        MAX_DIGITS = 15
    };
    static const SlItem flags[] = {
        {&f_eirene_fn_sole_presentation, .mask = 0x40},
        {&f_eirene_fn_permanent, .mask = 0x80},
        SL_END,
    };
    uint8_t last = sl_peek(r, MAX_DIGITS / 2);
    char *digits = sl_bcd_digits(r->decoder->arena, sl_take(r, SL_REST), 0, SL_DIGITS_HEX);

    digits[MIN(strlen(digits), MAX_DIGITS)] = '\0';
    sl_expect_decimal(r, digits, "");
    sl_add_text(r, field, digits);
    sl_add_bits(r, flags, last);
}
SL_LAYOUT(eirene_fn, .summary = "{functional_number}[, {permanent}]",
          .erased = "ffffffffffffffxfxx|" SL_ZERO_FILLED,
          .items = SL_ITEMS({&f_eirene_functional_number, .size = 8, .codec = read_number_and_type},
                            {&f_eirene_fn_list_number, .size = 1}));

/* The confirmation of emergency calls */

static const SlValueName priorities[] = {
    {0, "none"}, {1, "4"}, {2, "3"}, {3, "2"}, {4, "1"}, {5, "0"}, {6, "B"}, {7, "A"}, {0, nullptr},
};
#define PRIORITY(field) .size = 1, .bits = SL_ITEMS({(field), .mask = 0x07})

SL_FIELD(callconfc, priority, SL_ENUM, "Priority of a confirmation (PL_CONF)", .names = priorities);
SL_FIELD(callconfc, centre, SL_TEXT, "Number to confirm to (CONF_NR)");
SL_FIELD(callconfc, max_rand, SL_UINT, "Longest random delay (MAX_RAND)");
SL_FIELD(callconfc, n_ack_max, SL_UINT, "Most attempts (N_ACK_MAX)");
SL_FIELD(callconfc, threshold, SL_ENUM, "Priority of calls to confirm (PL_ACK)",
         .names = priorities);
SL_FIELD(callconfc, n_nested_max, SL_UINT, "Most nested calls (N_NESTED_MAX)");
SL_FIELD(callconfc, train_group, SL_UINT, "Train emergency group");
SL_FIELD(callconfc, shunting_group, SL_UINT, "Shunting emergency group");

static const SlItem confirmation_settings[] = {
    {PRIORITY(&f_callconfc_priority)},
    {&f_callconfc_centre, .size = 8, .codec = sl_read_dialling_digits},
    {&f_callconfc_max_rand, .size = 1},
    {&f_callconfc_n_ack_max, .size = 2},
    {PRIORITY(&f_callconfc_threshold)},
    {&f_callconfc_n_nested_max, .size = 1},
    {&f_callconfc_train_group, .size = 1},
    {&f_callconfc_shunting_group, .size = 1},
    {&sl_field_imei, .size = 8, .codec = sl_read_bcd},
    SL_END,
};
SL_LAYOUT(callconfc, .summary = "confirm to {centre} with priority {priority}",
          .items = confirmation_settings, .erased = SL_ZERO_FILLED);

SL_FIELD(callconfi, t_dur, SL_UINT, "Duration (T_DUR)", .flags = SL_VOLATILE);
SL_FIELD(callconfi, t_relcalc, SL_UINT, "Time of release (T_RELCALC)", .flags = SL_VOLATILE);
SL_FIELD(callconfi, priority, SL_ENUM, "Priority of the call (PL_CALL)", .names = priorities);
SL_FIELD(callconfi, cause, SL_UINT, "Cause of release", .flags = SL_HEX);
SL_FIELD(callconfi, group_call, SL_TEXT, "Group call reference", .flags = SL_IDENTITY);

static const SlItem call_to_confirm[] = {
    {&f_callconfi_t_dur, .size = 3},
    {&f_callconfi_t_relcalc, .size = 4},
    {PRIORITY(&f_callconfi_priority)},
    {&f_callconfi_cause, .size = 1},
    {&f_callconfi_group_call, .size = 4, .codec = sl_read_bcd},
    {&f_eirene_functional_number, .size = 8, .codec = sl_read_bcd},
    SL_END,
};
SL_LAYOUT(callconfi, .summary = "[group call {group_call}, ]priority {priority}, cause {cause}",
          .items = call_to_confirm, .erased = "000000000000000000(ff)|" SL_ZERO_FILLED);

SL_FIELD(shunting, common_group, SL_UINT, "Common shunting group");
SL_FIELD(shunting, groups, SL_BYTES, "Shunting groups");
SL_LAYOUT(shunting, .summary = "common group {common_group}",
          .items = SL_ITEMS({&f_shunting_common_group, .size = 1},
                            {&f_shunting_groups, .size = 7}));

/* Networks */

SL_FIELD(gsmrplmn, preference, SL_UINT, "Preference");
SL_FIELD(gsmrplmn, vbs, SL_BOOL, "VBS");
SL_FIELD(gsmrplmn, vgcs, SL_BOOL, "VGCS");
SL_FIELD(gsmrplmn, emlpp, SL_BOOL, "eMLPP");
SL_FIELD(gsmrplmn, functional_numbers, SL_BOOL, "Functional numbers");
SL_FIELD(gsmrplmn, eirene, SL_BOOL, "EIRENE");
SL_FIELD(gsmrplmn, incoming_table, SL_BYTES, "First table for incoming calls");
SL_FIELD(gsmrplmn, outgoing_table, SL_BYTES, "First table for outgoing calls");
SL_FIELD(gsmrplmn, ic_record, SL_UINT, "Record in EF.IC");

static const SlItem class_of_network[] = {
    {&f_gsmrplmn_preference, .mask = 0x07},
    {&f_gsmrplmn_vbs, .mask = 0x08},
    {&f_gsmrplmn_vgcs, .mask = 0x10},
    {&f_gsmrplmn_emlpp, .mask = 0x20},
    {&f_gsmrplmn_functional_numbers, .mask = 0x40},
    {&f_gsmrplmn_eirene, .mask = 0x80},
    SL_END,
};
static const SlItem network[] = {
    {.codec = sl_read_plmn},
    {.size = 1, .bits = class_of_network},
    {&f_gsmrplmn_incoming_table, .size = 2, .omit_erased = true},
    {&f_gsmrplmn_outgoing_table, .size = 2, .omit_erased = true},
    {&f_gsmrplmn_ic_record, .size = 1, .omit_erased = true},
    SL_END,
};
SL_LAYOUT(gsmrplmn, .items = network, .erased = SL_WITHOUT_PLMN,
          .summary =
              "{mcc-mnc}, preference {preference}[, {eirene}][, {functional_numbers}][, {emlpp}]"
              "[, {vgcs}][, {vbs}]");

SL_FIELD(eirene_nw, name, SL_TEXT, "Network name");
SL_LAYOUT(eirene_nw, .summary = "{name}",
          .items = SL_ITEMS({&f_eirene_nw_name, .size = SL_REST, .codec = sl_read_gsm}));

/* The numbering plan: a tree of tables, each of which takes some digits and names the next. */

SL_FIELD(eirene, next_table_type, SL_ENUM, "Type of the next table", .flags = SL_HEX,
         .names = SL_NAMES({0xf0, "decision"}, {0xf1, "predefined"}, {0xf2, "dialled digits"},
                           {0xf3, "international code"}));
SL_FIELD(eirene, next_table, SL_BYTES, "Next table");
SL_FIELD(eirene, value, SL_TEXT, "Digits");
SL_FIELD(eirene, string_index, SL_UINT, "Index of the text");
SL_FIELD(eirene, digit_counts, SL_TEXT, "Numbers of digits to dial");

static const SlItem next_table[] = {
    {&f_eirene_next_table_type, .size = 1, .omit_erased = true},
    {&f_eirene_next_table, .size = 2, .omit_erased = true},
    SL_END,
};
#define NEXT_SUMMARY "[, next table {next_table}]"
#define VALUE_SUMMARY "[digits {value}][, text {string_index}]" NEXT_SUMMARY

static const SlItem value[] = {
    {&f_eirene_value, .size = 2, .codec = sl_read_bcd},
    {&f_eirene_string_index, .size = SL_REST, .omit_erased = true},
    SL_END,
};

/* The index of the text has two bytes in EF.IC, and one elsewhere. */
SL_LAYOUT(eirene_switching, .summary = VALUE_SUMMARY,
          .items = SL_ITEMS({.items = next_table}, {.size = SL_REST, .items = value}));

/* The first record names the next table. Pasted bytes have no number, but no digits end in 6F. */
static void read_predefined(SlReader *r)
{
    bool is_first = sl_surroundings(r)->record == 1 || sl_peek(r, 1) == 0x6f;

    sl_read_items(r, is_first ? next_table : value);
}
SL_LAYOUT(eirene_predefined, .summary = VALUE_SUMMARY, .read = read_predefined);

SL_LAYOUT(eirene_digits, .summary = "digit counts {digit_counts}" NEXT_SUMMARY,
          .items = SL_ITEMS({.items = next_table},
                            {&f_eirene_digit_counts, .size = 1, .codec = sl_read_bcd}));

#define FFFIS(number) .clause = "GSM-R SIM FFFIS " number

static const SlFileSpec in_mf[] = {
    {0x7fe0, "DF.EIRENE", "GSM-R railway application", SL_DF, FFFIS("7.1")},
};
SL_CATALOGUE("MF", in_mf);

static const SlFileSpec in_eirene[] = {
    {0x6f80, "EF.NW", "Network names", SL_LINEAR_FIXED, FFFIS("7.9"),
     .layout = &sl_layout_eirene_nw},
    {0x6f81, "EF.5to8digits", "Input of a user identity number", SL_TRANSPARENT, FFFIS("8.6"),
     .layout = &sl_layout_eirene_digits},
    {0x6f82, "EF.2digits", "Input of two digits", SL_TRANSPARENT, FFFIS("8.6"),
     .layout = &sl_layout_eirene_digits},
    {0x6f83, "EF.8digits", "Input of eight digits", SL_TRANSPARENT, FFFIS("8.6"),
     .layout = &sl_layout_eirene_digits},
    {0x6f84, "EF.9digits", "Input of nine digits", SL_TRANSPARENT, FFFIS("8.6"),
     .layout = &sl_layout_eirene_digits},
    {0x6f85, "EF.SSSSS", "Input of a group call area", SL_TRANSPARENT, FFFIS("8.6"),
     .layout = &sl_layout_eirene_digits},
    {0x6f86, "EF.LLLLL", "Input of a location for call type 6", SL_TRANSPARENT, FFFIS("8.6"),
     .layout = &sl_layout_eirene_digits},
    {0x6f87, "EF.FreeNumber", "Input of a free number for call types 0 and 8", SL_TRANSPARENT,
     FFFIS("8.6"), .layout = &sl_layout_eirene_digits},
    {0x6f88, "EF.FC", "Function codes", SL_LINEAR_FIXED, FFFIS("8.5"),
     .layout = &sl_layout_eirene_predefined},
    {0x6f89, "EF.Service", "VGCS and VBS service codes", SL_LINEAR_FIXED, FFFIS("8.5"),
     .layout = &sl_layout_eirene_predefined},
    {0x6f8a, "EF.Call", "First digit of the group ID", SL_LINEAR_FIXED, FFFIS("8.5"),
     .layout = &sl_layout_eirene_predefined},
    {0x6f8b, "EF.FctTeam", "Team types and functions for call type 6", SL_LINEAR_FIXED,
     FFFIS("8.5"), .layout = &sl_layout_eirene_predefined},
    {0x6f8c, "EF.Gateway", "Access to external networks", SL_LINEAR_FIXED, FFFIS("8.5"),
     .layout = &sl_layout_eirene_predefined},
    {0x6f8d, "EF.IC", "International codes", SL_LINEAR_FIXED, FFFIS("7.8"),
     .layout = &sl_layout_eirene_switching},
    {0x6f8e, "EF.CT", "Call types", SL_LINEAR_FIXED, FFFIS("8.4"),
     .layout = &sl_layout_eirene_switching},
    {0x6f8f, "EF.SC", "Short codes", SL_LINEAR_FIXED, FFFIS("8.4"),
     .layout = &sl_layout_eirene_switching},
    {0x6f91, "EF.Location", "Input of a location for call type 7", SL_TRANSPARENT, FFFIS("8.6"),
     .layout = &sl_layout_eirene_digits},
    {0x6f92, "EF.Controller", "Controller functions for call type 7", SL_LINEAR_FIXED, FFFIS("8.5"),
     .layout = &sl_layout_eirene_predefined},
    {0x6ff1, "EF.FN", "Functional numbers", SL_LINEAR_FIXED, FFFIS("7.2"),
     .layout = &sl_layout_eirene_fn},
    {0x6ff2, "EF.CallconfC", "Configuration of emergency call confirmation", SL_TRANSPARENT,
     FFFIS("7.3"), .layout = &sl_layout_callconfc},
    {0x6ff3, "EF.CallconfI", "Emergency calls to confirm", SL_LINEAR_FIXED, FFFIS("7.5"),
     .layout = &sl_layout_callconfi},
    {0x6ff4, "EF.Shunting", "Shunting groups", SL_TRANSPARENT, FFFIS("7.6"),
     .layout = &sl_layout_shunting},
    {0x6ff5, "EF.GsmrPLMN", "GSM-R network selection", SL_LINEAR_FIXED, FFFIS("7.7"),
     .layout = &sl_layout_gsmrplmn},
};
SL_CATALOGUE("MF/DF.EIRENE", in_eirene);

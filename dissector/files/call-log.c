/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The last calls, and the time spent in calls. */
#include "codecs/timestamp.h"
#include "files/dialling.h"

#define OCI_DETAILS_SIZE 13
#define ICI_DETAILS_SIZE 14

#define NO_INCOMING_CALL "(ff)0000000001ffff"
#define NO_OUTGOING_CALL "(ff)00000001ffff"

SL_FIELD(call_log, time, SL_TEXT, "Time of the call", .flags = SL_IDENTITY | SL_VOLATILE,
         .privacy = SL_PRIVACY_TIMESTAMP);
SL_FIELD(call_log, duration, SL_UINT, "Duration", .unit = "s", .flags = SL_VOLATILE);
SL_FIELD(call_log, answered, SL_BOOL, "Answered");
SL_FIELD(call_log, entry, SL_GROUP, "Phonebook entry",
         .summary = "{phonebook} phonebook, set {pbr_record}, record {adn_record}");
SL_FIELD(call_log, phonebook, SL_ENUM, "Phonebook", .names = SL_NAMES({0, "global"}, {1, "local"}));
SL_FIELD(call_log, pbr_record, SL_UINT, "Record in EF.PBR");
SL_FIELD(call_log, adn_record, SL_UINT, "Record in EF.ADN");

static const SlItem time_and_duration[] = {
    {&f_call_log_time, .codec = sl_read_timestamp},
    {&f_call_log_duration, .size = 3, .omit_erased = true},
    SL_END,
};

static const SlItem entry_items[] = {
    {.size = 1, .bits = SL_ITEMS({&f_call_log_phonebook, .mask = 0x01})},
    {&f_call_log_pbr_record, .size = 1},
    {&f_call_log_adn_record, .size = 1},
    SL_END,
};
static const SlItem link[] = {
    {&f_call_log_entry, .size = 3, .items = entry_items, .erased = "xxffff"},
    SL_END,
};

static const SlItem call_status[] = {
    {&f_call_log_answered, .mask = 0x01, .inverted = true},
    SL_END,
};

/*
 * A record with no name, number, time or duration is unused, whatever its status and link say.
 * `rest` has an x for each of their digits.
 */
#define UNUSED_RECORD(rest) "(ff)" rest "|(ff)000000" rest "|(ff)00000000000000000000" rest "|(00)"

#define CALL_SUMMARY "[{name} ][{number}|no number][ ({extension})][, {time}][, {duration}]"

SL_LAYOUT(ici, .summary = CALL_SUMMARY "[, {answered}|, Not answered]",
          .erased = UNUSED_RECORD("xxxxxxxx"),
          .items = SL_ITEMS(SL_NAME_AND_NUMBER(ICI_DETAILS_SIZE), {.items = time_and_duration},
                            {.size = 1, .bits = call_status}, {.items = link}));

SL_LAYOUT(oci, .summary = CALL_SUMMARY, .erased = UNUSED_RECORD("xxxxxx"),
          .items = SL_ITEMS(SL_NAME_AND_NUMBER(OCI_DETAILS_SIZE), {.items = time_and_duration},
                            {.items = link}));

SL_FIELD(call_timer, total, SL_UINT, "Accumulated call time", .unit = "s", .flags = SL_VOLATILE);
SL_LAYOUT(call_timer, .summary = "{total}", .items = SL_ITEMS({&f_call_timer_total, .size = 3}));

static const SlFileSpec in_usim[] = {
    {0x6f80, "EF.ICI", "Incoming call information", SL_CYCLIC, .sfi = 0x14,
     .clause = "TS 31.102 4.2.33", .layout = &sl_layout_ici, .services = {9}, .ota = SL_OTA_YES,
     .initial = NO_INCOMING_CALL, .extension = SL_EF_EXT5},
    {0x6f81, "EF.OCI", "Outgoing call information", SL_CYCLIC, .sfi = 0x15,
     .clause = "TS 31.102 4.2.34", .layout = &sl_layout_oci, .services = {8}, .ota = SL_OTA_YES,
     .initial = NO_OUTGOING_CALL, .extension = SL_EF_EXT5},
    {0x6f82, "EF.ICT", "Incoming call timer", SL_CYCLIC, .clause = "TS 31.102 4.2.35",
     .layout = &sl_layout_call_timer, .services = {9}, .ota = SL_OTA_YES, .initial = "000000"},
    {0x6f83, "EF.OCT", "Outgoing call timer", SL_CYCLIC, .clause = "TS 31.102 4.2.36",
     .layout = &sl_layout_call_timer, .services = {8}, .ota = SL_OTA_YES, .initial = "000000"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

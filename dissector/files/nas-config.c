/* SPDX-License-Identifier: GPL-2.0-or-later */
/* EF.NASCONFIG: the leaves of the NAS configuration management object (TS 24.368). */
#include "catalogue/layout.h"
#include "codecs/bcd.h"
#include "codecs/nas-timer.h"
#include "codecs/plmn.h"

SL_FIELD(nasconfig, signalling_priority, SL_ENUM, "NAS signalling priority",
         .names = SL_NAMES({0, "normal"}, {1, "low"}));
SL_FIELD(nasconfig, nmo_i, SL_BOOL, "NMO I indication used");
SL_FIELD(nasconfig, attach_with_imsi, SL_BOOL, "Attach with IMSI");
SL_FIELD(nasconfig, minimum_search_period, SL_UINT, "Minimum periodic search timer", .unit = "min");
SL_FIELD(nasconfig, extended_access_barring, SL_BOOL, "Extended access barring");
SL_FIELD(nasconfig, t3245, SL_BOOL, "T3245 used");
SL_FIELD(nasconfig, override_low_priority, SL_BOOL, "May override low priority");
SL_FIELD(nasconfig, override_barring, SL_BOOL, "May override extended access barring");
SL_FIELD(nasconfig, fast_first_search, SL_BOOL, "Fast first higher priority PLMN search");
SL_FIELD(nasconfig, eutra_disabling_for_cause_15, SL_BOOL, "May disable E-UTRA for EMM cause 15");
SL_FIELD(nasconfig, sm_retry_wait, SL_GROUP, "SM retry wait time", .summary = SL_TIMER_SUMMARY);
/* TS 31.121 clause 4.15.4: the value 0 allows the retry. */
SL_FIELD(nasconfig, sm_retry_at_rat_change, SL_ENUM, "SM retry after a change of RAT",
         .names = SL_NAMES({0, "allowed"}, {1, "not allowed"}));
SL_FIELD(nasconfig, default_dcn_id, SL_UINT, "Default dedicated core network");
SL_FIELD(nasconfig, exception_data, SL_BOOL, "Exception data reporting allowed");
SL_FIELD(nasconfig, rlos_plmn, SL_GROUP, "Preferred PLMN for RLOS", .plural = "rlos_plmns",
         .summary = "{mcc-mnc}");
SL_FIELD(nasconfig, same_priority_as_next, SL_BOOL, "Same priority as the next");
SL_FIELD(nasconfig, rlos_mcc, SL_TEXT, "Allowed MCC for RLOS", .plural = "rlos_mccs");
SL_FIELD(nasconfig, no_eutra_disabling_in_5gs, SL_BOOL, "No E-UTRA disabling in 5GS");
SL_FIELD(nasconfig, reenable_n1_on_reattach, SL_BOOL, "Re-enable N1 mode on re-attach");

static const SlItem rlos_plmn[] = {
    {.codec = sl_read_plmn},
    {.size = 1, .bits = SL_ITEMS({&f_nasconfig_same_priority_as_next, .mask = 0x01})},
    SL_END,
};

/* D stands for any digit. */
static void read_wild_mcc(SlReader *r, const SlField *field)
{
    const char *digits = sl_take_digits(r, SL_DIGITS_HEX);

    sl_expect_decimal(r, digits, "D");
    if (digits[0])
        sl_add_text(r, field, digits);
}

#define FIRST_BIT(field) .size = 1, .bits = SL_ITEMS({(field), .mask = 0x01})

static const SlItem parameters[] = {
    {&f_nasconfig_signalling_priority, .tag = 0x80},
    {.tag = 0x81, FIRST_BIT(&f_nasconfig_nmo_i)},
    {.tag = 0x82, FIRST_BIT(&f_nasconfig_attach_with_imsi)},
    {&f_nasconfig_minimum_search_period, .tag = 0x83},
    {.tag = 0x84, FIRST_BIT(&f_nasconfig_extended_access_barring)},
    {.tag = 0x85, FIRST_BIT(&f_nasconfig_t3245)},
    {.tag = 0x86, FIRST_BIT(&f_nasconfig_override_low_priority)},
    {.tag = 0x87, FIRST_BIT(&f_nasconfig_override_barring)},
    {.tag = 0x88, FIRST_BIT(&f_nasconfig_fast_first_search)},
    {.tag = 0x89, FIRST_BIT(&f_nasconfig_eutra_disabling_for_cause_15)},
    {&f_nasconfig_sm_retry_wait, .tag = 0x8a, .codec = sl_read_gprs_timer_3},
    {.tag = 0x8b, FIRST_BIT(&f_nasconfig_sm_retry_at_rat_change)},
    {&f_nasconfig_default_dcn_id, .tag = 0x8c},
    {.tag = 0x8d, FIRST_BIT(&f_nasconfig_exception_data)},
    {&f_nasconfig_rlos_plmn, .tag = 0x8e, .size = 4, .items = rlos_plmn, .repeat = SL_SLOTS,
     .erased = SL_WITHOUT_PLMN},
    {&f_nasconfig_rlos_mcc, .tag = 0x8f, .size = 2, .codec = read_wild_mcc,
     .repeat = SL_TO_THE_END},
    {.tag = 0x90, FIRST_BIT(&f_nasconfig_no_eutra_disabling_in_5gs)},
    {.tag = 0x93, FIRST_BIT(&f_nasconfig_reenable_n1_on_reattach)},
    SL_END,
};
SL_LAYOUT(
    nasconfig,
    .summary =
        "[{signalling_priority} priority][, {nmo_i}][, {attach_with_imsi}]"
        "[, {extended_access_barring}][, {t3245}][, {override_low_priority}]"
        "[, {fast_first_search}][, {eutra_disabling_for_cause_15}][, {exception_data}]"
        "[, {no_eutra_disabling_in_5gs}][, {reenable_n1_on_reattach}]"
        "[, {override_barring}][, search period at least {minimum_search_period}]"
        "[, SM retry after {sm_retry_wait}][, SM retry in another RAT {sm_retry_at_rat_change}]"
        "[, dedicated core network {default_dcn_id}]"
        "[, RLOS on {rlos_plmns}][, RLOS in MCC {rlos_mccs}]",
    .items = SL_ITEMS({.tlvs = parameters}));

static const SlFileSpec in_usim[] = {
    {0x6fe8, "EF.NASCONFIG", "Non access stratum configuration", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.94", .layout = &sl_layout_nasconfig, .services = {96},
     .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);
